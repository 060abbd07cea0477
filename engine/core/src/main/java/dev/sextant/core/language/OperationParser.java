package dev.sextant.core.language;

import dev.sextant.core.ast.Argument;
import dev.sextant.core.ast.Directive;
import dev.sextant.core.ast.Field;
import dev.sextant.core.ast.FragmentDefinition;
import dev.sextant.core.ast.FragmentSpread;
import dev.sextant.core.ast.InlineFragment;
import dev.sextant.core.ast.Name;
import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.ast.OperationKind;
import dev.sextant.core.ast.Selection;
import dev.sextant.core.ast.SelectionSet;
import dev.sextant.core.ast.StringValue;
import dev.sextant.core.ast.TypeRef;
import dev.sextant.core.ast.Variable;
import dev.sextant.core.ast.VariableDefinition;
import dev.sextant.core.language.Brackets.Listing;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The productions of executable definitions. */
final class OperationParser {
    private final Tokens tokens;
    private final Brackets brackets;
    private final ValueParser values;
    private final Listing<VariableDefinition> variables;
    private final Listing<Selection> selections;

    OperationParser(Tokens tokens, Brackets brackets, ValueParser values) {
        this.tokens = tokens;
        this.brackets = brackets;
        this.values = values;
        this.variables = new Listing<>(
                TokenKind.PAREN_OPEN,
                "a variable such as \"$id\"",
                false,
                this::atVariableDefinition,
                this::variableDefinition);
        this.selections = new Listing<>(
                TokenKind.BRACE_OPEN,
                "a field",
                false,
                () -> tokens.at(TokenKind.NAME) || tokens.at(TokenKind.SPREAD),
                this::selection);
    }

    /** OperationDefinition : Description? OperationType Name? VariablesDefinition? Directives? SelectionSet */
    OperationDefinition operation(@Nullable StringValue description, OperationKind kind, int start, int errors) {
        tokens.accept(kind.keyword());
        Name name = tokens.at(TokenKind.NAME) ? tokens.name("a name") : null;
        List<VariableDefinition> defined =
                tokens.at(TokenKind.DOLLAR) ? brackets.required(variables) : brackets.optional(variables);
        return new OperationDefinition(
                description, kind, name, defined, values.directives(false), body(), tokens.origin(start, errors));
    }

    /** FragmentDefinition : Description? fragment FragmentName TypeCondition Directives? SelectionSet */
    FragmentDefinition fragment(@Nullable StringValue description, int start, int errors) {
        tokens.advance();
        Name name;
        if (tokens.at("on")) {
            tokens.expected("the fragment's name");
            name = new Name("", tokens.gap());
        } else {
            name = tokens.name("the fragment's name");
        }
        if (!tokens.accept("on")) {
            tokens.expected("\"on\" and a type");
        }
        return new FragmentDefinition(
                description, name, values.namedType(), values.directives(false), body(), tokens.origin(start, errors));
    }

    /** The selection set of a definition. Whatever stands between the head and a brace on the same line is dropped. */
    private SelectionSet body() {
        if (!tokens.at(TokenKind.BRACE_OPEN)) {
            tokens.expected(TokenKind.BRACE_OPEN.description());
            while (!tokens.at(TokenKind.BRACE_OPEN)
                    && !tokens.at(TokenKind.END)
                    && continuesLine()
                    && !brackets.closesAhead(TokenKind.BRACE_CLOSE)) {
                brackets.skipJunk();
            }
        }
        return selectionSet();
    }

    private boolean continuesLine() {
        String between = tokens.source().text().substring(tokens.previousEnd(), tokens.start());
        return between.indexOf('\n') < 0 && between.indexOf('\r') < 0;
    }

    private boolean atVariableDefinition() {
        return tokens.at(TokenKind.DOLLAR) || tokens.atString() || tokens.atLabel();
    }

    /** VariableDefinition : Description? Variable : Type DefaultValue? Directives[Const]? */
    private VariableDefinition variableDefinition() {
        int start = tokens.start();
        int errors = tokens.errors().count();
        StringValue description = values.description();
        Variable variable = values.variable();
        tokens.expect(TokenKind.COLON);
        return new VariableDefinition(
                description,
                variable,
                values.type(),
                values.defaultValue(),
                values.directives(true),
                tokens.origin(start, errors));
    }

    /** SelectionSet : { Selection+ } */
    private SelectionSet selectionSet() {
        int start = tokens.start();
        int errors = tokens.errors().count();
        return new SelectionSet(brackets.required(selections), tokens.origin(start, errors));
    }

    /** Selection : Field | FragmentSpread | InlineFragment */
    private Selection selection() {
        return tokens.at(TokenKind.SPREAD) ? fragmentSelection() : field();
    }

    /** Field : Alias? Name Arguments? Directives? SelectionSet? */
    private Field field() {
        int start = tokens.start();
        int errors = tokens.errors().count();
        Name alias = null;
        Name name = tokens.name("a field");
        if (tokens.accept(TokenKind.COLON)) {
            alias = name;
            name = tokens.name("a field after the alias");
        }
        List<Argument> arguments = values.arguments();
        List<Directive> directives = values.directives(false);
        SelectionSet selectionSet = null;
        if (tokens.at(TokenKind.BRACE_OPEN)) {
            selectionSet = selectionSet();
        } else if (brackets.lacksOpener(start)) {
            int inner = tokens.start();
            selectionSet = new SelectionSet(brackets.unopened(selections), tokens.origin(inner, errors));
        }
        return new Field(alias, name, arguments, directives, selectionSet, tokens.origin(start, errors));
    }

    /**
     * FragmentSpread : ... FragmentName Directives?<br>
     * InlineFragment : ... TypeCondition? Directives? SelectionSet
     */
    private Selection fragmentSelection() {
        int start = tokens.start();
        int errors = tokens.errors().count();
        tokens.advance();
        boolean conditional = tokens.accept("on");
        if (!conditional && !tokens.at(TokenKind.AT) && !tokens.at(TokenKind.BRACE_OPEN)) {
            Name name = tokens.name("a fragment's name, \"on\" or \"{\"");
            return new FragmentSpread(name, values.directives(false), tokens.origin(start, errors));
        }
        TypeRef.Named condition = conditional ? values.namedType() : null;
        List<Directive> directives = values.directives(false);
        SelectionSet body = tokens.at(TokenKind.BRACE_OPEN) ? selectionSet() : missingBody(start, errors);
        return new InlineFragment(condition, directives, body, tokens.origin(start, errors));
    }

    private SelectionSet missingBody(int fragment, int errors) {
        int start = tokens.start();
        if (tokens.errors().count() == errors) {
            tokens.expected(TokenKind.BRACE_OPEN.description());
        }
        List<Selection> inner = brackets.lacksOpener(fragment) ? brackets.unopened(selections) : List.of();
        return new SelectionSet(inner, tokens.origin(start, errors));
    }
}
