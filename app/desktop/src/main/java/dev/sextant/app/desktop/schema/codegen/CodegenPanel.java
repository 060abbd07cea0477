package dev.sextant.app.desktop.schema.codegen;

import dev.sextant.app.codegen.ClientWriter;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.ModelessDialog;
import dev.sextant.app.desktop.platform.toolkit.Notice;
import dev.sextant.app.desktop.platform.toolkit.NoticeView;
import dev.sextant.app.desktop.platform.toolkit.Prompts;
import dev.sextant.app.desktop.platform.toolkit.Threads;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.codegen.ClientOptions;
import dev.sextant.codegen.GeneratedClient;
import dev.sextant.core.schema.Schema;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** The dialog that generates a client for the current schema. */
final class CodegenPanel {
    private final CodegenForm form;
    private final ModelessDialog dialog;
    private final Threads threads;

    @FXML
    private GridPane clientForm;

    @FXML
    private NoticeView clientOutcome;

    @FXML
    private Button generateClient;

    @FXML
    private Button closeClient;

    CodegenPanel(
            CodegenForm form,
            ObservableValue<@Nullable Schema> schema,
            Window owner,
            Prompts prompts,
            Threads threads) {
        this.form = form;
        this.threads = threads;
        dialog = new ModelessDialog(owner, "client.title", Views.load(this, "client.fxml"));
        for (CodegenForm.Text text : CodegenForm.Text.values()) {
            TextField field = field(text);
            clientForm.addRow(
                    clientForm.getRowCount(),
                    new Label(field.getAccessibleText()),
                    text == CodegenForm.Text.FOLDER ? withChooser(field, prompts) : field);
        }
        for (ClientOptions.Switch each : ClientOptions.Switch.values()) {
            CheckBox box = new CheckBox(Messages.text(CodegenForm.keyOf(each)));
            box.setSelected(Boolean.parseBoolean(form.get(each)));
            box.selectedProperty().subscribe((was, on) -> form.set(each, on.toString()));
            clientForm.add(box, 1, clientForm.getRowCount());
        }
        generateClient.setOnAction(
                event -> Optional.ofNullable(schema.getValue()).ifPresent(this::generate));
        closeClient.setOnAction(event -> dialog.close());
    }

    void show() {
        clientOutcome.show(null);
        dialog.show();
        clientForm.lookup(".text-field").requestFocus();
    }

    private void generate(Schema schema) {
        // Not to be started twice: two runs would remove each other's files.
        generateClient.setDisable(true);
        clientOutcome.show(Notice.hint(Messages.text("client.generating"), ""));
        threads.inBackground(
                () -> {
                    ClientOptions options = form.options();
                    GeneratedClient client = ClientWriter.write(schema, options, form.folder());
                    String start = options.packageName() + "." + options.contextName();
                    return Notice.hint(
                            Messages.text("client.done", client.files().size(), start),
                            String.join("\n", client.warnings()));
                },
                this::finish,
                cause -> finish(Notice.failure(Messages.text("client.failed"), Messages.cause(cause))));
    }

    private void finish(Notice outcome) {
        generateClient.setDisable(false);
        clientOutcome.show(outcome);
    }

    private TextField field(CodegenForm.Text text) {
        String key = CodegenForm.keyOf(text);
        TextField field = new TextField(form.get(text));
        Views.name(field, key.replace('.', '-'), Messages.text(key));
        field.setPromptText(Messages.text(key + ".hint"));
        field.textProperty().subscribe((old, typed) -> form.set(text, typed));
        return field;
    }

    private static HBox withChooser(TextField field, Prompts prompts) {
        Button choose = Views.rigid(new Button(Messages.text("setting.choose")));
        choose.setId("chooseClientFolder");
        choose.setOnAction(
                event -> prompts.folder("generateClient").ifPresent(folder -> field.setText(folder.toString())));
        HBox.setHgrow(field, Priority.ALWAYS);
        HBox row = Views.styled(new HBox(field, choose), "setting-row");
        return row;
    }
}
