package dev.sextant.app.desktop.project.search;

import dev.sextant.assist.rank.Match;
import dev.sextant.assist.rank.Ranked;
import dev.sextant.assist.rank.Ranking;
import dev.sextant.assist.search.SchemaSearch;
import dev.sextant.core.language.SchemaCoordinate;
import dev.sextant.core.schema.InputValue;
import dev.sextant.core.schema.NamedType;
import dev.sextant.core.schema.OutputField;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.schema.SchemaElement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Ranks search results of all kinds together, off the UI thread. */
final class SearchRanking {
    private static final int MOST_OF_A_KIND = 30;

    private SearchRanking() {}

    /** An exact name comes first; otherwise a command or a file is not buried under a schema's many names. */
    static List<SearchResult> find(
            String query, List<SearchResult> own, @Nullable Schema schema, Consumer<SchemaCoordinate> showDocs) {
        if (query.isEmpty()) {
            return own;
        }
        List<Ranked<SearchResult>> found = new ArrayList<>(Ranking.rank(query, own, SearchResult::name).stream()
                .limit(MOST_OF_A_KIND)
                .toList());
        if (schema != null) {
            SchemaSearch.find(schema, query).stream()
                    .limit(MOST_OF_A_KIND)
                    .forEach(each -> found.add(new Ranked<>(hit(each.item(), showDocs), each.match())));
        }
        return found.stream()
                .sorted(Comparator.<Ranked<SearchResult>, Boolean>comparing(
                                each -> each.match().similarity() < 1)
                        .thenComparing(each -> each.match().kind())
                        .thenComparing(each -> each.match().kind() == Match.Kind.SIMILAR
                                ? -each.match().similarity()
                                : 0)
                        .thenComparing(each -> each.item().kind()))
                .map(Ranked::item)
                .toList();
    }

    private static SearchResult hit(SchemaElement element, Consumer<SchemaCoordinate> showDocs) {
        String detail = element instanceof NamedType type ? type.kind().keyword() : "";
        if (element instanceof OutputField field) {
            detail = field.type().toString();
        } else if (element instanceof InputValue input) {
            detail = input.type().toString();
        }
        return new SearchResult(
                SearchResult.Category.SCHEMA,
                element.toString(),
                detail,
                () -> showDocs.accept(element.coordinate()),
                element);
    }
}
