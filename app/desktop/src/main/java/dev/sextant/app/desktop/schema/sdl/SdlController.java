package dev.sextant.app.desktop.schema.sdl;

import static java.util.Objects.requireNonNull;

import dev.sextant.app.desktop.platform.commands.Command;
import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.commands.Commands;
import dev.sextant.app.desktop.platform.shell.Shell;
import dev.sextant.app.desktop.platform.shell.SidePane;
import dev.sextant.app.desktop.platform.toolkit.LatestTask;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Notice;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.desktop.state.AppState;
import dev.sextant.client.json.Json;
import dev.sextant.client.text.TextFile;
import dev.sextant.core.definition.Schemas;
import dev.sextant.core.execution.Introspection;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.schema.SchemaElement;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.BorderPane;
import org.jspecify.annotations.Nullable;

/** The SDL pane, which is offered once it has been asked for, and the Export commands. */
public final class SdlController {
    private final ObservableValue<@Nullable Schema> schema;
    private final Supplier<Optional<SchemaElement>> subject;
    private final AppState state;
    private final LatestTask printing;
    private final BorderPane frame = new BorderPane();
    private final BooleanProperty askedFor = new SimpleBooleanProperty();
    private @Nullable SdlView view;

    /** Creates the pane, which opens at the definition of the {@code subject}. */
    public SdlController(
            AppState state, ObservableValue<@Nullable Schema> schema, Supplier<Optional<SchemaElement>> subject) {
        this.state = state;
        this.schema = schema;
        this.subject = subject;
        this.printing = new LatestTask(state.threads.io(), state.threads.ui());
    }

    public void addTo(Shell shell) {
        Commands commands = shell.commands();
        ObservableValue<Boolean> hasSchema = schema.map(present -> true).orElse(false);
        SidePane pane = SidePane.of(CommandId.SDL, frame, () -> withView(commands, SdlView::focus))
                .availableWhile(askedFor);
        shell.addPane(Shell.Side.RIGHT, pane);
        commands.add(Command.of(CommandId.SHOW_SDL, () -> {
                    askedFor.set(true);
                    shell.stack(Shell.Side.RIGHT).show(pane);
                    frame.requestFocus();
                    withView(commands, shown -> {
                        subject.get().ifPresent(shown::reveal);
                        // Printing takes a moment, in which the user may have gone on elsewhere.
                        if (frame.getScene() != null
                                && frame.equals(frame.getScene().getFocusOwner())) {
                            shown.focus();
                        }
                    });
                })
                .enabledWhile(hasSchema));
        commands.add(Command.of(CommandId.EXPORT_SDL, () -> export("schema.graphql", Schemas::toSdl, shell))
                .enabledWhile(hasSchema));
        commands.add(Command.of(
                        CommandId.EXPORT_JSON,
                        () -> export("schema.json", each -> Json.pretty(Introspection.of(each)) + "\n", shell))
                .enabledWhile(hasSchema));
        schema.subscribe((old, now) -> {
            forget();
            askedFor.set(askedFor.get() && now != null);
            if (frame.getParent() != null) {
                withView(commands, shown -> {});
            }
        });
    }

    private void withView(Commands commands, Consumer<SdlView> action) {
        Schema current = schema.getValue();
        if (view != null) {
            action.accept(view);
        } else if (current != null) {
            frame.setCenter(Views.label(Messages.text("sdl.printing"), "muted"));
            printing.submit(() -> HighlightedSdl.of(current), printout -> {
                view = new SdlView(printout, commands, state.threads);
                frame.setCenter(view);
                // It cannot scroll to a line before it has a size.
                frame.applyCss();
                frame.layout();
                action.accept(view);
            });
        }
    }

    private void forget() {
        printing.cancel();
        frame.setCenter(null);
        if (view != null) {
            view.dispose();
            view = null;
        }
    }

    private void export(String name, Function<Schema, String> format, Shell shell) {
        Schema current = requireNonNull(schema.getValue());
        state.prompts
                .placeToExport(name)
                .ifPresent(file -> state.threads.inBackground(
                        () -> TextFile.create(file, format.apply(current)),
                        written -> shell.announce(Notice.hint(Messages.text("export.done", file), "")),
                        cause -> shell.announce(Notice.failure(
                                Messages.text("save.failed", file.getFileName()),
                                Messages.cause(cause),
                                Notice.Action.of("action.retry", () -> export(name, format, shell))))));
    }
}
