package dev.sextant.app.desktop.platform.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CommandsTest {
    @Test
    void noTwoCommandsShareAKeyButTwoOfTheEditorsWhichMeanSomethingElseOutsideIt() {
        assertThat(Stream.of(CommandId.values())
                        .filter(id -> id != CommandId.DELETE_LINES && id != CommandId.NEXT_OCCURRENCE)
                        .flatMap(id -> id.keys().stream()))
                .doesNotHaveDuplicates();
        assertThat(CommandId.DELETE_LINES.keys()).isEqualTo(CommandId.FILTER_RESULT.keys());
        assertThat(CommandId.NEXT_OCCURRENCE.keys()).isEqualTo(CommandId.COMPARE_PREVIOUS.keys());
    }

    @Test
    void everyCommandHasALabelOfItsOwnAndTheMenusFollowTheirOrder() {
        assertThat(Stream.of(CommandId.values()).map(CommandId::label)).doesNotHaveDuplicates();
        assertThat(Stream.of(CommandId.values()).map(CommandId::group)).isSorted();
    }

    @Test
    void aCommandHasOneAction() {
        Commands commands = new Commands();
        commands.add(Command.of(CommandId.SAVE_AS, () -> {}));

        assertThatThrownBy(() -> commands.add(Command.of(CommandId.SAVE_AS, () -> {})))
                .hasMessage("saveAs has an action already");
    }
}
