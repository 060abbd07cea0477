package dev.sextant.app.desktop.authoring.builder;

import dev.sextant.app.desktop.platform.commands.Command;
import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.commands.Commands;
import dev.sextant.app.desktop.platform.shell.Shell;
import dev.sextant.app.desktop.platform.shell.SidePane;
import dev.sextant.app.desktop.platform.toolkit.ListViews;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Notice;
import dev.sextant.app.desktop.platform.toolkit.NoticeView;
import dev.sextant.app.desktop.platform.toolkit.Threads;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.desktop.state.schema.SchemaModel;
import dev.sextant.app.desktop.state.tabs.PerTab;
import dev.sextant.app.desktop.state.tabs.TabsModel;
import dev.sextant.app.storage.UserSettings;
import dev.sextant.assist.builder.RowPath;
import dev.sextant.assist.ways.Way;
import dev.sextant.core.language.SchemaCoordinate;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.schema.SchemaElement;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The Builder pane: the filter and the search for paths, the breadcrumb, the tree of the tab in front, and what the schema says of its selected row. */
public final class BuilderController {
    private static final String HIDE_DEPRECATED = "builder.hideDeprecated";

    private static final int MOST_FILTERED_ROWS = 9;

    private final PerTab<BuilderTree> trees;
    private final SchemaModel schemas;

    private final PathFinder finder;
    private final BuilderFooter footer;
    private final RowCommands rowCommands = new RowCommands();
    private final BooleanProperty hidesDeprecated = new SimpleBooleanProperty();
    private final ObservableValue<@Nullable BuilderLine> selected;
    private final Parent root;
    private Consumer<Notice> announce = notice -> {};
    private final PathList ways = new PathList(this::write);
    private final Breadcrumb breadcrumb = new Breadcrumb(this::showFrom);
    private final OperationCommands operationCommands = new OperationCommands(this::tree);
    private final Label waysHeading = Views.label(Messages.text("builder.paths"), "builder-heading");

    @FXML
    private VBox top;

    @FXML
    private VBox middle;

    @FXML
    private ToggleButton selectedOnly;

    @FXML
    private BorderPane frame;

    @FXML
    private NoticeView noSchema;

    @FXML
    private TextField findPath;

    @FXML
    private ToggleButton hideDeprecated;

    public BuilderController(
            TabsModel tabs,
            SchemaModel schemas,
            Consumer<SchemaCoordinate> showDocs,
            Consumer<URI> browse,
            UserSettings settings,
            Threads threads) {
        this.schemas = schemas;

        finder = new PathFinder(
                schemas.schema(),
                () -> tree().clicks().continuing(breadcrumb.path().depth() > 0 ? breadcrumb.path() : null),
                threads);
        footer = new BuilderFooter(showDocs, browse);
        hidesDeprecated.set(
                settings.get(HIDE_DEPRECATED).map(Boolean::parseBoolean).orElse(false));
        hidesDeprecated.subscribe((old, hide) -> settings.put(HIDE_DEPRECATED, hide.toString()));
        trees = new PerTab<>(
                tabs,
                tab -> {
                    BuilderModel model = new BuilderModel(tab, hidesDeprecated, threads);
                    return new BuilderTree(
                            model, new BuilderEdits(tab, model), rowCommands::showMenu, this::startFilter);
                },
                tree -> tree.model().dispose());
        selected = trees.currentProperty().flatMap(BuilderTree::selected);
        root = Views.load(this, "builder.fxml");
        findPath.textProperty().bindBidirectional(finder.query());
        top.getChildren().addAll(breadcrumb, operationCommands.nameBar());
        VBox.setVgrow(ways, Priority.ALWAYS);
        findPath.textProperty()
                .subscribe((old, text) -> tree().model()
                        .filter(
                                text.strip(),
                                tree().container().orElse(null),
                                selected.map(BuilderLine::path).getValue()));
        top.addEventFilter(KeyEvent.KEY_PRESSED, this::leaveForTree);
        ListViews.steer(findPath, ways.list(), threads, this::write);
        middle.addEventFilter(KeyEvent.KEY_PRESSED, this::leaveFilteredTree);
        finder.found().subscribe((old, found) -> showTreeOrWays());
        trees.currentProperty().subscribe((before, now) -> {
            before.model().filter("", null, null);
            findPath.clear();
        });
        trees.currentProperty().flatMap(tree -> tree.model().shown()).subscribe(listing -> {
            showTreeOrWays();
            showBreadcrumb();
        });
        trees.currentProperty().subscribe(tree -> showTreeOrWays());
        trees.currentProperty().flatMap(tree -> tree.model().selectedOnly()).subscribe(selectedOnly::setSelected);
        selected.subscribe(line -> {
            describe();
            showBreadcrumb();
        });
        trees.currentProperty().flatMap(tree -> tree.clicks().refusal()).subscribe(refusal -> describe());
    }

