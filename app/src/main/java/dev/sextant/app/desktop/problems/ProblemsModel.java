package dev.sextant.app.desktop.problems;

import dev.sextant.app.desktop.code.Mark;
import dev.sextant.app.desktop.code.TextBuffer;
import dev.sextant.app.desktop.command.CommandId;
import dev.sextant.app.desktop.tabs.OperationTab;
import dev.sextant.app.desktop.tabs.TabsModel;
import java.util.Comparator;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** The problems of the tab in front, in the order of the texts. */
public final class ProblemsModel {
    private final TabsModel tabs;
    private final TextBuffer headers;
    private final ObservableList<Problem> problems = FXCollections.observableArrayList();

    public ProblemsModel(TabsModel tabs, TextBuffer headers) {
        this.tabs = tabs;
        this.headers = headers;
        tabs.currentProperty().subscribe(tab -> collect());
        tabs.currentProperty().flatMap(tab -> tab.operation().marks()).subscribe(marks -> collect());
        tabs.currentProperty().flatMap(tab -> tab.variables().marks()).subscribe(marks -> collect());
        headers.marks().subscribe(marks -> collect());
    }

    public ObservableList<Problem> problems() {
        return problems;
    }

    private void collect() {
        OperationTab tab = tabs.current();
        problems.setAll(Stream.of(
                        in(CommandId.EDITOR, tab.operation()),
                        in(CommandId.VARIABLES, tab.variables()),
                        in(CommandId.HEADERS, headers))
                .flatMap(Function.identity())
                .toList());
    }

    private static Stream<Problem> in(CommandId pane, TextBuffer buffer) {
        return buffer.marks().get().stream()
                .sorted(Comparator.comparingInt(Mark::start))
                .map(mark -> new Problem(pane, buffer, mark));
    }
}
