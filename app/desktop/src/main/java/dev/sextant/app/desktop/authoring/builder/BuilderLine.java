package dev.sextant.app.desktop.authoring.builder;

import dev.sextant.assist.builder.Row;
import dev.sextant.assist.builder.RowPath;
import dev.sextant.assist.builder.ValueEditor;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A row as it is listed, or a line between rows.
 *
 * @param indent how many rows in view are above it
 * @param selectedInside how many fields are ticked under it, if it is closed
 * @param inVariables whether it shows a part of a variable's value
 */
public record BuilderLine(Row row, Kind kind, boolean expanded, int indent, int selectedInside, boolean inVariables) {
    /** What a line is for. */
    public enum Kind {
        ROW,
        HEADING,
        /** The heading of the fields in view, which offers to select all scalars. */
        FIELDS_HEADING,
        /** Stands for the arguments that are folded away. */
        MORE
    }

    /** A line of text under a row. It has a row of its own, with which nothing can be done. */
    static BuilderLine under(RowPath owner, Kind kind, String text, int indent) {
        RowPath path = new RowPath(
                Stream.concat(owner.steps().stream(), Stream.of("#" + kind)).toList());
        Row.About nothing = new Row.About("", "", false, null, null);
        return new BuilderLine(
                new Row(path, Row.Kind.ROOT, "", text, false, false, nothing, null, Set.of()),
                kind,
                false,
                indent,
                0,
                false);
    }

    public RowPath path() {
        return row.path();
    }

    /** The row whose fields one is looking at, while this line is selected. */
    RowPath container() {
        return expanded ? path() : path().parent().orElse(path());
    }

    /** Whether its value is typed, and not chosen. */
    boolean takesText() {
        return row.value() != null
                && EnumSet.of(ValueEditor.Kind.TEXT, ValueEditor.Kind.NUMBER)
                        .contains(row.value().kind());
    }
}
