package dev.sextant.app.desktop.authoring.builder;

import dev.sextant.assist.builder.Row;
import dev.sextant.assist.builder.RowPath;

/** A row as it is listed: open or closed. */
public record BuilderLine(Row row, boolean expanded) {
    public RowPath path() {
        return row.path();
    }
}
