package dev.sextant.assist.completion;

import dev.sextant.assist.rank.Match;
import dev.sextant.assist.rank.Ranking;
import dev.sextant.assist.text.Span;
import dev.sextant.assist.text.TextEdit;
import dev.sextant.core.schema.Member;
import dev.sextant.core.schema.SchemaElement;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A proposal before it is ranked.
 *
 * @param sign what the label has before the name, such as {@code $}; it plays no part in ranking
 * @param element where the description and the deprecation come from
 */
record Candidate(
        String sign,
        String name,
        Proposal.Kind kind,
        String detail,
        @Nullable SchemaElement element,
        Template template) {

    /** A name that is written as it is. */
    static Candidate word(String name, Proposal.Kind kind, String detail, @Nullable SchemaElement element) {
        return new Candidate("", name, kind, detail, element, Template.of(name));
    }

    /** The candidates that fit what was typed, as replacements of a range. Of equals, the deprecated come last. */
    static List<Proposal> rank(String typed, Stream<Candidate> candidates, Span range) {
        List<Candidate> all = candidates
                .sorted(Comparator.comparing(each -> each.deprecation() != null))
                .toList();
        return Ranking.rank(typed, all, Candidate::name).stream()
                .map(ranked -> ranked.item().propose(ranked.match(), range))
                .toList();
    }

    Candidate writing(Template other) {
        return new Candidate(sign, name, kind, detail, element, other);
    }

    private Proposal propose(Match match, Span range) {
        return new Proposal(
                sign + name,
                Template.moved(match.spans(), sign.length()),
                kind,
                detail,
                element == null ? "" : Objects.requireNonNullElse(element.description(), ""),
                deprecation(),
                new TextEdit(range.start(), range.end(), template.text()),
                Template.moved(template.stopsOrEnd(), range.start()),
                template.continues());
    }

    private @Nullable String deprecation() {
        return element instanceof Member member ? member.deprecationReason() : null;
    }
}
