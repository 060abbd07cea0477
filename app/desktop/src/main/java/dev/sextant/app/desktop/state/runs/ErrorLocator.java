package dev.sextant.app.desktop.state.runs;

import dev.sextant.app.desktop.platform.editor.ProblemMarker;
import dev.sextant.app.desktop.state.tabs.OperationTab;
import dev.sextant.app.run.SelectedOperation;
import dev.sextant.assist.text.TextEdit;
import dev.sextant.client.ResponseError;
import dev.sextant.client.json.JsonException;
import dev.sextant.core.source.Location;
import dev.sextant.core.source.Source;
import javafx.scene.control.IndexRange;

/** Finds the location of a run's error in the tab's texts. */
public final class ErrorLocator {
    private ErrorLocator() {}

    /** Selects the location of an error in the operation, allowing for what has been typed since it was sent. */
    public static void reveal(RunModel run, ResponseError.Position position) {
        OperationTab tab = run.tab();
        SelectedOperation selected = run.sent().getValue();
        String before = selected == null ? tab.operation().text() : selected.text();
        tab.operation()
                .compute(
                        (text, caret) -> {
                            Location place = new Source("", before).locate(position.line(), position.column());
                            int start = TextEdit.between(before, text).shift(place.start());
                            int end = start;
                            while (end < text.length() && Character.isJavaIdentifierPart(text.charAt(end))) {
                                end++;
                            }
                            return new IndexRange(start, end);
                        },
                        range -> tab.operation().reveal(range.getStart(), range.getEnd()));
    }

    /** Selects the location of an error in the variables. */
    public static void reveal(RunModel run, JsonException error) {
        OperationTab tab = run.tab();
        ProblemMarker mark = ProblemMarker.in(tab.variables().text(), error);
        tab.variables().reveal(mark.start(), mark.end());
    }
}
