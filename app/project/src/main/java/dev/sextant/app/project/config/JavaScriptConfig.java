package dev.sextant.app.project.config;

import dev.sextant.app.project.yaml.ValueTree;
import dev.sextant.core.source.Location;
import dev.sextant.core.source.Source;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the object that a JavaScript or TypeScript file exports, without running it. It knows literals, the file's own
 * constants, and {@code process.env.NAME}, which becomes a placeholder. Any other value is {@link Computed}.
 */
final class JavaScriptConfig {
    private static final int DEEPEST = 50;
    private static final int MOST_VALUES = 100_000;
    private static final Pattern TOKEN = Pattern.compile(
            "(?s)(//[^\\n]*+|/\\*.*?(?:\\*/|\\z))|(['\"`])(?:\\\\.|(?!\\2).)*+\\2|[\\w$]++|\\.\\.\\.|\\|\\||\\?\\?|=>|\\S");
    private static final Pattern IN_STRING =
            Pattern.compile("(?s)\\\\(?:u(\\p{XDigit}{4})|(.))|\\$\\{\\s*+process\\.env\\.(\\w++)\\s*+}|\\$\\{");
    private static final Set<String> AFTER_VALUE = Set.of(",", "}", "]", ")", ";", "");
    private static final Set<String> STATEMENTS = Set.of("export", "module", "const", "let", "var", "import");

    private final Source source;
    private final List<MatchResult> tokens;
    private int at;
    private int values;

    /** A value that only running the file would give. */
    record Computed(Location place) {}

    private JavaScriptConfig(Source source) {
        this.source = source;
        tokens = TOKEN.matcher(source.text())
                .results()
                .filter(token -> token.group(1) == null)
                .toList();
    }

    static ValueTree read(Source source) {
        JavaScriptConfig file = new JavaScriptConfig(source);
        List<Integer> exports = Stream.concat(file.after("export", "default"), file.after("module", ".", "exports"))
                .toList();
        if (exports.size() != 1) {
            return new ValueTree(file.computed(0));
        }
        file.at = exports.get(0);
        file.take("=");
        return new ValueTree(file.value(0));
    }

    private @Nullable Object value(int depth) {
        int start = at;
        Object value = depth > DEEPEST || ++values > MOST_VALUES ? computed(start) : operand(depth);
        boolean typed = peek().equals("as") || peek().equals("satisfies");
        if (!(value instanceof Computed) && !typed && isAtEnd()) {
            return value;
        }
        at = start;
        skipValue();
        return typed || value instanceof Computed ? value : computed(start);
    }

    private @Nullable Object operand(int depth) {
        int start = at;
        String token = next();
        if (token.equals("process") && take(".") && take("env") && take(".")) {
            return environmentVariable(start);
        }
        return switch (token) {
            case "{" -> object(depth);
            case "[" -> list(depth);
            case "true", "false" -> Boolean.valueOf(token);
            case "null", "undefined" -> null;
            default -> isString(token) ? string(token, start) : token.matches("\\d+") ? token : constant(start, depth);
        };
    }

    private Object environmentVariable(int start) {
        String name = next();
        take("!");
        if (!take("||") && !take("??")) {
            return "{{env." + name + "}}";
        }
        return isString(peek())
                        && string(next(), start) instanceof String fallback
                        && !fallback.matches("(?s).*[{}\"\\n].*")
                ? "{{env." + name + ":" + fallback + "}}"
                : computed(start);
    }

    private Object object(int depth) {
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        while (!take("}")) {
            int start = at;
            String key = next();
            if (key.matches("[\\w$]+") && AFTER_VALUE.contains(peek())) {
                members.put(key, constant(start, depth));
            } else if ((isString(key) || key.matches("[\\w$]+")) && take(":")) {
                members.put(isString(key) ? key.substring(1, key.length() - 1) : key, value(depth + 1));
            } else if (key.equals("[") && value(depth + 1) instanceof String name && take("]") && take(":")) {
                members.put(name, value(depth + 1));
            } else {
                return computed(start);
            }
            if (!take(",") && !peek().equals("}")) {
                return computed(at);
            }
        }
        return members;
    }

    private Object list(int depth) {
        List<@Nullable Object> items = new ArrayList<>();
        while (!take("]")) {
            items.add(value(depth + 1));
            if (!take(",") && !peek().equals("]")) {
                return computed(at);
            }
        }
        return items;
    }

    /** A constant that the file reaches into, as in {@code config.schema = …}, may have been changed. */
    private @Nullable Object constant(int use, int depth) {
        String name = text(use);
        List<Integer> declarations = after("const", name).toList();
        if (declarations.size() != 1
                || Stream.concat(after(name, "."), after(name, "[")).findAny().isPresent()) {
            return computed(use);
        }
        int resume = at;
        at = declarations.get(0);
        while (!peek().isEmpty() && !take("=")) {
            at++;
        }
        Object value = value(depth + 1);
        at = resume;
        return value;
    }

    private Object string(String token, int start) {
        boolean template = token.startsWith("`");
        String quoted = token.substring(1, token.length() - 1);
        if (template
                && IN_STRING
                        .matcher(quoted)
                        .results()
                        .anyMatch(part -> part.group().equals("${"))) {
            return computed(start);
        }
        return IN_STRING
                .matcher(quoted)
                .replaceAll(part -> Matcher.quoteReplacement(
                        part.group(1) != null
                                ? Character.toString(Integer.parseInt(part.group(1), 16))
                                : part.group(2) != null
                                        ? part.group(2).replace('n', '\n').replace('t', '\t')
                                        : template ? "{{env." + part.group(3) + "}}" : part.group()));
    }

    private void skipValue() {
        for (int open = 0; !peek().isEmpty() && (open > 0 || !isAtEnd()); at++) {
            open += "{[(".contains(peek()) ? 1 : "}])".contains(peek()) ? -1 : 0;
        }
    }

    private boolean isAtEnd() {
        return AFTER_VALUE.contains(peek()) || STATEMENTS.contains(peek());
    }

    /** The index of the token after each place where these tokens occur in sequence. */
    private Stream<Integer> after(String... words) {
        return IntStream.range(0, tokens.size())
                .filter(i -> IntStream.range(0, words.length)
                        .allMatch(k -> text(i + k).equals(words[k])))
                .mapToObj(i -> i + words.length);
    }

    private Computed computed(int token) {
        int offset = token < tokens.size()
                ? tokens.get(token).start()
                : source.text().length();
        return new Computed(new Location(source, offset, offset));
    }

    private static boolean isString(String token) {
        return token.length() > 1 && "'\"`".indexOf(token.charAt(0)) >= 0;
    }

    private boolean take(String token) {
        boolean found = peek().equals(token);
        at += found ? 1 : 0;
        return found;
    }

    private String next() {
        return text(at++);
    }

    private String peek() {
        return text(at);
    }

    private String text(int index) {
        return index < tokens.size() ? tokens.get(index).group() : "";
    }
}
