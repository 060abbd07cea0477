package dev.sextant.app.desktop.project.search;

import dev.sextant.app.desktop.platform.commands.Command;
import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.shell.Shell;
import dev.sextant.app.desktop.platform.toolkit.ListViews;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.core.schema.SchemaElement;
import java.util.function.Consumer;
import javafx.collections.ListChangeListener;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/** The search box in the toolbar. When a search ends, the focus is restored first, and then the result is opened. */
public final class SearchController {

    private final SearchModel model;
    private final Consumer<SchemaElement> addToOperation;
    private final TextField box = new TextField();
    private @Nullable SearchResultList hits;
    private @Nullable Node cameFrom;
    private boolean adding;

    public SearchController(SearchModel model, Consumer<SchemaElement> addToOperation) {
        this.model = model;
        this.addToOperation = addToOperation;
    }

    public void addTo(Shell shell) {
        Command search = shell.commands().add(Command.of(CommandId.SEARCH_EVERYTHING, box::requestFocus));
        box.setId("searchEverything");
        box.setPromptText(Messages.text("search.prompt") + "   " + search.id().keysText());
        box.setAccessibleText(search.id().label());
        box.setPrefWidth(200);
        box.setMinWidth(120);
        // Tab would otherwise open the list in passing, and a control that goes away would hand it the focus.
        box.setFocusTraversable(false);
        box.textProperty().bindBidirectional(model.query());
        box.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            adding = event.isShiftDown();
            if (event.getCode() == KeyCode.ESCAPE) {
                leave();
            }
        });
        box.sceneProperty().flatMap(Scene::focusOwnerProperty).subscribe((old, owner) -> {
            if (box.equals(owner)) {
                cameFrom = old;
                begin(shell);
            } else if (box.equals(old) && hits != null) {
                hits.setVisible(false);
                model.end();
            }
        });
        shell.addToToolbar(box);
    }

    private void begin(Shell shell) {
        if (hits == null) {
            SearchResultList made = new SearchResultList(model, hit -> choose(hit, false));
            made.setVisible(false);
            shell.addOverlay(made);
            ListViews.steer(box, made.list(), model::onceFound, hit -> choose(hit, adding));
            model.hits().addListener((ListChangeListener<SearchResult>) change -> refresh(made));
            model.query().subscribe((old, text) -> refresh(made));
            box.getScene().addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
                if (made.isVisible() && !made.isHover() && !box.isHover()) {
                    leave();
                }
            });
            hits = made;
        }
        model.begin();
    }

    private void refresh(SearchResultList list) {
        if (box.equals(box.getScene().getFocusOwner())) {
            list.showUnder(box);
        }
    }

    private void choose(SearchResult hit, boolean add) {
        leave();
        SchemaElement element = hit.element();
        if (add && element != null) {
            addToOperation.accept(element);
        } else {
            hit.open().run();
        }
    }

    private void leave() {
        (cameFrom != null && cameFrom.getScene() != null ? cameFrom : box.getParent()).requestFocus();
    }
}
