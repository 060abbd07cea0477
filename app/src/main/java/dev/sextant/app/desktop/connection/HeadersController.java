package dev.sextant.app.desktop.connection;

import dev.sextant.app.desktop.code.CodeEditor;
import dev.sextant.app.desktop.code.Completer;
import dev.sextant.app.desktop.code.TextBuffer;
import dev.sextant.app.desktop.command.CommandId;
import dev.sextant.app.desktop.command.Commands;
import dev.sextant.app.desktop.placeholders.Meanings;
import dev.sextant.app.desktop.placeholders.Placeholders;
import dev.sextant.app.desktop.shell.Shell;
import dev.sextant.app.desktop.shell.SidePane;
import dev.sextant.app.desktop.toolkit.Latest;
import dev.sextant.app.desktop.toolkit.Threads;
import java.util.List;
import java.util.stream.Stream;

/** The Headers pane. */
public final class HeadersController {
    private final TextBuffer headers;
    private final Placeholders placeholders;
    private final Latest checking;
    private final CodeEditor editor;

    public HeadersController(ConnectionModel model, Placeholders placeholders, Threads threads) {
        this.headers = model.headers();
        this.placeholders = placeholders;
        checking = new Latest(threads.compute(), threads.ui());
        editor = new CodeEditor("headers", headers, HeaderLines::highlight, threads);
        placeholders.describeIn(editor);
        Completer.install(
                editor,
                "{.",
                (text, caret) -> {
                    Meanings meanings = placeholders.in(text);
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
        Meanings meanings = placeholders.in(text);
        checking.submit(
                () -> {
                    List<String> lines = text.lines().toList();
                    return Stream.concat(
                                    HeaderLines.read(text).faults().stream(),
                                    meanings.marks(text).stream()
                                            .filter(mark -> !lines.get(mark.line() - 1)
                                                    .strip()
                                                    .startsWith("#")))
                            .toList();
                },
                headers.marks()::set);
    }
}
