package dev.sextant.app.desktop.server;

import dev.sextant.app.desktop.connection.ConnectionModel;
import dev.sextant.app.desktop.placeholders.Placeholders;
import dev.sextant.app.desktop.toolkit.Floating;
import dev.sextant.app.desktop.toolkit.Lists;
import dev.sextant.app.desktop.toolkit.Messages;
import dev.sextant.app.desktop.toolkit.NoticeView;
import dev.sextant.app.desktop.toolkit.Prompts;
import dev.sextant.app.desktop.toolkit.Threads;
import dev.sextant.app.desktop.toolkit.Views;
import dev.sextant.app.workspace.connection.Setting;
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
    private final Probe test;
    private final Floating dialog;
    private List<Setting> shown = List.of();

    @FXML
    private ListView<Section> connectionSections;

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
            ConnectionModel connection, Placeholders placeholders, Window owner, Prompts prompts, Threads threads) {
        this.connection = connection;
        fields = new SettingFields(connection.settings(), placeholders, prompts);
        test = new Probe(connection::server, threads);
        Parent root = Views.load(this, "panel.fxml");
        dialog = new Floating(owner, "connection.title", root);

        connectionSections.getItems().setAll(Section.values());
        Lists.draw(connectionSections, section -> new Label(Messages.text("section." + section.id())));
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

    void show(Section section) {
        connectionSections.getSelectionModel().select(section);
        showSession();
        dialog.show();
        fields.of(shown.get(0)).input().requestFocus();
    }

    void test() {
        test.start();
    }

    private void layOut() {
        Section section = Objects.requireNonNullElse(
                connectionSections.getSelectionModel().getSelectedItem(), Section.SERVER);
        List<Setting> wanted = section.settings(connection.settings().get());
        connectionIntro.setText(Messages.text("section." + section.id() + ".intro"));
        // The rows that stay are left in place, and so is the focus.
        int same = 0;
        while (same < Math.min(shown.size(), wanted.size()) && shown.get(same) == wanted.get(same)) {
            same++;
        }
        int firstNew = same;
        connectionForm.getChildren().removeIf(node -> GridPane.getRowIndex(node) >= firstNew);
        for (int row = firstNew; row < wanted.size(); row++) {
            Setting setting = wanted.get(row);
            if (setting.form() != Setting.Form.SWITCH) {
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
