package dev.sextant.app.desktop.platform.editor;

import java.util.Optional;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import org.fxmisc.richtext.CodeArea;

/**
 * A popup at a position in an editor. It is a node of the scene and not a window, so it never takes the focus, and has
 * its shadow with or without a compositor.
 */
public final class EditorPopup extends VBox {
    private static final double GAP = 4;

    private final CodeArea area;

    public EditorPopup(CodeArea area, String id) {
        this.area = area;
        setId(id);
        getStyleClass().add("overlay");
        setManaged(false);
        area.sceneProperty().subscribe(scene -> {
            if (getParent() instanceof Pane root) {
                root.getChildren().remove(this);
            }
        });
    }

    /** Shows the card under the character at an offset, or over it if there is more room there. */
    public void showAt(int offset) {
        if (area.getScene() == null || !(area.getScene().getRoot() instanceof Pane root)) {
            return;
        }
        if (getParent() == null) {
            root.getChildren().removeIf(other -> getId().equals(other.getId()));
            root.getChildren().add(this);
            applyCss();
        }
        setVisible(true);
        // The size depends on the styles of new content. A list has a size of its own, and many nodes.
        getChildren().stream().filter(child -> !(child instanceof ListView<?>)).forEach(Node::applyCss);
        root.layout();
        autosize();
        Bounds place = boundsOnScreen(offset)
                .map(root::screenToLocal)
                .orElseGet(() -> area.localToScene(new BoundingBox(0, 0, 0, 0)));
        double below = place.getMaxY() + GAP;
        boolean fitsBelow = below + getHeight() <= root.getHeight() || place.getMinY() < getHeight();
        relocate(
                Math.rint(Math.max(GAP, Math.min(place.getMinX() - 3 * GAP, root.getWidth() - getWidth() - GAP))),
                Math.rint(fitsBelow ? below : place.getMinY() - GAP - getHeight()));
    }

    public boolean isShowing() {
        return getParent() != null && isVisible();
    }

    /** The card stays in the scene, where it keeps its styles, until another editor shows one of its kind. */
    public void hide() {
        setVisible(false);
    }

    private Optional<Bounds> boundsOnScreen(int offset) {
        boolean onCharacter =
                offset < area.getLength() && !area.getText(offset, offset + 1).equals("\n");
        return onCharacter ? area.getCharacterBoundsOnScreen(offset, offset + 1) : area.getCaretBounds();
    }
}
