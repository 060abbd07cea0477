package dev.sextant.core.validation.internal;

import dev.sextant.core.ast.Node;
import dev.sextant.core.error.Diagnostic;
import dev.sextant.core.error.Severity;
import dev.sextant.core.error.Suggestions;
import dev.sextant.core.error.internal.Wording;
import dev.sextant.core.source.Location;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Takes the reports of one rule. */
public final class Findings {
    /** Orders findings by the offset of their first place. */
    public static final Comparator<Diagnostic> BY_PLACE = Comparator.comparingInt(
            found -> found.locations().isEmpty() ? 0 : found.locations().get(0).start());

    private final Rule<?> rule;
    private final List<Diagnostic> out;
    private final boolean suggests;
    private int errors;
    private int warnings;

    private Findings(Rule<?> rule, List<Diagnostic> out, boolean suggests) {
        this.rule = rule;
        this.out = out;
        this.suggests = suggests;
    }

    /** What the rules find in a subject, rule by rule, in a list that the caller may change. */
    public static <S> List<Diagnostic> of(List<Rule<? super S>> rules, S subject) {
        return of(rules, subject, true);
    }

    /** The same, with or without the search for what an unknown name was meant to be. */
    public static <S> List<Diagnostic> of(List<Rule<? super S>> rules, S subject, boolean suggests) {
        List<Diagnostic> out = new ArrayList<>();
        for (Rule<? super S> rule : rules) {
            rule.check(subject, new Findings(rule, out, suggests));
        }
        return out;
    }

    /** Whether more errors would be past the limit, so that a costly search for them can stop. */
    public boolean isFull() {
        return errors > Diagnostic.LIMIT;
    }

    /** Reports an error at the given nodes. */
    public void error(String message, Node... nodes) {
        error(message, List.of(nodes));
    }

    /** Reports an error at the given nodes. */
    public void error(String message, List<? extends Node> nodes) {
        add(Severity.ERROR, message, nodes, List.of());
    }

    /** Reports a warning at a node. */
    public void warning(String message, Node node) {
        add(Severity.WARNING, message, List.of(node), List.of());
    }

    /** Reports an error about an unknown name, suggesting the closest of the known ones. */
    public void unknown(String message, String name, Stream<String> known, Node... nodes) {
        if (!isFull()) {
            List<String> suggestions = suggests ? Suggestions.closest(name, known.toList()) : List.of();
            add(Severity.ERROR, message + Wording.didYouMean(suggestions), List.of(nodes), suggestions);
        }
    }

    private void add(Severity severity, String message, List<? extends Node> nodes, List<String> suggestions) {
        int before = severity == Severity.ERROR ? errors++ : warnings++;
        if (before <= Diagnostic.LIMIT) {
            String className = rule.getClass().getSimpleName();
            String name = className.substring(0, className.length() - "Rule".length());
            List<Location> places = nodes.stream()
                    .map(node -> node.origin().location())
                    .filter(Objects::nonNull)
                    .toList();
            out.add(new Diagnostic(severity, name, message, places, suggestions));
        }
    }
}
