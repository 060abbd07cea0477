package dev.sextant.app.desktop;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.sextant.app.desktop.authoring.builder.BuilderLine;
import dev.sextant.app.desktop.platform.help.UncaughtErrorHandler;
import dev.sextant.app.desktop.platform.shell.Theme;
import dev.sextant.app.desktop.platform.toolkit.Threads;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.desktop.results.json.JsonView;
import dev.sextant.app.project.schemas.SchemaSource;
import dev.sextant.app.run.LoadedApi;
import dev.sextant.app.storage.UserData;
import dev.sextant.assist.builder.RowPath;
import dev.sextant.client.json.JsonValue;
import dev.sextant.peers.Conditions;
import java.io.ByteArrayOutputStream;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListView;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.TextField;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.fxmisc.richtext.CodeArea;
import org.testfx.api.FxToolkit;

/** A user at a real window: it clicks, types, and reads what is on the screen. It waits on conditions only. */
public final class WindowRobot extends SettlingRobot implements AutoCloseable {
    public final ScriptedPrompts prompts = new ScriptedPrompts();

    private final AtomicInteger pending = new AtomicInteger();
    private final List<Throwable> errorHandler = new CopyOnWriteArrayList<>();
    private final Stage stage;
    private UncaughtErrorHandler reporter;

    private WindowRobot(Optional<String> target, Function<SchemaSource, LoadedApi> loader, UserData home) {
        Threads real = Threads.forWindow();
        Executor compute = counting(real.compute());
        Threads counted = new Threads(counting(real.ui()), compute, compute, real.io());
        stage = read(() -> {
            Thread.currentThread().setUncaughtExceptionHandler((thread, error) -> errorHandler.add(error));
            Stage window = new Stage();
            window.setX(0);
            window.setY(0);
            MainWindow main = new MainWindow(window, prompts, loader, counted, home);
            reporter = main.errorHandler();
            main.show(target, List.of());
            return window;
        });
        targetWindow(stage);
        await("the window to have the focus", stage::isFocused);
    }

    /** Opens a window, and waits until its target has loaded or has failed to. */
    public static WindowRobot open(Object target) {
        return open(Optional.of(target.toString()), LoadedApi::open).awaitSchema();
    }

    /** Opens a window, and waits for nothing else. */
    public static WindowRobot open(Optional<String> target, Function<SchemaSource, LoadedApi> loader) {
        return open(target, loader, Path.of("target", "homes", UUID.randomUUID().toString()));
    }

    /** Opens a window for a user whose settings and log are in the given folder. */
    public static WindowRobot open(Optional<String> target, Function<SchemaSource, LoadedApi> loader, Path home) {
        return open(target, loader, UserData.in(home));
    }

    /** The same, for a user with a keychain or environment variables. */
    public static WindowRobot open(Optional<String> target, Function<SchemaSource, LoadedApi> loader, UserData home) {
        try {
            if (!FxToolkit.isFXApplicationThreadRunning()) {
                FxToolkit.toolkitContext().setLaunchTimeoutInMillis(Conditions.PATIENCE.toMillis());
                FxToolkit.registerPrimaryStage();
                Platform.setImplicitExit(false);
                Theme.loadFonts();
            }
        } catch (TimeoutException e) {
            throw new IllegalStateException(e);
        }
        return new WindowRobot(target, loader, home);
    }

    /** Monocle keeps the window of any earlier drag, such as another test's on a divider, and fails on it at the next. */
    public static void forgetEarlierDrags() throws ReflectiveOperationException {
        Class<?> mouse = Class.forName("com.sun.glass.ui.monocle.MouseInput");
        Field instance = mouse.getDeclaredField("instance");
        Field dragView = mouse.getDeclaredField("dragView");
        AccessibleObject.setAccessible(new Field[] {instance, dragView}, true);
        dragView.set(instance.get(null), null);
    }

    public WindowRobot awaitSchema() {
        await(
                "the schema",
                () -> textOf("#schemaState").startsWith("Schema:")
                        || !textOf("#failure").isEmpty());
        return this;
    }

