package dev.sextant.core.generation;

import dev.sextant.core.ast.OperationKind;
import dev.sextant.core.schema.CompositeType;
import dev.sextant.core.schema.InputValue;
import dev.sextant.core.schema.NonNullType;
import dev.sextant.core.schema.ObjectType;
import dev.sextant.core.schema.OutputField;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.schema.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * Writes a random operation for any schema, with arguments, variables, aliases, directives and fragments. Most are valid;
 * a few select one name for fields of different shapes, which is left in as a test of field merging.
 */
public final class OperationGenerator {
    private static final int DEPTH = 3;

    private final Schema schema;
    private final Random random;
    private final Literals literals;
    private final List<String> definitions = new ArrayList<>();
    private final Map<String, Object> variables = new LinkedHashMap<>();
    private final Map<String, CompositeType> fragmentTypes = new LinkedHashMap<>();
    private final StringBuilder fragments = new StringBuilder();
    private int names;

    /** A document with one operation called {@code Op}, and values for its variables. */
    public record Generated(String text, Map<String, Object> variables) {}

    private OperationGenerator(Schema schema, Random random) {
        this.schema = schema;
        this.random = random;
        this.literals = new Literals(random);
    }

    public static Generated generate(Schema schema, Random random) {
        OperationKind kind = OperationKind.values()[Math.max(0, random.nextInt(7) - 4)];
        return generate(schema, schema.rootType(kind) == null ? OperationKind.QUERY : kind, random);
    }

    public static Generated generate(Schema schema, OperationKind kind, Random random) {
        return new OperationGenerator(schema, random).operation(kind);
    }

    private Generated operation(OperationKind kind) {
        ObjectType root = schema.rootType(kind);
        String body = kind == OperationKind.SUBSCRIPTION
                ? "{ " + field(Dice.pick(random, root.fields()), DEPTH, "") + " }"
                : selectionSet(root, DEPTH);
        String head = definitions.isEmpty() ? "" : "(" + String.join(", ", definitions) + ")";
        return new Generated(kind.keyword() + " Op" + head + " " + body + "\n" + fragments, variables);
    }

    private String selectionSet(CompositeType type, int depth) {
        String indent = "\n" + "  ".repeat(DEPTH - depth);
        StringBuilder out = new StringBuilder("{");
        for (int count = 1 + random.nextInt(4); count > 0; count--) {
            out.append(indent).append("  ").append(selection(type, depth));
        }
        return out + indent + "}";
    }

    private String selection(CompositeType type, int depth) {
        int choice = random.nextInt(type instanceof ObjectType ? 12 : 5);
        if (depth > 0 && choice == 0) {
            CompositeType narrower = related(type);
            return (narrower == type && random.nextBoolean() ? "..." : "... on " + narrower) + directives() + " "
                    + selectionSet(narrower, depth - 1);
        }
        if (depth > 0 && choice == 1) {
            return "..." + fragment(type, depth) + directives();
        }
        List<OutputField> fields = type.fields().stream()
                .filter(field -> depth > 0 || field.type().isLeaf())
                .toList();
        return fields.isEmpty() || choice == 2 ? "__typename" : field(Dice.pick(random, fields), depth, directives());
    }

    private String fragment(CompositeType parent, int depth) {
        List<String> fitting = fragmentTypes.keySet().stream()
                .filter(name -> fragmentTypes.get(name).overlaps(parent))
                .toList();
        if (!fitting.isEmpty() && random.nextBoolean()) {
            return Dice.pick(random, fitting);
        }
        String name = "F" + names++;
        CompositeType type = related(parent);
        String body = selectionSet(type, depth - 1);
        fragments
                .append("fragment ")
                .append(name)
                .append(" on ")
                .append(type)
                .append(' ')
                .append(body)
                .append('\n');
        fragmentTypes.put(name, type);
        return name;
    }

    private CompositeType related(CompositeType type) {
        List<CompositeType> options = new ArrayList<>(List.of(type));
        options.addAll(type.possibleTypes());
        options.addAll(type.interfaces());
        return Dice.pick(random, options);
    }

    private String field(OutputField field, int depth, String directives) {
        List<String> arguments = new ArrayList<>();
        for (InputValue argument : field.arguments()) {
            if (argument.isRequired() || random.nextInt(1 + field.arguments().size()) == 0) {
                arguments.add(argument.name() + ": " + literals.literal(argument.type(), 2, this::perhapsVariable));
            }
        }
        String alias = !arguments.isEmpty() || random.nextInt(5) == 0 ? "a" + names++ + ": " : "";
        return alias
                + field.name()
                + (arguments.isEmpty() ? "" : "(" + String.join(", ", arguments) + ")")
                + directives
                + (field.type().named() instanceof CompositeType type ? " " + selectionSet(type, depth - 1) : "");
    }

    private String directives() {
        Type condition = new NonNullType(schema.type("Boolean"));
        return switch (random.nextInt(20)) {
            case 0 -> " @skip(if: " + literals.literal(condition, 0, this::perhapsVariable) + ")";
            case 1 -> " @include(if: " + literals.literal(condition, 0, this::perhapsVariable) + ")";
            case 2 -> schema.directive("tag") == null ? "" : " @tag(name: \"a\") @tag(name: \"b\", weight: 2)";
            default -> "";
        };
    }

    private String perhapsVariable(Type type) {
        if (random.nextInt(5) != 0) {
            return null;
        }
        String name = "v" + names++;
        boolean hasDefault = random.nextInt(4) == 0;
        definitions.add("$" + name + ": " + type + (hasDefault ? " = " + literals.literal(type, 2, any -> null) : ""));
        if ((type instanceof NonNullType && !hasDefault) || random.nextBoolean()) {
            variables.put(name, literals.json(type, 2));
        }
        return "$" + name;
    }
}
