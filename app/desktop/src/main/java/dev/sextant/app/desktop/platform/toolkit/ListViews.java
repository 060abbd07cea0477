package dev.sextant.app.desktop.platform.toolkit;

import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.TextField;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import org.jspecify.annotations.Nullable;

/** Behaviour that the window's lists share. */
public final class ListViews {
    private ListViews() {}

    /** Draws each item with a node of its own, no wider than the list. */
    public static <T> void draw(ListView<T> list, Function<T, Node> drawing) {
        drawPerCell(list, () -> drawing);
    }

    /** The same with a drawing for each cell, which may fill one node again and again. That spares styling new ones. */
    public static <T> void drawPerCell(ListView<T> list, Supplier<Function<T, Node>> drawings) {
        list.setCellFactory(view -> {
            Function<T, Node> drawing = drawings.get();
            ListCell<T> cell = new ListCell<>() {
                @Override
                protected void updateItem(@Nullable T item, boolean empty) {
                    super.updateItem(item, empty);
                    if (!empty && item != null) {
                        setGraphic(drawing.apply(item));
                    }
                    if (getGraphic() != null) {
                        getGraphic().setVisible(!empty && item != null);
                    }
                }
            };
            cell.setPrefWidth(0);
            return cell;
        });
    }

    /** Acts on an item when it is clicked, or when Enter is pressed on it. */
    public static <T> void onChosen(ListView<T> list, Consumer<T> action) {
        list.setOnMouseClicked(event -> {
            Node node = event.getPickResult().getIntersectedNode();
            while (node != null && !(node instanceof ListCell<?>)) {
                node = node.getParent();
            }
            if (event.getButton() == MouseButton.PRIMARY && node instanceof ListCell<?> cell && !cell.isEmpty()) {
                action.accept(list.getItems().get(cell.getIndex()));
            }
        });
        list.setOnKeyPressed(event -> {
            int index = Math.max(0, list.getSelectionModel().getSelectedIndex());
            if (event.getCode() == KeyCode.ENTER && !list.getItems().isEmpty()) {
                action.accept(list.getItems().get(index));
            }
        });
    }

    /** Lets a search field work the list of its results: Up and Down move, Enter chooses, Escape empties the field. */
    public static <T> void steer(TextField field, ListView<T> list, Threads threads, Consumer<T> action) {
        // Behind the search for what was typed just now, so that a quick Enter does not take an old result.
        steer(
                field,
                list,
                choose -> threads.compute().execute(() -> threads.ui().execute(choose)),
                action);
    }

    /** The same, with an executor that chooses once the list is up to date. */
    public static <T> void steer(TextField field, ListView<T> list, Executor onceListed, Consumer<T> action) {
        Runnable choose = () ->
                Optional.ofNullable(list.getSelectionModel().getSelectedItem()).ifPresent(action);
        field.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            int index = list.getSelectionModel().getSelectedIndex();
            switch (event.getCode()) {
                case UP -> select(list, Math.max(0, index - 1));
                case DOWN -> select(list, Math.min(list.getItems().size() - 1, index + 1));
                case ENTER -> onceListed.execute(choose);
                case ESCAPE -> field.clear();
                default -> {
                    return;
                }
            }
            event.consume();
        });
    }

    /** Keeps the scroll bar's thumb large enough to be grabbed, however long the list gets. */
    public static void keepThumb(ListView<?> list) {
        list.skinProperty().subscribe(skin -> {
            if (list.lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
                for (Node child : flow.getChildrenUnmodifiable()) {
                    if (child instanceof ScrollBar bar) {
                        bar.visibleAmountProperty()
                                .subscribe(() -> bar.setVisibleAmount(Math.max(
                                        bar.getVisibleAmount(), bar.getMax() * VirtualViewport.SMALLEST_THUMB)));
                    }
                }
            }
        });
    }

    /** Selects an item, and scrolls no further than it takes to show it. */
    public static void select(ListView<?> list, int index) {
        list.getSelectionModel().select(index);
        if (index >= 0 && list.lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
            flow.scrollTo(index);
        }
    }
}
