package dev.sextant.app.desktop.state.tabs;

import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.editor.ProblemMarker;
import dev.sextant.app.desktop.platform.editor.TextBuffer;
import java.util.Comparator;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** The problems of the current tab, in the order of the texts. */
public final class ProblemsModel {
    private final TabsModel tabs;
    private final TextBuffer headers;
    private final ObservableValue<TextBuffer> ownHeaders;
    private final ObservableList<TabProblem> problems = FXCollections.observableArrayList();

    public ProblemsModel(TabsModel tabs, TextBuffer headers, ObservableValue<TextBuffer> ownHeaders) {
        this.ownHeaders = ownHeaders;
        this.tabs = tabs;
        this.headers = headers;
        tabs.currentProperty().subscribe(tab -> collect());
        tabs.currentProperty().flatMap(tab -> tab.operation().marks()).subscribe(marks -> collect());
        tabs.currentProperty().flatMap(tab -> tab.variables().marks()).subscribe(marks -> collect());
        headers.marks().subscribe(marks -> collect());
        ownHeaders.flatMap(TextBuffer::marks).subscribe(marks -> collect());
    }

    public ObservableList<TabProblem> problems() {
        return problems;
    }

    private void collect() {
        OperationTab tab = tabs.current();
        problems.setAll(Stream.of(
                        in(CommandId.EDITOR, tab.operation()),
                        in(CommandId.VARIABLES, tab.variables()),
                        in(CommandId.OWN_HEADERS, ownHeaders.getValue()),
                        in(CommandId.ENVIRONMENT_HEADERS, headers))
                .flatMap(Function.identity())
                .toList());
    }

    private static Stream<TabProblem> in(CommandId pane, TextBuffer buffer) {
        return buffer.marks().get().stream()
                .sorted(Comparator.comparingInt(ProblemMarker::start))
                .map(mark -> new TabProblem(pane, buffer, mark));
    }
}
