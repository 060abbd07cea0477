package dev.sextant.app.desktop.settings.connection;

import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.commands.Commands;
import dev.sextant.app.desktop.platform.editor.Autocomplete;
import dev.sextant.app.desktop.platform.editor.CodeEditor;
import dev.sextant.app.desktop.platform.editor.TextBuffer;
import dev.sextant.app.desktop.platform.shell.Shell;
import dev.sextant.app.desktop.platform.shell.SidePane;
import dev.sextant.app.desktop.platform.toolkit.LatestTask;
import dev.sextant.app.desktop.platform.toolkit.Threads;
import dev.sextant.app.desktop.state.environments.ConnectionModel;
import dev.sextant.app.desktop.state.environments.HeaderLines;
import dev.sextant.app.desktop.state.placeholders.PlaceholderAssist;
import dev.sextant.app.desktop.state.placeholders.PlaceholderValues;
import java.util.List;
import java.util.stream.Stream;

/** The Headers pane. */
public final class HeadersController {
    private final TextBuffer headers;
    private final PlaceholderAssist placeholders;
    private final LatestTask checking;
    private final CodeEditor editor;

    public HeadersController(ConnectionModel model, PlaceholderAssist placeholders, Threads threads) {
        this.headers = model.headers();
        this.placeholders = placeholders;
        checking = new LatestTask(threads.compute(), threads.ui());
        editor = new CodeEditor("headers", headers, HeaderLines::highlight, threads);
        placeholders.describeIn(editor);
        Autocomplete.install(
                editor,
                "{.",
                (text, caret) -> {
                    PlaceholderValues meanings = placeholders.in(text);
                    return () -> meanings.proposals(text, caret).orElse(List.of());
                },
                threads);
        headers.textProperty().subscribe(text -> check());
        placeholders.onChange(this::check);
    }

    public void addTo(Shell shell, Runnable save) {
        Commands.claim(editor, CommandId.SAVE, save);
        shell.addPane(Shell.Side.BELOW, SidePane.of(CommandId.HEADERS, editor, editor::focus));
    }

    private void check() {
        String text = headers.text();
        PlaceholderValues meanings = placeholders.in(text);
        checking.submit(
                () -> {
                    List<String> lines = text.lines().toList();
                    return Stream.concat(
                                    HeaderLines.read(text).errors().stream(),
                                    meanings.marks(text).stream()
                                            .filter(mark -> !lines.get(mark.line() - 1)
                                                    .strip()
                                                    .startsWith("#")))
                            .toList();
                },
                headers.marks()::set);
    }
}
