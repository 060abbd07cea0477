package dev.sextant.app.project.yaml;

import dev.sextant.client.ClientException;
import dev.sextant.client.json.Json;
import dev.sextant.core.source.Location;
import dev.sextant.core.source.Source;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Builds values from the parser's events, which unlike the library's nodes tell where an alias stands. */
final class YamlReader {
    private static final int MAX_DEPTH = 100;
    private static final int MAX_ALIASED_CHARACTERS = 1_000_000;
    private static final String NO_BREAK_SPACE = "\u00A0";
    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d{0,99})(\\.\\d{1,99})?");

    private final Source source;
    private final Iterator<Event> events;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private long weight;
    private long aliased;
    private int lastCodePoint;
    private int lastOffset;

    private record Anchored(ValueTree tree, long weight) {}

    YamlReader(Source source) {
        this.source = source;
        LoadSettings settings = LoadSettings.builder()
                .setCodePointLimit(Integer.MAX_VALUE)
                .setBufferSize(source.text().length() + 1)
                .build();
        events = new Parse(settings).parseString(source.text()).iterator();
    }

    YamlNode read() {
        try {
            YamlNode root = null;
            while (events.hasNext()) {
                if (events.next() instanceof NodeEvent first) {
                    if (root != null) {
                        throw error(
                                offset(first.getStartMark()), "A second document starts here, and only one is read.");
                    }
                    root = value(first, 0);
                }
            }
            return root == null ? new YamlNode(new ValueTree(null), 0, 0, List.of(), false, "") : root;
        } catch (MarkedYamlEngineException e) {
            // Its own message quotes the line, which may hold a credential.
            int at = offset(e.getProblemMark());
            throw error(at, "This is not YAML: " + e.getProblem() + "." + likelyCause(at));
        } catch (YamlEngineException e) {
            throw error(0, "This is not YAML: " + e.getMessage() + ".");
        }
    }

    /** What comes along when text is copied from a web page or a chat. */
    private String likelyCause(int error) {
        int space = source.text().lastIndexOf(NO_BREAK_SPACE, error);
        if (source.text().startsWith("```", error)) {
            return " Remove the Markdown fence.";
        }
        return space < 0
                ? ""
                : " Line " + new Location(source, space, space).line()
                        + " has a no-break space, which YAML does not treat as a space.";
    }

    private YamlNode value(Event event, int depth) {
        int start = offset(event.getStartMark());
        if (depth > MAX_DEPTH) {
            throw tooLarge(start, "This is nested deeper than the limit of " + MAX_DEPTH + " levels.");
        }
        if (event instanceof AliasEvent alias) {
            return new YamlNode(resolve(alias, start), start, offset(event.getEndMark()), List.of(), false, "");
        }
        String anchor = ((NodeEvent) event).getAnchor().map(Anchor::getValue).orElse("");
        long before = weight++;
        YamlNode written = event instanceof ScalarEvent scalar
                ? scalar(scalar, start, anchor)
                : collection((CollectionStartEvent) event, start, anchor, depth);
        if (!anchor.isEmpty()) {
            anchors.put(anchor, new Anchored(written.tree(), weight - before));
        }
        return written;
    }

    private ValueTree resolve(AliasEvent alias, int start) {
        Anchored target = anchors.get(alias.getAlias().getValue());
        if (target == null) {
            throw error(start, "The alias *" + alias.getAlias() + " has no finished anchor before it.");
        }
        weight += target.weight();
        aliased += target.weight();
        if (aliased > MAX_ALIASED_CHARACTERS) {
            throw tooLarge(start, "The aliases expand to more than the limit of 1,000,000 characters.");
        }
        if (depthOf(target.tree()) > MAX_DEPTH) {
            throw tooLarge(start, "This is nested deeper than the limit of " + MAX_DEPTH + " levels.");
        }
        return target.tree();
    }

    private static int depthOf(ValueTree tree) {
        Collection<ValueTree> parts =
                tree.isList() ? tree.items() : tree.members().values();
        return 1 + parts.stream().mapToInt(YamlReader::depthOf).max().orElse(0);
    }

    private YamlNode scalar(ScalarEvent event, int start, String anchor) {
        String text = event.getValue();
        weight += text.length();
        int end = offset(event.getEndMark());
        while (end > start && Character.isWhitespace(source.text().charAt(end - 1))) {
            end--;
        }
        Object value = event.isPlain() && event.getTag().isEmpty() ? plain(text) : text;
        return new YamlNode(new ValueTree(value), start, end, List.of(), false, anchor);
    }

    /** Only what JSON would call a number is one, so that {@code 007} stays what it is. */
    static @Nullable Object plain(String text) {
        return switch (text) {
            case "", "~", "null", "Null", "NULL" -> null;
            case "true", "True", "TRUE" -> true;
            case "false", "False", "FALSE" -> false;
            default -> NUMBER.matcher(text).matches() ? Json.parse(text) : text;
        };
    }

    private YamlNode collection(CollectionStartEvent opening, int start, String anchor, int depth) {
        List<YamlNode> parts = new ArrayList<>();
        Event next = events.next();
        for (; !(next instanceof CollectionEndEvent); next = events.next()) {
            parts.add(value(next, depth + 1));
        }
        int end = opening.isFlow()
                ? offset(next.getEndMark())
                : parts.get(parts.size() - 1).end();
        if (!(opening instanceof MappingStartEvent)) {
            List<@Nullable Object> items = new ArrayList<>();
            parts.forEach(part -> items.add(part.tree().value()));
            return new YamlNode(new ValueTree(items), start, end, List.of(), parts, opening.isFlow(), anchor);
        }
        List<YamlNode.MapEntry> entries = new ArrayList<>();
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        Set<String> names = new HashSet<>();
        for (int i = 0; i < parts.size(); i += 2) {
            YamlNode key = parts.get(i);
            ValueTree member = parts.get(i + 1).tree();
            String name = key.tree().text();
            if (key.tree().isMap() || key.tree().isList()) {
                throw error(key.start(), "A key must be text. A value that starts with {{ needs quotes around it.");
            } else if (source.text().startsWith(NO_BREAK_SPACE, key.start())
                    || source.text().startsWith(NO_BREAK_SPACE, key.end() - 1)) {
                throw error(key.start(), "A no-break space stands beside this key. Replace it with a plain space.");
            } else if (!names.add(name)) {
                throw error(key.start(), "The key \"" + name + "\" is there twice.");
            } else if (name.equals(YamlNode.MERGE_KEY)) {
                member.items()
                        .forEach(map -> map.asMap().forEach((inherited, value) -> {
                            if (!members.containsKey(inherited)) {
                                members.put(inherited, value);
                            }
                        }));
            } else {
                members.put(name, member.value());
            }
            entries.add(new YamlNode.MapEntry(name, key, parts.get(i + 1)));
        }
        return new YamlNode(new ValueTree(members), start, end, entries, opening.isFlow(), anchor);
    }

    /** The library counts code points. Marks come nearly in order, so each is found from the one before. */
    private int offset(Optional<Mark> mark) {
        int codePoint = mark.map(Mark::getIndex).orElse(lastCodePoint);
        lastOffset = source.text().offsetByCodePoints(lastOffset, codePoint - lastCodePoint);
        lastCodePoint = codePoint;
        return lastOffset;
    }

    private ClientException error(int offset, String message) {
        return ClientException.invalidInput(new Location(source, offset, offset) + ": " + message, "");
    }

    private ClientException tooLarge(int offset, String message) {
        return new ClientException(
                ClientException.Kind.TOO_LARGE, error(offset, message).getMessage(), "");
    }
}
