package dev.sextant.app.desktop.docs;

import dev.sextant.app.desktop.command.Command;
import dev.sextant.app.desktop.command.Commands;
import dev.sextant.app.desktop.command.MenuGroup;
import dev.sextant.app.desktop.shell.Shell;
import dev.sextant.app.desktop.shell.SidePane;
import dev.sextant.app.desktop.toolkit.Threads;
import dev.sextant.core.schema.SchemaElement;
import java.net.URI;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.BorderPane;
import org.jspecify.annotations.Nullable;

/** Adds the Docs pane and its commands to the window. */
public final class DocsController {
    private final DocsModel model;
    private final Consumer<URI> browse;
    private final Consumer<SchemaElement> addToOperation;
    private final Threads threads;
    private final BorderPane frame = new BorderPane();
    private @Nullable DocsView view;

    public DocsController(
            DocsModel model, Consumer<URI> browse, Consumer<SchemaElement> addToOperation, Threads threads) {
        this.threads = threads;
        this.model = model;
        this.browse = browse;
        this.addToOperation = addToOperation;
    }

    public void addTo(Shell shell) {
        Commands commands = shell.commands();
        SidePane pane = SidePane.of("docs", frame, () -> view(commands).focus());
        shell.addPane(Shell.Side.LEFT, pane, "Shortcut+Shift+D");
        Runnable toFront = () -> shell.stack(Shell.Side.LEFT).show(pane);
        model.onAskedFor(toFront);
        ObservableValue<Boolean> onShow = frame.parentProperty().isNotNull();
        frame.parentProperty().subscribe((old, parent) -> {
            model.setOnShow(parent != null);
            frame.setCenter(view(commands).root());
        });

        commands.add(navigation("docsBack", model::back, toFront)
                .withKeys("Shortcut+Open Bracket")
                .enabledWhile(model.canGoBack()));
        commands.add(navigation("docsForward", model::forward, toFront)
                .withKeys("Shortcut+Close Bracket")
                .enabledWhile(model.canGoForward()));
        commands.add(navigation("docsHome", () -> model.visit(null), toFront));
        commands.add(Command.of(
                        "addToOperation",
                        MenuGroup.SCHEMA_DOCS,
                        () -> view(commands).subject().ifPresent(addToOperation))
                .withKeys("Shortcut+Shift+Enter")
                .enabledWhile(onShow));
    }

    private static Command navigation(String id, Runnable go, Runnable toFront) {
        return Command.of(id, MenuGroup.SCHEMA_DOCS, () -> {
            go.run();
            toFront.run();
        });
    }

    private DocsView view(Commands commands) {
        if (view == null) {
            view = new DocsView(model, commands, browse, addToOperation, threads);
        }
        return view;
    }
}
