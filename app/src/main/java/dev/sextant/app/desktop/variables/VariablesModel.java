package dev.sextant.app.desktop.variables;

import dev.sextant.app.desktop.code.Mark;
import dev.sextant.app.desktop.code.TextBuffer;
import dev.sextant.app.desktop.toolkit.Latest;
import dev.sextant.app.desktop.toolkit.Threads;
import dev.sextant.app.workspace.Variables;
import dev.sextant.client.json.JsonException;
import dev.sextant.core.error.Severity;
import dev.sextant.core.source.Source;
import java.util.List;

/** Keeps the marks on one tab's variables up to date. */
public final class VariablesModel {
    private final Latest checking;

    public VariablesModel(TextBuffer variables, Threads threads) {
        checking = new Latest(threads.compute(), threads.ui());
        variables.textProperty().subscribe(text -> checking.submit(() -> check(text), variables.marks()::set));
    }

    void dispose() {
        checking.cancel();
    }

    /** The place of a fault that was found in a text. */
    public static Mark mark(String text, JsonException fault) {
        return Mark.at(
                new Source("variables", text).locate(fault.line(), fault.column()), Severity.ERROR, fault.reason());
    }

    private static List<Mark> check(String text) {
        try {
            Variables.parse(text);
            return List.of();
        } catch (JsonException fault) {
            return List.of(mark(text, fault));
        }
    }
}
