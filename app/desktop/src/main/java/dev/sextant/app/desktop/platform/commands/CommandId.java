package dev.sextant.app.desktop.platform.commands;

import dev.sextant.app.desktop.platform.toolkit.Messages;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import javafx.scene.input.KeyCombination;

/**
 * Every command of the window, in the order of the menus, with its keys. Panes stand in their strips in this order too.
 * The first keys are shown in the menu; "Shortcut" is Ctrl, or Cmd on macOS.
 */
@SuppressWarnings("ImmutableEnumChecker")
public enum CommandId {
    NEW_TAB(MenuGroup.FILE_OPEN, "Shortcut+T"),
    OPEN_OPERATION(MenuGroup.FILE_OPEN, "Shortcut+O"),
    OPEN_FOLDER(MenuGroup.FILE_OPEN, "Shortcut+Alt+O"),

    SAVE(MenuGroup.FILE_SAVE, "Shortcut+S"),
    SAVE_AS(MenuGroup.FILE_SAVE, "Shortcut+Shift+S"),
    SAVE_ALL(MenuGroup.FILE_SAVE),

    SAVE_WORKSPACE(MenuGroup.FILE_WORKSPACE),
    CLOSE_WORKSPACE(MenuGroup.FILE_WORKSPACE),
    TRUST(MenuGroup.FILE_WORKSPACE),
    DISTRUST(MenuGroup.FILE_WORKSPACE),

    IMPORT_FILE(MenuGroup.FILE_IMPORT),
    IMPORT_CLIPBOARD(MenuGroup.FILE_IMPORT),

    CLOSE_TAB(MenuGroup.FILE_CLOSE, "Shortcut+W"),
    QUIT(MenuGroup.FILE_CLOSE, "Shortcut+Q"),

    UNDO(MenuGroup.EDIT_UNDO, "Shortcut+Z"),
    REDO(MenuGroup.EDIT_UNDO, "Shortcut+Shift+Z", "Shortcut+Y"),

    CUT(MenuGroup.EDIT_CLIPBOARD, "Shortcut+X"),
    COPY(MenuGroup.EDIT_CLIPBOARD, "Shortcut+C"),
    PASTE(MenuGroup.EDIT_CLIPBOARD, "Shortcut+V"),
    SELECT_ALL(MenuGroup.EDIT_CLIPBOARD, "Shortcut+A"),

    FIND(MenuGroup.EDIT_FIND, "Shortcut+F"),
    REPLACE(MenuGroup.EDIT_FIND, "Ctrl+H"),
    FIND_NEXT(MenuGroup.EDIT_FIND, "F3", "Shortcut+G"),
    FIND_PREVIOUS(MenuGroup.EDIT_FIND, "Shift+F3", "Shortcut+Shift+G"),

    COMMENT(MenuGroup.EDIT_LINES, "Shortcut+Slash", "Shortcut+Divide"),
    INDENT(MenuGroup.EDIT_LINES),
    OUTDENT(MenuGroup.EDIT_LINES),

    COMPLETE(MenuGroup.CODE_WRITE, "Ctrl+Space"),
    QUICK_FIX(MenuGroup.CODE_WRITE, "Alt+Enter"),
    RENAME(MenuGroup.CODE_WRITE, "F2"),

    DEFINITION(MenuGroup.CODE_NAVIGATE, "F12"),
    USAGES(MenuGroup.CODE_NAVIGATE, "Shift+F12"),
    DESCRIBE(MenuGroup.CODE_NAVIGATE, "Shortcut+Shift+I"),
    NEXT_PROBLEM(MenuGroup.CODE_NAVIGATE, "F8"),
    MATCHING_BRACKET(MenuGroup.CODE_NAVIGATE, "Ctrl+M"),

    FOLD(MenuGroup.CODE_FOLD, "Shortcut+Shift+Open Bracket"),
    UNFOLD(MenuGroup.CODE_FOLD, "Shortcut+Shift+Close Bracket"),
    FOLD_ALL(MenuGroup.CODE_FOLD),
    UNFOLD_ALL(MenuGroup.CODE_FOLD),

