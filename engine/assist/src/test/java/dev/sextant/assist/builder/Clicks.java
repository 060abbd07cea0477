package dev.sextant.assist.builder;

import dev.sextant.assist.Fixtures;
import dev.sextant.core.language.Parser;
import java.util.Optional;

/** Clicks in the builder of a text. A path is written with slashes, and {@code |} marks the caret. */
final class Clicks {
    private Clicks() {}

    static Builder builder(String marked) {
        return Builder.of(Fixtures.SCHEMA, Parser.parse(Fixtures.text(marked)), Fixtures.caret(marked));
    }

    static RowPath path(String steps) {
        return RowPath.of(steps.split("/", -1));
    }

    /** The text after clicking on each row in turn. */
    static String toggle(String marked, String... paths) {
        String text = marked;
        for (String steps : paths) {
            text = Fixtures.marked(text, builder(text).toggle(path(steps)));
        }
        return Fixtures.text(text);
    }

    static String set(String marked, String steps, String input) {
        return builder(marked)
                .setValue(path(steps), input, "")
                .orThrow()
                .document()
                .edit()
                .applyTo(Fixtures.text(marked));
    }

    static Optional<Row> find(Builder builder, RowPath path) {
        return builder.rows(row -> isAbove(row.path(), path)).stream()
                .filter(row -> row.path().equals(path))
                .findFirst();
    }

    static Row row(String marked, String steps) {
        return find(builder(marked), path(steps)).orElseThrow();
    }

    static boolean isAbove(RowPath upper, RowPath lower) {
        return upper.depth() < lower.depth()
                && lower.steps().subList(0, upper.depth() + 1).equals(upper.steps());
    }
}
