package dev.sextant.app.workspace.store;

import dev.sextant.app.workspace.Draft;
import dev.sextant.app.workspace.yaml.Change;
import dev.sextant.app.workspace.yaml.Tree;
import dev.sextant.client.json.Json;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a window has open in one workspace, or outside any.
 *
 * @param environment the name of the chosen one
 * @param embedded whether operations run on the embedded engine although the environment has an endpoint
 * @param unsaved the edits of the environments that are not in {@code sextant.yaml}
 */
public record Desk(List<Tab> tabs, String environment, boolean embedded, List<Change> unsaved) {
    public static final Desk EMPTY = new Desk(List.of(), "", false, List.of());

    /**
     * An open tab.
     *
     * @param saved what it held when it was opened or last saved, by which to tell its edits from those of others
     */
    public record Tab(Draft saved, String text, String variables, int caret, int variablesCaret, boolean inFront) {
        public boolean isEdited() {
            return !text.equals(saved.text()) || !variables.equals(saved.variables());
        }

        private boolean addsNothingTo(Tab other) {
            return saved.file().equals(other.saved.file())
                    && ((saved.file().isPresent() && !isEdited())
                            || (text.equals(other.text) && variables.equals(other.variables)));
        }
    }

    /** This desk, with whatever another has that would otherwise be lost. */
    Desk joinedBy(Desk older) {
        List<Tab> all = new ArrayList<>(tabs);
        older.tabs.stream()
                .filter(tab -> tabs.stream().noneMatch(tab::addsNothingTo))
                .forEach(all::add);
        List<Change> changes = new ArrayList<>(older.unsaved);
        changes.addAll(unsaved);
        return new Desk(all, environment, embedded, changes);
    }

    String toJson() {
        return Json.write(Map.of(
                "tabs",
                tabs.stream().map(Desk::toMap).toList(),
                "environment",
                environment,
                "embedded",
                embedded,
                "unsaved",
                unsaved.stream()
                        .map(change -> Tree.EMPTY
                                .with("path", change.path())
                                .with("value", change.value().value())
                                .asMap())
                        .toList()));
    }

    static Desk fromJson(String json) {
        Tree desk = new Tree(Json.parse(json));
        return new Desk(
                desk.get("tabs").items().stream().map(Desk::toTab).toList(),
                desk.get("environment").text(),
                desk.get("embedded").isTrue(),
                desk.get("unsaved").items().stream()
                        .map(change -> new Change(change.get("path").texts(), change.get("value")))
                        .toList());
    }

    private static Map<String, @Nullable Object> toMap(Tab tab) {
        Draft saved = tab.saved();
        return Tree.EMPTY
                .with("name", saved.name())
                .with("file", saved.file().map(Path::toString).orElse(null))
                .with("text", tab.text())
                .with("variables", tab.variables())
                .with("savedText", saved.text().equals(tab.text()) ? null : saved.text())
                .with("savedVariables", saved.variables().equals(tab.variables()) ? null : saved.variables())
                .with("caret", tab.caret())
                .with("variablesCaret", tab.variablesCaret())
                .with("inFront", tab.inFront())
                .asMap();
    }

    private static Tab toTab(Tree tab) {
        Draft saved = new Draft(
                tab.get("name").text(),
                tab.get("savedText").or(tab.get("text")).text(),
                tab.get("savedVariables").or(tab.get("variables")).text(),
                tab.get("file").texts().stream().findFirst().map(Path::of));
        return new Tab(
                saved,
                tab.get("text").text(),
                tab.get("variables").text(),
                Integer.parseInt(tab.get("caret").text()),
                Integer.parseInt(tab.get("variablesCaret").text()),
                tab.get("inFront").isTrue());
    }
}
