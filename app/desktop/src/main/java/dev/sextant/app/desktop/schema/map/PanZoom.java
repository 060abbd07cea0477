package dev.sextant.app.desktop.schema.map;

import java.util.Objects;
import java.util.Optional;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Rectangle;
import javafx.scene.transform.Affine;
import org.jspecify.annotations.Nullable;

/** Pans and zooms a drawing. */
final class PanZoom extends Pane {
    static final double STEP = 1.25;

    private static final double LEAST = 0.15;
    private static final double MOST = 3;
    /** A drawing is not shrunk further than this unless the user asks. */
    private static final double LEGIBLE = 0.7;

    private static final double MARGIN = 16;
    private static final double PIXELS_PER_STEP = 40;

    private final Affine view = new Affine();
    private Point2D grabbed = Point2D.ZERO;
    private @Nullable DiagramView drawing;

    PanZoom() {
        setId("map");
        setMinSize(0, 0);
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(widthProperty());
        clip.heightProperty().bind(heightProperty());
        setClip(clip);
        setOnMousePressed(event -> grabbed = new Point2D(event.getX() - view.getTx(), event.getY() - view.getTy()));
        setOnMouseDragged(event -> moveTo(event.getX() - grabbed.getX(), event.getY() - grabbed.getY()));
        setOnScroll(event -> {
            if (event.isShortcutDown()) {
                zoom(Math.pow(STEP, event.getDeltaY() / PIXELS_PER_STEP), event.getX(), event.getY());
            } else {
                moveTo(view.getTx() + event.getDeltaX(), view.getTy() + event.getDeltaY());
            }
        });
        setOnZoom(event -> zoom(event.getZoomFactor(), event.getX(), event.getY()));
    }

    Optional<DiagramView> drawing() {
        return Optional.ofNullable(drawing);
    }

    /** Shows another drawing. The box that has the focus keeps it, and keeps its place on the screen. */
    void show(DiagramView next, boolean afresh) {
        Node focused = drawing().stream()
                .flatMap(old -> old.boxes().values().stream())
                .filter(Node::isFocused)
                .findFirst()
                .orElse(null);
        Node centre = next.boxes().values().iterator().next();
        Node same = focused == null || afresh ? null : next.lookup("#" + focused.getId());
        drawing = next;
        next.getTransforms().setAll(view);
        getChildren().setAll(next);
        next.boxes()
                .values()
                .forEach(box -> box.focusedProperty().subscribe((was, is) -> {
                    if (is) {
                        bringIntoView(box);
                    }
                }));
        if (afresh) {
            fit(LEGIBLE);
        } else if (focused != null && same != null) {
            view.appendTranslation(
                    focused.getLayoutBounds().getMinX() - same.getLayoutBounds().getMinX(),
                    focused.getLayoutBounds().getMinY() - same.getLayoutBounds().getMinY());
        }
        if (afresh || focused != null) {
            Objects.requireNonNullElse(same, centre).requestFocus();
        }
    }

    /** Shows all of the drawing, however small that makes it. */
    void fit() {
        fit(LEAST);
    }

    void zoom(double factor) {
        zoom(factor, getWidth() / 2, getHeight() / 2);
    }

    private void fit(double least) {
        if (drawing != null) {
            double room =
                    Math.min((getWidth() - MARGIN) / drawing.getWidth(), (getHeight() - MARGIN) / drawing.getHeight());
            double scale = Math.max(least, Math.min(1, room));
            view.setToTransform(scale, 0, 0, 0, scale, 0);
            moveTo((getWidth() - drawing.getWidth() * scale) / 2, (getHeight() - drawing.getHeight() * scale) / 2);
        }
    }

    private void zoom(double factor, double x, double y) {
        double allowed = Math.max(LEAST, Math.min(MOST, view.getMxx() * factor)) / view.getMxx();
        view.prependScale(allowed, allowed, x, y);
    }

    private void moveTo(double x, double y) {
        view.setTx(Math.rint(x));
        view.setTy(Math.rint(y));
    }

    private void bringIntoView(Node box) {
        Bounds at = view.transform(box.getLayoutBounds());
        moveTo(
                view.getTx() + Math.max(0, MARGIN - at.getMinX()) - Math.max(0, at.getMaxX() + MARGIN - getWidth()),
                view.getTy() + Math.max(0, MARGIN - at.getMinY()) - Math.max(0, at.getMaxY() + MARGIN - getHeight()));
    }
}
