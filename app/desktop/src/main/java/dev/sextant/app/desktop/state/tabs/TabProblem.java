package dev.sextant.app.desktop.state.tabs;

import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.editor.ProblemMarker;
import dev.sextant.app.desktop.platform.editor.TextBuffer;
import dev.sextant.app.desktop.platform.toolkit.Messages;

/**
 * A problem marker, and the text that it is in.
 *
 * @param pane the command that shows that text
 */
public record TabProblem(CommandId pane, TextBuffer buffer, ProblemMarker mark) {
    /** Such as "Ln 3, Col 5", after the name of the pane if that is not the editor. */
    public String place() {
        String position = Messages.text("position", mark.line(), mark.column());
        return pane == CommandId.EDITOR ? position : pane.label() + ", " + position;
    }
}
