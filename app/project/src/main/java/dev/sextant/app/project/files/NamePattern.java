package dev.sextant.app.project.files;

import dev.sextant.client.ClientException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The part of a glob between two slashes, as minimatch reads it: {@code *}, {@code ?}, classes, and the groups
 * {@code @(a|b)}, {@code ?(…)}, {@code *(…)}, {@code +(…)} and {@code !(…)}. It is matched from the end, by sets of
 * offsets, so no pattern takes exponential time.
 */
final class NamePattern {
    private static final int DEEPEST_GROUP = 8;
    private static final Pattern CLASS =
            Pattern.compile("\\[([!^]?)((?:\\[:[a-z]+:]|\\\\.|.)(?:\\[:[a-z]+:]|\\\\.|[^]])*+)]");
    private static final Pattern CLASS_ITEM = Pattern.compile("\\[:([a-z]+):]|\\\\?(.)(?:-\\\\?(.))?");

    private final String glob;
    private final Part whole;
    private int at;

    /** Gives the offsets in a name from which it matches up to one of some later offsets. */
    private interface Part {
        BitSet starts(String name, BitSet ends);
    }

    NamePattern(String glob) {
        this.glob = glob;
        whole = sequence(0);
    }

    boolean matches(String name) {
        BitSet end = new BitSet();
        end.set(name.length());
        return whole.starts(name, end).get(0);
    }

    private Part sequence(int depth) {
        Deque<Part> lastFirst = new ArrayDeque<>();
        while (at < glob.length() && (depth == 0 || "|)".indexOf(glob.charAt(at)) < 0)) {
            lastFirst.push(next(depth));
        }
        return (name, ends) -> {
            BitSet offsets = ends;
            for (Part part : lastFirst) {
                offsets = offsets.isEmpty() ? offsets : part.starts(name, offsets);
            }
            return offsets;
        };
    }

    private Part next(int depth) {
        char first = glob.charAt(at);
        if ("@?*+!".indexOf(first) >= 0 && depth < DEEPEST_GROUP && opensGroup(at + 1)) {
            return group(first, depth);
        }
        if (first == '[') {
            Matcher members = CLASS.matcher(glob).region(at, glob.length());
            if (members.lookingAt()) {
                at = members.end();
                return character(
                        members.group(1).isEmpty()
                                ? oneOf(members.group(2))
                                : oneOf(members.group(2)).negate());
            }
        }
        at += first == '\\' && at + 1 < glob.length() ? 2 : 1;
        char literal = glob.charAt(at - 1);
        return first == '*' ? (name, ends) -> upTo(ends) : character(each -> first == '?' || each == literal);
    }

    /** A parenthesis that is never closed is only text. */
    private boolean opensGroup(int offset) {
        return glob.startsWith("(", offset) && glob.indexOf(')', offset) > 0;
    }

    private Part group(char kind, int depth) {
        List<Part> choices = new ArrayList<>();
        at++;
        do {
            at++;
            choices.add(sequence(depth + 1));
        } while (glob.startsWith("|", at));
        at = Math.min(at + 1, glob.length());
        return (name, ends) -> {
            BitSet found = anyOf(choices, name, ends);
            if (kind == '!') {
                BitSet others = upTo(ends);
                others.andNot(found);
                return others;
            }
            for (int before = -1; (kind == '*' || kind == '+') && found.cardinality() > before; ) {
                before = found.cardinality();
                found.or(anyOf(choices, name, found));
            }
            if (kind == '*' || kind == '?') {
                found.or(ends);
            }
            return found;
        };
    }

    private static BitSet anyOf(List<Part> choices, String name, BitSet ends) {
        BitSet found = new BitSet();
        choices.forEach(choice -> found.or(choice.starts(name, ends)));
        return found;
    }

    private static BitSet upTo(BitSet ends) {
        BitSet all = new BitSet();
        all.set(0, ends.length());
        return all;
    }

    private static Part character(IntPredicate accepted) {
        return (name, ends) -> {
            BitSet starts = new BitSet();
            for (int end = ends.nextSetBit(1); end > 0; end = ends.nextSetBit(end + 1)) {
                starts.set(end - 1, accepted.test(name.charAt(end - 1)));
            }
            return starts;
        };
    }

    private static IntPredicate oneOf(String members) {
        List<IntPredicate> items =
                CLASS_ITEM.matcher(members).results().map(NamePattern::item).toList();
        return each -> items.stream().anyMatch(item -> item.test(each));
    }

    private static IntPredicate item(MatchResult item) {
        if (item.group(1) != null) {
            return switch (item.group(1)) {
                case "alpha" -> Character::isLetter;
                case "alnum" -> Character::isLetterOrDigit;
                case "digit" -> Character::isDigit;
                case "lower" -> Character::isLowerCase;
                case "upper" -> Character::isUpperCase;
                case "space" -> Character::isWhitespace;
                default ->
                    throw ClientException.invalidInput(
                            "Glob patterns have no character class " + item.group() + ".", "");
            };
        }
        int from = item.group(2).codePointAt(0);
        int to = item.group(3) == null ? from : item.group(3).codePointAt(0);
        return each -> from <= each && each <= to;
    }
}
