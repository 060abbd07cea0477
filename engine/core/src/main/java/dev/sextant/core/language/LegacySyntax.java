package dev.sextant.core.language;

import dev.sextant.core.ast.Directive;
import dev.sextant.core.ast.TypeRef;
import dev.sextant.core.error.Diagnostic;
import dev.sextant.core.error.Severity;
import dev.sextant.core.source.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The SDL of before June 2018, which graphql-js read under {@code allowLegacySDLImplementsInterfaces} and
 * {@code allowLegacySDLEmptyFields}, and Magento's directives before {@code implements}. Each use is a warning where it is
 * allowed, and otherwise a syntax error with a hint.
 */
final class LegacySyntax {
    private static final String RULE = "LegacySyntax";

    /** A type may have no body, so one of these after its interfaces starts the next definition. */
    private static final Set<String> KEYWORDS = Set.of(
            "schema",
            "scalar",
            "type",
            "interface",
            "union",
            "enum",
            "input",
            "directive",
            "extend",
            "query",
            "mutation",
            "subscription",
            "fragment");

    private final Tokens tokens;
    private final boolean allowed;
    private final List<Diagnostic> warnings = new ArrayList<>();

    LegacySyntax(Tokens tokens, boolean allowed) {
        this.tokens = tokens;
        this.allowed = allowed;
    }

    boolean isAllowed() {
        return allowed;
    }

    List<Diagnostic> warnings() {
        return warnings;
    }

    /** Reads on in a list of interfaces where only a comma or a space comes before the next, and adds them to it. */
    void moreInterfaces(List<TypeRef.Named> interfaces, ValueParser values) {
        if (!atInterface() || !onlyInterfacesFollow()) {
            return;
        }
        int first = interfaces.size();
        do {
            interfaces.add(values.namedType());
        } while (tokens.accept(TokenKind.AMPERSAND) || atInterface());
        TypeRef.Named next = interfaces.get(first);
        String spelling = interfaces.stream().map(TypeRef.Named::toString).collect(Collectors.joining(" & "));
        report(
                "Expected \"&\", found \"" + next + "\".",
                "Interfaces without \"&\" between them are old syntax. Write \"implements " + spelling + "\".",
                next.start(),
                next.end());
    }

    /** Takes an {@code implements} that comes after a type's directives, if an interface follows it. */
    boolean acceptImplementsAfter(List<Directive> directives) {
        if (directives.isEmpty() || !tokens.at("implements")) {
            return false;
        }
        List<String> names = new ArrayList<>();
        readNames(tokens.ahead(), names);
        if (names.isEmpty()) {
            return false;
        }
        report(
                "Expected \"{\", found \"implements\".",
                "Interfaces come before directives. Write \"implements " + String.join(" & ", names) + " @"
                        + directives.get(0).name() + "\".",
                tokens.start(),
                tokens.start() + "implements".length());
        tokens.advance();
        return true;
    }

    /** Whether the current token opens braces that hold nothing but comments. */
    boolean atEmptyBraces() {
        if (!tokens.at(TokenKind.BRACE_OPEN)) {
            return false;
        }
        // Every type passes here, so the usual body is ruled out by its first character, without a second lexer.
        String text = tokens.source().text();
        int at = tokens.start() + 1;
        while (at < text.length() && text.charAt(at) <= ' ') {
            at++;
        }
        return at < text.length()
                && "}#,\uFEFF".indexOf(text.charAt(at)) >= 0
                && tokens.ahead().next() == TokenKind.BRACE_CLOSE;
    }

    /** Takes the empty braces of a type, which starts like {@code type Port} and lacks an entry like "a field". */
    void emptyBraces(String head, String entry) {
        tokens.advance();
        report(
                "Expected " + entry + ", found \"}\".",
                "Empty braces are old syntax. Write \"" + head + "\" without them, or add " + entry + ".",
                tokens.start(),
                tokens.start() + 1);
        tokens.advance();
    }

    private boolean atInterface() {
        return tokens.at(TokenKind.NAME) && !KEYWORDS.contains(tokens.text());
    }

    /** Names that lead to a colon or a parenthesis are fields whose opening brace is missing. */
    private boolean onlyInterfacesFollow() {
        TokenKind after = readNames(tokens.ahead(), new ArrayList<>());
        return after != TokenKind.COLON && after != TokenKind.PAREN_OPEN;
    }

    /** Collects the names in what may be a list of interfaces, and returns the kind of the token after it. */
    private static TokenKind readNames(Lookahead ahead, List<String> names) {
        TokenKind kind = ahead.next();
        while (kind == TokenKind.AMPERSAND || (kind == TokenKind.NAME && !KEYWORDS.contains(ahead.text()))) {
            if (kind == TokenKind.NAME) {
                names.add(ahead.text());
            }
            kind = ahead.next();
        }
        return kind;
    }

    private void report(String expectation, String hint, int start, int end) {
        if (allowed) {
            Location place = new Location(tokens.source(), start, end);
            warnings.add(new Diagnostic(Severity.WARNING, RULE, hint, List.of(place), List.of()));
        } else {
            tokens.errors().report(new Flaw(expectation + " " + hint, start, end));
        }
    }
}
