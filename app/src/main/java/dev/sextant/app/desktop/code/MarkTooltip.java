package dev.sextant.app.desktop.code;

import dev.sextant.app.desktop.toolkit.Messages;
import java.time.Duration;
import java.util.stream.Collectors;
import javafx.scene.control.Tooltip;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.event.MouseOverTextEvent;

/** Shows the messages of the squiggles under the pointer. */
final class MarkTooltip {
    private static final Duration DELAY = Duration.ofMillis(300);

    private MarkTooltip() {}

    static void install(CodeArea area, TextBuffer buffer) {
        Tooltip tooltip = new Tooltip();
        tooltip.getStyleClass().add("mark-tooltip");
        tooltip.setConsumeAutoHidingEvents(false);
        area.setMouseOverTextDelay(DELAY);
        area.addEventHandler(MouseOverTextEvent.MOUSE_OVER_TEXT_BEGIN, event -> {
            int offset = event.getCharacterIndex();
            String messages = buffer.marks().get().stream()
                    .map(mark -> mark.visibleIn(buffer.text()))
                    .filter(mark -> mark.start() <= offset && offset < mark.end())
                    .map(Mark::message)
                    .distinct()
                    .collect(Collectors.joining("\n"));
            if (!messages.isEmpty() && area.getScene() != null) {
                tooltip.setText(Messages.shortened(messages));
                tooltip.show(
                        area,
                        event.getScreenPosition().getX(),
                        event.getScreenPosition().getY() + 12);
            }
        });
        area.addEventHandler(MouseOverTextEvent.MOUSE_OVER_TEXT_END, event -> tooltip.hide());
        buffer.textProperty().subscribe(text -> tooltip.hide());
        area.sceneProperty().subscribe(scene -> tooltip.hide());
    }
}
