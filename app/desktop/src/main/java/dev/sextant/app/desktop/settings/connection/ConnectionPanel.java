package dev.sextant.app.desktop.settings.connection;

import dev.sextant.app.desktop.platform.toolkit.ListViews;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.ModelessDialog;
import dev.sextant.app.desktop.platform.toolkit.NoticeView;
import dev.sextant.app.desktop.platform.toolkit.Prompts;
import dev.sextant.app.desktop.platform.toolkit.Threads;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.desktop.state.environments.ConnectionModel;
import dev.sextant.app.desktop.state.placeholders.PlaceholderAssist;
import dev.sextant.app.project.connection.ConnectionSetting;
import dev.sextant.client.adapter.Session;
import java.util.List;
import java.util.Objects;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.GridPane;
import javafx.stage.Window;

/** The dialog with every setting of the connection. The window stays usable while it is open. */
final class ConnectionPanel {
    private final ConnectionModel connection;
    private final SettingFields fields;
    private final ConnectionProbe test;
    private final ModelessDialog dialog;
    private List<ConnectionSetting> shown = List.of();

    @FXML
    private ListView<ConnectionSection> connectionSections;

    @FXML
    private Label connectionIntro;

    @FXML
    private GridPane connectionForm;

    @FXML
    private NoticeView testOutcome;

    @FXML
    private Button testConnection;

    @FXML
    private Button forgetSession;

    @FXML
    private Label sessionState;

    @FXML
    private Button closeConnection;

    ConnectionPanel(
            ConnectionModel connection,
            PlaceholderAssist placeholders,
            Window owner,
            Prompts prompts,
            Threads threads) {
        this.connection = connection;
        fields = new SettingFields(connection.settings(), placeholders, prompts);
        test = new ConnectionProbe(connection::server, threads);
        Parent root = Views.load(this, "panel.fxml");
        dialog = new ModelessDialog(owner, "connection.title", root);

        connectionSections.getItems().setAll(ConnectionSection.values());
        ListViews.draw(connectionSections, section -> new Label(Messages.text("section." + section.id())));
        connectionSections.getSelectionModel().selectFirst();
        connectionSections.getSelectionModel().selectedItemProperty().subscribe(this::layOut);
        connection.settings().subscribe(now -> {
            test.forget();
            layOut();
        });
        test.outcome().subscribe(outcome -> {
            testOutcome.show(outcome);
            showSession();
        });
        testConnection.setOnAction(event -> test.start());
        forgetSession.setOnAction(event -> {
            connection.session().clear();
            showSession();
        });
        closeConnection.setOnAction(event -> dialog.close());
        dialog.showing().subscribe(showing -> test.forget());
        root.focusWithinProperty().subscribe(focused -> showSession());
    }

    void show(ConnectionSection section) {
        connectionSections.getSelectionModel().select(section);
        showSession();
        dialog.show();
        fields.of(shown.get(0)).input().requestFocus();
    }

    void test() {
        test.start();
    }

    private void layOut() {
        ConnectionSection section = Objects.requireNonNullElse(
                connectionSections.getSelectionModel().getSelectedItem(), ConnectionSection.SERVER);
        List<ConnectionSetting> wanted = section.settings(connection.settings().get());
        connectionIntro.setText(Messages.text("section." + section.id() + ".intro"));
        // The rows that stay are left in place, and so is the focus.
        int same = 0;
        while (same < Math.min(shown.size(), wanted.size()) && shown.get(same) == wanted.get(same)) {
            same++;
        }
        int firstNew = same;
        connectionForm.getChildren().removeIf(node -> GridPane.getRowIndex(node) >= firstNew);
        for (int row = firstNew; row < wanted.size(); row++) {
            ConnectionSetting setting = wanted.get(row);
            if (setting.form() != ConnectionSetting.Form.SWITCH) {
                connectionForm.add(Views.label(SettingFields.label(setting), "setting-name"), 0, row);
            }
            connectionForm.add(fields.of(setting).row(), 1, row);
        }
        shown = wanted;
    }

    private void showSession() {
        Session session = connection.session();
        List<String> cookies = session.cookieNames();
        sessionState.setText(Messages.text("session.state", cookies.size(), session.hasToken() ? 1 : 0));
        sessionState.setTooltip(cookies.isEmpty() ? null : new Tooltip(String.join(", ", cookies)));
        forgetSession.setDisable(cookies.isEmpty() && !session.hasToken());
    }
}
