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
import dev.sextant.assist.ways.Way;
import dev.sextant.core.language.SchemaCoordinate;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.schema.SchemaElement;
import java.net.URI;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The Builder pane: the search for a way, the tree of the tab in front, and what the schema says of its selected row. */
public final class BuilderController {
    private static final String HIDE_DEPRECATED = "builder.hideDeprecated";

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

        finder = new PathFinder(schemas.schema(), threads);
        footer = new BuilderFooter(showDocs, browse);
        hidesDeprecated.set(
                settings.get(HIDE_DEPRECATED).map(Boolean::parseBoolean).orElse(false));
        hidesDeprecated.subscribe((old, hide) -> settings.put(HIDE_DEPRECATED, hide.toString()));
        trees = new PerTab<>(
                tabs,
                tab -> {
                    BuilderModel model = new BuilderModel(tab, hidesDeprecated, threads);
                    return new BuilderTree(model, new BuilderEdits(tab, model), rowCommands::showMenu);
                },
                tree -> tree.model().dispose());
        selected = trees.currentProperty().flatMap(BuilderTree::selected);
        root = Views.load(this, "builder.fxml");
        findPath.textProperty().bindBidirectional(finder.query());
        ListViews.steer(findPath, ways.list(), threads, this::write);
        findPath.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (findPath.getText().isEmpty()
                    && (event.getCode() == KeyCode.DOWN || event.getCode() == KeyCode.ESCAPE)) {
                trees.current().focus();
            }
        });
        finder.found().subscribe((old, found) -> showTreeOrWays());
        trees.currentProperty().subscribe(tree -> showTreeOrWays());
        selected.subscribe(line -> describe());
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
        rowCommands.addTo(
                commands,
                selected,
                action -> {
                    toFront.run();
                    findPath.clear();
                    trees.current().perform(action);
                },
                footer::showDocs);
        commands.add(Command.of(CommandId.HIDE_DEPRECATED, () -> hidesDeprecated.set(!hidesDeprecated.get())))
                .attachTo(hideDeprecated);
        hidesDeprecated.subscribe(hide -> {
            hideDeprecated.setSelected(hide);
            hideDeprecated.setGraphic(new FontIcon(hide ? Feather.EYE_OFF : Feather.EYE));
        });
        schemas.api().subscribe(api -> explainAbsence(commands));
        schemas.loading().subscribe(name -> explainAbsence(commands));
    }

    /** Adds a field, an argument or a way to a type to the operation in front. */
    public void add(SchemaElement element) {
        Schema schema = schemas.schema().getValue();
        if (schema != null) {
            Notice none = Notice.failure(
                    Messages.text("ways.unreachable", element), Messages.text("ways.unreachable.detail"));
            trees.current().clicks().add(element, () -> finder.waysOf(schema), () -> announce.accept(none));
        }
    }

    private void showTreeOrWays() {
        PathFinder.Found found = finder.found().getValue();
        ways.show(found);
        frame.setCenter(found.query().isEmpty() ? trees.current().list() : ways);
        frame.setBottom(found.query().isEmpty() ? footer : null);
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
                line == null ? null : line.row().about(),
                trees.current().clicks().refusal().get());
    }
}
