package dev.sextant.app.desktop.platform.toolkit;

import java.util.List;

/** An inline message: what happened, the details, and the actions that the user can take. */
public record Notice(Tone tone, String title, String detail, List<Action> actions) {
    /** How a notice looks. */
    public enum Tone {
        HINT,
        FAILURE
    }

    /** An action, shown as a button. */
    public record Action(String label, Runnable run) {
        public static Action of(String messageKey, Runnable run) {
            return new Action(Messages.text(messageKey), run);
        }
    }

    public static Notice hint(String title, String detail, Action... actions) {
        return new Notice(Tone.HINT, title, detail, List.of(actions));
    }

    public static Notice failure(String title, String detail, Action... actions) {
        return new Notice(Tone.FAILURE, title, detail, List.of(actions));
    }
}
