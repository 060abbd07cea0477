package dev.sextant.app.desktop.platform.shell;

import dev.sextant.app.desktop.platform.commands.Command;
import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.commands.Commands;
import dev.sextant.app.desktop.platform.toolkit.Emoji;
import dev.sextant.app.desktop.platform.toolkit.Notice;
import dev.sextant.app.desktop.platform.toolkit.NoticeBar;
import dev.sextant.app.desktop.platform.toolkit.NoticeView;
import dev.sextant.app.desktop.platform.toolkit.Views;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.MenuBar;
import javafx.scene.control.SplitPane;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import org.jspecify.annotations.Nullable;

/** The empty window, with a region for each kind of node that a feature may add. */
public final class Shell {
    /** The rest is for the frame, and for a window manager that puts the window off centre. */
    private static final double SHARE_OF_SCREEN = 0.9;

    private final Commands commands = new Commands();
    private final Parent root;
    private final PaneLayout layout;
    private final Node layoutButtons;
    private final NoticeBar news = new NoticeBar("news");
    private @Nullable Notice announced;

    @FXML
    private MenuBar menuBar;

    @FXML
    private HBox toolbar;

    @FXML
    private VBox banner;

    @FXML
    private NoticeView failure;

    @FXML
    private VBox bars;

    @FXML
    private PaneStack left;

    @FXML
    private BorderPane middle;

    @FXML
    private PaneStack below;

    @FXML
    private PaneStack right;

    @FXML
    private BorderPane frame;

    @FXML
    private SplitPane columns;

    @FXML
    private SplitPane rows;

    /** Where a pane goes. */
    public enum Side {
        LEFT,
        BELOW,
        RIGHT
    }

    public Shell() {
        root = Views.load(this, "shell.fxml");
        banner.getChildren().add(news);
        layout = new PaneLayout(columns, rows, Map.of(Side.LEFT, left, Side.BELOW, below, Side.RIGHT, right), commands);
        layoutButtons = layout.addCommands();
    }

    public Parent root() {
        return root;
    }

    PaneLayout layout() {
        return layout;
    }

    /** The buttons that hide the panes and maximize the result. */
    public Node layoutButtons() {
        return layoutButtons;
    }

    /** Whether the result has the window to itself. */
    public boolean isResultMaximized() {
        return layout.isResultMaximized();
    }

    public Commands commands() {
        return commands;
    }

    /** Adds a pane, and the command in the View menu that shows it and gives it the focus. */
    public void addPane(Side side, SidePane pane) {
        PaneStack stack = stack(side);
        stack.add(pane);
        commands.add(Command.of(pane.id(), () -> stack.focus(pane)).enabledWhile(pane.available()));
    }

    public PaneStack stack(Side side) {
        return switch (side) {
            case LEFT -> left;
            case BELOW -> below;
            case RIGHT -> right;
        };
    }

    public void addToToolbar(Node node) {
        toolbar.getChildren().add(node);
    }

    /** Adds something that floats over the window. It must not be managed, and places itself. */
    public void addOverlay(Node node) {
        frame.getChildren().add(node);
    }

    /** A place for a view that needs the room of the editor and the result together. */
    public CoveringPane cover() {
        return new CoveringPane(rows, right, this::addOverlay);
    }

    public void setEditor(Node node) {
        middle.setCenter(node);
    }

    public void setStatusBar(Node node) {
        frame.setBottom(node);
    }

    /** Shows a notice across the window, under the toolbar, until it is acted on or dismissed. */
    public void announce(Notice notice) {
        Consumer<@Nullable Notice> view = viewOf(notice.tone());
        List<Notice.Action> actions = new ArrayList<>();
        for (Notice.Action action : notice.actions()) {
            actions.add(new Notice.Action(action.label(), () -> {
                view.accept(null);
                action.run().run();
            }));
        }
        actions.add(Notice.Action.of("action.dismiss", () -> view.accept(null)));
        announced = notice.tone() == Notice.Tone.FAILURE ? notice : announced;
        view.accept(handingBack(new Notice(notice.tone(), notice.title(), notice.detail(), actions)));
    }

    /** Takes back the notice of a failure, unless another has taken its place. */
    public void dismiss(Notice notice) {
        if (notice.equals(announced)) {
            failure.show(null);
        }
    }

    /** Takes back whatever was announced in a tone. */
    public void dismiss(Notice.Tone tone) {
        viewOf(tone).accept(null);
    }

    private Consumer<@Nullable Notice> viewOf(Notice.Tone tone) {
        return tone == Notice.Tone.FAILURE ? failure::show : news::show;
    }

    /** Adds a bar across the window for a notice that stays as long as its cause. */
    public void addBar(String id, ObservableValue<@Nullable Notice> notice) {
        NoticeBar bar = new NoticeBar(id);
        bars.getChildren().add(bar);
        notice.map(this::handingBack).subscribe(bar::show);
    }

    /** A notice's buttons go away when they are used, and the focus would fall to whatever comes first in the window. */
    private Notice handingBack(Notice notice) {
        List<Notice.Action> actions = notice.actions().stream()
                .map(action -> new Notice.Action(action.label(), () -> {
                    commands.run(CommandId.EDITOR);
                    action.run().run();
                }))
                .toList();
        return new Notice(notice.tone(), notice.title(), notice.detail(), actions);
    }

    /** The scene, with the menus and keys of the commands added so far. */
    public Scene finish() {
        commands.add(Command.of(CommandId.NOTICE, () -> NoticeFocus.next(root)));
        menuBar.getMenus().setAll(commands.menus());
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        Scene scene = new Scene(
                root,
                Math.min(frame.getPrefWidth(), screen.getWidth() * SHARE_OF_SCREEN),
                Math.min(frame.getPrefHeight(), screen.getHeight() * SHARE_OF_SCREEN));
        commands.listenTo(scene);
        scene.addEventFilter(KeyEvent.KEY_TYPED, Emoji::retype);
        return scene;
    }
}
