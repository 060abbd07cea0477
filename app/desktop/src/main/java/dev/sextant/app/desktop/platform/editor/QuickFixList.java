package dev.sextant.app.desktop.platform.editor;

import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Threads;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.assist.fix.Fix;
import dev.sextant.assist.refactor.Rewrite;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The list that Alt+Enter opens. */
public final class QuickFixList implements CaretList.Entries<Fix> {
    private final Consumer<Rewrite> apply;

    private QuickFixList(Consumer<Rewrite> apply) {
        this.apply = apply;
    }

    /** Gives an editor quick fixes; the search is that of a {@link CaretList.Request}. */
    public static void install(
            CodeEditor editor, Supplier<Supplier<List<Fix>>> search, Consumer<Rewrite> apply, Threads threads) {
        CaretList<Fix> picker = new CaretList<>(editor, "fixes", new QuickFixList(apply), threads);
        editor.offer(
                CodeEditor.Aid.QUICK_FIX,
                () -> picker.open(new CaretList.Request<>(search, true, Messages.text("quickFix.none"))));
    }

    @Override
    public Function<Fix, Node> newDrawing() {
        return QuickFixList::row;
    }

    private static Node row(Fix fix) {
        boolean mends = fix.kind() == Fix.Kind.QUICK_FIX;
        Label title = Views.label(fix.title(), mends ? "quick-fix" : "refactoring");
        title.setGraphic(new FontIcon(mends ? Feather.ZAP : Feather.TOOL));
        return PopupRows.of(title);
    }

    @Override
    public boolean take(Fix fix) {
        apply.accept(fix.rewrite());
        return true;
    }
}
