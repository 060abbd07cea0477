package dev.sextant.app.project.files;

import dev.sextant.client.ClientException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A pattern for paths, as minimatch reads it: sets in braces, {@code **} for any folders, and a {@link NamePattern} for each name. */
public final class Glob {
    private static final int MOST_EXPANSIONS = 1_000;
    private static final int LONGEST = 4_096;
    private static final Pattern RANGE = Pattern.compile("(\\d{1,9})\\.\\.(\\d{1,9})");

    /** Two stars. It is told from other names by identity. */
    private static final NamePattern ANY_FOLDERS = new NamePattern("**");

    private final List<List<NamePattern>> expansions = new ArrayList<>();

    /** Refuses a pattern that is past the limits. */
    public Glob(String pattern) {
        Deque<String> pending = new ArrayDeque<>(List.of(pattern));
        while (!pending.isEmpty()) {
            if (pattern.length() > LONGEST || pending.size() + expansions.size() > MOST_EXPANSIONS) {
                throw new ClientException(
                        ClientException.Kind.TOO_LARGE,
                        "A glob pattern is longer than " + LONGEST + " characters, or its braces expand to more than "
                                + MOST_EXPANSIONS + " patterns.",
                        "");
            }
            String next = pending.pop();
            expandFirstBraces(next).ifPresentOrElse(pending::addAll, () -> expansions.add(namesOf(next)));
        }
    }

    /** Whether it matches this very path, which is relative to where the pattern is. */
    public boolean matches(Path path) {
        return expansions.stream().anyMatch(names -> reached(names, path, false).get(names.size()));
    }

    /** Whether it matches a path, or a folder above it. */
    boolean covers(Path path) {
        return expansions.stream().anyMatch(names -> reached(names, path, true).get(names.size()));
    }

    /** Whether it may cover something in a folder. */
    boolean mayCoverInside(Path folder) {
        return expansions.stream()
                .anyMatch(names -> !reached(names, folder, true).isEmpty());
    }

    /** How many of the pattern's names may have been used up by a path. */
    private static BitSet reached(List<NamePattern> names, Path path, boolean stopsAtMatch) {
        BitSet used = new BitSet();
        reach(names, used, 0);
        for (Path each : path) {
            if (stopsAtMatch && used.get(names.size())) {
                break;
            }
            BitSet next = new BitSet();
            for (int i = used.nextSetBit(0); i >= 0 && i < names.size(); i = used.nextSetBit(i + 1)) {
                if (names.get(i).equals(ANY_FOLDERS)) {
                    reach(names, next, i);
                    next.set(i + 1);
                } else if (names.get(i).matches(each.toString())) {
                    reach(names, next, i + 1);
                }
            }
            used = next;
        }
        return used;
    }

    /** Two stars may stand for no folder at all, except at the end. */
    private static void reach(List<NamePattern> names, BitSet used, int count) {
        used.set(count);
        for (int i = count; i < names.size() - 1 && names.get(i).equals(ANY_FOLDERS); i++) {
            used.set(i + 1);
        }
    }

    private static List<NamePattern> namesOf(String pattern) {
        Deque<String> names = new ArrayDeque<>();
        for (String name : pattern.split("/", -1)) {
            if (name.equals("..") && !names.isEmpty() && !names.getLast().equals("..")) {
                names.removeLast();
            } else if (!name.isEmpty() && !name.equals(".")) {
                names.add(name);
            }
        }
        return names.stream()
                .map(name -> name.equals("**") ? ANY_FOLDERS : new NamePattern(name))
                .toList();
    }

    /** Braces with neither a comma nor a range in them are only text. */
    private static Optional<List<String>> expandFirstBraces(String pattern) {
        Deque<List<Integer>> open = new ArrayDeque<>();
        for (int at = 0; at < pattern.length(); at += pattern.charAt(at) == '\\' ? 2 : 1) {
            char each = pattern.charAt(at);
            if (each == '{') {
                open.push(new ArrayList<>(List.of(at)));
            } else if (!open.isEmpty() && (each == ',' || each == '}')) {
                List<Integer> marks = each == '}' ? open.pop() : open.element();
                marks.add(at);
                List<String> choices = each == '}' ? choices(pattern, marks) : List.of();
                if (!choices.isEmpty()) {
                    String before = pattern.substring(0, marks.get(0));
                    String after = pattern.substring(at + 1);
                    return Optional.of(choices.stream()
                            .map(choice -> before + choice + after)
                            .toList());
                }
            }
        }
        return Optional.empty();
    }

    private static List<String> choices(String pattern, List<Integer> marks) {
        List<String> parts = IntStream.range(1, marks.size())
                .mapToObj(i -> pattern.substring(marks.get(i - 1) + 1, marks.get(i)))
                .toList();
        if (parts.size() > 1) {
            return parts;
        }
        Matcher range = RANGE.matcher(parts.get(0));
        if (!range.matches()) {
            return List.of();
        }
        int first = Integer.parseInt(range.group(1));
        int last = Integer.parseInt(range.group(2));
        int width = range.group(1).startsWith("0") ? range.group(1).length() : 1;
        return IntStream.rangeClosed(Math.min(first, last), Math.max(first, last))
                .limit(MOST_EXPANSIONS + 1)
                .mapToObj(Integer::toString)
                .map(number -> "0".repeat(Math.max(0, width - number.length())) + number)
                .toList();
    }
}
