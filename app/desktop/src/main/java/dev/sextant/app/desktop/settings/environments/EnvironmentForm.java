package dev.sextant.app.desktop.settings.environments;

import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.desktop.state.environments.SecretsModel;
import dev.sextant.app.project.connection.ConnectionSetting;
import dev.sextant.app.project.environments.Environment;
import dev.sextant.client.jsonpath.JsonPath;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.CheckBox;
import javafx.scene.control.PasswordField;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The fields of one environment in the dialog. What it has no field for stays as it is. */
final class EnvironmentForm {
    private static final String SEPARATOR = ", ";

    private final Environment start;
    private final Optional<String> secretsOf;
    private final Parent root;
    private final NameValueRows variables = new NameValueRows("environmentVariables", TextField::new);
    private final NameValueRows secrets = new NameValueRows("environmentSecrets", PasswordField::new);
    private final NameValueRows captures = new NameValueRows("environmentCaptures", TextField::new);

    @FXML
    private VBox sections;

    @FXML
    private TextField environmentName;

    @FXML
    private TextField environmentEndpoint;

    @FXML
    private TextField environmentSchema;

    @FXML
    private CheckBox production;

    /** The environment has, or is to get a copy of, the secrets of the one that is named. */
    EnvironmentForm(Environment start, Optional<String> secretsOf, SecretsModel keychain) {
        this.start = start;
        this.secretsOf = secretsOf;
        root = Views.load(this, "environment.fxml");
        sections.getChildren().addAll(variables, secrets, captures);
        environmentName.setText(start.name());
        environmentEndpoint.setText(start.endpoint());
        environmentSchema.setText(String.join(SEPARATOR, start.schema()));
        production.setSelected(start.isProduction());
        variables.addValues(start.variables());
        start.captures().forEach(captures::add);
        String owner = secretsOf.orElse(start.name());
        for (String name : keychain.namesOf(start.renamed(owner))) {
            NameValueRows.NameValueRow row = secrets.add(name, "");
            row.name().setEditable(false);
            keychain.where(
                    keychain.keyOf(owner, name), kept -> row.value().setPromptText(Messages.text("secret." + kept)));
        }
    }

    Parent root() {
        return root;
    }

    TextField name() {
        return environmentName;
    }

    Optional<String> secretsOf() {
        return secretsOf;
    }

    /** The name that it had when the dialog opened, or when it was added. */
    String startName() {
        return start.name();
    }

    /** The environment as the fields have it, or an exception that names the invalid field. */
    Environment read() {
        if (environmentName.getText().isBlank()) {
            throw NameValueRows.refusal(Messages.text("environments.noName"));
        }
        Map<String, @Nullable Object> values = variables.readValues();
        Map<String, String> paths = captures.read();
        paths.values().forEach(JsonPath::parse);
        secrets.read();
        String schema = environmentSchema.getText();
        return start.renamed(environmentName.getText().strip())
                .with(ConnectionSetting.ENDPOINT, environmentEndpoint.getText().strip())
                .withSchema(
                        schema.equals(String.join(SEPARATOR, start.schema()))
                                ? start.schema()
                                : Stream.of(schema.split(SEPARATOR, -1))
                                        .map(String::strip)
                                        .filter(source -> !source.isEmpty())
                                        .toList())
                .withProduction(production.isSelected())
                .withVariables(values)
                .withCaptures(paths);
    }

    /** The secrets that stay, each with its new value or else with an empty one. */
    Map<String, String> secrets() {
        return secrets.read();
    }
}
