package dev.sextant.app.storage.database;

import dev.sextant.app.project.files.OperationDocument;
import dev.sextant.app.project.yaml.TreeChange;
import dev.sextant.app.project.yaml.ValueTree;
import dev.sextant.client.json.Json;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a window has open in one workspace, or outside any.
 *
 * @param environment the name of the chosen one
 * @param embedded whether operations run on the embedded engine although the environment has an endpoint
 * @param unsaved the edits of the environments that are not in {@code sextant.yaml}
 * @param replaced for the path of each of those, a digest of what the file had there when the window last saw it
 */
public record WindowState(
        List<Tab> tabs,
        String environment,
        boolean embedded,
        List<TreeChange> unsaved,
        Map<List<String>, String> replaced) {
    public static final WindowState EMPTY = new WindowState(List.of(), "", false, List.of(), Map.of());

    /**
     * An open tab.
     *
     * @param saved what it held when it was opened or last saved, by which to tell its edits from those of others
     */
    public record Tab(
            OperationDocument saved,
            String text,
            String variables,
            String settings,
            int caret,
            int variablesCaret,
            boolean inFront) {
        /** One whose request settings are as they were saved. */
        public Tab(
                OperationDocument saved,
                String text,
                String variables,
                int caret,
                int variablesCaret,
                boolean inFront) {
            this(saved, text, variables, saved.settings(), caret, variablesCaret, inFront);
        }

        public boolean isEdited() {
            return !text.equals(saved.text())
                    || !variables.equals(saved.variables())
                    || !settings.equals(saved.settings());
        }

        private boolean addsNothingTo(Tab other) {
            return saved.file().equals(other.saved.file())
                    && ((saved.file().isPresent() && !isEdited())
                            || (text.equals(other.text)
                                    && variables.equals(other.variables)
                                    && settings.equals(other.settings)));
        }
    }

    /** This state, with whatever another has that would otherwise be lost. */
    WindowState joinedBy(WindowState older) {
        List<Tab> all = new ArrayList<>(tabs);
        older.tabs.stream()
                .filter(tab -> tabs.stream().noneMatch(tab::addsNothingTo))
                .forEach(all::add);
        List<TreeChange> changes = new ArrayList<>(older.unsaved);
        changes.addAll(unsaved);
        List<TreeChange> overridden = older.unsaved.stream()
                .filter(edit -> unsaved.stream().anyMatch(edit::isOverriddenBy))
                .toList();
        if (!overridden.isEmpty()) {
            all.add(tabOf(overridden));
        }
        Map<List<String>, String> digests = new HashMap<>(older.replaced);
        digests.putAll(replaced);
        return new WindowState(all, environment, embedded, changes, digests);
    }

    private static Tab tabOf(List<TreeChange> overridden) {
        String text = overridden.stream()
                .map(edit -> "# " + Json.write(String.join(".", edit.path())) + ": "
                        + Json.write(edit.value().value()) + "\n")
                .collect(Collectors.joining(
                        "",
                        "# Two windows edited the same settings. The later edits are in use, and these are not:\n",
                        ""));
        return new Tab(
                new OperationDocument("sextant.yaml (other window)", "", "", Optional.empty()), text, "", 0, 0, false);
    }

    /** The function gives what stands in the JSON for a text. */
    String toJson(Function<String, Object> storing) {
        return Json.write(Map.of(
                "tabs",
                tabs.stream().map(tab -> toMap(tab, storing)).toList(),
                "environment",
                environment,
                "embedded",
                embedded,
                "unsaved",
                unsaved.stream()
                        .map(change -> ValueTree.EMPTY
                                .with("path", change.path())
                                .with("value", change.value().value())
                                .with("replaced", replaced.get(change.path()))
                                .asMap())
                        .toList()));
    }

    /** Throws {@link IllegalArgumentException} for JSON that is not a window state. */
    static WindowState fromJson(String json, Function<ValueTree, String> reading) {
        ValueTree windowState = new ValueTree(Json.parse(json));
        if (!windowState.get("tabs").isList()) {
            throw new IllegalArgumentException("It has no list of tabs.");
        }
        List<TreeChange> unsaved = new ArrayList<>();
        Map<List<String>, String> replaced = new HashMap<>();
        for (ValueTree change : windowState.get("unsaved").items()) {
            List<String> path = change.get("path").texts();
            unsaved.add(new TreeChange(path, change.get("value")));
            change.get("replaced").texts().forEach(digest -> replaced.put(path, digest));
        }
        return new WindowState(
                windowState.get("tabs").items().stream()
                        .map(tab -> toTab(tab, reading))
                        .toList(),
                windowState.get("environment").text(),
                windowState.get("embedded").isTrue(),
                unsaved,
                replaced);
    }

    private static Map<String, @Nullable Object> toMap(Tab tab, Function<String, Object> storing) {
        OperationDocument saved = tab.saved();
        return ValueTree.EMPTY
                .with("name", saved.name())
                .with("file", saved.file().map(Path::toString).orElse(null))
                .with("text", storing.apply(tab.text()))
                .with("variables", storing.apply(tab.variables()))
                .with("savedText", saved.text().equals(tab.text()) ? null : storing.apply(saved.text()))
                .with(
                        "savedVariables",
                        saved.variables().equals(tab.variables()) ? null : storing.apply(saved.variables()))
                .with("settings", tab.settings().isEmpty() ? null : tab.settings())
                .with("savedSettings", saved.settings().equals(tab.settings()) ? null : saved.settings())
                .with("caret", tab.caret())
                .with("variablesCaret", tab.variablesCaret())
                .with("inFront", tab.inFront())
                .asMap();
    }

    private static Tab toTab(ValueTree tab, Function<ValueTree, String> reading) {
        OperationDocument saved = new OperationDocument(
                tab.get("name").text(),
                reading.apply(tab.get("savedText").or(tab.get("text"))),
                reading.apply(tab.get("savedVariables").or(tab.get("variables"))),
                tab.get("savedSettings").or(tab.get("settings")).text(),
                tab.get("file").texts().stream().findFirst().map(Path::of));
        return new Tab(
                saved,
                reading.apply(tab.get("text")),
                reading.apply(tab.get("variables")),
                tab.get("settings").text(),
                Integer.parseInt(tab.get("caret").text()),
                Integer.parseInt(tab.get("variablesCaret").text()),
                tab.get("inFront").isTrue());
    }
}
