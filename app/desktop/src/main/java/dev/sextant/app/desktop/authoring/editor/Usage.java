package dev.sextant.app.desktop.authoring.editor;

import dev.sextant.app.desktop.platform.editor.CaretList;
import dev.sextant.app.desktop.platform.editor.PopupRows;
import dev.sextant.app.desktop.platform.editor.TextBuffer;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.assist.navigation.Symbols;
import dev.sextant.assist.text.Span;
import dev.sextant.core.source.Location;
import dev.sextant.core.source.Source;
import java.util.List;
import java.util.function.Function;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;

/** One place where a name is used, with as much of its line as a row can show. */
record Usage(Span span, int line, String excerpt) {
    private static final int CONTEXT = 24;

    static List<Usage> find(Symbols symbols, String text, int caret) {
        Source source = Source.of(text);
        return symbols.at(caret).map(symbols::usages).orElse(List.of()).stream()
                .map(span ->
                        new Usage(span, new Location(source, span.start(), span.end()).line(), excerpt(text, span)))
                .toList();
    }

    private static String excerpt(String text, Span span) {
        String before = text.substring(Math.max(0, span.start() - CONTEXT), span.start());
        String rest = text.substring(span.start(), Math.min(text.length(), span.end() + 2 * CONTEXT));
        return (before.substring(before.lastIndexOf('\n') + 1)
                        + rest.lines().findFirst().orElse(""))
                .strip();
    }

    /** Usages as a list to pick from. */
    record UsageRows(TextBuffer buffer) implements CaretList.Entries<Usage> {
        @Override
        public Function<Usage, Node> newDrawing() {
            return UsageRows::row;
        }

        private static Node row(Usage usage) {
            Label line = Views.rigid(Views.label(Messages.text("usages.line", usage.line()), "usage-line"));
            HBox place = new HBox(line, Views.label(usage.excerpt(), "mono"));
            place.setAlignment(Pos.CENTER_LEFT);
            return PopupRows.of(place);
        }

        @Override
        public boolean take(Usage usage) {
            buffer.reveal(usage.span().start(), usage.span().end());
            return true;
        }
    }
}
