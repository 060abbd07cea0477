package dev.sextant.app.desktop.authoring.editor;

import dev.sextant.app.desktop.platform.editor.Autocomplete;
import dev.sextant.app.desktop.platform.editor.CaretList;
import dev.sextant.app.desktop.platform.editor.CodeEditor;
import dev.sextant.app.desktop.platform.editor.QuickFixList;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Threads;
import dev.sextant.app.desktop.state.tabs.OperationTab;
import dev.sextant.app.project.files.OperationDocument;
import dev.sextant.assist.Analysis;
import dev.sextant.assist.completion.Completion;
import dev.sextant.assist.completion.Proposal;
import dev.sextant.assist.fix.Fix;
import dev.sextant.assist.fix.Fixes;
import dev.sextant.assist.navigation.Symbol;
import dev.sextant.assist.navigation.Symbols;
import dev.sextant.assist.shared.SharedFragments;
import dev.sextant.assist.text.Span;
import dev.sextant.core.language.Parser;
import dev.sextant.core.language.SchemaCoordinate;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.schema.SchemaElement;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;

/** The editor of one tab's operation, with the features that need GraphQL and the schema. */
final class OperationEditor {
    private final OperationTab tab;
    private final CrossFileEdits others;
    private final CodeEditor code;
    private final Consumer<SchemaCoordinate> docs;
    private final CaretList<Usage> usages;
    private final RenameBox renameBox;

    OperationEditor(OperationTab tab, CrossFileEdits others, Consumer<SchemaCoordinate> docs, Threads threads) {
        this.others = others;
        this.tab = tab;
        this.docs = docs;
        code = new CodeEditor(
                tab.isPlainText() ? "plainText" : "operation",
                tab.operation(),
                tab.file()
                        .filter(OperationDocument::isPlainText)
                        .map(PlainTextHighlighter::of)
                        .orElse(GraphQlHighlighter::highlight),
                threads);
        usages = new CaretList<>(code, "usages", new Usage.UsageRows(tab.operation()), threads);
        renameBox = new RenameBox(tab, others, code, threads);
        if (tab.isPlainText()) {
            return;
        }
        code.useGraphQlSyntax();
        Autocomplete.install(code, "$@.(", this::proposals, threads);
        QuickFixList.install(code, this::fixes, tab::apply, threads);
        code.hover().describeWith(offset -> {
            Supplier<Symbols> symbols = symbols();
            return () -> symbols.get().at(offset);
        });
        code.area().addEventFilter(MouseEvent.MOUSE_CLICKED, event -> {
            if (event.isShortcutDown() && event.getButton() == MouseButton.PRIMARY) {
                code.area().moveTo(code.area().hit(event.getX(), event.getY()).getInsertionIndex());
                goToDefinition();
            }
        });
    }

    CodeEditor code() {
        return code;
    }

    boolean isGraphQl() {
        return !tab.isPlainText();
    }

    /** Goes to the definition in the text or to the page in Docs; from a definition, lists its usages. */
    void goToDefinition() {
        Analysis latest = tab.analysis().getValue();
        code.focus();
        tab.operation().compute((text, caret) -> symbols(latest, text).at(caret), found -> {
            SchemaElement element = found.map(Symbol::element).orElse(null);
            Span definition = found.map(Symbol::definition).orElse(null);
            if (element != null) {
                docs.accept(element.coordinate());
            } else if (definition == null) {
                found.filter(symbol -> symbol.kind() == Symbol.Kind.FRAGMENT)
                        .flatMap(symbol -> latest.shared().find(symbol.name()))
                        .ifPresentOrElse(others::show, () -> code.hover().say(Messages.text("definition.none")));
            } else if (definition.equals(found.orElseThrow().span())) {
                findUsages();
            } else {
                tab.operation().reveal(definition.start(), definition.end());
            }
        });
    }

    void findUsages() {
        code.focus();
        usages.open(new CaretList.Request<>(
                () -> {
                    Supplier<Symbols> symbols = symbols();
                    String text = tab.operation().text();
                    int caret = tab.operation().caret();
                    return () -> Usage.find(symbols.get(), text, caret);
                },
                true,
                Messages.text("usages.none")));
    }

    /** Looks the name up on the spot, since the keys that follow F2 must reach the box and not the text. */
    void rename() {
        code.focus();
        symbols()
                .get()
                .at(tab.operation().caret())
                .filter(symbol -> symbol.kind() != Symbol.Kind.SCHEMA_ELEMENT)
                .ifPresentOrElse(renameBox::open, () -> code.hover().say(Messages.text("rename.none")));
    }

    private Supplier<List<Proposal>> proposals(String text, int caret) {
        Optional<Schema> schema = tab.analysis().getValue().schema();
        SharedFragments shared = tab.analysis().getValue().shared();
        return () -> schema.map(known -> Completion.inDocument(known, text, caret, shared))
                .orElse(List.of());
    }

    private Supplier<List<Fix>> fixes() {
        Analysis latest = tab.analysis().getValue();
        String text = tab.operation().text();
        String json = tab.variables().text();
        Span selection = code.selection();
        return () -> Fixes.at(
                isOf(latest, text)
                        ? latest
                        : Analysis.of(latest.schema().orElse(null), Parser.parse(text), latest.shared()),
                json,
                selection);
    }

    private Supplier<Symbols> symbols() {
        Analysis latest = tab.analysis().getValue();
        String text = tab.operation().text();
        return () -> symbols(latest, text);
    }

    private static Symbols symbols(Analysis latest, String text) {
        return new Symbols(latest.schema().orElse(null), isOf(latest, text) ? latest.parsed() : Parser.parse(text));
    }

    private static boolean isOf(Analysis analysis, String text) {
        return analysis.parsed().source().text().equals(text);
    }
}
