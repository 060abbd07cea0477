package dev.sextant.app.desktop.problems;

import dev.sextant.app.desktop.code.Mark;
import dev.sextant.app.desktop.code.TextBuffer;
import dev.sextant.app.desktop.command.CommandId;
import dev.sextant.app.desktop.toolkit.Messages;

/**
 * A mark, and the text that it is in.
 *
 * @param pane the command that shows that text
 */
public record Problem(CommandId pane, TextBuffer buffer, Mark mark) {
    /** Such as "Ln 3, Col 5", after the name of the pane if that is not the editor. */
    public String place() {
        String position = Messages.text("position", mark.line(), mark.column());
        return pane == CommandId.EDITOR ? position : pane.label() + ", " + position;
    }
}
