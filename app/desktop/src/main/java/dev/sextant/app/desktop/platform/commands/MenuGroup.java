package dev.sextant.app.desktop.platform.commands;

/**
 * The groups of menu items between separators, in the order in which the menu bar shows them. A group with a second
 * message is in a submenu of that name. No menu has more than fifteen entries.
 */
enum MenuGroup {
    FILE_OPEN("menu.file"),
    FILE_SAVE("menu.file"),
    FILE_WORKSPACE("menu.file"),
    FILE_IMPORT("menu.file"),
    TABS_SWITCH("menu.file", "menu.tabs"),
    TABS_ARRANGE("menu.file", "menu.tabs"),
    TABS_CLOSE("menu.file", "menu.tabs"),
    FILE_CLOSE("menu.file"),
    EDIT_UNDO("menu.edit"),
    EDIT_CLIPBOARD("menu.edit"),
    EDIT_FIND("menu.edit"),
    EDIT_INDENTATION("menu.edit"),
    EDIT_LINES("menu.edit", "menu.lines"),
    EDIT_SELECTION("menu.edit", "menu.selection"),
    CODE_WRITE("menu.code"),
    CODE_NAVIGATE("menu.code"),
    CODE_FOLD("menu.code"),
    OPERATION_RUN("menu.operation"),
    OPERATION_SETTINGS("menu.operation"),
    OPERATION_DEFINITIONS("menu.operation"),
    OPERATION_TEXT("menu.operation"),
    OPERATION_COPY("menu.operation", "menu.copyAs"),
    OPERATION_COPY_SECRETS("menu.operation", "menu.copyAs"),
    TESTS_WRITE("menu.operation", "menu.tests"),
    TESTS_RUN("menu.operation", "menu.tests"),
    RESULT_FILTER("menu.result"),
    RESULT_VALUE("menu.result"),
    RESULT_PAGES("menu.result"),
    RESULT_COMPARE("menu.result"),
    RESULT_TABLE("menu.result", "menu.columns"),
    RESULT_EVENTS("menu.result", "menu.events"),
    RESULT_EXPORT("menu.result", "menu.export"),
    BUILDER_FIND("menu.builder"),
    BUILDER_SELECTION("menu.builder"),
    BUILDER_VALUE("menu.builder"),
    BUILDER_VIEW("menu.builder"),
    SCHEMA_OPEN("menu.schema"),
    SCHEMA_LOAD("menu.schema"),
    SCHEMA_TEXT("menu.schema"),
    SCHEMA_MOCK("menu.schema", "menu.mock"),
    WORKSPACE_FILES("menu.workspace"),
    WORKSPACE_ENVIRONMENTS("menu.workspace"),
    WORKSPACE_HISTORY("menu.workspace", "menu.history"),
    VIEW_GO("menu.view"),
    VIEW_LEFT("menu.view", "menu.leftPane"),
    VIEW_BOTTOM("menu.view", "menu.bottomPane"),
    VIEW_RESULT("menu.view", "menu.resultPane"),
    VIEW_DOCS("menu.view", "menu.docsPages"),
    VIEW_LAYOUT("menu.view"),
    VIEW_WRAP("menu.view"),
    VIEW_ZOOM("menu.view", "menu.fontSize"),
    VIEW_THEME("menu.view", "menu.theme"),
    HELP("menu.help");

    private final String menuKey;
    private final String submenuKey;

    MenuGroup(String menuKey) {
        this(menuKey, "");
    }

    MenuGroup(String menuKey, String submenuKey) {
        this.menuKey = menuKey;
        this.submenuKey = submenuKey;
    }

    String menuKey() {
        return menuKey;
    }

    /** Empty for a group that is in the menu itself. */
    String submenuKey() {
        return submenuKey;
    }
}
