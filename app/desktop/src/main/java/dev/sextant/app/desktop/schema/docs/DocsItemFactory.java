package dev.sextant.app.desktop.schema.docs;

import dev.sextant.app.desktop.platform.markdown.Markdown;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.assist.docs.DocsPage;
import dev.sextant.assist.docs.Signature;
import dev.sextant.assist.rank.Ranked;
import dev.sextant.assist.search.SchemaSearch;
import dev.sextant.core.schema.Member;
import dev.sextant.core.schema.ScalarType;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.schema.SchemaDirective;
import dev.sextant.core.schema.SchemaElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns pages and search results into items. It reads Markdown, so it is for use off the UI thread. */
final class DocsItemFactory {
    private static final int MOST_FOUND = 100;

    private DocsItemFactory() {}

    /** The page of an element, or of the schema if there is none. */
    static List<DocsItem> page(Schema schema, @Nullable SchemaElement element) {
        DocsPage page = element == null ? DocsPage.of(schema) : DocsPage.of(schema, element);
        List<DocsItem> items = new ArrayList<>();
        items.add(new DocsItem.Heading(
                element == null ? null : Signature.qualified(schema, element),
                deprecation(element),
                new Markdown(Stream.of(page.description(), facts(element))
                        .flatMap(text -> Markdown.parse(text).blocks().stream())
                        .toList())));
        for (DocsPage.Section section : page.sections()) {
            String title = Messages.text("docs.topic." + section.topic().name().toLowerCase(Locale.ROOT));
            items.add(new DocsItem.Title(title, section.entries().size()));
            for (SchemaElement entry : section.entries()) {
                items.add(
                        section.topic() == DocsPage.Topic.USED_BY
                                ? new DocsItem.ElementEntry(
                                        entry, Signature.qualified(schema, entry), deprecation(entry), Markdown.EMPTY)
                                : described(entry, Signature.of(entry)));
            }
        }
        return items;
    }

    static List<DocsItem> found(Schema schema, String query) {
        return SchemaSearch.find(schema, query).stream()
                .limit(MOST_FOUND)
                .map(Ranked::item)
                .map(element -> described(element, Signature.qualified(schema, element)))
                .toList();
    }

    private static DocsItem described(SchemaElement element, Signature signature) {
        return new DocsItem.ElementEntry(
                element,
                signature,
                deprecation(element),
                Markdown.parse(element.description()).summary());
    }

    private static Markdown deprecation(@Nullable SchemaElement element) {
        String reason = element instanceof Member member ? member.deprecationReason() : null;
        return reason == null ? Markdown.EMPTY : Markdown.parse(Messages.text("builder.deprecation", reason));
    }

    /** What SDL says of an element beyond its signature. */
    private static String facts(@Nullable SchemaElement element) {
        if (element instanceof SchemaDirective directive) {
            String places = directive.locations().stream()
                    .map(place -> "`" + place.name() + "`")
                    .collect(Collectors.joining(", "));
            return Messages.text(directive.isRepeatable() ? "docs.repeatableOn" : "docs.on", places);
        }
        String url = element instanceof ScalarType scalar ? scalar.specifiedByUrl() : null;
        return url == null ? "" : Messages.text("docs.specifiedBy", url);
    }
}
