package dev.sextant.app.desktop.project.search;

import dev.sextant.app.desktop.platform.toolkit.ListViews;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.core.schema.Member;
import java.util.function.Consumer;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The results, in a popup under the search box. It never takes the focus, which stays in the box. */
final class SearchResultList extends VBox {
    private static final double WIDTH = 560;
    private static final double ROW_HEIGHT = 28;
    private static final int ROWS = 12;
    private static final double GAP = 6;

    private final ListView<SearchResult> list;
    private final Label note = Views.label("", "search-note");
    private final SearchModel model;

    SearchResultList(SearchModel model, Consumer<SearchResult> choose) {
        this.model = model;
        list = new ListView<>(model.hits());
        Views.name(list, "hits", Messages.text("search.name"));
        list.setFocusTraversable(false);
        list.setFixedCellSize(ROW_HEIGHT);
        ListViews.draw(list, this::draw);
        ListViews.onChosen(list, choose);
        // A press would move the focus to the list, and that ends the search before the click.
        addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            if (list.lookupAll(".scroll-bar").stream().noneMatch(Node::isHover)) {
                event.consume();
            }
        });
        setId("searchResults");
        Views.style(this, SearchResultList.class, "search.css");
        setManaged(false);
        getChildren().addAll(list, note);
    }

    ListView<SearchResult> list() {
        return list;
    }

    /** Shows the hits under a box, ending where that ends. */
    void showUnder(Node box) {
        int count = model.hits().size();
        String query = model.query().get().strip();
        note.setText(
                count == 0 && !query.isEmpty() ? Messages.text("search.none", query) : Messages.text("search.keys"));
        Views.show(list, count > 0);
        list.setPrefHeight(Math.min(count, ROWS) * ROW_HEIGHT + 2);
        list.getSelectionModel().selectFirst();
        list.scrollTo(0);
        setVisible(true);
        applyCss();
        Bounds anchor = getParent().sceneToLocal(box.localToScene(box.getLayoutBounds()));
        resizeRelocate(Math.max(GAP, anchor.getMaxX() - WIDTH), anchor.getMaxY() + GAP, WIDTH, prefHeight(WIDTH));
    }

    private Node draw(SearchResult hit) {
        FontIcon icon = new FontIcon(
                switch (hit.kind()) {
                    case COMMAND -> Feather.CHEVRON_RIGHT;
                    case FILE -> Feather.FILE_TEXT;
                    case SCHEMA -> Feather.BOOK_OPEN;
                });
        Label name = Views.label(hit.name(), "hit-name");
        Views.state(name, "deprecated", hit.element() instanceof Member member && member.isDeprecated());
        Label detail = Views.label(hit.detail(), "hit-detail");
        detail.setPrefWidth(0);
        detail.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(detail, Priority.ALWAYS);
        HBox row = Views.styled(new HBox(icon, name, detail), "hit");
        return row;
    }
}
