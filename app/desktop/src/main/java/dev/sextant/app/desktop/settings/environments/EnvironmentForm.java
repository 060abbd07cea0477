package dev.sextant.app.desktop.settings.environments;

import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.desktop.state.environments.SecretsModel;
import dev.sextant.app.desktop.state.workspace.WorkspaceModel;
import dev.sextant.app.project.connection.ConnectionSetting;
import dev.sextant.app.project.environments.Environment;
import dev.sextant.app.project.yaml.ValueTree;
import dev.sextant.client.json.Json;
import dev.sextant.client.jsonpath.JsonPath;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.PasswordField;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The fields of one environment in the dialog. What it has no field for stays as it is. */
final class EnvironmentForm {
    private static final String SEPARATOR = ", ";

    private final Environment start;
    private final Optional<String> secretsOf;
    private final WorkspaceModel workspace;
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
    private TextField environmentWatchSchema;

    @FXML
    private ComboBox<String> environmentLogin;

    @FXML
    private CheckBox production;

    /** The environment has, or is to get a copy of, the secrets of the one that is named. */
    EnvironmentForm(Environment start, Optional<String> secretsOf, SecretsModel keychain, WorkspaceModel workspace) {
        this.workspace = workspace;
        this.start = start;
        this.secretsOf = secretsOf;
        root = Views.load(this, "environment.fxml");
        sections.getChildren().addAll(variables, secrets, captures);
        environmentName.setText(start.name());
        environmentEndpoint.setText(start.endpoint());
        environmentSchema.setText(String.join(SEPARATOR, start.schema()));
        environmentWatchSchema.setText(
                start.tree().get(Environment.WATCH_SCHEMA).text());
        workspace
                .folder()
                .ifPresent(folder -> environmentLogin
                        .getItems()
                        .setAll(workspace.index().files().stream()
                                .map(file -> folder.nameOf(file.path()))
                                .sorted()
                                .toList()));
        environmentLogin.setValue(start.tree().get(Environment.LOGIN).text());
        environmentLogin.getEditor().setText(environmentLogin.getValue());
        inherited(Environment.WATCH_SCHEMA).ifPresent(environmentWatchSchema::setPromptText);
        inherited(Environment.LOGIN).ifPresent(environmentLogin::setPromptText);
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
                .with(List.of(Environment.WATCH_SCHEMA), readWatchSchema())
                .with(List.of(Environment.LOGIN), readLogin())
                .withProduction(production.isSelected())
                .withVariables(values)
                .withCaptures(paths);
    }

    /** The secrets that stay, each with its new value or else with an empty one. */
    Map<String, String> secrets() {
        return secrets.read();
    }

    private Optional<String> inherited(String key) {
        return Optional.of(
                        workspace.sextantYaml().getValue().defaults().get(key).text())
                .filter(value -> !value.isEmpty())
                .map(value -> Messages.text("environments.fromDefaults", value));
    }

    private @Nullable Object readWatchSchema() {
        String typed = environmentWatchSchema.getText().strip();
        ValueTree before = start.tree().get(Environment.WATCH_SCHEMA);
        if (typed.equals(before.text())) {
            return before.value();
        }
        if (!typed.matches("((0|[1-9]\\d{0,5})(\\.\\d+)?)?")) {
            throw NameValueRows.refusal(Messages.text("environments.watchSchema.invalid"));
        }
        return typed.isEmpty() ? null : Json.parse(typed);
    }

    /** A login that is left as it was is not checked, so that a missing file does not stand in the way of other edits. */
    private @Nullable Object readLogin() {
        String typed = environmentLogin.getEditor().getText().strip();
        ValueTree before = start.tree().get(Environment.LOGIN);
        if (typed.equals(before.text())) {
            return before.value();
        }
        if (!typed.isEmpty() && !environmentLogin.getItems().contains(typed)) {
            throw NameValueRows.refusal(Messages.text("environments.login.missing", typed));
        }
        return typed.isEmpty() ? null : typed;
    }
}
