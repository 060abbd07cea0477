package dev.sextant.app.desktop.platform.editor;

import dev.sextant.app.desktop.platform.toolkit.LatestTask;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Threads;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.assist.navigation.Symbol;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.event.MouseOverTextEvent;

/** The card that shows the problems and the symbol at a position, under the pointer or at the caret. */
public final class HoverCard {
    private static final Duration DELAY = Duration.ofMillis(350);

    private final TextBuffer buffer;
    private final EditorPopup card;
    private final LatestTask finding;
    private IntFunction<Supplier<Optional<Symbol>>> symbols = offset -> Optional::empty;

    HoverCard(CodeArea area, TextBuffer buffer, Threads threads) {
        this.buffer = buffer;
        finding = new LatestTask(threads.compute(), threads.ui());
        card = Views.styled(new EditorPopup(area, "hover"), "hover");
        card.setMouseTransparent(true);
        area.setMouseOverTextDelay(DELAY);
        // A pointer that merely rests where the user is typing asks for nothing.
        BooleanProperty pointing = new SimpleBooleanProperty();
        area.addEventFilter(MouseEvent.MOUSE_MOVED, event -> pointing.set(true));
        area.addEventHandler(MouseOverTextEvent.MOUSE_OVER_TEXT_BEGIN, event -> {
            if (pointing.get()) {
                show(event.getCharacterIndex(), 0, "");
            }
        });
        area.addEventHandler(MouseOverTextEvent.MOUSE_OVER_TEXT_END, event -> hide());
        Runnable dismiss = () -> {
            pointing.set(false);
            hide();
        };
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> dismiss.run());
        area.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> dismiss.run());
        area.addEventFilter(ScrollEvent.SCROLL, event -> dismiss.run());
        area.focusedProperty().subscribe((was, is) -> dismiss.run());
        buffer.textProperty().subscribe(dismiss);
    }

    /** Lets the card describe symbols. The function runs on the UI thread, and the work that it gives on another. */
    public void describeWith(IntFunction<Supplier<Optional<Symbol>>> source) {
        symbols = source;
    }

    public void showAtCaret() {
        show(buffer.caret(), 1, Messages.text("describe.none"));
    }

    /** Says at the caret why a command did nothing. */
    public void say(String message) {
        finding.cancel();
        card.getChildren().setAll(Views.label(message, "muted"));
        card.showAt(buffer.caret());
    }

    private void hide() {
        finding.cancel();
        card.hide();
    }

    /** A caret also reaches the character before it, which a pointer does not. */
    private void show(int offset, int reach, String ifEmpty) {
        finding.submit(symbols.apply(offset)::get, found -> {
            List<Node> parts = new ArrayList<>();
            buffer.marks().get().stream()
                    .map(mark -> mark.visibleIn(buffer.text()))
                    .filter(mark -> mark.start() <= offset && offset < mark.end() + reach)
                    .distinct()
                    .limit(5)
                    .forEach(mark -> parts.add(new ProblemRow(
                            mark.severity(), Views.label(Messages.shortened(mark.message()), "mark-tooltip"))));
            Optional<Symbol> symbol = found.filter(each -> offset < each.span().end() + reach);
            symbol.ifPresent(each -> {
                parts.add(new SignatureView(each.signature(), null));
                parts.addAll(PopupRows.documentation(each.description(), each.deprecation()));
                PopupRows.arguments(each.element()).ifPresent(parts::add);
            });
            if (!parts.isEmpty()) {
                card.getChildren().setAll(parts);
                card.showAt(symbol.map(each -> each.span().start()).orElse(offset));
            } else if (!ifEmpty.isEmpty()) {
                say(ifEmpty);
            }
        });
    }
}
