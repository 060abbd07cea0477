package dev.sextant.app.desktop.authoring.copy;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sextant.app.desktop.platform.commands.Command;
import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.commands.Commands;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.desktop.state.AppState;
import dev.sextant.app.desktop.state.runs.PendingRun;
import dev.sextant.app.desktop.state.tabs.OperationTab;
import dev.sextant.app.results.copy.CredentialMasking;
import dev.sextant.app.results.copy.CurlWriter;
import dev.sextant.app.results.copy.FetchWriter;
import dev.sextant.app.run.OutgoingRequest;
import dev.sextant.app.run.SelectedOperation;
import dev.sextant.assist.dsl.JavaDsl;
import dev.sextant.client.ClientException;
import dev.sextant.client.Endpoint;
import java.io.InterruptedIOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Tooltip;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The "Copy as" menu beside Format, and its commands. Credentials are left out unless the command says otherwise. */
public final class CopyAsController {
    private final AppState state;

    private final Function<OperationTab, PendingRun> runs;
    private final MenuButton button =
            Views.rigid(new MenuButton(Messages.text("copyAs.title"), new FontIcon(Feather.COPY)));

    private enum CopyFormat {
        CURL,
        FETCH,
        BODY,
        JAVA
    }

    /** {@code runs} is asked on the UI thread. */
    public CopyAsController(AppState state, Function<OperationTab, PendingRun> runs) {
        this.state = state;

        this.runs = runs;
        button.setId("copyAs");
        button.setTooltip(new Tooltip(button.getText()));
        button.getStyleClass().add("flat");
        Views.style(button, CopyAsController.class, "copy.css");
    }

    /** Adds the commands, and returns the button that offers them. */
    public Node addTo(Commands commands) {
        commands.add(Command.of(CommandId.COPY_CURL, () -> copy(CopyFormat.CURL, false)));
        commands.add(Command.of(CommandId.COPY_FETCH, () -> copy(CopyFormat.FETCH, false)));
        commands.add(Command.of(CommandId.COPY_BODY, () -> copy(CopyFormat.BODY, false)));
        commands.add(Command.of(CommandId.COPY_JAVA, () -> copy(CopyFormat.JAVA, false)));
        commands.add(Command.of(CommandId.COPY_CURL_SECRETS, () -> copy(CopyFormat.CURL, true)));
        commands.add(Command.of(CommandId.COPY_FETCH_SECRETS, () -> copy(CopyFormat.FETCH, true)));
        commands.add(Command.of(CommandId.COPY_BODY_SECRETS, () -> copy(CopyFormat.BODY, true)));
        // Once every feature has added its commands, which is before the scene is made.
        button.sceneProperty()
                .subscribe((before, scene) -> button.getItems()
                        .setAll(commands.items(
                                List.copyOf(EnumSet.range(CommandId.COPY_CURL, CommandId.COPY_BODY_SECRETS)))));
        return button;
    }

    private void copy(CopyFormat form, boolean withCredentials) {
        OperationTab tab = state.tabs.current();
        Supplier<SelectedOperation> chosen = tab.selected();

        Optional<PendingRun.LastRun> last = state.runs.of(tab).lastRun();
        PendingRun run = runs.apply(tab);
        state.exporter.copy(
                out -> {
                    SelectedOperation selected = chosen.get();

                    // Refuses a text that has no operation.
                    selected.toRequest();
                    String copied = form == CopyFormat.JAVA
                            ? JavaDsl.of(selected.parsed(), selected.operation())
                            : write(form, preview(run, selected, last), withCredentials);
                    out.write(copied.getBytes(UTF_8));
                },
                Messages.text(
                        form == CopyFormat.JAVA
                                ? "copyAs.done"
                                : withCredentials ? "copyAs.doneWith" : "copyAs.doneWithout"));
    }

    private static OutgoingRequest preview(
            PendingRun run, SelectedOperation selected, Optional<PendingRun.LastRun> last)
            throws InterruptedIOException {
        try {
            return run.preview(selected, last);
        } catch (InterruptedException e) {
            throw new InterruptedIOException();
        }
    }

    private static String write(CopyFormat form, OutgoingRequest outgoing, boolean withCredentials) {
        CredentialMasking credentials = withCredentials
                ? CredentialMasking.INCLUDED
                : CredentialMasking.hiding(outgoing.resolved().secrets());
        if (form == CopyFormat.BODY) {
            return FetchWriter.body(outgoing.request(), credentials);
        }
        Endpoint endpoint = outgoing.endpoint()
                .orElseThrow(() -> ClientException.invalidInput(
                        Messages.text("copyAs.noEndpoint"), Messages.text("copyAs.noEndpoint.advice")));
        return form == CopyFormat.CURL
                ? CurlWriter.of(endpoint, outgoing.request(), credentials)
                : FetchWriter.of(endpoint, outgoing.request(), credentials);
    }
}
