package dev.sextant.app.desktop.schema.docs;

import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.commands.Commands;
import dev.sextant.app.desktop.platform.toolkit.ListViews;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Notice;
import dev.sextant.app.desktop.platform.toolkit.NoticeView;
import dev.sextant.app.desktop.platform.toolkit.Threads;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.core.schema.InputValue;
import dev.sextant.core.schema.OutputField;
import dev.sextant.core.schema.SchemaElement;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/** The controls of the Docs pane, which are made when it is first shown. */
final class DocsView {
    private final DocsModel model;
    private final Parent root;

    @FXML
    private Button back;

    @FXML
    private Button forward;

    @FXML
    private Button home;

    @FXML
    private Button add;

    @FXML
    private Button sdl;

    @FXML
    private Button showMap;

    @FXML
    private TextField docsSearch;

    @FXML
    private ListView<DocsItem> docs;

    @FXML
    private NoticeView docsNotice;

    DocsView(
            DocsModel model,
            Commands commands,
            Consumer<URI> browse,
            Consumer<SchemaElement> addToOperation,
            Threads threads) {
        this.model = model;
        root = Views.load(this, "docs.fxml");
        commands.get(CommandId.DOCS_BACK).attachTo(back);
        commands.get(CommandId.DOCS_FORWARD).attachTo(forward);
        commands.get(CommandId.DOCS_HOME).attachTo(home);
        commands.get(CommandId.SHOW_SDL).attachTo(sdl);
        commands.get(CommandId.SCHEMA_MAP).attachTo(showMap);
        add.setOnAction(event -> model.element().ifPresent(addToOperation));
        docsSearch.textProperty().bindBidirectional(model.query());
        docs.setCellFactory(list -> new DocsItemCell(model, browse, addToOperation));
        ListViews.onChosen(docs, item -> open(item, element -> element));
        ListViews.steer(docsSearch, docs, threads, item -> open(item, element -> element));
        docs.addEventFilter(KeyEvent.KEY_PRESSED, this::keyPressed);
        root.addEventFilter(MouseEvent.MOUSE_CLICKED, event -> {
            if (event.getButton() == MouseButton.BACK || event.getButton() == MouseButton.FORWARD) {
                commands.run(event.getButton() == MouseButton.BACK ? CommandId.DOCS_BACK : CommandId.DOCS_FORWARD);
            }
        });
        model.shown().subscribe(this::show);
        model.schema().subscribe(schema -> show(model.shown().getValue()));
    }

    Parent root() {
        return root;
    }

    void focus() {
        docsSearch.requestFocus();
        docsSearch.selectAll();
    }

    /** The selected entry, or else what the page is about. */
    Optional<SchemaElement> subject() {
        return docs.getSelectionModel().getSelectedItem() instanceof DocsItem.ElementEntry entry
                ? Optional.of(entry.element())
                : model.element();
    }

    private void show(DocsModel.Listing listing) {
        boolean absent = model.schema().getValue() == null;
        boolean searching = !listing.query().isEmpty();
        docs.getItems().setAll(absent ? List.of() : listing.items());
        docs.getSelectionModel().clearAndSelect(listing.item());
        docs.scrollTo(Math.max(0, listing.item() - 2));
        Views.show(
                add, !searching && model.element().filter(DocsItemCell::canAdd).isPresent());
        if (absent) {
            docsNotice.show(Notice.hint(Messages.text("builder.none"), Messages.text("builder.none.detail")));
        } else if (searching && listing.items().isEmpty()) {
            docsNotice.show(
                    Notice.hint(Messages.text("search.none", listing.query()), Messages.text("docs.none.detail")));
        } else {
            docsNotice.show(null);
        }
    }

    private void keyPressed(KeyEvent event) {
        switch (event.getCode()) {
            case RIGHT -> open(docs.getSelectionModel().getSelectedItem(), DocsView::typeOf);
            case LEFT, BACK_SPACE -> model.back();
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void open(@Nullable DocsItem item, UnaryOperator<SchemaElement> target) {
        if (item instanceof DocsItem.ElementEntry entry) {
            model.readingAt(docs.getItems().indexOf(item));
            model.visit(target.apply(entry.element()).coordinate());
            docs.requestFocus();
        }
    }

    private static SchemaElement typeOf(SchemaElement element) {
        if (element instanceof OutputField field) {
            return field.type().named();
        }
        return element instanceof InputValue input ? input.type().named() : element;
    }
}
