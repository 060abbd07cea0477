package dev.sextant.core.language;

import dev.sextant.core.ast.Argument;
import dev.sextant.core.ast.BooleanValue;
import dev.sextant.core.ast.Directive;
import dev.sextant.core.ast.EnumValue;
import dev.sextant.core.ast.FloatValue;
import dev.sextant.core.ast.IntValue;
import dev.sextant.core.ast.ListValue;
import dev.sextant.core.ast.MissingValue;
import dev.sextant.core.ast.Name;
import dev.sextant.core.ast.NullValue;
import dev.sextant.core.ast.ObjectField;
import dev.sextant.core.ast.ObjectValue;
import dev.sextant.core.ast.Origin;
import dev.sextant.core.ast.StringValue;
import dev.sextant.core.ast.TypeRef;
import dev.sextant.core.ast.Value;
import dev.sextant.core.ast.Variable;
import dev.sextant.core.language.Brackets.Listing;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The productions that operations and type definitions share: values, types, arguments and directives. */
final class ValueParser {
    private final Tokens tokens;
    private final Brackets brackets;
    private final Listing<Argument> arguments;
    private final Listing<ObjectField> objectFields;
    private final Listing<Value> items;

    /** Whether the grammar's [Const] parameter is set, which forbids variables. */
    private boolean constant;

    ValueParser(Tokens tokens, Brackets brackets) {
        this.tokens = tokens;
        this.brackets = brackets;
        this.arguments = new Listing<>(
                TokenKind.PAREN_OPEN, "an argument", false, () -> atEntry(TokenKind.PAREN_CLOSE), this::argument);
        this.objectFields = new Listing<>(
                TokenKind.BRACE_OPEN, "an input field", true, () -> atEntry(TokenKind.BRACE_CLOSE), this::objectField);
        this.items = new Listing<>(TokenKind.BRACKET_OPEN, "a value", true, this::atItem, this::value);
    }

    /** Description : StringValue */
    @Nullable
    StringValue description() {
        return tokens.atString() ? tokens.string() : null;
    }

    /** Arguments : ( Argument+ ) */
    List<Argument> arguments() {
        constant = false;
        return brackets.optional(arguments);
    }

    /** Directives[Const] : Directive[?Const]+ */
    List<Directive> directives(boolean isConstant) {
        if (!tokens.at(TokenKind.AT)) {
            return List.of();
        }
        constant = isConstant;
        List<Directive> directives = new ArrayList<>();
        while (tokens.at(TokenKind.AT)) {
            directives.add(directive());
        }
        return directives;
    }

    /** DefaultValue : = Value[Const] */
    @Nullable
    Value defaultValue() {
        return tokens.accept(TokenKind.EQUALS) ? value(true) : null;
    }

    Value value(boolean isConstant) {
        constant = isConstant;
        return value();
    }

    /** Variable : $ Name */
    Variable variable() {
        int start = tokens.start();
        int errors = tokens.errors().count();
        tokens.expect(TokenKind.DOLLAR);
        Name name = tokens.name("a variable's name");
        return new Variable(name, tokens.origin(start, errors));
    }

    /** Type : NamedType | [ Type ] | Type ! */
    TypeRef type() {
        int start = tokens.start();
        int errors = tokens.errors().count();
        TypeRef type = tokens.at(TokenKind.BRACKET_OPEN) ? brackets.nested(() -> listType(start, errors)) : namedType();
        if (type == null) {
            type = missingType();
        }
        return tokens.accept(TokenKind.BANG) ? new TypeRef.NonNull(type, tokens.origin(type.start(), errors)) : type;
    }

    /** NamedType : Name */
    TypeRef.Named namedType() {
        if (tokens.atLabel()) {
            tokens.expectedNext("a type before \"" + tokens.text() + "\"");
            return missingType();
        }
        Name name = tokens.name("a type");
        return new TypeRef.Named(name, name.origin());
    }

    TypeRef.Named missingType() {
        return new TypeRef.Named(new Name("", tokens.gap()), tokens.gap());
    }

