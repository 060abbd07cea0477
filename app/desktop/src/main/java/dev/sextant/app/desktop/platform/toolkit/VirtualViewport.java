package dev.sextant.app.desktop.platform.toolkit;

import java.util.List;
import javafx.geometry.Orientation;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.ScrollBar;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;

/** A scrollable view of content that is too large to make nodes for. A subclass draws the visible part. */
public abstract class VirtualViewport extends Region {
    protected static final double BAR = 8;
    private static final double STEP = 21;
    static final double SMALLEST_THUMB = 0.06;

    private final Group sheet = new Group();
    private final ScrollBar vertical = new ScrollBar();
    private final ScrollBar horizontal = new ScrollBar();
    private final Rectangle clip = new Rectangle();

    @SuppressWarnings("this-escape") // The constructor only sets properties, as those of JavaFX controls do.
    protected VirtualViewport() {
        setFocusTraversable(true);
        setClip(clip);
        setPrefSize(0, 0);
        sheet.setManaged(false);
        sheet.setAutoSizeChildren(false);
        vertical.setOrientation(Orientation.VERTICAL);
        for (ScrollBar bar : List.of(vertical, horizontal)) {
            bar.setUnitIncrement(STEP);
            bar.valueProperty().subscribe(value -> requestLayout());
            bar.addEventHandler(MouseEvent.ANY, MouseEvent::consume);
        }
        getChildren().addAll(sheet, vertical, horizontal);
        setOnScroll(event -> scrollBy(-event.getDeltaX(), -event.getDeltaY()));
    }

    public final void scrollToTop() {
        vertical.setValue(0);
    }

    /** Places the nodes of the {@link #sheet}, after telling the content's size. */
    protected abstract void draw();

    protected final List<Node> sheet() {
        return sheet.getChildren();
    }

    protected final double top() {
        return vertical.getValue();
    }

    protected final double left() {
        return horizontal.getValue();
    }

    protected final void setContentHeight(double height) {
        fit(vertical, height, getHeight());
    }

    protected final void setContentWidth(double width) {
        fit(horizontal, width, getWidth());
    }

    protected final void scrollBy(double x, double y) {
        horizontal.setValue(Math.max(0, Math.min(horizontal.getMax(), left() + x)));
        vertical.setValue(Math.max(0, Math.min(vertical.getMax(), top() + y)));
    }

    /** Scrolls no further than it takes to show a range of heights. */
    protected final void showBetween(double from, double to) {
        scrollBy(0, distance(from, to, top(), getHeight()));
    }

    protected final void showAcross(double from, double to) {
        scrollBy(distance(from, to, left(), getWidth()), 0);
    }

    @Override
    protected final void layoutChildren() {
        clip.setWidth(getWidth());
        clip.setHeight(getHeight());
        draw();
        vertical.resizeRelocate(getWidth() - BAR, 0, BAR, getHeight());
        horizontal.resizeRelocate(0, getHeight() - BAR, getWidth() - BAR, BAR);
    }

    private static double distance(double from, double to, double start, double length) {
        return Math.min(from - start, Math.max(0, to - start - length));
    }

    private static void fit(ScrollBar bar, double content, double view) {
        double hidden = Math.max(0, content - view);
        bar.setVisible(hidden >= 1);
        bar.setMax(hidden);
        // The thumb stays large enough to be grabbed.
        bar.setVisibleAmount(hidden * Math.max(SMALLEST_THUMB, view / Math.max(1, content)));
        bar.setBlockIncrement(view - STEP);
        bar.setValue(Math.min(bar.getValue(), hidden));
    }
}