    /** What the real application hands its uncaught exceptions to. */
    public UncaughtErrorHandler reporter() {
        return reporter;
    }

    public Stage stage() {
        return stage;
    }

    public void await(String what, BooleanSupplier onUiThread) {
        Conditions.await(what, () -> read(onUiThread::getAsBoolean));
        settle();
    }

    /** Waits until the visible text of a node, its parts joined by " | ", contains something. */
    public void awaitText(String query, String part) {
        try {
            await(query + " to show " + part, () -> textOf(query).contains(part));
        } catch (AssertionError e) {
            throw new AssertionError(query + " never showed \"" + part + "\" but \"" + text(query) + "\"", e);
        }
    }

    /** The visible text of a node, once the work on texts is done. */
    public String text(String query) {
        settle();
        return read(() -> textOf(query));
    }

    /** What a label draws, which ends in an ellipsis if its text does not fit. */
    public String drawn(String query) {
        settle();
        return read(() -> {
            Node label = visible(query).orElseThrow();
            // A badge in the label has a text of its own.
            Node own = label.lookup(query + " > .text");
            return ((Text) (own == null ? label.lookup(".text") : own)).getText();
        });
    }

    /** Makes the window as small as a small laptop's screen. */
    public void shrink() {
        interact(() -> {
            stage.setWidth(1024);
            stage.setHeight(700);
        });
        await("the smaller window", () -> stage.getScene().getWidth() == 1024);
    }

    /** The whole text of an editor. */
    public String code(String id) {
        settle();
        return read(() -> area(id).getText());
    }

    /** The editor with an id; only for use on the UI thread. */
    public CodeArea area(String id) {
        return (CodeArea) stage.getScene().lookup("#" + id);
    }

    /** The parts of an editor's text that have a style class. */
    public List<String> styled(String id, String styleClass) {
        settle();
        return read(() -> {
            List<String> parts = new ArrayList<>();
            area(id).getParagraphs()
                    .forEach(line -> line.getStyledSegments().stream()
                            .filter(segment -> segment.getStyle().contains(styleClass))
                            .forEach(segment -> parts.add(segment.getSegment())));
            return parts;
        });
    }

    /** The whole result in the JSON pane. */
    public String json() {
        settle();
        return read(() -> {
            JsonValue shown = ((JsonView) stage.getScene().lookup("#json")).value();
            var text = new ByteArrayOutputStream();
            if (shown != null) {
                shown.writeTo(text, true);
            }
            return text.toString(UTF_8);
        });
    }

    /** Does something, and waits for the text that it puts on the clipboard. */
    public String copied(Runnable action) {
        interact(() -> Views.copy(""));
        action.run();
        await(
                "something on the clipboard",
                () -> !Clipboard.getSystemClipboard().getString().isEmpty());
        return read(() -> Clipboard.getSystemClipboard().getString());
    }

    public String focused() {
        settle();
        return read(() -> stage.getScene().getFocusOwner().getId());
    }

    /** Pastes over all the text of what has the focus. */
    public void paste(String text) {
        interact(() -> Views.copy(text));
        shortcut(KeyCode.A);
        shortcut(KeyCode.V);
    }

    public void shortcut(KeyCode... keys) {
        keys(Stream.concat(Stream.of(KeyCode.SHORTCUT), Stream.of(keys)).toArray(KeyCode[]::new));
    }

    public void keys(KeyCode... keys) {
        push(keys);
    }

    /** Clicks the visible node with an id or a class, or else the visible button or label with a text. */
    public void click(String query) {
        await(query + " to be there", () -> visible(query).isPresent());
        click(read(() -> visible(query).orElseThrow()));
    }

    public void click(Node node) {
        clickOn(node);
    }

