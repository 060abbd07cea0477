package dev.sextant.app.desktop.schema.docs;

import dev.sextant.app.desktop.platform.commands.Command;
import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.commands.Commands;
import dev.sextant.app.desktop.platform.shell.Shell;
import dev.sextant.app.desktop.platform.shell.SidePane;
import dev.sextant.app.desktop.platform.toolkit.Threads;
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
        SidePane pane = SidePane.of(CommandId.DOCS, frame, () -> view(commands).focus());
        shell.addPane(Shell.Side.LEFT, pane);
        Runnable toFront = () -> shell.stack(Shell.Side.LEFT).show(pane);
        model.onAskedFor(toFront);
        ObservableValue<Boolean> onShow = frame.parentProperty().isNotNull();
        frame.parentProperty().subscribe((old, parent) -> {
            model.setOnShow(parent != null);
            frame.setCenter(view(commands).root());
        });

        commands.add(navigation(CommandId.DOCS_BACK, model::back, toFront).enabledWhile(model.canGoBack()));
        commands.add(navigation(CommandId.DOCS_FORWARD, model::forward, toFront).enabledWhile(model.canGoForward()));
        commands.add(navigation(CommandId.DOCS_HOME, () -> model.visit(null), toFront));
        commands.add(Command.of(
                        CommandId.ADD_TO_OPERATION,
                        () -> view(commands).subject().ifPresent(addToOperation))
                .enabledWhile(onShow));
    }

    private static Command navigation(CommandId id, Runnable go, Runnable toFront) {
        return Command.of(id, () -> {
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
