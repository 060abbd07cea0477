package dev.sextant.core.language;

import dev.sextant.core.source.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Parses whatever stands between brackets. Recovery from errors and the limit on nesting live here. */
final class Brackets {
    private final Tokens tokens;
    private final BraceRepair repair;
    private int depth;
    private boolean tooDeep;

    Brackets(Tokens tokens, BraceRepair repair) {
        this.tokens = tokens;
        this.repair = repair;
    }

    /** The grammar of one kind of bracketed list; {@code what} names an entry in messages. */
    record Listing<T>(TokenKind opener, String what, boolean mayBeEmpty, BooleanSupplier atEntry, Supplier<T> entry) {}

    /** The entries of a list if the current token opens one, or none. */
    <T> List<T> optional(Listing<T> listing) {
        return tokens.at(listing.opener()) ? required(listing) : List.of();
    }

    <T> List<T> required(Listing<T> listing) {
        if (!tokens.at(listing.opener())) {
            tokens.expected(listing.opener().description());
            return closesAhead(listing.opener().closer()) ? entries(listing, tokens.previousEnd()) : List.of();
        }
        if (refuseDeeper()) {
            return List.of();
        }
        int opener = tokens.start();
        tokens.advance();
        return entries(listing, opener);
    }

    /** Whether the field that starts at an offset seems to lack only the opening brace of a selection set. */
    boolean lacksOpener(int field) {
        return depth < Parser.MAX_DEPTH && repair.opens(field, tokens);
    }

    /** The entries of a list whose opening bracket is missing. */
    <T> List<T> unopened(Listing<T> listing) {
        tokens.errors().passOver();
        return entries(listing, tokens.previousEnd());
    }

    /** Parses what follows the current opening bracket, one level deeper; null if that is past the limit. */
    <T> @Nullable T nested(Supplier<T> inner) {
        if (refuseDeeper()) {
            return null;
        }
        tokens.advance();
        depth++;
        T result = inner.get();
        depth--;
        return result;
    }

    /** Whether the innermost open list, which the given bracket would end, is closed further on. */
    boolean closesAhead(TokenKind closer) {
        return depth < Parser.MAX_DEPTH && new Lookahead(tokens.source().text(), tokens.start()).findsUnmatched(closer);
    }

    private <T> List<T> entries(Listing<T> listing, int opener) {
        TokenKind closer = listing.opener().closer();
        if (!listing.mayBeEmpty() && tokens.at(closer)) {
            tokens.expected(listing.what());
        }
        int first = tokens.start();
        List<T> entries = new ArrayList<>();
        depth++;
        while (!closedByRepair(closer, opener, first) && !tokens.accept(closer)) {
            if (listing.atEntry().getAsBoolean()) {
                entries.add(listing.entry().get());
            } else if (!recover(listing, closer, opener)) {
                break;
            }
        }
        depth--;
        return entries;
    }

    private boolean closedByRepair(TokenKind closer, int opener, int first) {
        boolean closed = closer == TokenKind.BRACE_CLOSE && repair.closes(opener, first, tokens);
        if (closed) {
            tokens.errors().passOver();
        }
        return closed;
    }

    /** Deals with a token that starts no entry, and tells whether the list goes on. */
    private boolean recover(Listing<?> listing, TokenKind closer, int opener) {
        // After an error, these are most likely what is left of the construct that it broke.
        boolean leftOver = tokens.at(TokenKind.END)
                || tokens.at(TokenKind.COLON)
                || tokens.at(TokenKind.BANG)
                || tokens.kind().closes();
        if (!tokens.errors().isListening() || (leftOver && tokens.errors().isDefinitionDamaged())) {
            tokens.errors().passOver();
        } else if (tokens.at(TokenKind.END)) {
            tokens.error(neverClosed(listing.opener(), new Location(tokens.source(), opener, opener)));
        } else {
            tokens.expected(listing.what() + " or " + closer.description());
        }
        boolean block = closer == TokenKind.BRACE_CLOSE && !listing.mayBeEmpty();
        boolean strayCloser = tokens.kind().closes() && tokens.ahead().findsUnmatched(closer);
        if (tokens.at(TokenKind.END) || !(block || strayCloser || closesAhead(closer))) {
            return false;
        }
        skipJunk();
        return true;
    }

    static String neverClosed(TokenKind opener, Location place) {
        return "The " + opener.description() + " on line " + place.line() + " is never closed. Add a "
                + opener.closer().description() + ".";
    }

    /** Drops the current token, with the name or the bracketed group that it starts. */
    void skipJunk() {
        TokenKind kind = tokens.kind();
        if (kind.opens() && tokens.ahead().findsUnmatched(kind.closer())) {
            skipGroup();
            return;
        }
        tokens.skip();
        if ((kind == TokenKind.DOLLAR || kind == TokenKind.AT)
                && tokens.at(TokenKind.NAME)
                && tokens.start() == tokens.previousEnd()) {
            tokens.skip();
        }
    }

    private boolean refuseDeeper() {
        if (depth < Parser.MAX_DEPTH) {
            return false;
        }
        if (tooDeep) {
            tokens.errors().passOver();
        } else {
            String message = "This is nested more than " + Parser.MAX_DEPTH + " levels deep, which is the limit.";
            tokens.errors().insist(new Flaw(message, tokens.start(), tokens.start() + 1));
            tooDeep = true;
        }
        skipGroup();
        return true;
    }

    private void skipGroup() {
        int open = 0;
        do {
            open += tokens.kind().opens() ? 1 : tokens.kind().closes() ? -1 : 0;
            tokens.skip();
        } while (open > 0 && !tokens.at(TokenKind.END));
    }
}
