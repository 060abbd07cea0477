package dev.sextant.app.desktop.platform.commands;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.desktop.AtTheWindow;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.junit.jupiter.api.Test;

class MenusTest extends AtTheWindow {
    @Test
    void everyCommandIsInOneMenuAndNoneHasMoreThanFifteenEntries() {
        List<Menu> menus = robot.read(this::menus);

        assertThat(menus)
                .allSatisfy(menu -> assertThat(menu.getItems())
                        .as(menu.getText())
                        .filteredOn(item -> !(item instanceof SeparatorMenuItem))
                        .hasSizeBetween(2, 15));
        assertThat(menus.stream()
                        .flatMap(menu -> menu.getItems().stream())
                        .filter(item -> !(item instanceof Menu || item instanceof SeparatorMenuItem))
                        .map(MenuItem::getId))
                .containsExactlyInAnyOrderElementsOf(
                        Stream.of(CommandId.values()).map(id -> "command-" + id).toList());
    }

    @Test
    void theCurrentThemeIsTickedAlsoAfterItIsChosenAgain() {
        assertThat(tickedThemes()).containsExactly("System Theme");

        robot.menu("View", "darkTheme");
        assertThat(tickedThemes()).containsExactly("Dark Theme");

        robot.menu("View", "darkTheme");
        assertThat(tickedThemes()).containsExactly("Dark Theme");
    }

    private List<String> tickedThemes() {
        return robot.read(() -> menus().stream()
                .filter(menu -> menu.getText().equals("Theme"))
                .flatMap(menu -> menu.getItems().stream())
                .filter(item -> ((CheckMenuItem) item).isSelected())
                .map(MenuItem::getText)
                .toList());
    }

    private List<Menu> menus() {
        return ((MenuBar) robot.stage().getScene().lookup("#menuBar"))
                .getMenus().stream()
                        .flatMap(menu -> Stream.concat(Stream.of(menu), menu.getItems().stream()))
                        .filter(Menu.class::isInstance)
                        .map(Menu.class::cast)
                        .toList();
    }
}