    /** Chooses a command from a menu, by way of the submenu that has it. */
    public void menu(String menu, String command) {
        click(menu);
        read(() -> ((MenuBar) stage.getScene().lookup("#menuBar"))
                        .getMenus().stream()
                                .filter(Menu::isShowing)
                                .flatMap(open -> open.getItems().stream())
                                .filter(entry -> entry instanceof Menu submenu
                                        && submenu.getItems().stream()
                                                .anyMatch(item -> ("command-" + command).equals(item.getId())))
                                .findFirst())
                .ifPresent(submenu -> click("#" + submenu.getId()));
        click("#command-" + command);
    }

    /** Puts the caret in the headers of the environment. */
    public void showEnvironmentHeaders() {
        shortcut(KeyCode.DIGIT4);
        click("#showEnvironmentHeaders");
    }

    /** Runs the operation at the caret, and waits for a status. */
    public void run(String status) {
        shortcut(KeyCode.ENTER);
        awaitText("#resultStatus", status);
    }

    public void tick(String... path) {
        click(rowPart(".check-box > .box", path));
    }

    /** Types an argument's value in the builder. */
    public void setValue(String value, String... path) {
        click(rowPart(".text-field", path));
        paste(value);
        keys(KeyCode.ENTER);
    }

    /** A part of a builder row, scrolled into view. */
    public Node rowPart(String query, String... path) {
        RowPath wanted = RowPath.of(path);
        await(
                "the row " + wanted,
                () -> lines().stream().anyMatch(line -> line.path().equals(wanted)));
        int index = read(() -> lines().stream().map(BuilderLine::path).toList().indexOf(wanted));
        interact(() -> ((VirtualFlow<?>) builder().lookup(".virtual-flow")).scrollTo(index));
        return read(() -> ((VirtualFlow<?>) builder().lookup(".virtual-flow"))
                .getVisibleCell(index)
                .lookup(query));
    }

    /** The last step of each ticked row in the builder. */
    public List<String> ticked() {
        settle();
        return read(() -> lines().stream()
                .filter(line -> line.row().ticked())
                .map(line -> line.path().steps().get(line.path().depth()))
                .toList());
    }

    /** The builder's list; only for use on the UI thread. */
    public ListView<?> builder() {
        return (ListView<?>) stage.getScene().lookup("#builder");
    }

    @Override
    public void close() {
        release(new KeyCode[0]);
        interact(() -> List.copyOf(Window.getWindows()).forEach(Window::hide));
        assertThat(errorHandler).isEmpty();
    }

    private List<BuilderLine> lines() {
        return builder().getItems().stream().map(BuilderLine.class::cast).toList();
    }

    @Override
    boolean isIdle() {
        return pending.get() == 0;
    }

    private Executor counting(Executor executor) {
        return task -> {
            pending.incrementAndGet();
            executor.execute(() -> {
                try {
                    task.run();
                } finally {
                    pending.decrementAndGet();
                }
            });
        };
    }

    private Optional<Node> visible(String query) {
        return Window.getWindows().stream()
                .flatMap(window -> shown(window.getScene().getRoot()))
                .filter(node -> switch (query.charAt(0)) {
                    case '#' -> query.substring(1).equals(node.getId());
                    case '.' -> node.getStyleClass().contains(query.substring(1));
                    default -> node instanceof Labeled labeled && query.equals(labeled.getText());
                })
                .findFirst();
    }

    private String textOf(String query) {
        return visible(query).stream()
                .flatMap(WindowRobot::shown)
                .filter(node -> node instanceof Labeled || node instanceof TextField)
                .map(node -> node instanceof Labeled labeled ? labeled.getText() : ((TextField) node).getText())
                .filter(text -> text != null && !text.isEmpty())
                .collect(Collectors.joining(" | "));
    }

    private static Stream<Node> shown(Node node) {
        if (!node.isVisible()) {
            return Stream.empty();
        }
        List<Node> children = node instanceof Parent parent ? parent.getChildrenUnmodifiable() : List.of();
        // A list keeps its cells in no order.
        return Stream.concat(
                Stream.of(node),
                children.stream()
                        .sorted(Comparator.comparingInt(
                                child -> child instanceof IndexedCell<?> cell ? cell.getIndex() : 0))
                        .flatMap(WindowRobot::shown));
    }
}
