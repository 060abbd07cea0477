package dev.sextant.assist.completion;

import dev.sextant.assist.internal.JsonComments;
import dev.sextant.assist.internal.JsonNode;
import dev.sextant.assist.internal.JsonReader;
import dev.sextant.assist.internal.JsonValues;
import dev.sextant.assist.internal.Layout;
import dev.sextant.assist.internal.VariableKey;
import dev.sextant.assist.text.Span;
import dev.sextant.core.language.TokenKind;
import dev.sextant.core.schema.EnumType;
import dev.sextant.core.schema.ListType;
import dev.sextant.core.schema.Type;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds what can be written at a caret in the variables' JSON, by going down its tree and the types side by side. */
final class JsonCandidates {
    private final String json;
    private final int caret;
    private final Layout layout;

    JsonCandidates(String json, int caret) {
        this.json = json;
        this.caret = caret;
        this.layout = new Layout(json);
    }

    List<Proposal> propose(List<VariableKey> variables) {
        if (JsonComments.holds(json, caret)) {
            return List.of();
        }
        JsonNode root = JsonReader.read(json).orElse(null);
        if (root != null && root.isObject()) {
            return isInside(root) ? inObject(root, variables) : List.of();
        }
        Span span = root == null ? new Span(caret, caret) : root.span();
        if (!span.touches(caret) || !JsonComments.blanked(json).strip().equals(span.in(json))) {
            return List.of();
        }
        return rank(
                span,
                variables.stream()
                        .map(slot -> key(
                                slot,
                                Template.of("{\n  ").then(entry(slot, "  ")).then(Template.of("\n}")))));
    }

    private List<Proposal> inObject(JsonNode object, List<VariableKey> slots) {
        JsonNode.Entry entry = object.entries().stream()
                .filter(each -> each.keySpan().start() < caret)
                .reduce((first, last) -> last)
                .orElse(null);
        if (entry != null && caret <= entry.keySpan().end()) {
            return keys(object, slots, entry.keySpan(), entry.colon() >= 0);
        }
        JsonNode value = entry == null ? null : entry.value();
        if (entry == null
                || (value == null ? entry.colon() < 0 : caret > value.span().end())) {
            return keys(object, slots, new Span(caret, caret), false);
        }
        return VariableKey.named(slots, entry.key())
                .filter(slot -> caret > entry.colon())
                .map(slot -> inValue(value, slot.type()))
                .orElse(List.of());
    }

    private List<Proposal> inValue(@Nullable JsonNode value, Type type) {
        if (value != null && (value.isObject() || value.isArray())) {
            if (!isInside(value)) {
                return List.of();
            }
            if (value.isObject()) {
                return inObject(value, VariableKey.of(type));
            }
            JsonNode item = value.items().stream()
                    .filter(each -> each.span().touches(caret))
                    .findFirst()
                    .orElse(null);
            return type.nullable() instanceof ListType list ? inValue(item, list.item()) : List.of();
        }
        if (value != null && !value.span().touches(caret)) {
            return List.of();
        }
        Stream<Candidate> choices = InputCandidates.choices(type, "\"");
        if (value != null && value.kind() == TokenKind.STRING) {
            return type.named() instanceof EnumType ? rank(value.span(), choices) : List.of();
        }
        return rank(
                value == null ? new Span(caret, caret) : value.span(),
                Stream.of(choices, InputCandidates.brackets(type), InputCandidates.nothing(type))
                        .flatMap(Function.identity()));
    }

    /** The keys that are not given yet. A new entry brings its value, and the commas that its neighbours lack. */
    private List<Proposal> keys(JsonNode object, List<VariableKey> slots, Span span, boolean hasColon) {
        Set<String> given = object.entries().stream()
                .filter(entry -> !entry.keySpan().equals(span))
                .map(JsonNode.Entry::key)
                .collect(Collectors.toSet());
        String code = JsonComments.blanked(json);
        String before = code.substring(0, span.start()).stripTrailing();
        String after = code.substring(span.end()).stripLeading();
        boolean needsComma = !hasColon && !before.endsWith("{") && !before.endsWith(",");
        Template lead = Template.of(needsComma ? "," + json.substring(before.length(), span.start()) : "");
        Template trail = Template.of(after.startsWith("\"") ? "," : "");
        Stream<Candidate> candidates = slots.stream()
                .filter(slot -> !given.contains(slot.name()))
                .sorted(Comparator.comparing(slot -> !slot.required()))
                .map(slot -> key(
                        slot,
                        hasColon
                                ? Template.of(JsonValues.quote(slot.name()))
                                : lead.then(entry(slot, layout.indent(span.start())))
                                        .then(trail)));
        return Candidate.rank(typed(span), candidates, needsComma ? new Span(before.length(), span.end()) : span);
    }

    private static Template entry(VariableKey slot, String indent) {
        Template key = Template.of(JsonValues.quote(slot.name()) + ": ");
        return slot.type().nullable() instanceof EnumType
                ? key.then(Template.around("\"", "\"").continuing())
                : key.then(Template.values(slot.initial().replace("\n", "\n" + indent)));
    }

    private static Candidate key(VariableKey slot, Template template) {
        return new Candidate("", slot.name(), Proposal.Kind.INPUT, slot.type().toString(), slot.field(), template);
    }

    private List<Proposal> rank(Span span, Stream<Candidate> candidates) {
        boolean pastString = caret == span.end() && caret - span.start() > 1 && layout.charAt(caret - 1) == '"';
        return pastString ? List.of() : Candidate.rank(typed(span), candidates, span);
    }

    private String typed(Span span) {
        return json.substring(span.start(), caret).replace("\"", "");
    }

    private boolean isInside(JsonNode node) {
        Span span = node.span();
        boolean closed = "}]".indexOf(layout.charAt(span.end() - 1)) >= 0;
        return span.start() < caret && (caret < span.end() || (caret == span.end() && !closed));
    }
}
