package dev.sextant.assist.variables;

import dev.sextant.assist.Analysis;
import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.ast.OperationKind;
import dev.sextant.core.ast.VariableDefinition;
import dev.sextant.core.schema.InputObjectType;
import dev.sextant.core.schema.ListType;
import dev.sextant.core.schema.ScalarType;
import dev.sextant.core.schema.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds where in an operation's variables a file belongs. */
public final class UploadPlaces {
    private static final Pattern SCALAR = Pattern.compile("(File)?Upload|File");
    private static final String INDEX = "#";
    private static final int DEEPEST = 4;

    /** A dotted path, in which each list's index is open. */
    public record Place(String pattern) {
        /** The paths of its first so many files: the last index counts, and the others are 0. */
        public Stream<String> paths(int count) {
            int last = pattern.lastIndexOf(INDEX);
            return last < 0
                    ? Stream.of(pattern)
                    : IntStream.range(0, count)
                            .mapToObj(index -> pattern.substring(0, last).replace(INDEX, "0")
                                    + index
                                    + pattern.substring(last + 1));
        }
    }

    private final List<Place> places = new ArrayList<>();
    private final Set<InputObjectType> seen = new HashSet<>();

    private UploadPlaces() {}

    /** The places of a mutation, in the order of its variables. */
    public static List<Place> in(OperationDefinition operation, Analysis analysis) {
        UploadPlaces search = new UploadPlaces();
        if (operation.kind() == OperationKind.MUTATION) {
            for (VariableDefinition variable : operation.variables()) {
                String name = variable.variable().name().value();
                analysis.schema()
                        .map(schema -> schema.type(variable.type()))
                        .ifPresent(type -> search.walk(type, name, 0));
            }
        }
        return search.places;
    }

    /** Whether a type is one of the scalars that stand for a file, or a list of them. */
    static boolean takesFiles(Type type) {
        return type.named() instanceof ScalarType scalar
                && SCALAR.matcher(scalar.name()).matches();
    }

    private void walk(Type type, String path, int depth) {
        if (type.nullable() instanceof ListType list) {
            walk(list.item(), path + "." + INDEX, depth);
        } else if (takesFiles(type)) {
            places.add(new Place(path));
        } else if (type.named() instanceof InputObjectType input && depth < DEEPEST && seen.add(input)) {
            input.fields().forEach(field -> walk(field.type(), path + "." + field.name(), depth + 1));
        }
    }
}
