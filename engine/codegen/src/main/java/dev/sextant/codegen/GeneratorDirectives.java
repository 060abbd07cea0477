package dev.sextant.codegen;

import dev.sextant.core.schema.InputValue;
import dev.sextant.core.schema.OutputField;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** The directives in a schema that are meant for the generator. */
final class GeneratorDirectives {
    static final String SELECTION = "selection";
    static final String DEFAULT = "default";
    static final String REQUIRED = "required";
    static final String PRIMARY_KEY = "primaryKey";

    /** A Java method has at most 255 parameters. */
    private static final int MOST_PARAMETERS = 200;

    private final Hierarchy hierarchy;
    private final boolean everywhere;

    GeneratorDirectives(Hierarchy hierarchy, ClientOptions options) {
        this.hierarchy = hierarchy;
        this.everywhere = options.switches().contains(ClientOptions.Switch.SELECTION_EVERYWHERE);
    }

    static List<InputValue> optional(OutputField field) {
        return field.arguments().stream()
                .filter(argument -> !argument.isRequired())
                .toList();
    }

    static List<InputValue> required(OutputField field) {
        return field.arguments().stream().filter(InputValue::isRequired).toList();
    }

    boolean hasSelection(OutputField field) {
        boolean marked = declarations(field).anyMatch(each -> has(each, SELECTION) && !isOverride(each));
        return !optional(field).isEmpty()
                && (marked || everywhere || field.arguments().size() > MOST_PARAMETERS);
    }

    /**
     * Whether the field has an overload that sets optional arguments in a lambda of their own. With only one there are no
     * others to leave out, and the overload would make a call that passes null ambiguous.
     */
    boolean hasArgumentsLambda(OutputField field) {
        return optional(field).size() > 1 && !hasSelection(field);
    }

    boolean isPrimaryKey(OutputField field) {
        return applies(field, PRIMARY_KEY);
    }

    boolean isAlwaysSelected(OutputField field) {
        return applies(field, REQUIRED) || isPrimaryKey(field);
    }

    boolean isSelectedByDefault(OutputField field) {
        return applies(field, DEFAULT) && !isAlwaysSelected(field);
    }

    /** The names of the fields that are selected without being asked for. */
    List<String> implied(List<OutputField> fields) {
        return fields.stream()
                .filter(field -> isAlwaysSelected(field) || isSelectedByDefault(field))
                .map(OutputField::name)
                .toList();
    }

    Stream<String> warnings(OutputField field) {
        List<String> warnings = new ArrayList<>();
        BiConsumer<String, String> ignored =
                (mark, why) -> warnings.add("@" + mark + " on " + field.coordinate() + " is ignored: " + why + ".");
        if (has(field, SELECTION) && optional(field).isEmpty()) {
            ignored.accept(SELECTION, "the field has no optional arguments");
        } else if (has(field, SELECTION) && isOverride(field)) {
            ignored.accept(SELECTION, "the field overrides an interface's. Put it on the interface");
        }
        Stream.of(DEFAULT, REQUIRED, PRIMARY_KEY)
                .filter(mark -> has(field, mark) && !isPlain(field))
                .forEach(mark -> ignored.accept(mark, "it is for scalar and enum fields without arguments"));
        return warnings.stream();
    }

    private boolean applies(OutputField field, String mark) {
        return isPlain(field) && declarations(field).anyMatch(each -> has(each, mark));
    }

    /** The field and its declarations in interfaces. Those that are not generated count too, so that choosing root fields changes no signature. */
    private Stream<OutputField> declarations(OutputField field) {
        return Stream.of(Stream.of(field), inherited(field), hierarchy.overridden(field).stream())
                .flatMap(each -> each);
    }

    private static boolean isOverride(OutputField field) {
        return inherited(field).findAny().isPresent();
    }

    private static Stream<OutputField> inherited(OutputField field) {
        return field.owner().interfaces().stream().flatMap(parent -> Stream.ofNullable(parent.field(field.name())));
    }

    private static boolean isPlain(OutputField field) {
        return field.type().named().isLeaf() && field.arguments().isEmpty();
    }

    private static boolean has(OutputField field, String mark) {
        return field.definition().directive(mark) != null;
    }
}
