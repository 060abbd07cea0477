package dev.sextant.app.desktop.platform.shell;

import dev.sextant.app.desktop.platform.toolkit.Views;
import java.util.List;
import java.util.function.Consumer;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;

/** Lays a view over the editor and the result. It closes as soon as the focus goes to either. */
public final class CoveringPane {
    private final StackPane sheet = new StackPane();
    private final Region first;
    private final Region last;

    CoveringPane(Region first, Region last, Consumer<Node> addOverlay) {
        this.first = first;
        this.last = last;
        sheet.setManaged(false);
        sheet.setVisible(false);
        addOverlay.accept(sheet);
        for (Region covered : List.of(first, last)) {
            covered.localToSceneTransformProperty().subscribe((old, now) -> place());
            covered.layoutBoundsProperty().subscribe((old, now) -> place());
            covered.focusWithinProperty().subscribe((was, within) -> sheet.setVisible(sheet.isVisible() && !within));
        }
    }

    /** Shows a view, and takes the focus. */
    public void show(Node view) {
        Views.bringIntoWindow(first);
        sheet.getChildren().setAll(view);
        sheet.setVisible(true);
        place();
        view.requestFocus();
    }

    public boolean isShowing() {
        return sheet.isVisible();
    }

    private void place() {
        if (sheet.isVisible()) {
            Bounds from = first.localToScene(first.getLayoutBounds());
            Bounds to = last.getScene() == null ? from : last.localToScene(last.getLayoutBounds());
            sheet.resizeRelocate(from.getMinX(), from.getMinY(), to.getMaxX() - from.getMinX(), from.getHeight());
            sheet.applyCss();
            sheet.layout();
        }
    }
}
