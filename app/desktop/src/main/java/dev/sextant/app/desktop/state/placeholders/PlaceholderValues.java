package dev.sextant.app.desktop.state.placeholders;

import dev.sextant.app.desktop.platform.editor.ProblemMarker;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.project.environments.RequestSettings;
import dev.sextant.app.project.environments.ResolvedEnvironment;
import dev.sextant.app.project.placeholders.ComputedValues;
import dev.sextant.app.project.placeholders.Placeholder;
import dev.sextant.app.project.secrets.Secrets;
import dev.sextant.assist.completion.Proposal;
import dev.sextant.assist.docs.Signature;
import dev.sextant.assist.navigation.Symbol;
import dev.sextant.assist.rank.Ranking;
import dev.sextant.assist.text.Span;
import dev.sextant.assist.text.TextEdit;
import dev.sextant.client.ClientException;
import dev.sextant.client.json.Json;
import dev.sextant.core.error.Diagnostic;
import dev.sextant.core.error.Severity;
import dev.sextant.core.source.Location;
import dev.sextant.core.source.Source;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A snapshot of the placeholders' values. It shows no credential, never blocks, and may be used on any thread. */
public final class PlaceholderValues {
    private static final Pattern OPEN = Pattern.compile("\\{\\{ *+(\\$?[\\p{L}\\d_.-]*+)\\z");
    private static final Pattern REST = Pattern.compile("[\\p{L}\\d_.-]*+(?: *+}})?");
    private static final int LONGEST_NAME = 200;
    private static final int LONGEST_VALUE = 200;

    private final ResolvedEnvironment resolved;
    private final Map<String, Secrets.Kept> secrets;

    PlaceholderValues(ResolvedEnvironment resolved, Map<String, Secrets.Kept> secrets) {
        this.resolved = resolved;
        this.secrets = secrets;
    }

    /** A mark for each placeholder that has no value. */
    public List<ProblemMarker> marks(String text) {
        Source source = Source.of(text);
        ResolvedEnvironment resolver = resolved.concealing();
        return Placeholder.in(text).stream()
                .flatMap(each -> error(each, resolver).stream()
                        .map(why -> ProblemMarker.at(
                                new Location(
                                        source, each.span().start(), each.span().end()),
                                isCaptured(each)
                                                || resolved.environment()
                                                        .tree()
                                                        .get(RequestSettings.BEFORE)
                                                        .isPresent()
                                        ? Severity.WARNING
                                        : Severity.ERROR,
                                why)))
                .limit(Diagnostic.LIMIT)
                .toList();
    }

    /** The names that can be written at a caret; nothing unless it is after two opening braces. */
    public Optional<List<Proposal>> proposals(String text, int caret) {
        Matcher open = OPEN.matcher(text).region(Math.max(0, caret - LONGEST_NAME), caret);
        if (!open.find()) {
            return Optional.empty();
        }
        Matcher rest = REST.matcher(text).region(caret, text.length());
        int end = rest.lookingAt() ? rest.end() : caret;
        return Optional.of(Ranking.rank(open.group(1), names(open.group(1)), name -> name).stream()
                .map(ranked -> {
                    String name = ranked.item();
                    int after = open.start(1) + name.length() + "}}".length();
                    return new Proposal(
                            name,
                            ranked.match().spans(),
                            Proposal.Kind.VARIABLE,
                            Placeholder.in("{{" + name + "}}").stream()
                                    .findFirst()
                                    .flatMap(this::value)
                                    .orElse(""),
                            "",
                            null,
                            new TextEdit(open.start(1), end, name + "}}"),
                            List.of(new Span(after, after)),
                            false);
                })
                .toList());
    }

    /** The placeholder at an offset, with its value where a declaration would be. */
    Optional<Symbol> symbolAt(String text, int offset) {
        return Placeholder.in(text).stream()
                .filter(each -> each.span().touches(offset))
                .findFirst()
                .flatMap(each -> describe(each)
                        .map(line -> new Symbol(
                                Symbol.Kind.VARIABLE,
                                each.fullName(),
                                each.span(),
                                new Signature(List.of(new Signature.Part(line, null, null))),
                                "",
                                null,
                                null)));
    }

    /** The name with its value; nothing if it has none. */
    Optional<String> describe(Placeholder placeholder) {
        return value(placeholder).map(value -> placeholder.fullName() + " = " + value);
    }

    private Optional<String> value(Placeholder placeholder) {
        ResolvedEnvironment resolver = resolved.concealing();
        if (placeholder.kind() == Placeholder.Namespace.ESCAPED
                || error(placeholder, resolver).isPresent()) {
            return Optional.empty();
        }
        if (resolved.isCredential(placeholder.fullName())) {
            Secrets.Kept kept =
                    placeholder.kind() == Placeholder.Namespace.SECRET ? secrets.get(placeholder.name()) : null;
            return Optional.of(
                    kept == null
                            ? "••••••"
                            : "••••••, " + Messages.text("secret." + kept).toLowerCase(Locale.ROOT));
        }
        String json = Json.write(resolver.valueOf(placeholder));
        if (placeholder.name().startsWith("$")) {
            return Optional.of(Messages.text("placeholder.computed", json));
        }
        return Optional.of(json.length() > LONGEST_VALUE ? json.substring(0, LONGEST_VALUE) + "…" : json);
    }

    private boolean isCaptured(Placeholder placeholder) {
        return resolved.environment().captures().containsKey(placeholder.fullName());
    }

    private Optional<String> error(Placeholder placeholder, ResolvedEnvironment resolver) {
        if (placeholder.kind() == Placeholder.Namespace.SECRET
                && secrets.get(placeholder.name()) == Secrets.Kept.NOWHERE) {
            return Optional.of(Messages.text(
                    isCaptured(placeholder) ? "secret.uncaptured" : "secret.unknown",
                    resolved.environment().name(),
                    placeholder.name()));
        }
        try {
            if (placeholder.kind() != Placeholder.Namespace.ESCAPED) {
                resolver.valueOf(placeholder);
            }
            return Optional.empty();
        } catch (ClientException e) {
            return Optional.of(e.describe().replace('\n', ' '));
        }
    }

    /** There are many environment variables, so they are listed only on request. */
    private Set<String> names(String typed) {
        Set<String> names = new LinkedHashSet<>(resolved.variableNames());
        Stream.concat(
                        resolved.environment().secretNames().stream(),
                        secrets.keySet().stream().filter(name -> secrets.get(name) != Secrets.Kept.NOWHERE))
                .forEach(name -> names.add(Placeholder.Namespace.SECRET.prefix() + name));
        Stream.concat(
                        Stream.of("$uuid", "$timestamp", "$isoTimestamp", "$randomInt"),
                        typed.startsWith("$") ? ComputedValues.names().stream() : Stream.empty())
                .forEach(names::add);
        String process = Placeholder.Namespace.PROCESS.prefix();
        if (typed.startsWith(process)) {
            resolved.placeholderSources().process().keySet().stream()
                    .filter(Placeholder::isName)
                    .sorted()
                    .forEach(name -> names.add(process + name));
        }
        return names;
    }
}
