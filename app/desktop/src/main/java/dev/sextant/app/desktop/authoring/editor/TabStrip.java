package dev.sextant.app.desktop.authoring.editor;

import dev.sextant.app.desktop.platform.commands.Command;
import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.commands.Commands;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.desktop.state.AppState;
import dev.sextant.app.desktop.state.tabs.OperationTab;
import java.util.Comparator;
import java.util.OptionalInt;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.collections.ListChangeListener;
import javafx.fxml.FXML;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** The titles of the open tabs, and the commands that open, save, switch and close them. */
public final class TabStrip {
    private final AppState state;
    private final Parent root;
    private @Nullable TabDrag drag;

    @FXML
    private ScrollPane scroller;

    @FXML
    private HBox titles;

    @FXML
    private MenuButton allTabs;

    @FXML
    private Button newTab;

    public TabStrip(AppState state) {
        this.state = state;
        root = Views.load(this, "tabs.fxml");
        state.tabs.all().forEach(tab -> titles.getChildren().add(title(tab)));
        showTitles();
        state.tabs.all().addListener((ListChangeListener<OperationTab>) change -> {
            while (change.next()) {
                if (change.wasPermutated()) {
                    FXCollections.sort(
                            titles.getChildren(),
                            Comparator.comparingInt(
                                    title -> state.tabs.all().indexOf((OperationTab) title.getUserData())));
                    continue;
                }
                titles.getChildren().remove(change.getFrom(), change.getFrom() + change.getRemovedSize());
                titles.getChildren()
                        .addAll(
                                change.getFrom(),
                                change.getAddedSubList().stream()
                                        .map(this::title)
                                        .toList());
            }
            showTitles();
            showCurrent();
        });
        state.tabs.currentProperty().subscribe(tab -> showCurrent());
        // A scroll pane moves its own value while it lays itself out, so the tab is brought back afterwards.
        scroller.viewportBoundsProperty()
                .map(Bounds::getWidth)
                .subscribe(width -> Platform.runLater(this::showCurrent));
        titles.widthProperty().subscribe((before, width) -> Platform.runLater(this::showCurrent));
        scroller.addEventFilter(ScrollEvent.SCROLL, this::scroll);
        Views.showWhile(
                allTabs, titles.widthProperty().add(newTab.widthProperty()).greaterThan(((HBox) root).widthProperty()));
        allTabs.setOnShowing(event -> allTabs.getItems()
                .setAll(state.tabs.all().stream().map(this::item).toList()));
    }

    public Parent root() {
        return root;
    }

    public void addTo(Commands commands) {
        commands.add(Command.of(CommandId.NEW_TAB, state.tabs::openEmpty)).attachTo(newTab);
        commands.add(Command.of(CommandId.SAVE, () -> state.files.save(state.tabs.current())));
        commands.add(Command.of(CommandId.SAVE_AS, () -> state.files.saveAs(state.tabs.current())));
        commands.add(Command.of(CommandId.SAVE_ALL, state.files::saveAll));
        commands.add(Command.of(CommandId.CLOSE_TAB, () -> state.files.close(state.tabs.current())));
        commands.add(Command.of(CommandId.NEXT_TAB, () -> state.tabs.selectNeighbour(1)));
        commands.add(Command.of(CommandId.PREVIOUS_TAB, () -> state.tabs.selectNeighbour(-1)));
        TabCommands more = new TabCommands(state, commands);
        more.add();
        root.setOnContextMenuRequested(event -> more.showMenu(root, event));
    }

    private ToggleButton title(OperationTab tab) {
        Button close = new Button("", new Region());
        close.getStyleClass().setAll("tab-close");
        close.setFocusTraversable(false);
        close.setAccessibleText(Messages.text("command.closeTab"));
        close.setOnAction(event -> {
            event.consume();
            state.files.close(tab);
        });
        ToggleButton title = Views.rigid(new ToggleButton("", close));
        title.getStyleClass().setAll("strip-tab", "operation-tab");
        title.setMnemonicParsing(false);
        title.setFocusTraversable(false);
        // Not only when it changes: a file that moves to another folder keeps its title.
        tab.title().subscribe(this::showTitles);
        tab.edited().subscribe(edited -> Views.state(title, "edited", edited));
        title.setOnAction(event -> {
            state.tabs.select(tab);
            showCurrent();
        });
        title.setOnMouseClicked(event -> {
            if (event.getButton() == MouseButton.MIDDLE) {
                state.files.close(tab);
            }
        });
        title.setUserData(tab);
        title.setOnContextMenuRequested(event -> state.tabs.select(tab));
        makeDraggable(title, tab);
        return title;
    }

    private void makeDraggable(ToggleButton title, OperationTab tab) {
        title.addEventHandler(MouseEvent.MOUSE_PRESSED, event -> {
            if (event.getButton() == MouseButton.PRIMARY) {
                drag = new TabDrag(scroller, titles, title, event);
            }
        });
        title.addEventHandler(MouseEvent.MOUSE_DRAGGED, event -> {
            if (drag != null) {
                drag.drag(event);
            }
        });
        title.addEventHandler(MouseEvent.MOUSE_RELEASED, event -> {
            OptionalInt index = drag == null ? OptionalInt.empty() : drag.drop(event);
            drag = null;
            if (index.isPresent() && state.tabs.all().contains(tab)) {
                state.tabs.select(tab);
                state.tabs.move(tab, index.getAsInt());
            }
        });
    }

    /** For the list that is offered while some tabs are out of sight. */
    private MenuItem item(OperationTab tab) {
        RadioMenuItem item = new RadioMenuItem(TabTitles.of(tab, state.tabs.all()));
        item.setMnemonicParsing(false);
        item.setSelected(tab.equals(state.tabs.current()));
        item.setOnAction(event -> state.tabs.select(tab));
        return item;
    }

    private void showTitles() {
        for (Node title : titles.getChildren()) {
            ((ToggleButton) title).setText(TabTitles.of((OperationTab) title.getUserData(), state.tabs.all()));
        }
    }

    private void showCurrent() {
        int current = state.tabs.all().indexOf(state.tabs.current());
        int count = titles.getChildren().size();
        for (int i = 0; i < count; i++) {
            ((ToggleButton) titles.getChildren().get(i)).setSelected(i == current);
        }
        scroller.setHvalue(count < 2 ? 0 : current / (count - 1.0));
    }

    private void scroll(ScrollEvent event) {
        double hidden = titles.getWidth() - scroller.getWidth();
        if (hidden > 0) {
            double moved = scroller.getHvalue() - (event.getDeltaX() + event.getDeltaY()) / hidden;
            scroller.setHvalue(Math.max(0, Math.min(1, moved)));
        }
        event.consume();
    }
}
