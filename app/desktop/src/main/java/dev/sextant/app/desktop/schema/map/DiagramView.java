package dev.sextant.app.desktop.schema.map;

import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.desktop.schema.map.layout.Diagram;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import javafx.scene.AccessibleRole;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Polygon;
import javafx.scene.shape.Polyline;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Text;

/** The nodes of a diagram. Each box takes the focus, and answers to the mouse and to keys. */
final class DiagramView extends Pane {
    private static final double BUTTON = 15;

    private final Map<Diagram.Box, Node> boxes = new LinkedHashMap<>();
    private final MapModel model;
    private final Consumer<String> showDocs;

    DiagramView(MapModel.Drawn drawn, MapModel model, Consumer<String> showDocs) {
        this.model = model;
        this.showDocs = showDocs;
        Diagram diagram = drawn.diagram();
        getStyleClass().add("map-drawing");
        setManaged(false);
        resize(diagram.width(), diagram.height());
        diagram.arrows().forEach(arrow -> getChildren().add(arrow(arrow)));
        diagram.boxes()
                .forEach(box -> boxes.put(
                        box,
                        box(box, drawn.neighbourhood().isExpanded(box.side().type()))));
        getChildren().addAll(boxes.values());
    }

    Map<Diagram.Box, Node> boxes() {
        return boxes;
    }

    private static Node arrow(Diagram.Arrow arrow) {
        Polyline line = new Polyline(coordinates(arrow.route()));
        Polygon head = new Polygon(coordinates(arrow.head()));
        Text label = text(arrow.label(), arrow.baseline(), "map-label");
        Group group = Views.styled(new Group(line, head, label), "map-arrow");
        Views.state(group, "dashed", arrow.dashed());
        if (!arrow.detail().isEmpty()) {
            label.setPickOnBounds(true);
            Tooltip.install(label, new Tooltip(Messages.shortened(arrow.detail())));
        }
        return group;
    }

    private Node box(Diagram.Box box, boolean expanded) {
        Diagram.Point corner = box.corner();
        Group group = new Group(new Rectangle(corner.x(), corner.y(), box.width(), box.height()));
        boolean isMore = box.role() == Diagram.Role.MORE;
        group.getChildren().add(text(box.title(), box.baseline(0), isMore ? "map-note" : "map-title"));
        for (int i = 0; i < box.notes().size(); i++) {
            group.getChildren().add(text(box.notes().get(i), box.baseline(i + 1), "map-note"));
        }
        String type = box.side().type();
        Runnable expand = () -> model.change(
                shown -> isMore ? shown.withMore(box.side()) : box.expandable() ? shown.toggled(type) : shown);
        Runnable choose = isMore ? expand : () -> showDocs.accept(type);
        Runnable centre = isMore ? expand : () -> model.centreOn(type);
        if (box.expandable()) {
            group.getChildren().add(expander(box, expanded, expand));
        }
        group.setId(isMore ? "map-more-" + type + (box.side().outgoing() ? "" : "-in") : "map-" + type);
        group.getStyleClass().add("map-box");
        Views.state(group, box.role().name().toLowerCase(Locale.ROOT), true);
        group.setAccessibleRole(AccessibleRole.BUTTON);
        group.setAccessibleText(box.title());
        group.setFocusTraversable(true);
        group.setOnMouseClicked(event -> {
            if (event.isStillSincePress()) {
                (event.getClickCount() == 2 ? centre : choose).run();
                group.requestFocus();
            }
        });
        Map<KeyCode, Runnable> keys = Map.of(KeyCode.ENTER, centre, KeyCode.SPACE, expand, KeyCode.D, choose);
        group.setOnKeyPressed(event -> {
            Runnable action = event.isShortcutDown() ? null : keys.get(event.getCode());
            if (action != null) {
                event.consume();
                action.run();
                group.requestFocus();
            }
        });
        return group;
    }

    private static Node expander(Diagram.Box box, boolean expanded, Runnable expand) {
        Label button = Views.label(expanded ? "−" : "+", "map-expander");
        button.setId("expand-" + box.title());
        button.setPrefSize(BUTTON, BUTTON);
        button.relocate(
                box.corner().x() + box.width() - BUTTON - 5, box.corner().y() + 5);
        button.setOnMouseClicked(event -> {
            event.consume();
            button.getParent().requestFocus();
            expand.run();
        });
        return button;
    }

    private static Text text(String text, Diagram.Point baseline, String styleClass) {
        Text node = Views.styled(new Text(baseline.x(), baseline.y(), text), styleClass);
        return node;
    }

    private static double[] coordinates(List<Diagram.Point> points) {
        // Half a pixel puts a thin line on one row of pixels.
        return points.stream()
                .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y()))
                .map(value -> Math.floor(value) + 0.5)
                .toArray();
    }
}
