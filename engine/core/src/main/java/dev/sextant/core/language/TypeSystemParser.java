package dev.sextant.core.language;

import dev.sextant.core.ast.Directive;
import dev.sextant.core.ast.DirectiveDefinition;
import dev.sextant.core.ast.DirectiveLocation;
import dev.sextant.core.ast.EnumValueDefinition;
import dev.sextant.core.ast.FieldDefinition;
import dev.sextant.core.ast.InputValueDefinition;
import dev.sextant.core.ast.Name;
import dev.sextant.core.ast.OperationKind;
import dev.sextant.core.ast.RootOperation;
import dev.sextant.core.ast.SchemaDefinition;
import dev.sextant.core.ast.StringValue;
import dev.sextant.core.ast.TypeDefinition;
import dev.sextant.core.ast.TypeKind;
import dev.sextant.core.ast.TypeRef;
import dev.sextant.core.language.Brackets.Listing;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The productions of type system definitions and extensions. Each starts at its keyword. */
final class TypeSystemParser {
    private final Tokens tokens;
    private final Brackets brackets;
    private final ValueParser values;
    private final LegacySyntax legacy;
    private final Listing<RootOperation> roots;
    private final Listing<FieldDefinition> fields;
    private final Listing<InputValueDefinition> arguments;
    private final Listing<InputValueDefinition> inputFields;
    private final Listing<EnumValueDefinition> enumValues;

    TypeSystemParser(Tokens tokens, Brackets brackets, ValueParser values, LegacySyntax legacy) {
        this.tokens = tokens;
        this.brackets = brackets;
        this.values = values;
        this.legacy = legacy;
        BooleanSupplier atMember = () -> tokens.at(TokenKind.NAME) || tokens.atString();
        this.roots = new Listing<>(
                TokenKind.BRACE_OPEN,
                "\"query\", \"mutation\", \"subscription\"",
                false,
                () -> operationKind(tokens) != null,
                this::rootOperation);
        this.fields = new Listing<>(TokenKind.BRACE_OPEN, "a field", false, atMember, this::field);
        this.arguments = new Listing<>(TokenKind.PAREN_OPEN, "an argument", false, atMember, this::inputValue);
        this.inputFields = new Listing<>(TokenKind.BRACE_OPEN, "a field", false, atMember, this::inputValue);
        this.enumValues = new Listing<>(TokenKind.BRACE_OPEN, "an enum value", false, atMember, this::enumValue);
    }

    /** The kind of operation that the current token names, or null. */
    static @Nullable OperationKind operationKind(Tokens tokens) {
        for (OperationKind kind : OperationKind.values()) {
            if (tokens.at(kind.keyword())) {
                return kind;
            }
        }
        return null;
    }

    /** SchemaDefinition : Description? schema Directives[Const]? { RootOperationTypeDefinition+ } */
    SchemaDefinition schema(@Nullable StringValue description, boolean extension, int start, int errors) {
        tokens.advance();
        List<Directive> directives = values.directives(true);
        List<RootOperation> named =
                extension && !directives.isEmpty() ? brackets.optional(roots) : brackets.required(roots);
        return new SchemaDefinition(description, extension, directives, named, tokens.origin(start, errors));
    }

    /** TypeDefinition : Description? keyword Name ImplementsInterfaces? Directives[Const]? members? */
    TypeDefinition type(@Nullable StringValue description, boolean extension, TypeKind kind, int start, int errors) {
        tokens.advance();
        Name name = tokens.name("the type's name");
        int afterName = tokens.previousEnd();
        boolean hasFields = kind == TypeKind.OBJECT || kind == TypeKind.INTERFACE;
        List<TypeRef.Named> interfaces = hasFields && tokens.accept("implements") ? interfaces() : List.of();
        List<Directive> directives = values.directives(true);
        if (hasFields && interfaces.isEmpty() && legacy.acceptImplementsAfter(directives)) {
            interfaces = interfaces();
            directives = Stream.concat(directives.stream(), values.directives(true).stream())
                    .toList();
        }
        List<TypeRef.Named> members = kind == TypeKind.UNION && tokens.accept(TokenKind.EQUALS)
                ? separated(TokenKind.PIPE, values::namedType)
                : List.of();
        // An extension with nothing but empty braces was an error in the old syntax too.
        boolean mayBeEmpty =
                kind != TypeKind.SCALAR && kind != TypeKind.UNION && !(extension && tokens.previousEnd() == afterName);
        boolean empty = mayBeEmpty && legacy.atEmptyBraces();
        if (empty) {
            legacy.emptyBraces(
                    (extension ? "extend " : "") + kind.keyword() + " " + name,
                    (kind == TypeKind.ENUM ? enumValues : fields).what());
        }
        List<FieldDefinition> outputs = !empty && hasFields ? brackets.optional(fields) : List.of();
        List<InputValueDefinition> inputs =
                !empty && kind == TypeKind.INPUT_OBJECT ? brackets.optional(inputFields) : List.of();
        List<EnumValueDefinition> constants =
                !empty && kind == TypeKind.ENUM ? brackets.optional(enumValues) : List.of();
        if (extension && tokens.previousEnd() == afterName) {
            tokens.expected("something to add to \"" + name + "\"");
        }
        return new TypeDefinition(
                description,
                extension,
                kind,
                name,
                interfaces,
                directives,
                members,
                outputs,
                inputs,
                constants,
                tokens.origin(start, errors));
    }

