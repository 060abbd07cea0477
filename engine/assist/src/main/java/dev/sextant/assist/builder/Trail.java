package dev.sextant.assist.builder;

import dev.sextant.assist.text.CaretEdit;
import dev.sextant.core.language.Parser;
import java.util.List;
import java.util.stream.Stream;

/**
 * The ticks and unticks that led to a text, so that a second click on a row gives back exactly what the first found.
 *
 * <p>The text cannot always tell. {@code { port { name } }} may have been {@code { port }} or have had no {@code port},
 * and the field that a {@code @oneOf} input had before is gone. A trail counts only while the text is what its last
 * click made it, so it can never disagree with the text. Immutable.
 */
public final class Trail {
    /** The trail before any click. */
    public static final Trail EMPTY = new Trail(List.of());

    private static final int LONGEST = 32;

    private final List<Click> clicks;

    private record Click(RowPath path, int root, int definitions, boolean wasTicked, String before, String after) {}

    /**
     * A click's edit, and the trail for the next one.
     *
     * @param edit the change to the text
     * @param trail to be used once the edit is made
     */
    public record Step(CaretEdit edit, Trail trail) {}

    private Trail(List<Click> clicks) {
        this.clicks = clicks;
    }

    /** As {@link Builder#toggle}, except that the way back is the way that was come. */
    public Step toggle(Builder builder, RowPath path) {
        RowSource source = builder.find(path).orElse(null);
        if (source == null) {
            return new Step(builder.toggle(path), this);
        }
        String text = source.context.text();
        List<Click> valid = !clicks.isEmpty() && clicks.get(0).after().equals(text) ? clicks : List.of();
        if (!valid.isEmpty() && isUndoneAt(valid.get(0), source)) {
            return new Step(
                    EditCompleter.leadingTo(source, Parser.parse(valid.get(0).before())),
                    new Trail(valid.subList(1, valid.size())));
        }
        CaretEdit edit = builder.toggle(path);
        Click click = new Click(
                path,
                source.root().index(),
                definitions(source),
                source.isTicked(),
                text,
                edit.edit().applyTo(text));
        return new Step(
                edit,
                new Trail(Stream.concat(Stream.of(click), valid.stream())
                        .limit(LONGEST)
                        .toList()));
    }

    /** The same path is another row once the caret, or an operation that went, has bound the root to another one. */
    private static boolean isUndoneAt(Click click, RowSource source) {
        boolean sameRoot = definitions(source) < click.definitions()
                ? !source.root().isTicked()
                : source.root().index() == click.root();
        return sameRoot && click.path().equals(source.path) && click.wasTicked() != source.isTicked();
    }

    private static int definitions(RowSource source) {
        return source.context.parsed().document().definitions().size();
    }
}
