package dev.sextant.app.desktop.json;

import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.Group;
import javafx.scene.control.IndexRange;
import javafx.scene.shape.Path;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;

/** One line in view, over the shape of what is selected in it. */
final class JsonRow extends Group {
    private final TextFlow flow = new TextFlow();
    private final Path selected = new Path();
    private List<JsonLines.Piece> pieces = List.of();
    private int length;

    JsonRow() {
        selected.getStyleClass().add("json-selection");
        getChildren().addAll(selected, flow);
        setManaged(false);
        setAutoSizeChildren(false);
    }

    /** Draws a line and returns its width. */
    double show(JsonLines lines, int line, JsonSelection selection) {
        List<JsonLines.Piece> wanted = lines.pieces(line, JsonSelection.SHOWN_BYTES);
        if (!wanted.equals(pieces)) {
            pieces = wanted;
            length = wanted.stream().mapToInt(piece -> piece.text().length()).sum();
            flow.getChildren().setAll(wanted.stream().map(JsonRow::text).toList());
            flow.applyCss();
        }
        flow.autosize();
        flow.layout();
        IndexRange range = selection.in(line, length);
        selected.getElements().setAll(flow.rangeShape(range.getStart(), range.getEnd()));
        return flow.getWidth();
    }

    int columnAt(double x) {
        return flow.hitTest(new Point2D(x - getLayoutX(), flow.getHeight() / 2)).getInsertionIndex();
    }

    private static Text text(JsonLines.Piece piece) {
        Text text = new Text(piece.text());
        text.getStyleClass().addAll("text", piece.styleClass());
        return text;
    }
}
