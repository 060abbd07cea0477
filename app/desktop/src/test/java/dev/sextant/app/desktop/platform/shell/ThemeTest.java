package dev.sextant.app.desktop.platform.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.commands.Commands;
import dev.sextant.app.storage.UserData;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javafx.application.ColorScheme;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ThemeTest {
    @Test
    void itFollowsTheSystemUntilTheUserChoosesAndAgainWhenAskedTo(@TempDir Path folder) {
        ObjectProperty<ColorScheme> system = new SimpleObjectProperty<>(ColorScheme.LIGHT);
        Commands commands = new Commands();
        Theme theme = new Theme(UserData.in(folder).settings(), system);
        theme.addTo(commands);
        List<Boolean> dark = new ArrayList<>();
        theme.dark().subscribe(on -> dark.add(on));

        system.set(ColorScheme.DARK);
        commands.run(CommandId.DARK_THEME);
        system.set(ColorScheme.LIGHT);
        assertThat(dark).containsExactly(false, true);

        commands.run(CommandId.SYSTEM_THEME);
        assertThat(dark).containsExactly(false, true, false);
    }
}
