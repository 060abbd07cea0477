package dev.sextant.app.desktop.authoring.editor;

import dev.sextant.app.desktop.platform.toolkit.Views;
import java.util.List;
import java.util.OptionalInt;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;

/** Lets the pointer carry a title along the tab strip. The others make room, and the order changes on release. */
final class TabDrag {
    /** A pointer that moves less than this between press and release has clicked. */
    private static final double THRESHOLD = 6;

    private static final double SCROLL_STEP = 12;

    private final ScrollPane scroller;
    private final HBox titles;
    private final ToggleButton title;
    private final double grabbed;
    private boolean dragging;

    /** Starts with the press on a title. */
    TabDrag(ScrollPane scroller, HBox titles, ToggleButton title, MouseEvent press) {
        this.scroller = scroller;
        this.titles = titles;
        this.title = title;
        grabbed = positionOf(press);
    }

    void drag(MouseEvent event) {
        dragging |= Math.abs(positionOf(event) - grabbed) > THRESHOLD;
        if (!dragging) {
            return;
        }
        scrollTowards(event);
        title.disarm();
        title.setViewOrder(-1);
        Views.state(title, "dragged", true);
        double room = titles.getWidth() - title.getWidth() - title.getLayoutX();
        title.setTranslateX(Math.max(-title.getLayoutX(), Math.min(positionOf(event) - grabbed, room)));
        List<Node> all = titles.getChildren();
        int from = all.indexOf(title);
        int to = targetOf(event);
        for (int i = 0; i < all.size(); i++) {
            if (i != from) {
                boolean passed = Math.min(from, to) <= i && i <= Math.max(from, to);
                all.get(i).setTranslateX(passed ? Integer.signum(from - to) * title.getWidth() : 0);
            }
        }
    }

    /** The index that the title was dropped at; none if it was only clicked. */
    OptionalInt drop(MouseEvent release) {
        title.setViewOrder(0);
        Views.state(title, "dragged", false);
        titles.getChildren().forEach(each -> each.setTranslateX(0));
        return dragging ? OptionalInt.of(targetOf(release)) : OptionalInt.empty();
    }

    private int targetOf(MouseEvent event) {
        double x = positionOf(event);
        long begun = titles.getChildren().stream()
                .filter(each -> each.getLayoutX() <= x)
                .count();
        return (int) Math.max(0, begun - 1);
    }

    private void scrollTowards(MouseEvent event) {
        double x = scroller.sceneToLocal(event.getSceneX(), event.getSceneY()).getX();
        double outOfSight = titles.getWidth() - scroller.getWidth();
        if (outOfSight > 0 && (x < 0 || x > scroller.getWidth())) {
            double moved = scroller.getHvalue() + Math.signum(x) * SCROLL_STEP / outOfSight;
            scroller.setHvalue(Math.max(0, Math.min(1, moved)));
        }
    }

    private double positionOf(MouseEvent event) {
        return titles.sceneToLocal(event.getSceneX(), event.getSceneY()).getX();
    }
}