    public void addTo(Shell shell) {
        Commands commands = shell.commands();
        announce = shell::announce;
        SidePane pane = SidePane.of(CommandId.BUILDER, root, () -> {
            findPath.clear();
            trees.current().focus();
        });
        shell.addPane(Shell.Side.LEFT, pane);
        Runnable toFront = () -> shell.stack(Shell.Side.LEFT).show(pane);
        commands.add(Command.of(CommandId.FIND_PATH, () -> {
                    toFront.run();
                    findPath.requestFocus();
                    findPath.selectAll();
                })
                .enabledWhile(schemas.schema().map(schema -> true).orElse(false)));
        commands.add(Command.of(CommandId.FOCUS_ROW, () -> {
                    toFront.run();
                    Optional.ofNullable(selected.getValue()).ifPresent(tree()::showFrom);
                })
                .enabledWhile(selected.map(
                                line -> line.row().expandable() && line.path().depth() > 0)
                        .orElse(false)));
        commands.add(Command.of(CommandId.FOCUS_PARENT, () -> {
                    toFront.run();
                    tree().showParent();
                })
                .enabledWhile(trees.currentProperty()
                        .flatMap(tree -> tree.model().shown())
                        .map(listing -> listing.root() != null)));
        commands.add(Command.of(CommandId.SELECTED_ONLY, () -> {
                    BooleanProperty only = tree().model().selectedOnly();
                    only.set(!only.get());
                }))
                .attachTo(selectedOnly);
        List<Command> ofOperations = operationCommands.addTo(
                commands, schemas.schema().map(schema -> true).orElse(false), selected, toFront);
        rowCommands.addTo(
                commands,
                selected,
                action -> {
                    toFront.run();
                    trees.current().perform(action);
                },
                footer::showDocs,
                ofOperations);
        commands.add(Command.of(CommandId.HIDE_DEPRECATED, () -> hidesDeprecated.set(!hidesDeprecated.get())))
                .attachTo(hideDeprecated);
        hidesDeprecated.subscribe(hide -> {
            hideDeprecated.setSelected(hide);
            hideDeprecated.setGraphic(new FontIcon(hide ? Feather.EYE_OFF : Feather.EYE));
        });
        schemas.api().subscribe(api -> explainAbsence(commands));
        schemas.loading().subscribe(name -> explainAbsence(commands));
    }

    /** Adds a field, an argument or a path to a type to the operation in front. */
    public void add(SchemaElement element) {
        Schema schema = schemas.schema().getValue();
        if (schema != null) {
            Notice none = Notice.failure(
                    Messages.text("ways.unreachable", element), Messages.text("ways.unreachable.detail"));
            trees.current().clicks().add(element, () -> finder.waysOf(schema), () -> announce.accept(none));
        }
    }

    private BuilderTree tree() {
        return trees.current();
    }

