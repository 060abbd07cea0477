package dev.sextant.app.desktop;

import dev.sextant.core.language.Parser;
import dev.sextant.core.schema.Schema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The small schema that most window tests open. */
public final class Library {
    public static final String SDL = """
            type Query {
              "One book, by its number."
              book(id: ID!): Book
              books(genre: Genre, first: Int): [Book!]!
              hours: String!
            }
            type Book { title: String!, pages: Int!, sequel: Book }
            enum Genre { POETRY TRAVEL }
            """;

    private Library() {}

    public static Schema schema() {
        return Schema.unchecked(Parser.parseStrict(SDL));
    }

    public static Path writeTo(Path folder) throws IOException {
        return Files.writeString(folder.resolve("library.graphql"), SDL);
    }
}
