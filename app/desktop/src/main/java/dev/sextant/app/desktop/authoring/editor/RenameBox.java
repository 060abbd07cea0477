package dev.sextant.app.desktop.authoring.editor;

import dev.sextant.app.desktop.platform.editor.CodeEditor;
import dev.sextant.app.desktop.platform.editor.EditorPopup;
import dev.sextant.app.desktop.platform.toolkit.LatestTask;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Threads;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.desktop.state.tabs.OperationTab;
import dev.sextant.app.project.ProjectSnapshot;
import dev.sextant.assist.navigation.Symbol;
import dev.sextant.assist.refactor.SharedRename;
import dev.sextant.core.error.Result;
import dev.sextant.core.language.Parsed;
import dev.sextant.core.language.Parser;
import dev.sextant.core.source.Source;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;

/** Asks for a new name, beside the old one. A name that is refused stays in the box, with the reason. */
final class RenameBox {
    private final OperationTab tab;
    private final CrossFileEdits others;
    private final CodeEditor editor;
    private final EditorPopup card;
    private final TextField name = new TextField();
    private final Label hintLabel = Views.label("", "rename-hint");
    private final LatestTask renaming;

    RenameBox(OperationTab tab, CrossFileEdits others, CodeEditor editor, Threads threads) {
        this.others = others;
        this.tab = tab;
        this.editor = editor;
        renaming = new LatestTask(threads.compute(), threads.ui());
        card = Views.styled(new EditorPopup(editor.area(), "rename"), "rename");
        card.getChildren().addAll(name, hintLabel);
        Views.name(name, "newName", Messages.text("rename.name"));
        name.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                editor.focus();
            }
        });
        name.focusedProperty().subscribe((was, is) -> {
            if (!is) {
                card.hide();
            }
        });
        tab.operation().textProperty().subscribe(renaming::cancel);
        tab.variables().textProperty().subscribe(renaming::cancel);
    }

    void open(Symbol symbol) {
        name.setText(symbol.name());
        name.setOnAction(event -> submit(symbol.span().start()));
        hintLabel(Messages.text("rename.hint"), false, symbol.span().start());
        name.requestFocus();
        name.selectAll();
    }

    private void submit(int offset) {
        String text = tab.operation().text();
        String json = tab.variables().text();
        String wanted = name.getText().strip();
        Supplier<ProjectSnapshot> workspace = others.tabs().snapshotNow();
        Optional<Path> file = tab.file();
        record Renamed(Result<SharedRename.Changes> result, ProjectSnapshot snapshot) {}
        Callable<Renamed> rename = () -> {
            ProjectSnapshot snapshot = workspace.get();
            Parsed own = Parser.parse(new Source(snapshot.nameOf(file), text));
            return new Renamed(SharedRename.at(own, json, offset, wanted, snapshot.without(file)), snapshot);
        };
        renaming.submit(rename, outcome -> {
            Result<SharedRename.Changes> result = outcome.result();
            if (result instanceof Result.Success<SharedRename.Changes> renamed) {
                editor.focus();
                tab.apply(renamed.value().own());
                others.edit(outcome.snapshot(), renamed.value().others());
            } else if (card.isShowing()) {
                hintLabel(result.errors().get(0).message(), true, offset);
            }
        });
    }

    private void hintLabel(String text, boolean refusal, int offset) {
        hintLabel.setText(text);
        Views.state(hintLabel, "failure", refusal);
        card.showAt(offset);
    }
}
