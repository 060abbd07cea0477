package dev.sextant.app.desktop.state.placeholders;

import dev.sextant.app.desktop.platform.editor.CodeEditor;
import dev.sextant.app.desktop.state.environments.SecretsModel;
import dev.sextant.app.project.environments.ResolvedEnvironment;
import dev.sextant.app.project.placeholders.Placeholder;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.TextInputControl;
import javafx.util.Subscription;

/** Adds placeholder completion, hover and validation to editors and text fields, for the current tab in the chosen environment. */
public final class PlaceholderAssist {
    private static final int MOST_LOOKED_UP = 100;

    private final ObservableValue<ResolvedEnvironment> resolved;
    private final SecretsModel secrets;

    public PlaceholderAssist(ObservableValue<ResolvedEnvironment> resolved, SecretsModel secrets) {
        this.resolved = resolved;
        this.secrets = secrets;
    }

    /** What the placeholders of a text stand for. Secrets that are new here are looked up, and then there is a change. */
    public PlaceholderValues in(String text) {
        if (text.contains(Placeholder.Namespace.SECRET.prefix())) {
            Placeholder.in(text).stream()
                    .filter(each -> each.kind() == Placeholder.Namespace.SECRET)
                    .limit(MOST_LOOKED_UP)
                    .forEach(each -> secrets.lookUp(each.name()));
        }
        return new PlaceholderValues(resolved.getValue(), secrets.known());
    }

    /** Calls a listener whenever a placeholder may have come to mean something else. */
    public Subscription onChange(Runnable listener) {
        return resolved.subscribe((before, now) -> listener.run());
    }

    /** Shows values on hover. */
    public void describeIn(CodeEditor editor) {
        editor.hover().describeWith(offset -> {
            String text = editor.buffer().text();
            PlaceholderValues meanings = in(text);
            return () -> meanings.symbolAt(text, offset);
        });
    }

    /** Gives a field completion, values in its tooltip, and the error style while a placeholder is unknown. */
    public void assist(TextInputControl field) {
        PlaceholderField aids = new PlaceholderField(field, this);
        onChange(aids::check);
    }
}
