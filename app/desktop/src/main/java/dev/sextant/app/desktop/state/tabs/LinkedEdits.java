package dev.sextant.app.desktop.state.tabs;

import dev.sextant.app.desktop.platform.editor.TextBuffer;
import dev.sextant.assist.refactor.Rewrite;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.Stream;

/**
 * Edits an operation and its variables together. Undoing or redoing the operation's edit does the same to the
 * variables.
 */
final class LinkedEdits {
    private static final int REMEMBERED = 50;

    private final TextBuffer operation;
    private final TextBuffer variables;
    private final Deque<LinkedEdit> steps = new ArrayDeque<>();

    private record LinkedEdit(
            String operationBefore, String operationAfter, String variablesBefore, String variablesAfter) {
        LinkedEdit reversed() {
            return new LinkedEdit(operationAfter, operationBefore, variablesAfter, variablesBefore);
        }
    }

    LinkedEdits(TextBuffer operation, TextBuffer variables) {
        this.operation = operation;
        this.variables = variables;
        operation.textProperty().subscribe(this::follow);
    }

    void apply(Rewrite rewrite) {
        String operationBefore = operation.text();
        String variablesBefore = variables.text();
        operation.apply(rewrite.document());
        if (!rewrite.variables().isEmpty()) {
            variables.replace(rewrite.variables().applyTo(variablesBefore));
            steps.push(new LinkedEdit(operationBefore, operation.text(), variablesBefore, variables.text()));
            if (steps.size() > REMEMBERED) {
                steps.removeLast();
            }
        }
    }

    /** Variables that were edited since are left alone. */
    private void follow(String before, String after) {
        steps.stream()
                .flatMap(step -> Stream.of(step, step.reversed()))
                .filter(step -> step.operationBefore().equals(before)
                        && step.operationAfter().equals(after)
                        && step.variablesBefore().equals(variables.text()))
                .findFirst()
                .ifPresent(step -> variables.replace(step.variablesAfter()));
    }
}
