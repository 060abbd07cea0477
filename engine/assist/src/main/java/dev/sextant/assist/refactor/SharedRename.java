package dev.sextant.assist.refactor;

import dev.sextant.assist.internal.Edits;
import dev.sextant.assist.internal.Nodes;
import dev.sextant.assist.navigation.Symbol;
import dev.sextant.assist.navigation.Symbols;
import dev.sextant.assist.shared.SharedFragments;
import dev.sextant.assist.text.TextEdit;
import dev.sextant.core.ast.Variable;
import dev.sextant.core.error.GraphQLError;
import dev.sextant.core.error.Result;
import dev.sextant.core.language.Parsed;
import dev.sextant.core.source.Source;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Renames in one of several files that share their fragments. */
public final class SharedRename {
    private SharedRename() {}

    /**
     * The changes of a rename.
     *
     * @param own that of the file in which it was asked for
     * @param others that of each other file that changes
     */
    public record Changes(Rewrite own, Map<Source, TextEdit> others) {}

    /**
     * Renames the variable, fragment or operation at a caret, or fails and says why. A variable's key in the JSON follows,
     * and a fragment is also renamed in each other file that means the same one. A variable that crosses from one file
     * to another is refused, since operations that do not know of each other share its name.
     */
    public static Result<Changes> at(Parsed file, String json, int caret, String newName, List<Parsed> others) {
        Result<Rewrite> own = Rename.at(file, json, caret, newName);
        Symbol symbol = new Symbols(null, file).at(caret).orElse(null);
        if (!own.isSuccess() || symbol == null || symbol.name().equals(newName)) {
            return own.map(rewrite -> new Changes(rewrite, Map.of()));
        }
        SharedFragments shared = SharedFragments.of(
                Stream.concat(Stream.of(file), others.stream()).toList());
        Optional<String> refusal = switch (symbol.kind()) {
            case FRAGMENT ->
                shared.find(newName).map(rival -> "The name \"" + newName + "\" is taken, in " + rival.file() + ".");
            case VARIABLE ->
                crossing(file, symbol, shared, others)
                        .map(other ->
                                "\"$" + symbol.name() + "\" is also used in " + other + ", through a shared fragment.");
            default -> Optional.empty();
        };
        if (refusal.isPresent()) {
            return Result.failure(GraphQLError.of(refusal.get()));
        }
        Map<Source, TextEdit> edits = new LinkedHashMap<>();
        if (symbol.kind() == Symbol.Kind.FRAGMENT) {
            Optional<Source> home = homeOf(symbol.name(), file, shared);
            for (Parsed other : others) {
                if (other.source().text().contains(symbol.name())
                        && homeOf(symbol.name(), other, shared).equals(home)) {
                    List<TextEdit> places = new Symbols(null, other)
                            .usages(symbol).stream()
                                    .map(place -> new TextEdit(place.start(), place.end(), newName))
                                    .toList();
                    if (!places.isEmpty()) {
                        edits.put(other.source(), Edits.join(other.source().text(), places));
                    }
                }
            }
        }
        return own.map(rewrite -> new Changes(rewrite, edits));
    }

    private static Optional<Source> homeOf(String fragment, Parsed file, SharedFragments shared) {
        return Nodes.fragment(file, fragment)
                .map(own -> file.source())
                .or(() -> shared.find(fragment).map(SharedFragments.Shared::file));
    }

    private static Optional<Source> crossing(
            Parsed file, Symbol variable, SharedFragments shared, List<Parsed> others) {
        Predicate<SharedFragments.Shared> usesIt =
                fragment -> Nodes.under(fragment.definition(), Variable.class).stream()
                        .anyMatch(each -> each.name().value().equals(variable.name()));
        return shared.neededBy(file.document(), file.document()).stream()
                .filter(usesIt)
                .map(SharedFragments.Shared::file)
                .findFirst()
                .or(() -> others.stream()
                        .filter(other -> shared.neededBy(other.document(), other.document()).stream()
                                .anyMatch(needed -> needed.file().equals(file.source()) && usesIt.test(needed)))
                        .map(Parsed::source)
                        .findFirst());
    }
}
