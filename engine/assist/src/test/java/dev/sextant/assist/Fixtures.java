package dev.sextant.assist;

import dev.sextant.assist.text.CaretEdit;
import dev.sextant.core.language.Parser;
import dev.sextant.core.schema.Schema;

/** The schema of these tests, and texts in which {@code |} marks the caret. */
public final class Fixtures {
    public static final Schema SCHEMA = Schema.unchecked(Parser.parseStrict("""
            type Query {
              "The time at the harbour office."
              clock(zone: String): String!
              port(code: ID!): Port
              ports(near: Position, tide: Tide, open: Boolean = true, tags: [String!], since: Date): [Port!]!
              find(by: Lookup!): [Hit!]!
              vessel: Vessel
            }
            type Mutation { book(input: Booking!): Port }
            type Subscription { arrivals: Ship! }
            type Port {
              name: String!
              ships(first: Int!, after: String): [Ship!]!
              twin: Port
              radio: String @deprecated(reason: "Call instead.")
            }
            interface Vessel { name: String! }
            type Ship implements Vessel { name: String!, home: Port }
            type Ferry implements Vessel { name: String!, decks: Int }
            union Hit = Port | Ship
            enum Tide { HIGH LOW }
            scalar Date
            input Position { lat: Float!, lon: Float!, label: String }
            input Booking { ship: ID!, at: Position, tide: Tide! }
            input Lookup @oneOf { name: String, code: ID }
            """));

    private Fixtures() {}

    public static String text(String marked) {
        return marked.replace("|", "");
    }

    public static int caret(String marked) {
        return Math.max(0, marked.indexOf('|'));
    }

    /** The text after an edit, with the caret marked. */
    public static String marked(String before, CaretEdit edit) {
        return new StringBuilder(edit.edit().applyTo(text(before)))
                .insert(edit.caret(), '|')
                .toString();
    }
}
