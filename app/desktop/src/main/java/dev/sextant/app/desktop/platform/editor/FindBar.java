package dev.sextant.app.desktop.platform.editor;

import dev.sextant.app.desktop.platform.toolkit.LatestTask;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Threads;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.assist.text.CaretEdit;
import dev.sextant.assist.text.Search;
import dev.sextant.assist.text.Span;
import dev.sextant.assist.text.TextEdit;
import java.util.List;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;

/** Find and replace, in a bar over one editor. */
final class FindBar {
    private final CodeEditor editor;
    private final TextBuffer buffer;
    private final Parent root;
    private final LatestTask searching;

    /** Whether the query has changed, and its nearest match is still to be selected. */
    private boolean selectionDue;

    @FXML
    private TextField findQuery;

    @FXML
    private TextField findReplacement;

    @FXML
    private ToggleButton findCase;

    @FXML
    private ToggleButton findWord;

    @FXML
    private Label findCount;

    @FXML
    private HBox replaceRow;

    FindBar(CodeEditor editor, Threads threads) {
        this.editor = editor;
        this.buffer = editor.buffer();
        searching = new LatestTask(threads.compute(), threads.ui());
        root = Views.load(this, "find.fxml");
        Views.show(root, false);
        findQuery.textProperty().subscribe((old, query) -> refresh(true));
        findCase.selectedProperty().subscribe((was, is) -> refresh(true));
        findWord.selectedProperty().subscribe((was, is) -> refresh(true));
        buffer.textProperty().subscribe((old, text) -> {
            selectionDue = false;
            refresh(false);
        });
        findQuery.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                step(!event.isShiftDown());
            }
        });
        for (Node node : List.of(root, editor.area())) {
            node.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
                if (event.getCode() == KeyCode.ESCAPE && root.isVisible()) {
                    close();
                }
            });
        }
    }

    Parent root() {
        return root;
    }

    /** Shows the bar, with the selected text as the query if that is within one line. */
    void open(boolean replacing) {
        String selected = editor.area().getSelectedText();
        Views.show(root, true);
        Views.show(replaceRow, replacing && editor.area().isEditable());
        if (!selected.isEmpty() && !selected.contains("\n")) {
            findQuery.setText(selected);
        }
        findQuery.requestFocus();
        findQuery.selectAll();
        refresh(false);
    }

    @FXML
    void next() {
        step(true);
    }

    @FXML
    void previous() {
        step(false);
    }

    /** Replaces the selected match, if one is selected, and goes on to the next. */
    @FXML
    void replace() {
        Span selection = editor.selection();
        if (search().in(buffer.text()).contains(selection)) {
            buffer.apply(CaretEdit.after(new TextEdit(selection.start(), selection.end(), findReplacement.getText())));
        }
        next();
    }

    @FXML
    void replaceAll() {
        Search search = search();
        String replacement = findReplacement.getText();
        buffer.compute(
                (text, caret) -> {
                    TextEdit edit = search.replaceAll(text, replacement);
                    return new CaretEdit(edit, edit.shift(caret));
                },
                buffer::apply);
    }

    @FXML
    void close() {
        searching.cancel();
        if (selectionDue) {
            selectNearest(search().in(buffer.text()));
        }
        Views.show(root, false);
        editor.emphasise("found", List.of());
        editor.focus();
    }

    private void step(boolean forward) {
        if (findQuery.getText().isEmpty()) {
            open(false);
            return;
        }
        Views.show(root, true);
        searching.cancel();
        List<Span> matches = search().in(buffer.text());
        selectNearest(matches);
        Span selection = editor.selection();
        select(matches, forward ? before(matches, selection.end()) : before(matches, selection.start()) - 1);
        show(matches);
    }

    private void refresh(boolean queryChanged) {
        if (root.isVisible()) {
            selectionDue |= queryChanged;
            Search search = search();
            String text = buffer.text();
            searching.submit(() -> search.in(text), matches -> {
                selectNearest(matches);
                show(matches);
            });
        }
    }

    private void selectNearest(List<Span> matches) {
        if (selectionDue) {
            selectionDue = false;
            select(matches, before(matches, editor.selection().start()));
        }
    }

    private void select(List<Span> matches, int index) {
        if (!matches.isEmpty()) {
            editor.select(matches.get(Math.floorMod(index, matches.size())));
        }
    }

    private void show(List<Span> matches) {
        editor.emphasise("found", matches);
        int position = matches.indexOf(editor.selection()) + 1;
        String count = position > 0
                ? Messages.text("find.position", matches.size(), position)
                : Messages.text("find.count", matches.size());
        findCount.setText(findQuery.getText().isEmpty() ? "" : count);
    }

    private Search search() {
        return new Search(findQuery.getText(), findCase.isSelected(), findWord.isSelected());
    }

    private static int before(List<Span> matches, int offset) {
        return (int) matches.stream().takeWhile(match -> match.start() < offset).count();
    }
}
