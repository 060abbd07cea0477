package dev.sextant.codegen;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.TypeSpec;
import dev.sextant.codegen.Model.Role;
import dev.sextant.core.error.GraphQLError;
import dev.sextant.core.error.GraphQLException;
import dev.sextant.core.schema.CompositeType;
import dev.sextant.core.schema.EnumType;
import dev.sextant.core.schema.InputObjectType;
import dev.sextant.core.schema.NamedType;
import dev.sextant.core.schema.ObjectType;
import dev.sextant.core.schema.OutputField;
import dev.sextant.core.schema.ScalarType;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.schema.SchemaElement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Generates a typed Java client. The same schema and options always give the same text. */
public final class ClientGenerator {
    private static final Pattern OWN_DIRECTIVE = Pattern.compile("\"@("
            + String.join(
                    "|",
                    GeneratorDirectives.SELECTION,
                    GeneratorDirectives.DEFAULT,
                    GeneratorDirectives.REQUIRED,
                    GeneratorDirectives.PRIMARY_KEY)
            + ")\"");

    private final Model model;
    private final SortedMap<String, String> files = new TreeMap<>();
    private final List<String> warnings = new ArrayList<>();

    private ClientGenerator(Model model) {
        this.model = model;
    }

    /**
     * The client's sources.
     *
     * @throws GraphQLException if the options do not fit the schema
     */
    public static GeneratedClient generate(Schema schema, ClientOptions options) {
        ClientGenerator generator = new ClientGenerator(new Model(schema, options));
        generator.checkOptions();
        generator.write();
        return new GeneratedClient(options.packageName(), generator.files, generator.warnings);
    }

    /** Whether a warning about a schema only says that it uses one of the generator's directives without declaring it. */
    public static boolean isAboutItsDirectives(GraphQLError warning) {
        return OWN_DIRECTIVE.matcher(warning.message()).find();
    }

    private void write() {
        ProjectionWriter projections = new ProjectionWriter(model);
        EntityWriter entities = new EntityWriter(model);
        DtoWriter dtos = new DtoWriter(model);
        InputWriter inputs = new InputWriter(model);
        add(model.context(), new ContextWriter(model).context());
        for (NamedType type : model.reach.types()) {
            if (type instanceof EnumType choices) {
                add(Role.OWN, type, inputs.enumeration(choices));
            } else if (type instanceof InputObjectType input) {
                add(Role.OWN, type, inputs.input(input));
            } else if (type instanceof ObjectType object) {
                add(Role.OWN, type, entities.object(object));
                add(Role.DTO, type, dtos.object(object));
            } else if (type instanceof CompositeType wider) {
                add(Role.OWN, type, entities.abstraction(wider));
                add(Role.UNKNOWN, type, entities.unknown(wider));
                add(Role.DTO, type, dtos.abstraction(wider));
                add(Role.UNKNOWN_DTO, type, dtos.unknown(wider));
            }
        }
        for (CompositeType type : model.composites()) {
            add(Role.PROJECTION, type, projections.projection(type));
            List<OutputField> readable = model.hierarchy.readable(type);
            for (OutputField field : model.reach.fields(type)) {
                model.marks.warnings(field).forEach(warnings::add);
                if (!readable.contains(field)) {
                    warnings.add("The interface has no method for " + field.coordinate()
                            + ", since a type that implements it lacks the field or has another.");
                }
                if (model.marks.hasSelection(field)) {
                    add(Role.SELECTION, field, projections.selection(field));
                    add(Role.SELECTOR, field, projections.selector(field));
                }
                if (model.marks.hasArgumentsLambda(field)) {
                    add(Role.ARGUMENTS, field, projections.arguments(field));
                }
            }
        }
        List<CompositeType> abstractions = model.composites().stream()
                .filter(type -> !(type instanceof ObjectType))
                .toList();
        if (!abstractions.isEmpty()) {
            add(model.factory(), entities.factory(abstractions));
        }
    }

    private void checkOptions() {
        Map<ClassName, String> serializers = new HashMap<>();
        Stream.of(String.class, Integer.class, Double.class, Boolean.class)
                .forEach(type -> serializers.put(ClassName.get(type), ""));
        model.options.scalars().forEach((name, scalar) -> {
            if (!(model.schema.type(name) instanceof ScalarType type) || (type.isBuiltIn() && !name.equals("ID"))) {
                throw new GraphQLException(
                        "The schema has no custom scalar \"" + name + "\" to map to " + scalar.type() + ".");
            }
            if (!serializers
                    .computeIfAbsent(JavaTypes.erased(scalar.type()), any -> scalar.serializer())
                    .equals(scalar.serializer())) {
                throw new GraphQLException("The scalar " + name + " shares the class " + scalar.type()
                        + " with another that is serialized differently. Give one of them a class of its own.");
            }
        });
        for (CompositeType type : model.composites()) {
            if (type.field(model.options.discriminator()) != null) {
                throw new GraphQLException("The discriminator \"" + model.options.discriminator()
                        + "\" is also a field of " + type.name() + ". Choose another.");
            }
        }
    }

    private void add(Role role, SchemaElement element, TypeSpec spec) {
        add(model.classOf(role, element), spec);
    }

    private void add(ClassName name, TypeSpec spec) {
        String text = JavaFile.builder(name.packageName(), spec)
                .skipJavaLangImports(true)
                .indent("    ")
                .build()
                .toString();
        files.put(name.canonicalName().replace('.', '/') + ".java", GeneratedClient.MARK + "\n" + text);
    }
}
