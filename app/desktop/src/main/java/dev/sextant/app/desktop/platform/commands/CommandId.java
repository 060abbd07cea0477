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
    NEXT_TAB(MenuGroup.TABS_SWITCH, "Ctrl+Tab", "Ctrl+Page Down"),
    PREVIOUS_TAB(MenuGroup.TABS_SWITCH, "Ctrl+Shift+Tab", "Ctrl+Page Up"),
    DUPLICATE_TAB(MenuGroup.TABS_ARRANGE),
    MOVE_TAB_LEFT(MenuGroup.TABS_ARRANGE, "Ctrl+Shift+Page Up"),
    MOVE_TAB_RIGHT(MenuGroup.TABS_ARRANGE, "Ctrl+Shift+Page Down"),
    CLOSE_OTHER_TABS(MenuGroup.TABS_CLOSE),
    CLOSE_TABS_TO_RIGHT(MenuGroup.TABS_CLOSE),
    CLOSE_SAVED_TABS(MenuGroup.TABS_CLOSE),
    CLOSE_ALL_TABS(MenuGroup.TABS_CLOSE, "Shortcut+Shift+W"),
    REOPEN_TAB(MenuGroup.TABS_CLOSE, "Shortcut+Shift+T"),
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
    COMMENT(MenuGroup.EDIT_INDENTATION, "Shortcut+Slash", "Shortcut+Divide"),
    INDENT(MenuGroup.EDIT_INDENTATION),
    OUTDENT(MenuGroup.EDIT_INDENTATION),
    MOVE_LINES_UP(MenuGroup.EDIT_LINES, "Alt+Up"),
    MOVE_LINES_DOWN(MenuGroup.EDIT_LINES, "Alt+Down"),
    DUPLICATE_LINES_UP(MenuGroup.EDIT_LINES, "Shift+Alt+Up"),
    DUPLICATE_LINES_DOWN(MenuGroup.EDIT_LINES, "Shift+Alt+Down"),
    DELETE_LINES(MenuGroup.EDIT_LINES, "Shortcut+Shift+K"),
    EXPAND_SELECTION(MenuGroup.EDIT_SELECTION, selectionKey("Right")),
    SHRINK_SELECTION(MenuGroup.EDIT_SELECTION, selectionKey("Left")),
    NEXT_OCCURRENCE(MenuGroup.EDIT_SELECTION, "Shortcut+D"),

    COMPLETE(MenuGroup.CODE_WRITE, "Ctrl+Space"),
    QUICK_FIX(MenuGroup.CODE_WRITE, "Alt+Enter"),
    RENAME(MenuGroup.CODE_WRITE, "F2"),
    DEFINITION(MenuGroup.CODE_NAVIGATE, "F12"),
    USAGES(MenuGroup.CODE_NAVIGATE, "Shift+F12"),
    DESCRIBE(MenuGroup.CODE_NAVIGATE, "Shortcut+Shift+I"),
    NEXT_PROBLEM(MenuGroup.CODE_NAVIGATE, "F8"),
    GO_TO_FAILED_LINE(MenuGroup.CODE_NAVIGATE),
    MATCHING_BRACKET(MenuGroup.CODE_NAVIGATE, "Ctrl+M"),
    FOLD(MenuGroup.CODE_FOLD, "Shortcut+Shift+Open Bracket"),
    UNFOLD(MenuGroup.CODE_FOLD, "Shortcut+Shift+Close Bracket"),
    FOLD_ALL(MenuGroup.CODE_FOLD),
    UNFOLD_ALL(MenuGroup.CODE_FOLD),

    RUN(MenuGroup.OPERATION_RUN, "Shortcut+Enter"),
    POLL(MenuGroup.OPERATION_RUN),
    STOP(MenuGroup.OPERATION_RUN, "Shortcut+Period"),
    CANCEL(MenuGroup.OPERATION_RUN),
    REQUEST_SETTINGS(MenuGroup.OPERATION_SETTINGS, "Shortcut+Shift+Comma"),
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

    SAVE_AS_TEST(MenuGroup.TESTS_WRITE),
    EXPECT_THIS(MenuGroup.TESTS_WRITE),
    RUN_ALL_TESTS(MenuGroup.TESTS_RUN),
    RUN_FAILED_TESTS(MenuGroup.TESTS_RUN),
    RUN_TEST(MenuGroup.TESTS_RUN),
    STOP_TESTS(MenuGroup.TESTS_RUN),
    FILTER_RESULT(MenuGroup.RESULT_FILTER, "Shortcut+Shift+K"),
    COPY_VALUE(MenuGroup.RESULT_VALUE),
    COPY_PATH(MenuGroup.RESULT_VALUE),
    SHOW_WHOLE(MenuGroup.RESULT_VALUE),
    CAPTURE_AS(MenuGroup.RESULT_VALUE),
    USE_AS_BEARER(MenuGroup.RESULT_VALUE),
    NEXT_PAGE(MenuGroup.RESULT_PAGES, "Shortcut+Shift+N"),
    ALL_PAGES(MenuGroup.RESULT_PAGES),
    ADD_PAGING(MenuGroup.RESULT_PAGES),
    COMPARE_PREVIOUS(MenuGroup.RESULT_COMPARE, "Shortcut+D"),
    PIN_RESULT(MenuGroup.RESULT_COMPARE),
    COMPARE_PINNED(MenuGroup.RESULT_COMPARE),
    SORT_COLUMN(MenuGroup.RESULT_TABLE),
    HIDE_COLUMN(MenuGroup.RESULT_TABLE),
    SHOW_COLUMNS(MenuGroup.RESULT_TABLE),
    PAUSE_EVENTS(MenuGroup.RESULT_EVENTS),
    FOLLOW_EVENTS(MenuGroup.RESULT_EVENTS),
    CLEAR_EVENTS(MenuGroup.RESULT_EVENTS),
    RECORD_EVENTS(MenuGroup.RESULT_EVENTS),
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
    TEST_CONNECTION(MenuGroup.SCHEMA_LOAD, "Shift+Alt+T"),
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
    DUPLICATE_FILE(MenuGroup.WORKSPACE_FILES),
    DELETE_FILE(MenuGroup.WORKSPACE_FILES),
    RESTORE_FILE(MenuGroup.WORKSPACE_FILES),
    FOLDER_SETTINGS(MenuGroup.WORKSPACE_FILES),
    EDIT_ENVIRONMENTS(MenuGroup.WORKSPACE_ENVIRONMENTS, "Shortcut+E"),
    SAVE_ENVIRONMENTS(MenuGroup.WORKSPACE_ENVIRONMENTS),
    REVERT_ENVIRONMENTS(MenuGroup.WORKSPACE_ENVIRONMENTS),
    KEEP_CREDENTIALS(MenuGroup.WORKSPACE_ENVIRONMENTS),
    CHOOSE_ENVIRONMENT(MenuGroup.WORKSPACE_ENVIRONMENTS),
    CURRENT_VALUES(MenuGroup.WORKSPACE_ENVIRONMENTS),
    SIGN_OUT(MenuGroup.WORKSPACE_ENVIRONMENTS),
    RESTORE_RUN(MenuGroup.WORKSPACE_HISTORY),
    PIN_RUN(MenuGroup.WORKSPACE_HISTORY),
    DELETE_RUN(MenuGroup.WORKSPACE_HISTORY),
    CLEAR_HISTORY(MenuGroup.WORKSPACE_HISTORY),

    SEARCH_EVERYTHING(MenuGroup.VIEW_GO, "Shortcut+K"),
    NOTICE(MenuGroup.VIEW_GO, "F6"),
    EDITOR(MenuGroup.VIEW_GO, "Shortcut+2"),
    BUILDER(MenuGroup.VIEW_LEFT, "Shortcut+1"),
    DOCS(MenuGroup.VIEW_LEFT, "Shortcut+Shift+D"),
    FILES(MenuGroup.VIEW_LEFT, "Shortcut+8"),
    TESTS(MenuGroup.VIEW_LEFT),
    HISTORY(MenuGroup.VIEW_LEFT, "Shortcut+9"),
    VARIABLES(MenuGroup.VIEW_BOTTOM, "Shortcut+3"),
    HEADERS(MenuGroup.VIEW_BOTTOM, "Shortcut+4"),
    OWN_HEADERS(MenuGroup.VIEW_BOTTOM),
    ENVIRONMENT_HEADERS(MenuGroup.VIEW_BOTTOM),
    PROBLEMS(MenuGroup.VIEW_BOTTOM, "Shortcut+5"),
    UPLOADS(MenuGroup.VIEW_BOTTOM),
    WARNINGS(MenuGroup.VIEW_BOTTOM),
    JSON(MenuGroup.VIEW_RESULT, "Shortcut+6"),
    TREE(MenuGroup.VIEW_RESULT, "Shortcut+Shift+E"),
    TABLE(MenuGroup.VIEW_RESULT, "Shortcut+Shift+B"),
    CHART(MenuGroup.VIEW_RESULT),
    ERRORS(MenuGroup.VIEW_RESULT, "Shortcut+7"),
    TRACE(MenuGroup.VIEW_RESULT),
    DIFF(MenuGroup.VIEW_RESULT),
    DETAILS(MenuGroup.VIEW_RESULT, "Shortcut+Shift+H"),
    SDL(MenuGroup.VIEW_RESULT),
    CHANGES(MenuGroup.VIEW_RESULT),
    DOCS_BACK(MenuGroup.VIEW_DOCS, "Shortcut+Open Bracket"),
    DOCS_FORWARD(MenuGroup.VIEW_DOCS, "Shortcut+Close Bracket"),
    DOCS_HOME(MenuGroup.VIEW_DOCS),
    ADD_TO_OPERATION(MenuGroup.VIEW_DOCS, "Shortcut+Shift+Enter"),
    TOGGLE_LEFT_PANE(MenuGroup.VIEW_LAYOUT, "Shortcut+B"),
    TOGGLE_BOTTOM_PANE(MenuGroup.VIEW_LAYOUT, "Shortcut+J"),
    TOGGLE_RESULT_PANE(MenuGroup.VIEW_LAYOUT, "Shortcut+Alt+B"),
    MAXIMIZE_RESULT(MenuGroup.VIEW_LAYOUT, "Shortcut+Shift+R"),
    WORD_WRAP(MenuGroup.VIEW_WRAP, "Alt+Z"),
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

    /** Whether the keys count only in an editor. Elsewhere they belong to another command, or to the focused control. */
    public boolean hasEditorKeys() {
        return group == MenuGroup.EDIT_LINES || group == MenuGroup.EDIT_SELECTION;
    }

    /** On macOS, Shift+Alt with an arrow selects by words. */
    private static String selectionKey(String arrow) {
        return (System.getProperty("os.name", "").startsWith("Mac") ? "Ctrl+Shift+Meta+" : "Shift+Alt+") + arrow;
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
