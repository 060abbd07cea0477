package dev.sextant.app.storage.database;

import static java.util.Objects.requireNonNull;

import dev.sextant.app.project.environments.SextantYaml;
import dev.sextant.app.project.files.SaveRule;
import dev.sextant.app.project.yaml.TreeChange;
import dev.sextant.app.project.yaml.ValueTree;
import dev.sextant.client.json.Json;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Tells, after a restart, which unsaved edits of {@code sextant.yaml} collide with what others have written meanwhile. The
 * values that the edits replace may be credentials, so only their digests are stored.
 */
public final class ReplacedValues {
    /** No value has this digest, so a collision stands until the user decides. */
    private static final String COLLIDING = "colliding";

    private ReplacedValues() {}

    public static Map<List<String>, String> digests(
            List<TreeChange> unsaved, SextantYaml written, List<TreeChange> collisions) {
        Map<List<String>, String> digests = new HashMap<>();
        unsaved.forEach(edit -> digests.put(edit.path(), digest(written, edit)));
        collisions.forEach(edit -> digests.replace(edit.path(), COLLIDING));
        return digests;
    }

    /** Of an edit that format 1 stored, nothing is known, and it stays on top. */
    public static List<TreeChange> collisions(WindowState windowState, SextantYaml written) {
        return windowState.unsaved().stream()
                .filter(edit -> windowState.replaced().containsKey(edit.path()))
                .filter(edit -> !SaveRule.allows(
                        requireNonNull(windowState.replaced().get(edit.path())),
                        digest(written, edit),
                        digest(edit.value())))
                .toList();
    }

    private static String digest(SextantYaml written, TreeChange edit) {
        return digest(written.tree().get(edit.path()));
    }

    private static String digest(ValueTree value) {
        return Sha256.of(Json.write(value.value()));
    }
}
