package dev.sextant.app.desktop.results.tests;

import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.desktop.state.AppState;
import dev.sextant.app.desktop.state.runs.RestoredRun;
import dev.sextant.app.desktop.state.runs.RunModel;
import dev.sextant.app.project.files.OperationDocument;
import dev.sextant.app.run.OperationInput;
import dev.sextant.app.testing.Mismatch;
import dev.sextant.app.testing.StepAnswer;
import dev.sextant.app.testing.TestResult;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;

/** Why the selected test did not pass: each expected value above the actual one, and the way to its line and its response. */
final class TestFailureView extends VBox {
    private final AppState state;

    TestFailureView(AppState state) {
        this.state = state;
        setId("testFailure");
        getStyleClass().add("test-failure");
    }

    void show(TestRow row, String environment) {
        getChildren().clear();
        for (TestResult.StepFailure failure : row.failures()) {
            Mismatch mismatch = failure.mismatch();
            Hyperlink place =
                    new Hyperlink(row.path().getFileName() + (failure.line() == 0 ? "" : ":" + failure.line()));
            place.setMnemonicParsing(false);
            place.setId("testLine");
            place.setOnAction(event -> state.files.openAt(row.path(), Math.max(1, failure.line())));
            getChildren().add(place);
            addLine(mismatch.path(), "mono");
            addLine(mismatch.message(), "test-message");
            mismatch.expected()
                    .ifPresent(json -> addLine(Messages.text("tests.expectedValue", json), "mono", "test-expected"));
            mismatch.actual()
                    .ifPresent(json -> addLine(Messages.text("tests.actualValue", json), "mono", "test-actual"));
            FlowPane buttons = Views.styled(new FlowPane(), "test-buttons");
            row.answer()
                    .filter(answer -> !answer.responses().isEmpty())
                    .ifPresent(answer -> buttons.getChildren()
                            .add(button("tests.showResponse", () -> showResponse(answer, environment))));
            if (row.canAccept(failure)) {
                buttons.getChildren().add(button("tests.accept", () -> new TestAuthoring(state).accept(row, failure)));
            }
            getChildren().add(buttons);
        }
    }

    private void addLine(String text, String... styleClasses) {
        if (!text.isEmpty()) {
            Label line = Views.label(Messages.shortened(text), styleClasses);
            line.setWrapText(true);
            line.setMaxWidth(Double.MAX_VALUE);
            getChildren().add(line);
        }
    }

    private static Button button(String key, Runnable action) {
        Button button = new Button(Messages.text(key));
        button.setOnAction(event -> action.run());
        return button;
    }

    /** Beside its operation, in the views of any result. Of a subscription, it is the last event. */
    private void showResponse(StepAnswer answer, String environment) {
        OperationInput input = answer.step().input();
        Runnable restore = () -> {
            RunModel run = state.runs.current();
            if (!run.awaitsMutation()) {
                run.restore(new RestoredRun(
                        input.operation(),
                        answer.responses().get(answer.responses().size() - 1),
                        environment,
                        false));
            }
        };
        if (answer.step().isInline()) {
            state.tabs.open(List.of(new OperationDocument(
                    answer.step().name(), input.operation().text(), "", Optional.empty())));
            restore.run();
        } else {
            state.files.open(input.file().orElseThrow(), tab -> restore.run());
        }
    }
}
