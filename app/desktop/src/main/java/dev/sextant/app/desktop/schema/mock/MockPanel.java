package dev.sextant.app.desktop.schema.mock;

import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.ModelessDialog;
import dev.sextant.app.desktop.platform.toolkit.Notice;
import dev.sextant.app.desktop.platform.toolkit.NoticeView;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.desktop.state.environments.EnvironmentsModel;
import dev.sextant.app.run.MockSetting;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.layout.GridPane;
import javafx.stage.Window;

/** The dialog with the environment's settings for mock data, and the switch of the mock server. */
final class MockPanel {
    private final EnvironmentsModel environments;
    private final MockServerModel serving;
    private final ModelessDialog dialog;

    @FXML
    private GridPane mockForm;

    @FXML
    private NoticeView mockError;

    @FXML
    private CheckBox serve;

    @FXML
    private TextField servePort;

    @FXML
    private Hyperlink serveUrl;

    @FXML
    private Button closeMock;

    MockPanel(EnvironmentsModel environments, MockServerModel serving, Runnable copyUrl, Window owner) {
        this.environments = environments;
        this.serving = serving;
        dialog = new ModelessDialog(owner, "mock.title", Views.load(this, "mock.fxml"));
        for (MockSetting setting : MockSetting.values()) {
            mockForm.addRow(mockForm.getRowCount(), new Label(Messages.text("mock." + setting.key())), field(setting));
        }
        serve.selectedProperty().bindBidirectional(serving.on());
        servePort.textProperty().bindBidirectional(serving.port());
        servePort.disableProperty().bind(serving.on());
        serveUrl.textProperty().bind(serving.url());
        Views.showWhile(serveUrl, serveUrl.textProperty().isNotEmpty());
        serveUrl.setOnAction(event -> copyUrl.run());
        serving.error()
                .subscribe(cause -> mockError.show(
                        cause == null ? null : Notice.failure(Messages.text("mock.error"), Messages.cause(cause))));
        closeMock.setOnAction(event -> dialog.close());
    }

    /** With {@code checking}, the settings are tried on the schema. A known error stays visible. */
    void show(boolean checking) {
        if (checking) {
            serving.check();
        } else if (dialog.showing().getValue()) {
            return;
        }
        dialog.show();
        mockForm.lookup(".text-field").requestFocus();
    }

    private TextInputControl field(MockSetting setting) {
        boolean isObject = setting == MockSetting.VALUES || setting == MockSetting.FAILURES;
        TextInputControl field = isObject ? Views.jsonArea() : new TextField();
        Views.name(field, "mock-" + setting.key(), Messages.text("mock." + setting.key()));
        field.setPromptText(Messages.text("mock." + setting.key() + ".hint"));
        // A text that means what the environment has is left as it was typed.
        environments.resolvedProperty().subscribe(resolved -> {
            if (!setting.set(resolved.environment(), field.getText()).equals(resolved.environment())) {
                field.setText(setting.textIn(resolved.environment()));
            }
        });
        field.textProperty().subscribe((old, text) -> {
            if (!setting.set(environments.current(), text).equals(environments.current())) {
                environments.edit(environment -> setting.set(environment, text));
                serving.check();
            }
        });
        return field;
    }
}