    /** DirectiveDefinition : Description? directive @ Name ArgumentsDefinition? repeatable? on DirectiveLocations */
    DirectiveDefinition directive(@Nullable StringValue description, int start, int errors) {
        tokens.advance();
        tokens.expect(TokenKind.AT);
        Name name = tokens.name("the directive's name");
        List<InputValueDefinition> defined = brackets.optional(arguments);
        boolean repeatable = tokens.accept("repeatable");
        List<Name> locations = List.of();
        if (tokens.accept("on")) {
            locations = separated(TokenKind.PIPE, this::directiveLocation);
        } else {
            tokens.expected("\"on\" and the directive's locations");
        }
        return new DirectiveDefinition(description, name, defined, repeatable, locations, tokens.origin(start, errors));
    }

    /** ImplementsInterfaces : implements &amp;? NamedType (&amp; NamedType)* */
    private List<TypeRef.Named> interfaces() {
        List<TypeRef.Named> interfaces = separated(TokenKind.AMPERSAND, values::namedType);
        legacy.moreInterfaces(interfaces, values);
        return interfaces;
    }

    /** RootOperationTypeDefinition : OperationType : NamedType */
    private RootOperation rootOperation() {
        int start = tokens.start();
        int errors = tokens.errors().count();
        OperationKind kind = Objects.requireNonNull(operationKind(tokens));
        tokens.advance();
        tokens.expect(TokenKind.COLON);
        return new RootOperation(kind, values.namedType(), tokens.origin(start, errors));
    }

    /** FieldDefinition : Description? Name ArgumentsDefinition? : Type Directives[Const]? */
    private FieldDefinition field() {
        int start = tokens.start();
        int errors = tokens.errors().count();
        return new FieldDefinition(
                values.description(),
                tokens.name("a field"),
                brackets.optional(arguments),
                typeAfterColon(),
                values.directives(true),
                tokens.origin(start, errors));
    }

    /** InputValueDefinition : Description? Name : Type DefaultValue? Directives[Const]? */
    private InputValueDefinition inputValue() {
        int start = tokens.start();
        int errors = tokens.errors().count();
        return new InputValueDefinition(
                values.description(),
                tokens.name("a name"),
                typeAfterColon(),
                values.defaultValue(),
                values.directives(true),
                tokens.origin(start, errors));
    }

    private TypeRef typeAfterColon() {
        tokens.expect(TokenKind.COLON);
        return values.type();
    }

    /** EnumValueDefinition : Description? EnumValue Directives[Const]? */
    private EnumValueDefinition enumValue() {
        int start = tokens.start();
        int errors = tokens.errors().count();
        StringValue description = values.description();
        if (tokens.at("true") || tokens.at("false") || tokens.at("null")) {
            tokens.error("An enum value cannot be called \"" + tokens.text() + "\", which is a literal.");
        }
        return new EnumValueDefinition(
                description, tokens.name("an enum value"), values.directives(true), tokens.origin(start, errors));
    }

    private Name directiveLocation() {
        String what = "a directive location such as FIELD or OBJECT";
        if (tokens.at(TokenKind.NAME) && DirectiveLocation.named(tokens.text()) == null) {
            tokens.expected(what);
            if (tokens.atMargin()) {
                return new Name("", tokens.gap());
            }
        }
        return tokens.name(what);
    }

    /** One or more entries with a separator between them, which may also stand before the first. */
    private <T> List<T> separated(TokenKind separator, Supplier<T> entry) {
        tokens.accept(separator);
        List<T> entries = new ArrayList<>();
        do {
            entries.add(entry.get());
        } while (tokens.accept(separator));
        return entries;
    }
}
