package dev.sextant.app.desktop.platform.commands;

/** The groups of menu items between separators, in the order in which the menu bar shows them. */
enum MenuGroup {
    FILE_OPEN("menu.file"),
    FILE_SAVE("menu.file"),
    FILE_WORKSPACE("menu.file"),
    FILE_IMPORT("menu.file"),
    FILE_CLOSE("menu.file"),
    EDIT_UNDO("menu.edit"),
    EDIT_CLIPBOARD("menu.edit"),
    EDIT_FIND("menu.edit"),
    EDIT_LINES("menu.edit"),
    CODE_WRITE("menu.code"),
    CODE_NAVIGATE("menu.code"),
    CODE_FOLD("menu.code"),
    OPERATION_RUN("menu.operation"),
    OPERATION_DEFINITIONS("menu.operation"),
    OPERATION_TEXT("menu.operation"),
    OPERATION_COPY("menu.operation"),
    OPERATION_COPY_SECRETS("menu.operation"),
    RESULT_FILTER("menu.result"),
    RESULT_VALUE("menu.result"),
    RESULT_TABLE("menu.result"),
    RESULT_PAGES("menu.result"),
    RESULT_EVENTS("menu.result"),
    RESULT_COMPARE("menu.result"),
    RESULT_EXPORT("menu.result"),
    BUILDER_FIND("menu.builder"),
    BUILDER_SELECTION("menu.builder"),
    BUILDER_VALUE("menu.builder"),
    BUILDER_VIEW("menu.builder"),
    SCHEMA_OPEN("menu.schema"),
    SCHEMA_LOAD("menu.schema"),
    SCHEMA_DOCS("menu.schema"),
    SCHEMA_TEXT("menu.schema"),
    SCHEMA_MOCK("menu.schema"),
    WORKSPACE_FILES("menu.workspace"),
    WORKSPACE_ENVIRONMENTS("menu.workspace"),
    WORKSPACE_HISTORY("menu.workspace"),
    VIEW_SEARCH("menu.view"),
    VIEW_PANES("menu.view"),
    VIEW_TABS("menu.view"),
    VIEW_ZOOM("menu.view"),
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
