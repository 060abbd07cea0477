package dev.sextant.core.language;

import dev.sextant.core.ast.Document;
import dev.sextant.core.ast.TypeRef;
import dev.sextant.core.ast.Value;
import dev.sextant.core.error.Diagnostic;
import dev.sextant.core.error.GraphQLError;
import dev.sextant.core.error.GraphQLException;
import dev.sextant.core.error.Result;
import dev.sextant.core.error.Severity;
import dev.sextant.core.error.internal.Diagnostics;
import dev.sextant.core.source.Location;
import dev.sextant.core.source.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Parses GraphQL text: operations, type system definitions, single values and type references. */
public final class Parser {
    /** How deep brackets of any kind may be nested. */
    public static final int MAX_DEPTH = 500;

    private Parser() {}

    /**
     * Parses a document, however broken: there is always a tree, and one diagnostic for each syntax error. A text with
     * nothing but comments gives a document with no definitions and no diagnostics.
     */
    public static Parsed parse(Source source) {
        Tokens tokens = new Tokens(source);
        return parse(tokens, new LegacySyntax(tokens, false));
    }

    /** Parses a document that has no name, as {@link #parse(Source)} does. */
    public static Parsed parse(String text) {
        return parse(Source.of(text));
    }

    /**
     * Parses a document that must be free of syntax errors and, as the grammar asks, have a definition.
     *
     * @throws GraphQLException with the syntax errors
     */
    public static Document parseStrict(String text) {
        Parsed parsed = parse(text);
        Document document = parsed.toResult().orThrow();
        if (document.definitions().isEmpty()) {
            Location end = new Location(parsed.source(), text.length(), text.length());
            throw new GraphQLException(GraphQLError.of("Expected a definition, found the end of the text.", end));
        }
        return document;
    }

    /**
     * Parses a document that may use the SDL of before June 2018: interfaces separated by commas or spaces, and empty
     * braces. Directives may also come before {@code implements}, as in Magento's schemas. Each use is a warning, with the
     * rule {@code LegacySyntax}, that shows today's spelling. Any other syntax error makes the result a failure.
     */
    public static Result<Document> parseLegacySdl(Source source) {
        Tokens tokens = new Tokens(source);
        LegacySyntax legacy = new LegacySyntax(tokens, true);
        Result<Document> parsed = parse(tokens, legacy).toResult();
        List<GraphQLError> warnings = Diagnostics.limited(legacy.warnings()).stream()
                .map(Diagnostic::toError)
                .toList();
        return parsed.flatMap(document -> new Result.Success<>(document, warnings));
    }

    /** Parses a text that is one value, such as <code>{lat: 60}</code>. Variables are allowed. */
    public static Result<Value> parseValue(Source source) {
        return parseWhole(source, values -> values.value(false));
    }

    /** Parses a text that is one type reference, such as {@code [Ship!]}. */
    public static Result<TypeRef> parseType(Source source) {
        return parseWhole(source, ValueParser::type);
    }

    private static Parsed parse(Tokens tokens, LegacySyntax legacy) {
        Source source = tokens.source();
        Document document = new DocumentParser(tokens, new BraceRepair(source.text(), 0), legacy).document();
        List<Diagnostic> errors = tokens.diagnostics();
        if (errors.isEmpty() || tokens.openBraces() == 0) {
            return new Parsed(source, document, Diagnostics.limited(errors), tokens.comments());
        }
        return parseWithRepair(source, tokens.openBraces(), errors.get(0), legacy.isAllowed());
    }

    /**
     * A second pass, for a text with unbalanced braces. The first error keeps its place from the first pass. If assuming
     * a missing brace makes that error go away, its message names the unclosed brace instead.
     */
    private static Parsed parseWithRepair(Source source, int imbalance, Diagnostic first, boolean allowsLegacy) {
        Tokens tokens = new Tokens(source);
        BraceRepair repair = new BraceRepair(source.text(), imbalance);
        Document document = new DocumentParser(tokens, repair, new LegacySyntax(tokens, allowsLegacy)).document();
        int place = startOf(first);
        List<Diagnostic> found = tokens.diagnostics();
        int unclosed = repair.firstUnclosed();

        List<Diagnostic> errors = new ArrayList<>();
        if (unclosed >= 0 && unclosed < place && found.stream().noneMatch(error -> startOf(error) == place)) {
            String message = Brackets.neverClosed(TokenKind.BRACE_OPEN, new Location(source, unclosed, unclosed));
            errors.add(new Diagnostic(Severity.ERROR, Diagnostic.SYNTAX, message, first.locations(), List.of()));
        } else {
            errors.add(first);
        }
        found.stream().filter(error -> startOf(error) > place).forEach(errors::add);
        return new Parsed(source, document, Diagnostics.limited(errors), tokens.comments());
    }

    private static int startOf(Diagnostic error) {
        return error.locations().get(0).start();
    }

    private static <T> Result<T> parseWhole(Source source, Function<ValueParser, T> production) {
        Tokens tokens = new Tokens(source);
        T node = production.apply(new ValueParser(tokens, new Brackets(tokens, new BraceRepair(source.text(), 0))));
        tokens.expect(TokenKind.END);
        return strict(node, tokens.diagnostics());
    }

    static <T> Result<T> strict(T node, List<Diagnostic> errors) {
        return errors.isEmpty()
                ? Result.success(node)
                : new Result.Failure<>(errors.stream().map(Diagnostic::toError).toList());
    }
}
