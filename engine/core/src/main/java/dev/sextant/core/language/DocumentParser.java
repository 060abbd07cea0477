package dev.sextant.core.language;

import dev.sextant.core.ast.Definition;
import dev.sextant.core.ast.Document;
import dev.sextant.core.ast.OperationKind;
import dev.sextant.core.ast.Origin;
import dev.sextant.core.ast.StringValue;
import dev.sextant.core.ast.TypeKind;
import dev.sextant.core.source.Source;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The top level of a document: tells definitions apart, and finds the next one after an error. */
final class DocumentParser {
    private final Tokens tokens;
    private final Brackets brackets;
    private final ValueParser values;
    private final OperationParser operations;
    private final TypeSystemParser typeSystem;

    DocumentParser(Tokens tokens, BraceRepair repair, LegacySyntax legacy) {
        this.tokens = tokens;
        this.brackets = new Brackets(tokens, repair);
        this.values = new ValueParser(tokens, brackets);
        this.operations = new OperationParser(tokens, brackets, values);
        this.typeSystem = new TypeSystemParser(tokens, brackets, values, legacy);
    }

    /** Document : Definition+ */
    Document document() {
        List<Definition> definitions = new ArrayList<>();
        while (!tokens.at(TokenKind.END)) {
            Definition definition = definition();
            if (definition != null) {
                definitions.add(definition);
            } else {
                skipToNextDefinition();
            }
        }
        Source source = tokens.source();
        return new Document(
                definitions,
                Origin.of(source, 0, source.text().length(), tokens.errors().count() > 0));
    }

    private @Nullable Definition definition() {
        int start = tokens.start();
        int errors = tokens.errors().count();
        StringValue description = values.description();
        if (!tokens.at(TokenKind.BRACE_OPEN) && !atKeyword()) {
            if (tokens.errors().isDefinitionDamaged()) {
                tokens.errors().passOver();
            } else if (description != null && tokens.at(TokenKind.NAME)) {
                misplaced(
                        description,
                        "A string here must describe a definition, and \"" + tokens.text() + "\" starts none.");
            } else {
                tokens.expected("\"{\" or a keyword such as \"query\", \"fragment\" or \"type\"");
            }
            return null;
        }
        // A brace in the middle of a line may be a piece of the definition before, if that was damaged.
        if (tokens.atMargin() || !tokens.at(TokenKind.BRACE_OPEN)) {
            tokens.errors().definitionStarted();
        }
        if (tokens.at(TokenKind.BRACE_OPEN)) {
            misplaced(description, "A query with a description needs the keyword \"query\".");
            return operations.operation(description, OperationKind.QUERY, start, errors);
        }
        OperationKind operation = TypeSystemParser.operationKind(tokens);
        if (operation != null) {
            return operations.operation(description, operation, start, errors);
        }
        if (tokens.at("fragment")) {
            return operations.fragment(description, start, errors);
        }
        return tokens.at("directive")
                ? typeSystem.directive(description, start, errors)
                : schemaOrType(description, start, errors);
    }

    private @Nullable Definition schemaOrType(@Nullable StringValue description, int start, int errors) {
        boolean extension = tokens.at("extend");
        if (extension) {
            misplaced(description, "An extension cannot have a description.");
            tokens.advance();
        }
        if (tokens.at("schema")) {
            return typeSystem.schema(description, extension, start, errors);
        }
        TypeKind kind = typeKind();
        if (kind == null) {
            tokens.expected("\"schema\" or a keyword such as \"type\" after \"extend\"");
            return null;
        }
        return typeSystem.type(description, extension, kind, start, errors);
    }

    private void misplaced(@Nullable StringValue description, String message) {
        if (description != null) {
            tokens.errors().report(new Flaw(message, description.start(), description.end()));
        }
    }

    /** Fields can be called like keywords, so one that is indented needs a name or a bracket after it to count. */
    private void skipToNextDefinition() {
        while (!tokens.at(TokenKind.END)) {
            if (tokens.atMargin()
                    ? atKeyword() || tokens.atString() || tokens.at(TokenKind.BRACE_OPEN)
                    : atIndentedDefinition()) {
                return;
            }
            tokens.errors().passOver();
            brackets.skipJunk();
        }
    }

    private boolean atIndentedDefinition() {
        return atKeyword() && tokens.openBraces() <= 0 && tokens.ahead().next() == TokenKind.NAME;
    }

    private boolean atKeyword() {
        return typeKind() != null
                || TypeSystemParser.operationKind(tokens) != null
                || tokens.at("fragment")
                || tokens.at("directive")
                || tokens.at("schema")
                || tokens.at("extend");
    }

    private @Nullable TypeKind typeKind() {
        for (TypeKind kind : TypeKind.values()) {
            if (tokens.at(kind.keyword())) {
                return kind;
            }
        }
        return null;
    }
}