    RUN(MenuGroup.OPERATION_RUN, "Shortcut+Enter"),
    STOP(MenuGroup.OPERATION_RUN, "Shortcut+Period"),

    NAME_OPERATION(MenuGroup.OPERATION_DEFINITIONS),
    ADD_OPERATION(MenuGroup.OPERATION_DEFINITIONS),
    DUPLICATE_OPERATION(MenuGroup.OPERATION_DEFINITIONS),
    DELETE_OPERATION(MenuGroup.OPERATION_DEFINITIONS),

    FORMAT(MenuGroup.OPERATION_TEXT, "Shortcut+Shift+P", "Shift+Alt+F"),
    FILL_VARIABLES(MenuGroup.OPERATION_TEXT, "Shortcut+Shift+V"),
    ALL_TO_VARIABLES(MenuGroup.OPERATION_TEXT),
    ATTACH_FILE(MenuGroup.OPERATION_TEXT, "Shortcut+Shift+U"),

    COPY_CURL(MenuGroup.OPERATION_COPY, "Shortcut+Shift+C"),
    COPY_FETCH(MenuGroup.OPERATION_COPY),
    COPY_BODY(MenuGroup.OPERATION_COPY),
    COPY_JAVA(MenuGroup.OPERATION_COPY),
    COPY_TYPED_JAVA(MenuGroup.OPERATION_COPY),

    COPY_CURL_SECRETS(MenuGroup.OPERATION_COPY_SECRETS),
    COPY_FETCH_SECRETS(MenuGroup.OPERATION_COPY_SECRETS),
    COPY_BODY_SECRETS(MenuGroup.OPERATION_COPY_SECRETS),

    FILTER_RESULT(MenuGroup.RESULT_FILTER, "Shortcut+Shift+K"),

    COPY_VALUE(MenuGroup.RESULT_VALUE),
    COPY_PATH(MenuGroup.RESULT_VALUE),
    SHOW_WHOLE(MenuGroup.RESULT_VALUE),

    SORT_COLUMN(MenuGroup.RESULT_TABLE),
    HIDE_COLUMN(MenuGroup.RESULT_TABLE),
    SHOW_COLUMNS(MenuGroup.RESULT_TABLE),

    NEXT_PAGE(MenuGroup.RESULT_PAGES, "Shortcut+Shift+N"),
    ALL_PAGES(MenuGroup.RESULT_PAGES),
    ADD_PAGING(MenuGroup.RESULT_PAGES),

    PAUSE_EVENTS(MenuGroup.RESULT_EVENTS),
    FOLLOW_EVENTS(MenuGroup.RESULT_EVENTS),
    CLEAR_EVENTS(MenuGroup.RESULT_EVENTS),
    RECORD_EVENTS(MenuGroup.RESULT_EVENTS),

    COMPARE_PREVIOUS(MenuGroup.RESULT_COMPARE, "Shortcut+D"),
    PIN_RESULT(MenuGroup.RESULT_COMPARE),
    COMPARE_PINNED(MenuGroup.RESULT_COMPARE),

    EXPORT_RESULT(MenuGroup.RESULT_EXPORT),
    EXPORT_CSV(MenuGroup.RESULT_EXPORT),
    EXPORT_LINES(MenuGroup.RESULT_EXPORT),

    FIND_PATH(MenuGroup.BUILDER_FIND, "Shortcut+Shift+F"),

    FOCUS_ROW(MenuGroup.BUILDER_FIND, "Shift+Alt+O"),
    FOCUS_PARENT(MenuGroup.BUILDER_FIND, "Shift+Alt+U"),

    SELECT_SCALARS(MenuGroup.BUILDER_SELECTION, "Shift+Alt+S"),
    CLEAR_SELECTION(MenuGroup.BUILDER_SELECTION, "Shift+Alt+C"),
    ALIAS(MenuGroup.BUILDER_SELECTION, "Shift+Alt+A"),
    REPEAT_FIELD(MenuGroup.BUILDER_SELECTION, "Shift+Alt+R"),
    INCLUDE(MenuGroup.BUILDER_SELECTION, "Shift+Alt+I"),
    SKIP(MenuGroup.BUILDER_SELECTION, "Shift+Alt+K"),

