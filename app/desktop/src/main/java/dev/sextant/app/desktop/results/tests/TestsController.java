package dev.sextant.app.desktop.results.tests;

import dev.sextant.app.desktop.platform.commands.Command;
import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.commands.Commands;
import dev.sextant.app.desktop.platform.shell.Shell;
import dev.sextant.app.desktop.platform.shell.SidePane;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.desktop.state.AppState;
import dev.sextant.app.desktop.state.runs.RunModel;
import dev.sextant.app.testing.TestFile;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Predicate;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;

/** Adds the Tests pane and its commands. All else is made when it is first needed. */
public final class TestsController {
    private final AppState state;
    private final BooleanProperty running = new SimpleBooleanProperty();
    private final BooleanProperty anyFailed = new SimpleBooleanProperty();
    private @Nullable TestsModel model;
    private @Nullable TestsPane pane;

    public TestsController(AppState state) {
        this.state = state;
    }

    public void addToWindow() {
        Commands commands = state.shell.commands();
        ObservableValue<Boolean> isOpen = state.workspace.isOpen();
        commands.add(Command.of(CommandId.SAVE_AS_TEST, () -> new TestAuthoring(state).saveAsTest())
                .enabledWhile(state.runs
                        .currentProperty()
                        .flatMap(RunModel::shown)
                        .map(any -> true)
                        .orElse(false)));
        commands.add(Command.of(CommandId.RUN_ALL_TESTS, () -> run(any -> true)).enabledWhile(isOpen));
        commands.add(Command.of(CommandId.RUN_FAILED_TESTS, () -> run(model()::hasFailed))
                .enabledWhile(anyFailed));
        commands.add(Command.of(CommandId.RUN_TEST, this::runOne).enabledWhile(isOpen));
        commands.add(Command.of(CommandId.STOP_TESTS, () -> model().stop()).enabledWhile(running));
        Node content = Views.whenShown(this::pane);
        Runnable list = () -> {
            if (content.getScene() != null && !running.get()) {
                model().list();
            }
        };
        content.sceneProperty().subscribe((before, now) -> list.run());
        state.workspace.contents().subscribe((before, now) -> list.run());
        state.tabs.currentProperty().subscribe((before, now) -> list.run());
        state.shell.addPane(
                Shell.Side.LEFT,
                SidePane.of(CommandId.TESTS, content, () -> pane().focus()).availableWhile(isOpen));
    }

    /** The test that is being edited, or else the one that is selected in the pane. */
    private void runOne() {
        Optional<Path> edited =
                state.tabs.current().file().filter(TestFile::isOne).filter(any -> !pane().isFocusWithin());
        edited.or(() -> pane().selected().map(TestRow::path)).ifPresent(file -> run(file::equals));
    }

    private void run(Predicate<Path> wanted) {
        state.shell.commands().run(CommandId.TESTS);
        model().run(wanted);
    }

    private TestsModel model() {
        if (model == null) {
            model = new TestsModel(state, running);
            anyFailed.bind(model.rows().map(rows -> rows.stream().anyMatch(TestRow::hasFailed)));
        }
        return model;
    }

    private TestsPane pane() {
        if (pane == null) {
            pane = new TestsPane(state, model(), running);
        }
        return pane;
    }
}
