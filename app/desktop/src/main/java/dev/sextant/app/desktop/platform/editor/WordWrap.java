package dev.sextant.app.desktop.platform.editor;

import dev.sextant.app.desktop.platform.commands.Command;
import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.commands.Commands;
import dev.sextant.app.storage.UserSettings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Parent;
import org.fxmisc.richtext.CodeArea;

/** Whether the editors of a window wrap their lines, which is kept between starts. */
public final class WordWrap {
    private static final String SETTING = "wordWrap";

    private final BooleanProperty on;

    public WordWrap(Parent root, UserSettings settings) {
        on = new SimpleBooleanProperty(
                settings.get(SETTING).map(Boolean::parseBoolean).orElse(false));
        on.subscribe((was, is) -> settings.put(SETTING, is.toString()));
        root.getProperties().put(WordWrap.class, this);
    }

    public void addTo(Commands commands) {
        commands.add(Command.of(CommandId.WORD_WRAP, () -> on.set(!on.get())).tickedWhile(on));
    }

    /** Has a text area follow the choice of whichever window it is in. */
    static void follow(CodeArea area) {
        area.sceneProperty()
                .flatMap(scene ->
                        scene.getRoot().getProperties().get(WordWrap.class) instanceof WordWrap wrap ? wrap.on : null)
                .subscribe(wraps -> {
                    if (wraps != null) {
                        area.setWrapText(wraps);
                    }
                });
    }
}