    private TypeRef listType(int start, int errors) {
        TypeRef item = type();
        tokens.expect(TokenKind.BRACKET_CLOSE);
        return new TypeRef.ListOf(item, tokens.origin(start, errors));
    }

    /** Directive[Const] : @ Name Arguments[?Const]? */
    private Directive directive() {
        int start = tokens.start();
        int errors = tokens.errors().count();
        tokens.advance();
        Name name = tokens.name("a directive's name");
        return new Directive(name, brackets.optional(arguments), tokens.origin(start, errors));
    }

    /** A name with no colon is a half-typed entry if the list is closed later, and what follows the list if not. */
    private boolean atEntry(TokenKind closer) {
        if (!tokens.at(TokenKind.NAME)) {
            return false;
        }
        if (tokens.atLabel() || tokens.ahead().next() == TokenKind.COLON || brackets.closesAhead(closer)) {
            return true;
        }
        tokens.expectedNext("\":\" after \"" + tokens.text() + "\", or " + closer.description() + " before it");
        return false;
    }

    /** Argument[Const] : Name : Value[?Const] */
    private Argument argument() {
        int start = tokens.start();
        int errors = tokens.errors().count();
        return new Argument(tokens.name("an argument"), valueAfterColon(), tokens.origin(start, errors));
    }

    /** ObjectField[Const] : Name : Value[?Const] */
    private ObjectField objectField() {
        int start = tokens.start();
        int errors = tokens.errors().count();
        return new ObjectField(tokens.name("an input field"), valueAfterColon(), tokens.origin(start, errors));
    }

    private Value valueAfterColon() {
        if (!tokens.expect(TokenKind.COLON) && tokens.at(TokenKind.EQUALS)) {
            tokens.skip();
        }
        return value();
    }

    private boolean atItem() {
        if (tokens.atLabel()) {
            tokens.expectedNext("\"]\" before \"" + tokens.text() + "\"");
            return false;
        }
        return switch (tokens.kind()) {
            case DOLLAR, INT, FLOAT, STRING, BLOCK_STRING, NAME, BRACKET_OPEN, BRACE_OPEN -> true;
            default -> false;
        };
    }

    /** Value[Const] : Variable | IntValue | FloatValue | StringValue | … | ListValue[?Const] | ObjectValue[?Const] */
    private Value value() {
        int start = tokens.start();
        int errors = tokens.errors().count();
        return switch (tokens.kind()) {
            case DOLLAR -> variableValue();
            case STRING, BLOCK_STRING -> tokens.string();
            case INT -> new IntValue(take(), tokens.origin(start, errors));
            case FLOAT -> new FloatValue(take(), tokens.origin(start, errors));
            case NAME -> word(start, errors);
            case BRACKET_OPEN -> new ListValue(brackets.required(items), tokens.origin(start, errors));
            case BRACE_OPEN -> new ObjectValue(brackets.required(objectFields), tokens.origin(start, errors));
            default -> {
                tokens.expected("a value");
                yield new MissingValue(tokens.gap());
            }
        };
    }

    private Value variableValue() {
        if (!constant) {
            return variable();
        }
        int start = tokens.start();
        int errors = tokens.errors().count();
        tokens.error("A variable cannot be used here, where the value must be constant.");
        brackets.skipJunk();
        return new MissingValue(tokens.origin(start, errors));
    }

    private Value word(int start, int errors) {
        if (tokens.atLabel()) {
            tokens.expectedNext("a value before \"" + tokens.text() + "\"");
            return new MissingValue(tokens.gap());
        }
        String word = take();
        Origin origin = tokens.origin(start, errors);
        return switch (word) {
            case "true" -> new BooleanValue(true, origin);
            case "false" -> new BooleanValue(false, origin);
            case "null" -> new NullValue(origin);
            default -> new EnumValue(word, origin);
        };
    }

    private String take() {
        String text = tokens.text();
        tokens.advance();
        return text;
    }
}
