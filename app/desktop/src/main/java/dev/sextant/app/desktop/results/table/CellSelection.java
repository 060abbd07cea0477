package dev.sextant.app.desktop.results.table;

/** The selected cells: from the one where the selection was started to the one that it has reached. */
record CellSelection(int anchorRow, int anchorColumn, int row, int column) {
    static CellSelection at(int row, int column) {
        return new CellSelection(row, column, row, column);
    }

    CellSelection reaching(int toRow, int toColumn) {
        return new CellSelection(anchorRow, anchorColumn, toRow, toColumn);
    }

    int top() {
        return Math.min(anchorRow, row);
    }

    int bottom() {
        return Math.max(anchorRow, row);
    }

    int left() {
        return Math.min(anchorColumn, column);
    }

    int right() {
        return Math.max(anchorColumn, column);
    }

    boolean isOneCell() {
        return anchorRow == row && anchorColumn == column;
    }

    boolean holds(int someRow, int someColumn) {
        return someRow >= top() && someRow <= bottom() && someColumn >= left() && someColumn <= right();
    }
}
