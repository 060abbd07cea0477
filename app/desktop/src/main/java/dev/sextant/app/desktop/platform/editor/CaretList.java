package dev.sextant.app.desktop.platform.editor;

import dev.sextant.app.desktop.platform.toolkit.LatestTask;
import dev.sextant.app.desktop.platform.toolkit.ListViews;
import dev.sextant.app.desktop.platform.toolkit.Threads;
import dev.sextant.app.desktop.platform.toolkit.Views;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.VBox;
import org.fxmisc.richtext.CodeArea;
import org.jspecify.annotations.Nullable;

/**
 * A list at the caret to pick from, while the focus stays in the editor.
 *
 * <p>Its entries are found off the UI thread. A key that needs them sooner has them found on the spot, so what Enter
 * takes depends on the text alone, and never on how fast it was typed.
 */
public final class CaretList<T> {
    private static final int ROW_HEIGHT = 25;
    private static final int MOST_ROWS = 10;

    private final CodeEditor editor;
    private final Entries<T> entries;
    private final EditorPopup card;
    private final ListView<T> list = new ListView<>();
    private final VBox footer = new VBox();
    private final Threads threads;
    private final LatestTask finding;
    private @Nullable Request<T> pending;
    private @Nullable Explanation explained;
    private boolean started;
    private int anchor;

    /** How the entries of a picker look and what they do. */
    public interface Entries<T> {
        /** What draws the rows of one cell of the list. */
        Function<T, Node> newDrawing();

        /** Acts on an entry. False means that there was nothing to do, and lets Enter start a line as usual. */
        boolean take(T entry);

        /** What to show under the list while an entry is selected. */
        default Explanation explain(T entry) {
            return Explanation.NONE;
        }

        /** The offset to show the list at. */
        default int anchor(T first, int caret) {
            return caret;
        }
    }

    /** What the schema says of an entry, in Markdown. */
    public record Explanation(String description, Optional<String> deprecation) {
        static final Explanation NONE = new Explanation("", Optional.empty());
    }

    /**
     * What to list.
     *
     * @param search reads the editor on the UI thread, and gives the work that finds the entries
     * @param selectsBest whether Enter takes the first entry; if not, an arrow key has to select one
     * @param ifEmpty what to say if there are no entries; if empty, nothing shows
     */
    public record Request<T>(Supplier<Supplier<List<T>>> search, boolean selectsBest, String ifEmpty) {}

    public CaretList(CodeEditor editor, String id, Entries<T> entries, Threads threads) {
        this.editor = editor;
        this.entries = entries;
        this.threads = threads;
        this.finding = new LatestTask(threads.compute(), threads.ui());
        CodeArea area = editor.area();
        card = Views.styled(new EditorPopup(area, id), "picker");
        card.getChildren().addAll(list, footer);
        footer.getStyleClass().add("picker-footer");
        list.setFocusTraversable(false);
        list.setFixedCellSize(ROW_HEIGHT);
        list.getSelectionModel().selectedItemProperty().subscribe(entry -> {
            if (entry != null) {
                explain(entries.explain(entry));
            }
        });
        ListViews.drawPerCell(list, entries::newDrawing);
        ListViews.onChosen(list, this::take);

        editor.intercept(KeyEvent.KEY_PRESSED, this::press);
        editor.intercept(MouseEvent.MOUSE_PRESSED, event -> close());
        editor.intercept(ScrollEvent.SCROLL, event -> close());
        area.focusedProperty().subscribe((was, is) -> {
            if (!is) {
                close();
            }
        });
        editor.widthProperty().subscribe((before, now) -> close());
        editor.buffer().textProperty().subscribe(this::overtaken);
        editor.buffer().caretProperty().subscribe(this::overtaken);
    }

    /** Opens the list, or renews it, for the text as the event that is under way will leave it. */
    public void open(Request<T> request) {
        finding.cancel();
        pending = request;
        started = false;
        threads.ui().execute(() -> {
            Request<T> newest = pending;
            if (newest != null && !started) {
                started = true;
                finding.submit(newest.search().get()::get, found -> show(newest, found));
            }
        });
    }

    /** Whether the list shows, or is about to. */
    public boolean isOpen() {
        return pending != null || card.isShowing();
    }

    public void close() {
        finding.cancel();
        pending = null;
        card.hide();
    }

    private void overtaken() {
        if (pending == null || started) {
            close();
        }
    }

    private void press(KeyEvent event) {
        if (!isOpen()) {
            return;
        }
        KeyCode key = event.getCode();
        boolean picks = !event.isShiftDown()
                && Set.of(KeyCode.ENTER, KeyCode.TAB, KeyCode.UP, KeyCode.DOWN, KeyCode.PAGE_UP, KeyCode.PAGE_DOWN)
                        .contains(key);
        if (picks && pick(key)) {
            event.consume();
        } else if (key == KeyCode.ESCAPE) {
            event.consume();
            close();
        } else if (picks
                || key.isNavigationKey()
                || key == KeyCode.ENTER
                || event.isShortcutDown()
                || event.isAltDown()) {
            close();
        }
    }

    private boolean pick(KeyCode key) {
        Request<T> late = pending;
        if (late != null) {
            finding.cancel();
            show(late, late.search().get().get());
        }
        int size = list.getItems().size();
        int selected = list.getSelectionModel().getSelectedIndex();
        if (size == 0) {
            return false;
        }
        switch (key) {
            case ENTER -> {
                return selected >= 0 && take(list.getItems().get(selected));
            }
            case TAB -> {
                return take(list.getItems().get(Math.max(0, selected)))
                        || !editor.stops().hasNext();
            }
            case UP -> select(Math.floorMod(Math.max(0, selected) - 1, size));
            case DOWN -> select((selected + 1) % size);
            case PAGE_UP -> select(Math.max(0, selected - MOST_ROWS));
            default -> select(Math.min(size - 1, selected + MOST_ROWS));
        }
        return true;
    }

    private boolean take(T entry) {
        boolean stale = pending != null;
        close();
        editor.focus();
        return !stale && entries.take(entry);
    }

    private void select(int index) {
        list.getSelectionModel().select(index);
        if (list.lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
            flow.scrollTo(index);
        }
        card.showAt(anchor);
    }

    private void show(Request<T> request, List<T> found) {
        pending = null;
        list.getSelectionModel().clearSelection();
        list.getItems().setAll(found);
        if (found.isEmpty() && request.ifEmpty().isEmpty()) {
            close();
            return;
        }
        Views.show(list, !found.isEmpty());
        list.setPrefHeight((double) ROW_HEIGHT * Math.min(found.size(), MOST_ROWS));
        list.scrollTo(0);
        int caret = editor.buffer().caret();
        anchor = found.isEmpty() ? caret : entries.anchor(found.get(0), caret);
        if (found.isEmpty()) {
            explained = null;
            setFooter(List.of(Views.label(request.ifEmpty(), "muted")));
        } else if (request.selectsBest()) {
            list.getSelectionModel().selectFirst();
        } else {
            explain(Explanation.NONE);
        }
        card.showAt(anchor);
    }

    private void explain(Explanation wanted) {
        if (!wanted.equals(explained)) {
            explained = wanted;
            setFooter(PopupRows.documentation(wanted.description(), wanted.deprecation()));
        }
    }

    private void setFooter(List<Node> nodes) {
        footer.getChildren().setAll(nodes);
        Views.show(footer, !nodes.isEmpty());
    }
}