    EXTRACT_FRAGMENT(MenuGroup.BUILDER_SELECTION, "Shift+Alt+X"),

    TOGGLE_VARIABLE(MenuGroup.BUILDER_VALUE, "Shift+Alt+V"),
    TOGGLE_NULL(MenuGroup.BUILDER_VALUE, "Shift+Alt+N"),

    ROW_DOCS(MenuGroup.BUILDER_VIEW, "Shift+Alt+D"),
    SELECTED_ONLY(MenuGroup.BUILDER_VIEW, "Shift+Alt+L"),
    HIDE_DEPRECATED(MenuGroup.BUILDER_VIEW, "Shift+Alt+H"),

    OPEN_SCHEMA(MenuGroup.SCHEMA_OPEN, "Shortcut+Shift+O"),
    OPEN_SAMPLE(MenuGroup.SCHEMA_OPEN),
    ENTER_ENDPOINT(MenuGroup.SCHEMA_OPEN, "Shortcut+L"),

    INTROSPECT(MenuGroup.SCHEMA_LOAD, "Shortcut+I"),
    RELOAD(MenuGroup.SCHEMA_LOAD, "Shortcut+R"),
    CONNECTION(MenuGroup.SCHEMA_LOAD, "Shortcut+Comma"),
    AUTHENTICATION(MenuGroup.SCHEMA_LOAD),
    TEST_CONNECTION(MenuGroup.SCHEMA_LOAD, "Shortcut+Shift+T"),
    CANCEL(MenuGroup.SCHEMA_LOAD),

    DOCS_BACK(MenuGroup.SCHEMA_DOCS, "Shortcut+Open Bracket"),
    DOCS_FORWARD(MenuGroup.SCHEMA_DOCS, "Shortcut+Close Bracket"),
    DOCS_HOME(MenuGroup.SCHEMA_DOCS),
    ADD_TO_OPERATION(MenuGroup.SCHEMA_DOCS, "Shortcut+Shift+Enter"),

    GENERATE_CLIENT(MenuGroup.SCHEMA_TEXT),
    SHOW_SDL(MenuGroup.SCHEMA_TEXT, "Shortcut+Shift+L"),
    EXPORT_SDL(MenuGroup.SCHEMA_TEXT),
    EXPORT_JSON(MenuGroup.SCHEMA_TEXT),
    SCHEMA_MAP(MenuGroup.SCHEMA_TEXT, "Shortcut+Shift+M"),
    COMPARE_SCHEMAS(MenuGroup.SCHEMA_TEXT),

    MOCK_DATA(MenuGroup.SCHEMA_MOCK),
    START_SERVER(MenuGroup.SCHEMA_MOCK),
    STOP_SERVER(MenuGroup.SCHEMA_MOCK),
    COPY_SERVER_URL(MenuGroup.SCHEMA_MOCK),

    NEW_FILE(MenuGroup.WORKSPACE_FILES, "Shortcut+N"),
    NEW_FOLDER(MenuGroup.WORKSPACE_FILES),
    RENAME_FILE(MenuGroup.WORKSPACE_FILES),
    DELETE_FILE(MenuGroup.WORKSPACE_FILES),
    RESTORE_FILE(MenuGroup.WORKSPACE_FILES),

    EDIT_ENVIRONMENTS(MenuGroup.WORKSPACE_ENVIRONMENTS, "Shortcut+E"),
    SAVE_ENVIRONMENTS(MenuGroup.WORKSPACE_ENVIRONMENTS),
    REVERT_ENVIRONMENTS(MenuGroup.WORKSPACE_ENVIRONMENTS),
    KEEP_CREDENTIALS(MenuGroup.WORKSPACE_ENVIRONMENTS),
    CHOOSE_ENVIRONMENT(MenuGroup.WORKSPACE_ENVIRONMENTS),

    RESTORE_RUN(MenuGroup.WORKSPACE_HISTORY),
    PIN_RUN(MenuGroup.WORKSPACE_HISTORY),
    DELETE_RUN(MenuGroup.WORKSPACE_HISTORY),
    CLEAR_HISTORY(MenuGroup.WORKSPACE_HISTORY),

