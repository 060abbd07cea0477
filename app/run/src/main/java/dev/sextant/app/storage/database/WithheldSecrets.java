package dev.sextant.app.storage.database;

import dev.sextant.app.project.environments.Environment;
import dev.sextant.app.project.environments.EnvironmentCredentials;
import dev.sextant.app.project.files.OperationDocument;
import dev.sextant.app.project.secrets.Redactor;
import dev.sextant.app.project.yaml.ValueTree;
import dev.sextant.app.project.yaml.Yaml;
import dev.sextant.client.ClientException;
import dev.sextant.client.json.Json;
import dev.sextant.client.json.JsonException;
import dev.sextant.core.source.Source;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Stored drafts and runs have a marker such as {@code {{withheld:env.PW}}} where their text held a secret. A text with a
 * marker is not what the user typed, so it is neither sent nor saved.
 */
public final class WithheldSecrets {
    private static final String START = "{{withheld:";
    private static final Pattern MARKER = Pattern.compile(Pattern.quote(START) + "([^{}\\s\"]++)}}");
    private static final String DIGEST = "sha256:";

    private WithheldSecrets() {}

    /** GraphQL or JSON with a marker in place of each known secret. */
    public static String from(String text, Redactor redactor) {
        return redactor.redact(text, WithheldSecrets::marker);
    }

    /** Request settings with a placeholder for each typed credential and each known secret. */
    public static String fromYaml(String yaml, Redactor redactor) {
        if (yaml.isBlank()) {
            return yaml;
        }
        try {
            Environment written = new Environment("", Yaml.read(Source.of(yaml)).or(ValueTree.EMPTY));
            ValueTree clean = new ValueTree(Json.parse(redactor.redact(
                    EnvironmentCredentials.in(written).environment().tree().text())));
            return redactor.redactAnywhere(Yaml.updateKeepingNulls(Source.of(yaml), clean, Environment.HEADERS));
        } catch (ClientException | JsonException halfTyped) {
            return redactor.redactAnywhere(yaml);
        }
    }

    /** A tab as it may be stored. */
    public static WindowState.Tab from(WindowState.Tab tab, Redactor redactor) {
        OperationDocument saved = tab.saved();
        UnaryOperator<String> quoted = text -> from(text, redactor);
        UnaryOperator<String> main =
                saved.file().filter(OperationDocument::isPlainText).isPresent()
                        ? text -> redactor.redactAnywhere(text, WithheldSecrets::marker)
                        : quoted;
        UnaryOperator<String> yaml = text -> fromYaml(text, redactor);
        boolean hasFile = saved.file().isPresent();
        return new WindowState.Tab(
                new OperationDocument(
                        saved.name(),
                        lastSeen(saved.text(), tab.text(), hasFile, main),
                        lastSeen(saved.variables(), tab.variables(), hasFile, quoted),
                        lastSeen(saved.settings(), tab.settings(), hasFile, yaml),
                        saved.file()),
                main.apply(tab.text()),
                quoted.apply(tab.variables()),
                yaml.apply(tab.settings()),
                tab.caret(),
                tab.variablesCaret(),
                tab.inFront());
    }

    /** What a tab last saw of its file, with the file's own text for each part of which only the digest was stored. */
    public static OperationDocument recognized(OperationDocument seen, OperationDocument onDisk) {
        return new OperationDocument(
                seen.name(),
                recognized(seen.text(), onDisk.text()),
                recognized(seen.variables(), onDisk.variables()),
                recognized(seen.settings(), onDisk.settings()),
                seen.file());
    }

    /** The full names of the placeholders whose values are missing from the texts, such as {@code env.PW}. */
    public static List<String> namesIn(String... texts) {
        return Stream.of(texts)
                .filter(text -> text.contains(START))
                .flatMap(text -> MARKER.matcher(text).results())
                .map(marker -> marker.group(1))
                .distinct()
                .toList();
    }

    /** The text with values, by those names, in place of their markers. A marker stands in a string or a comment. */
    public static String filled(String text, Map<String, String> values) {
        return MARKER.matcher(text).replaceAll(marker -> {
            String value = values.get(marker.group(1));
            String quoted = Json.write(value == null ? marker.group() : value);
            return Matcher.quoteReplacement(quoted.substring(1, quoted.length() - 1));
        });
    }

    public static void requireNone(String... texts) {
        List<String> names = namesIn(texts);
        if (!names.isEmpty()) {
            throw ClientException.invalidInput(
                    "The text is incomplete: the value of " + String.join(", ", names)
                            + " is a secret, and was not stored with it.",
                    "Replace " + START + names.get(0) + "}} with what belongs there.");
        }
    }

    /** It is only compared with the file, and with a marker in it, it would always differ. */
    private static String lastSeen(String saved, String now, boolean hasFile, UnaryOperator<String> withhold) {
        String marked = withhold.apply(saved);
        return hasFile && !saved.equals(now) && !marked.equals(saved) ? DIGEST + Sha256.of(saved) : marked;
    }

    private static String marker(String fullName) {
        return START + fullName + "}}";
    }

    private static String recognized(String seen, String onDisk) {
        return seen.startsWith(DIGEST) && seen.equals(DIGEST + Sha256.of(onDisk)) ? onDisk : seen;
    }
}
