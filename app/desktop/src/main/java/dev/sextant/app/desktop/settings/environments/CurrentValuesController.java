package dev.sextant.app.desktop.settings.environments;

import dev.sextant.app.desktop.platform.commands.Command;
import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.commands.Commands;
import dev.sextant.app.desktop.platform.toolkit.Dialogs;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Notice;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.desktop.state.AppState;
import dev.sextant.app.project.environments.ResolvedEnvironment;
import dev.sextant.app.project.secrets.Jwt;
import dev.sextant.app.run.CurrentValue;
import dev.sextant.app.run.EnvironmentSession;
import dev.sextant.app.run.ProjectFiles;
import dev.sextant.client.json.Json;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** Shows what the chosen environment's placeholders stand for now, clears those values, and signs out. */
public final class CurrentValuesController {
    private final AppState state;

    public CurrentValuesController(AppState state) {
        this.state = state;
    }

    public void addTo(Commands commands) {
        commands.add(Command.of(CommandId.CURRENT_VALUES, this::show));
        commands.add(Command.of(
                CommandId.SIGN_OUT,
                () -> signOut(() -> state.shell.announce(Notice.hint(
                        Messages.text("signedOut", state.environments.current().name()),
                        Messages.text("signedOut.detail"))))));
    }

    private void signOut(Runnable then) {
        ProjectFiles files = state.tabs.filesNow();
        state.secrets.forget((session, resolved) -> session.signOut(resolved, files), then);
    }

    private void show() {
        VBox rows = new VBox();
        rows.setId("currentValues");
        ScrollPane scroller = new ScrollPane(rows);
        scroller.setFitToWidth(true);
        VBox.setVgrow(scroller, Priority.ALWAYS);
        Button signOut = new Button(CommandId.SIGN_OUT.label());
        signOut.setId("signOut");
        signOut.setOnAction(event -> signOut(() -> fill(rows)));
        VBox content = Views.styled(new VBox(scroller, signOut), "values-dialog");
        Views.style(content, CurrentValuesController.class, "values.css");
        Dialog<ButtonType> dialog = Dialogs.toRead(
                state.shell.root().getScene().getWindow(),
                Messages.text("values.title", state.environments.current().name()),
                content);
        dialog.getDialogPane().getStyleClass().add("roomy");
        dialog.show();
        fill(rows);
    }

    private void fill(VBox rows) {
        EnvironmentSession session = state.environments.session();
        ResolvedEnvironment resolved = state.environments.resolved();
        ProjectFiles files = state.tabs.filesNow();
        state.threads.inBackground(
                () -> session.currentValues(resolved, files),
                values -> {
                    rows.getChildren()
                            .setAll(values.stream()
                                    .map(value -> row(value, rows))
                                    .toList());
                    if (values.isEmpty()) {
                        rows.getChildren().add(Views.label(Messages.text("values.none"), "form-hint"));
                    }
                },
                cause -> rows.getChildren().setAll(Views.label(Messages.cause(cause), "form-hint")));
    }

    private Node row(CurrentValue value, VBox rows) {
        Label name = Views.rigid(Views.label(value.name(), "value-name"));
        Label text =
                Views.label(Messages.shortened(value.text().orElse("••••••")).replaceAll("\\s+", " "), "mono");
        text.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(text, Priority.ALWAYS);
        Stream.of(name, text).forEach(label -> label.setMnemonicParsing(false));
        HBox line = new HBox(name, text, Views.rigid(Views.label(Messages.text("values." + value.origin()), "muted")));
        if (value.origin() != CurrentValue.Origin.WRITTEN) {
            Button clear = Views.rigid(new Button(
                    Messages.text(value.origin() == CurrentValue.Origin.SECRET ? "values.delete" : "values.clear")));
            Views.name(clear, "clear-" + value.name().replace('.', '-'), clear.getText() + " " + value.name());
            clear.getStyleClass().add("flat");
            clear.setOnAction(event -> state.secrets.forget(
                    (session, resolved) -> session.forget(resolved, value.name()), () -> fill(rows)));
            line.getChildren().add(clear);
        }
        VBox row = new VBox(line);
        value.token()
                .ifPresent(
                        token -> row.getChildren().addAll(Views.label(expiry(token), "value-expiry"), claims(token)));
        return row;
    }

    private static Label claims(Jwt token) {
        Label claims = Views.label(Messages.shortened(Json.pretty(token.claims())), "mono", "value-claims");
        claims.setMnemonicParsing(false);
        claims.setMinHeight(Region.USE_PREF_SIZE);
        return claims;
    }

    private static String expiry(Jwt token) {
        Instant now = Instant.now();
        return token.expiry()
                .filter(time -> time.isBefore(now.plus(Duration.ofDays(365_000))))
                .map(time -> Messages.text(
                        token.isExpiredAt(now) ? "values.expired" : "values.expires",
                        DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT)
                                .format(time.atZone(ZoneId.systemDefault())),
                        Duration.between(now, time).abs().toMinutes()))
                .orElse(Messages.text("values.neverExpires"));
    }
}