    SEARCH_EVERYTHING(MenuGroup.VIEW_SEARCH, "Shortcut+K"),
    NOTICE(MenuGroup.VIEW_SEARCH, "F6"),

    BUILDER(MenuGroup.VIEW_PANES, "Shortcut+1"),
    DOCS(MenuGroup.VIEW_PANES, "Shortcut+Shift+D"),
    EDITOR(MenuGroup.VIEW_PANES, "Shortcut+2"),
    FILES(MenuGroup.VIEW_PANES, "Shortcut+8"),
    HISTORY(MenuGroup.VIEW_PANES, "Shortcut+9"),
    VARIABLES(MenuGroup.VIEW_PANES, "Shortcut+3"),
    HEADERS(MenuGroup.VIEW_PANES, "Shortcut+4"),
    PROBLEMS(MenuGroup.VIEW_PANES, "Shortcut+5"),
    UPLOADS(MenuGroup.VIEW_PANES),
    WARNINGS(MenuGroup.VIEW_PANES),
    JSON(MenuGroup.VIEW_PANES, "Shortcut+6"),
    TREE(MenuGroup.VIEW_PANES, "Shortcut+Shift+E"),
    TABLE(MenuGroup.VIEW_PANES, "Shortcut+Shift+B"),
    CHART(MenuGroup.VIEW_PANES),
    ERRORS(MenuGroup.VIEW_PANES, "Shortcut+7"),
    TRACE(MenuGroup.VIEW_PANES),
    DIFF(MenuGroup.VIEW_PANES),
    DETAILS(MenuGroup.VIEW_PANES, "Shortcut+Shift+H"),
    SDL(MenuGroup.VIEW_PANES),
    CHANGES(MenuGroup.VIEW_PANES),

    NEXT_TAB(MenuGroup.VIEW_TABS, "Ctrl+Tab", "Ctrl+Page Down"),
    PREVIOUS_TAB(MenuGroup.VIEW_TABS, "Ctrl+Shift+Tab", "Ctrl+Page Up"),

    ZOOM_IN(MenuGroup.VIEW_ZOOM, "Shortcut+Equals", "Shortcut+Shift+Equals", "Shortcut+Plus", "Shortcut+Add"),
    ZOOM_OUT(MenuGroup.VIEW_ZOOM, "Shortcut+Minus", "Shortcut+Subtract"),
    ZOOM_RESET(MenuGroup.VIEW_ZOOM, "Shortcut+0"),

    SYSTEM_THEME(MenuGroup.VIEW_THEME),
    LIGHT_THEME(MenuGroup.VIEW_THEME),
    DARK_THEME(MenuGroup.VIEW_THEME),

    KEYS(MenuGroup.HELP, "F1"),
    LOG(MenuGroup.HELP),
    ABOUT(MenuGroup.HELP);

    private final MenuGroup group;
    private final List<KeyCombination> keys = new ArrayList<>();
    private final String camelCase;

    CommandId(MenuGroup group, String... combinations) {
        this.group = group;
        for (String combination : combinations) {
            keys.add(KeyCombination.valueOf(combination));
        }
        StringBuilder words = new StringBuilder(name().toLowerCase(Locale.ROOT));
        for (int at = words.indexOf("_"); at >= 0; at = words.indexOf("_", at)) {
            words.deleteCharAt(at).setCharAt(at, Character.toUpperCase(words.charAt(at)));
        }
        camelCase = words.toString();
    }

    /** The message {@code command.<id>}. */
    public String label() {
        return Messages.text("command." + this);
    }

    public List<KeyCombination> keys() {
        return Collections.unmodifiableList(keys);
    }

    /** The keys as the platform writes them. */
    public String keysText() {
        return keys.stream()
                .map(key -> key.getDisplayText().replace("↵", "Enter"))
                .distinct()
                .collect(Collectors.joining(", "));
    }

    MenuGroup group() {
        return group;
    }

    /** As it stands in the keys of messages and the ids of nodes, such as {@code newTab}. */
    @Override
    public String toString() {
        return camelCase;
    }
}
