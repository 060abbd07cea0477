package dev.sextant.app.desktop.command;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class CommandsTest {
    @Test
    void twoCommandsCannotShareAKey() {
        Commands commands = new Commands();
        commands.add(Command.of("save", MenuGroup.FILE_SAVE, () -> {}).withKeys("Shortcut+S"));

        assertThatThrownBy(() -> commands.add(
                        Command.of("stop", MenuGroup.HELP, () -> {}).withKeys("F2", "Shortcut+S")))
                .hasMessage("stop has the id or a key of save");
    }
}
