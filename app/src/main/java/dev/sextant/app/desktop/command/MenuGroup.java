package dev.sextant.app.desktop.command;

/** The runs of items between separators, in the order in which the menu bar shows them. */
public enum MenuGroup {
    FILE_OPEN("menu.file"),
    FILE_SAVE("menu.file"),
    FILE_CLOSE("menu.file"),
    EDIT_UNDO("menu.edit"),
    EDIT_CLIPBOARD("menu.edit"),
    OPERATION_RUN("menu.operation"),
    OPERATION_TEXT("menu.operation"),
    SCHEMA_OPEN("menu.schema"),
    SCHEMA_LOAD("menu.schema"),
    VIEW_PANES("menu.view"),
    VIEW_TABS("menu.view"),
    VIEW_THEME("menu.view"),
    HELP("menu.help");

    private final String menuKey;

    MenuGroup(String menuKey) {
        this.menuKey = menuKey;
    }

    String menuKey() {
        return menuKey;
    }
}
