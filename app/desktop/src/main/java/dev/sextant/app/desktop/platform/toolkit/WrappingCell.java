package dev.sextant.app.desktop.platform.toolkit;

import javafx.scene.control.ContentDisplay;
import javafx.scene.control.ListCell;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** A cell as high as its content is when wrapped to the width of the list. */
public abstract class WrappingCell<T> extends ListCell<T> {
    /** The cell's padding, and room for the scroll bar. */
    private static final double MARGINS = 32;

    @SuppressWarnings("this-escape") // The constructor only sets properties, as those of JavaFX cells do.
    protected WrappingCell() {
        setPrefWidth(0);
        setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
    }

    protected abstract Region draw(T item);

    @Override
    protected final void updateItem(@Nullable T item, boolean empty) {
        boolean same = item != null && item.equals(getItem()) && getGraphic() != null;
        super.updateItem(item, empty);
        if (empty || item == null) {
            setGraphic(null);
        } else if (!same) {
            Region drawn = draw(item);
            drawn.prefWidthProperty().bind(getListView().widthProperty().subtract(MARGINS));
            setGraphic(drawn);
            // The list measures a cell at once, and text has no size until it has its font.
            applyCss();
        }
    }

    @Override
    protected final double computePrefHeight(double width) {
        return getGraphic() instanceof Region drawn
                ? snappedTopInset() + drawn.prefHeight(drawn.getPrefWidth()) + snappedBottomInset()
                : super.computePrefHeight(width);
    }

    @Override
    protected final void layoutChildren() {
        super.layoutChildren();
        if (getGraphic() instanceof Region drawn) {
            drawn.resizeRelocate(
                    snappedLeftInset(),
                    snappedTopInset(),
                    drawn.getPrefWidth(),
                    drawn.prefHeight(drawn.getPrefWidth()));
        }
    }
}