    /** While something is typed, the rows that it leaves stand above the paths that it finds. */
    private void showTreeOrWays() {
        PathFinder.Found found = finder.found().getValue();
        boolean searching = !found.query().isEmpty();
        ListView<BuilderLine> list = tree().list();
        if (!found.ways().equals(ways.list().getItems()) || found.ways().isEmpty()) {
            ways.show(found);
        }
        if (middle.getChildren().isEmpty() || !middle.getChildren().get(0).equals(list)) {
            middle.getChildren().setAll(list, waysHeading, ways);
        }
        VBox.setVgrow(list, searching ? Priority.NEVER : Priority.ALWAYS);
        double rows = BuilderTree.heightOf(
                Math.min(MOST_FILTERED_ROWS, list.getItems().size()));
        list.setMinHeight(searching ? rows : 0);
        list.setPrefHeight(searching ? rows : 0);
        Views.show(list, !searching || !list.getItems().isEmpty());
        Views.show(waysHeading, searching && !found.ways().isEmpty());
        Views.show(ways, searching);
        frame.setBottom(searching ? null : footer);
    }

    private void showBreadcrumb() {
        BuilderListing listing = tree().model().shown().getValue();
        int rootDepth = listing.root() == null ? 0 : listing.root().depth();
        if (findPath.getText().isBlank()) {
            Optional.ofNullable(selected.getValue())
                    .map(BuilderLine::container)
                    .filter(path -> path.depth() >= rootDepth)
                    .or(tree()::container)
                    .ifPresent(path -> breadcrumb.show(
                            path,
                            listing.rootOf(path)
                                    .map(root -> (root.prefix() + " " + root.name()).strip())
                                    .orElse(""),
                            rootDepth));
        }
    }

    private void showFrom(RowPath path) {
        findPath.clear();
        tree().model().showFrom(path);
        tree().list().requestFocus();
    }

    private void startFilter(String typed) {
        if (typed.isEmpty()) {
            findPath.clear();
        } else {
            findPath.requestFocus();
            findPath.deselect();
            findPath.appendText(typed);
        }
    }

    /** Down goes to the rows before it goes to the paths. */
    private void leaveForTree(KeyEvent event) {
        boolean down = event.getCode() == KeyCode.DOWN
                && ways.list().getSelectionModel().getSelectedIndex() <= 0
                && !tree().list().getItems().isEmpty();
        if (findPath.isFocused() && (down || event.getCode() == KeyCode.ESCAPE)) {
            event.consume();
            if (down) {
                ways.list().getSelectionModel().clearSelection();
                tree().focus();
            } else {
                findPath.clear();
                tree().list().requestFocus();
            }
        }
    }

    private void leaveFilteredTree(KeyEvent event) {
        ListView<BuilderLine> list = tree().list();
        if (findPath.getText().isEmpty() || !(list.isFocused() || ways.list().isFocused())) {
            return;
        }
        if (event.getCode() == KeyCode.ESCAPE) {
            event.consume();
            findPath.clear();
            list.requestFocus();
        } else if (event.getCode() == KeyCode.DOWN
                && list.isFocused()
                && list.getSelectionModel().getSelectedIndex()
                        == list.getItems().size() - 1) {
            event.consume();
            ways.list().getSelectionModel().selectFirst();
            ways.list().requestFocus();
        }
    }

    private void write(Way way) {
        findPath.clear();
        trees.current().list().requestFocus();
        trees.current().clicks().add(way);
    }

    private void explainAbsence(Commands commands) {
        boolean absent = schemas.api().getValue() == null;
        frame.setVisible(!absent);
        if (!absent) {
            noSchema.show(null);
        } else if (schemas.loading().getValue() != null) {
            noSchema.show(Notice.hint(Messages.text("builder.loading"), Messages.text("builder.loading.detail")));
        } else {
            noSchema.show(Notice.hint(
                    Messages.text("builder.none"),
                    Messages.text("builder.none.detail"),
                    commands.action(CommandId.OPEN_SCHEMA),
                    commands.action(CommandId.OPEN_SAMPLE)));
        }
    }

    private void describe() {
        BuilderLine line = selected.getValue();
        footer.show(
                line == null || line.kind() != BuilderLine.Kind.ROW
                        ? null
                        : line.row().about(),
                trees.current().clicks().refusal().get());
    }
}
