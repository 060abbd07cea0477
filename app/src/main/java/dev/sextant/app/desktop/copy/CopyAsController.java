package dev.sextant.app.desktop.copy;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sextant.app.desktop.command.Command;
import dev.sextant.app.desktop.command.CommandId;
import dev.sextant.app.desktop.command.Commands;
import dev.sextant.app.desktop.reading.Takeaway;
import dev.sextant.app.desktop.run.PendingRun;
import dev.sextant.app.desktop.tabs.OperationTab;
import dev.sextant.app.desktop.tabs.TabsModel;
import dev.sextant.app.desktop.toolkit.Messages;
import dev.sextant.app.desktop.toolkit.Views;
import dev.sextant.app.run.SelectedOperation;
import dev.sextant.app.workspace.Target;
import dev.sextant.app.workspace.connection.Filling;
import dev.sextant.app.workspace.copy.Credentials;
import dev.sextant.app.workspace.copy.Curl;
import dev.sextant.app.workspace.copy.Fetch;
import dev.sextant.assist.dsl.JavaDsl;
import dev.sextant.client.Endpoint;
import dev.sextant.client.Request;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Tooltip;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The "Copy as" menu beside Format, and its commands. Credentials are left out unless the command says otherwise. */
public final class CopyAsController {
    private final TabsModel tabs;
    private final Supplier<Supplier<Target.Remote>> servers;
    private final Function<OperationTab, PendingRun> runs;
    private final Supplier<Filling> fillings;
    private final Takeaway takeaway;
    private final MenuButton button =
            Views.rigid(new MenuButton(Messages.text("copyAs.title"), new FontIcon(Feather.COPY)));

    private enum Form {
        CURL,
        FETCH,
        BODY,
        JAVA
    }

    /** The last three are asked on the UI thread, and what they give is called off it. */
    public CopyAsController(
            TabsModel tabs,
            Takeaway takeaway,
            Supplier<Supplier<Target.Remote>> servers,
            Supplier<Filling> fillings,
            Function<OperationTab, PendingRun> runs) {
        this.fillings = fillings;
        this.tabs = tabs;
        this.servers = servers;
        this.runs = runs;
        this.takeaway = takeaway;
        button.setId("copyAs");
        button.setTooltip(new Tooltip(button.getText()));
        button.getStyleClass().add("flat");
        Views.style(button, CopyAsController.class, "copy.css");
    }

    /** Adds the commands, and returns the button that offers them. */
    public Node addTo(Commands commands) {
        commands.add(Command.of(CommandId.COPY_CURL, () -> copy(Form.CURL, false)));
        commands.add(Command.of(CommandId.COPY_FETCH, () -> copy(Form.FETCH, false)));
        commands.add(Command.of(CommandId.COPY_BODY, () -> copy(Form.BODY, false)));
        commands.add(Command.of(CommandId.COPY_JAVA, () -> copy(Form.JAVA, false)));
        commands.add(Command.of(CommandId.COPY_CURL_SECRETS, () -> copy(Form.CURL, true)));
        commands.add(Command.of(CommandId.COPY_FETCH_SECRETS, () -> copy(Form.FETCH, true)));
        commands.add(Command.of(CommandId.COPY_BODY_SECRETS, () -> copy(Form.BODY, true)));
        button.getItems()
                .setAll(commands.items(List.copyOf(EnumSet.range(CommandId.COPY_CURL, CommandId.COPY_BODY_SECRETS))));
        return button;
    }

    private void copy(Form form, boolean withCredentials) {
        OperationTab tab = tabs.current();
        Supplier<SelectedOperation> chosen = tab.selected();

        Supplier<Target.Remote> server = servers.get();
        Filling filling = fillings.get();
        PendingRun run = runs.apply(tab);
        takeaway.copy(
                out -> {
                    SelectedOperation selected = chosen.get();

                    // Refuses a text that has no operation.
                    selected.toRequest();
                    String copied = form == Form.JAVA
                            ? JavaDsl.of(selected.parsed(), selected.operation())
                            : write(form, run.preview(selected), server, filling, withCredentials);
                    out.write(copied.getBytes(UTF_8));
                },
                Messages.text(
                        form == Form.JAVA
                                ? "copyAs.done"
                                : withCredentials ? "copyAs.doneWith" : "copyAs.doneWithout"));
    }

    private static String write(
            Form form, Request request, Supplier<Target.Remote> server, Filling filling, boolean withCredentials) {
        if (form == Form.BODY) {
            return Fetch.body(request, withCredentials ? Credentials.INCLUDED : Credentials.hiding(filling.secrets()));
        }
        Endpoint endpoint = server.get().endpoint();
        Credentials credentials = withCredentials ? Credentials.INCLUDED : Credentials.hiding(endpoint.secrets());
        return form == Form.CURL ? Curl.of(endpoint, request, credentials) : Fetch.of(endpoint, request, credentials);
    }
}
