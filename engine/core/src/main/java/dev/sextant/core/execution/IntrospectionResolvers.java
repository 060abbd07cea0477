package dev.sextant.core.execution;

import dev.sextant.core.ast.OperationKind;
import dev.sextant.core.print.Printer;
import dev.sextant.core.schema.CompositeType;
import dev.sextant.core.schema.EnumType;
import dev.sextant.core.schema.InputObjectType;
import dev.sextant.core.schema.InputValue;
import dev.sextant.core.schema.ListType;
import dev.sextant.core.schema.Member;
import dev.sextant.core.schema.NamedType;
import dev.sextant.core.schema.NonNullType;
import dev.sextant.core.schema.ObjectType;
import dev.sextant.core.schema.OutputField;
import dev.sextant.core.schema.Resolver;
import dev.sextant.core.schema.ScalarType;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.schema.SchemaDirective;
import dev.sextant.core.schema.SchemaElement;
import dev.sextant.core.schema.UnionType;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The resolvers of {@code __typename}, {@code __schema}, {@code __type} and the types below them. Their parents are the schema's own objects. */
final class IntrospectionResolvers {
    private IntrospectionResolvers() {}

    static Resolver<Object> of(OutputField field) {
        return switch (field.name()) {
            case "__typename" -> (parent, context) -> context.parentType().name();
            case "__schema" -> (parent, context) -> context.schema();
            case "__type" -> (parent, context) -> context.schema().type(context.<String>argument("name"));
            default ->
                switch (field.owner().name()) {
                    case "__Schema" -> schema(field.name());
                    case "__Type" -> type(field.name());
                    default -> element(field.name());
                };
        };
    }

    private static Resolver<Object> schema(String field) {
        return switch (field) {
            case "description" -> on(Schema.class, Schema::description);
            case "types" -> on(Schema.class, Schema::types);
            case "directives" -> on(Schema.class, Schema::directives);
            case "queryType" -> on(Schema.class, schema -> schema.rootType(OperationKind.QUERY));
            case "mutationType" -> on(Schema.class, schema -> schema.rootType(OperationKind.MUTATION));
            case "subscriptionType" -> on(Schema.class, schema -> schema.rootType(OperationKind.SUBSCRIPTION));
            default -> throw unknown(field);
        };
    }

    private static Resolver<Object> type(String field) {
        return switch (field) {
            case "kind" ->
                (type, context) ->
                        type instanceof NamedType named ? named.kind() : type instanceof ListType ? "LIST" : "NON_NULL";
            case "ofType" ->
                (type, context) -> type instanceof ListType list
                        ? list.item()
                        : type instanceof NonNullType nonNull ? nonNull.inner() : null;
            case "specifiedByURL" -> on(ScalarType.class, ScalarType::specifiedByUrl);
            case "fields" -> members(CompositeType.class, type -> type instanceof UnionType ? null : type.fields());
            case "interfaces" -> on(CompositeType.class, type -> type instanceof UnionType ? null : type.interfaces());
            case "possibleTypes" ->
                on(CompositeType.class, type -> type instanceof ObjectType ? null : type.possibleTypes());
            case "enumValues" -> members(EnumType.class, EnumType::values);
            case "inputFields" -> members(InputObjectType.class, InputObjectType::fields);
            case "isOneOf" -> on(InputObjectType.class, InputObjectType::isOneOf);
            default -> element(field);
        };
    }

    /** Fields, input values, enum values and directives, whose fields mean the same wherever they have the same name. */
    private static Resolver<Object> element(String field) {
        return switch (field) {
            case "name" -> on(SchemaElement.class, SchemaElement::name);
            case "description" -> on(SchemaElement.class, SchemaElement::description);
            case "isDeprecated" -> on(Member.class, Member::isDeprecated);
            case "deprecationReason" -> on(Member.class, Member::deprecationReason);
            case "type" ->
                on(
                        Member.class,
                        member -> member instanceof OutputField output ? output.type() : ((InputValue) member).type());
            case "args" ->
                members(
                        SchemaElement.class,
                        owner -> owner instanceof OutputField output
                                ? output.arguments()
                                : ((SchemaDirective) owner).arguments());
            case "defaultValue" ->
                on(
                        InputValue.class,
                        input -> input.defaultValue() == null ? null : Printer.inline(input.defaultValue()));
            case "isRepeatable" -> on(SchemaDirective.class, SchemaDirective::isRepeatable);
            case "locations" -> on(SchemaDirective.class, SchemaDirective::locations);
            default -> throw unknown(field);
        };
    }

    /** A field that is null unless its parent is of the given class. */
    private static <P> Resolver<Object> on(Class<P> kind, Function<P, @Nullable Object> read) {
        return (parent, context) -> kind.isInstance(parent) ? read.apply(kind.cast(parent)) : null;
    }

    private static <P> Resolver<Object> members(Class<P> kind, Function<P, @Nullable List<? extends Member>> read) {
        return (parent, context) -> {
            List<? extends Member> members = kind.isInstance(parent) ? read.apply(kind.cast(parent)) : null;
            boolean all = context.argument("includeDeprecated");
            return members == null || all ? members : members.stream().filter(member -> !member.isDeprecated());
        };
    }

    private static IllegalStateException unknown(String field) {
        return new IllegalStateException(
                "The prelude has an introspection field \"" + field + "\" that has no resolver.");
    }
}
