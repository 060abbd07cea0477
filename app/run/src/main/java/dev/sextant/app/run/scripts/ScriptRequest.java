package dev.sextant.app.run.scripts;

import dev.sextant.client.Header;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a request that a script may change.
 *
 * @param operationName empty if there is none
 */
public record ScriptRequest(
        String query, String operationName, Map<String, @Nullable Object> variables, List<Header> headers) {
    /** These edits of one request, made in another: the same request with newer values in its placeholders. */
    public ScriptRequest rebased(ScriptRequest before, ScriptRequest now) {
        Map<String, @Nullable Object> merged = new LinkedHashMap<>();
        if (rebased(variables, before.variables, now.variables) instanceof Map<?, ?> members) {
            members.forEach((name, value) -> merged.put(String.valueOf(name), value));
        }
        Set<String> untouched = Stream.concat(before.headers.stream(), now.headers.stream())
                .map(Header::name)
                .filter(name -> named(name).equals(before.named(name)))
                .collect(Collectors.toSet());
        return new ScriptRequest(
                query,
                operationName,
                merged,
                Stream.concat(
                                now.headers.stream().filter(header -> untouched.contains(header.name())),
                                headers.stream()
                                        .filter(header ->
                                                untouched.stream().noneMatch(header.name()::equalsIgnoreCase)))
                        .toList());
    }

    private List<Header> named(String name) {
        return headers.stream()
                .filter(header -> header.name().equalsIgnoreCase(name))
                .toList();
    }

    private static @Nullable Object rebased(@Nullable Object edited, @Nullable Object before, @Nullable Object now) {
        if (edited instanceof Map<?, ?> mine && before instanceof Map<?, ?> old && now instanceof Map<?, ?> fresh) {
            Map<Object, @Nullable Object> merged = new LinkedHashMap<>();
            mine.forEach((key, value) ->
                    merged.put(key, old.containsKey(key) ? rebased(value, old.get(key), fresh.get(key)) : value));
            return merged;
        }
        return Objects.equals(edited, before) ? now : edited;
    }
}
