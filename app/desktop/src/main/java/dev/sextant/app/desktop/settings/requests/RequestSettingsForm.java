package dev.sextant.app.desktop.settings.requests;

import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Prompts;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.desktop.settings.connection.SettingFields;
import dev.sextant.app.desktop.settings.environments.NameValueRows;
import dev.sextant.app.desktop.state.environments.HeaderLines;
import dev.sextant.app.desktop.state.placeholders.PlaceholderAssist;
import dev.sextant.app.project.connection.AuthType;
import dev.sextant.app.project.connection.ConnectionSetting;
import dev.sextant.app.project.connection.ConnectionSettings;
import dev.sextant.app.project.environments.Environment;
import dev.sextant.app.project.environments.RequestSettings;
import dev.sextant.app.project.environments.RequestSettingsText;
import dev.sextant.client.jsonpath.JsonPath;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The fields for the request settings of an operation or a folder. An empty one is inherited, and what has no field stays as it is. */
final class RequestSettingsForm extends VBox {
    private final Environment start;
    private final ObjectProperty<ConnectionSettings> settings;
    private final SettingFields fields;
    private final GridPane authRows = grid();
    private final CheckBox ownAuth = new CheckBox(Messages.text("requestSettings.ownAuth"));
    private final TextArea headers = Views.jsonArea();
    private final Map<String, TextField> texts = new LinkedHashMap<>();
    private final NameValueRows variables = new NameValueRows("environmentVariables", TextField::new);
    private final NameValueRows captures = new NameValueRows("environmentCaptures", TextField::new);

    /** {@code editScript} is given the key of a script, and its field. */
    RequestSettingsForm(
            Environment start,
            PlaceholderAssist placeholders,
            Prompts prompts,
            BiConsumer<String, TextField> editScript) {
        this.start = start;
        settings = new SimpleObjectProperty<>(start.settings());
        fields = new SettingFields(settings, placeholders, prompts);
        getStyleClass().add("request-form");
        GridPane server = grid();
        for (ConnectionSetting setting : List.of(ConnectionSetting.ENDPOINT, ConnectionSetting.TIMEOUT)) {
            ((TextField) fields.of(setting).input()).setPromptText(Messages.text("requestSettings.inherited"));
            addRow(server, SettingFields.label(setting), fields.of(setting).row());
        }
        headers.setId("requestHeaders");
        headers.setPrefRowCount(2);
        headers.setAccessibleText(Messages.text("headers.name"));
        headers.setPromptText(Messages.text("requestSettings.headers"));
        headers.setText(HeaderLines.write(start));
        placeholders.assist(headers);
        addRow(server, Messages.text("headers.name"), headers);
        ownAuth.setId("ownAuth");
        ownAuth.setSelected(start.tree().get(Environment.AUTH).isPresent());
        addRow(server, Messages.text("requestSettings.auth"), ownAuth);
        Views.showWhile(authRows, ownAuth.selectedProperty());
        settings.map(now -> now.get(ConnectionSetting.AUTH_TYPE)).subscribe(this::showAuth);
        GridPane rest = grid();
        for (String key : List.of(RequestSettings.BEFORE, RequestSettings.AFTER)) {
            TextField file = text(key);
            Button edit = Views.rigid(new Button(Messages.text("requestSettings.editScript")));
            edit.setId("edit-" + key);
            edit.setOnAction(event -> editScript.accept(key, file));
            addRow(rest, Messages.text("requestSettings." + key), new HBox(6, file, edit));
        }
        addRow(rest, Messages.text("requestSettings.documentId"), text(Environment.DOCUMENT_ID));
        variables.addValues(start.variables());
        start.captures().forEach(captures::add);
        getChildren().addAll(server, authRows, rest, captures, variables);
    }

    Node first() {
        return fields.of(ConnectionSetting.ENDPOINT).input();
    }

    /** The settings as the fields have them, or an exception that says what is wrong. */
    Environment read() {
        HeaderLines lines = HeaderLines.read(headers.getText());
        lines.orThrow();
        Map<String, String> paths = captures.read();
        paths.values().forEach(JsonPath::parse);
        Environment all = lines.applyTo(start.withSettings(settings.get()))
                .withVariables(variables.readValues())
                .withCaptures(paths);
        if (!ownAuth.isSelected() || AuthType.named(settings.get().get(ConnectionSetting.AUTH_TYPE)) == AuthType.NONE) {
            boolean onlyParts = ownAuth.isSelected()
                    && start.tree().get(Environment.AUTH).isMap()
                    && settings.get().get(ConnectionSetting.AUTH_TYPE).equals(start.get(ConnectionSetting.AUTH_TYPE));
            all = onlyParts
                    ? all
                    : all.with(List.of(Environment.AUTH), ownAuth.isSelected() ? AuthType.NONE.id() : null);
        }
        for (Map.Entry<String, TextField> field : texts.entrySet()) {
            String text = field.getValue().getText().strip();
            all = text.equals(shown(field.getKey()))
                    ? all
                    : all.with(List.of(field.getKey()), text.isEmpty() ? null : text);
        }
        RequestSettingsText.requireUsable(Messages.text("requestSettings.name"), all);
        return all;
    }

    private void showAuth(String type) {
        // The choice of the type stays in place, and so does the focus.
        authRows.getChildren().removeIf(node -> GridPane.getRowIndex(node) > 0);
        if (authRows.getChildren().isEmpty()) {
            addRow(
                    authRows,
                    SettingFields.label(ConnectionSetting.AUTH_TYPE),
                    fields.of(ConnectionSetting.AUTH_TYPE).row());
        }
        AuthType.named(type)
                .settings()
                .forEach(setting -> addRow(
                        authRows,
                        SettingFields.label(setting),
                        fields.of(setting).row()));
    }

    private TextField text(String key) {
        TextField field = new TextField(shown(key));
        Views.name(field, "request-" + key, Messages.text("requestSettings." + key));
        field.setPromptText(Messages.text("requestSettings." + key + ".hint"));
        HBox.setHgrow(field, Priority.ALWAYS);
        texts.put(key, field);
        return field;
    }

    private String shown(String key) {
        return String.join(", ", start.tree().get(key).texts());
    }

    private static void addRow(GridPane grid, String label, Node control) {
        grid.addRow(grid.getChildren().size() / 2, Views.label(label, "setting-name"), control);
    }

    private static GridPane grid() {
        GridPane grid = new GridPane();
        ColumnConstraints controls = new ColumnConstraints();
        controls.setHgrow(Priority.ALWAYS);
        grid.getColumnConstraints().addAll(new ColumnConstraints(135), controls);
        return grid;
    }
}
