package dev.sextant.app.project.environments;

import dev.sextant.app.project.connection.ConnectionSetting;
import dev.sextant.app.project.placeholders.Placeholder;
import dev.sextant.app.project.yaml.ValueTree;
import dev.sextant.client.Header;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Visits each setting of an environment in which a credential may have been typed. */
final class CredentialSearch {
    private static final List<String> SCHEMES = List.of("bearer", "basic", "token", "apikey", "jwt");
    private static final Pattern SCHEME = Pattern.compile("(?i)(?:" + String.join("|", SCHEMES) + ") +");
    private static final Pattern LONG_WORD = Pattern.compile("\\{\\{[^}]*+}{0,2}|([\\w.~+/%-]{16,}+)(?!=+[^=;\\s])=*+");
    private static final Pattern IN_URL =
            Pattern.compile("(?:^|(?<=://))(?:[^/:@]*+:(?!//))?([^/@]++)(?=@)|[?&]([^=&#]++)=([^&#]++)");

    private static final Pattern CREDENTIAL_NAME =
            Pattern.compile("(?i).*(secret|password|api.?key|(?<!next.?|page.?)token)");

    private final Collection<String> spared;
    private final Set<String> taken;
    private final Map<String, String> secrets = new LinkedHashMap<>();
    private final Set<String> carriers = new LinkedHashSet<>();
    private Environment environment;

    CredentialSearch(Environment environment, Collection<String> spared) {
        this.environment = environment;
        this.spared = spared;
        taken = new HashSet<>(environment.secretNames());
    }

    /** Whether a variable of this name holds a credential. */
    static boolean namesCredential(String name) {
        return CREDENTIAL_NAME.matcher(name).matches();
    }

    static String secretNameFor(String place) {
        return place.toLowerCase(Locale.ROOT).replaceFirst("^x-", "").replaceAll("[^a-z0-9]+", "_");
    }

    EnvironmentCredentials run() {
        for (String key : List.of(Environment.HEADERS, Environment.DISABLED_HEADERS)) {
            edit(List.of(key), headers -> members(headers, false, ""));
        }
        for (ConnectionSetting setting : ConnectionSetting.values()) {
            String name = setting.key().replaceFirst("^auth\\.", "");
            if (setting.isCredential()) {
                edit(Environment.pathOf(setting), value -> members(value, true, name));
            } else if (setting.form() == ConnectionSetting.Form.JSON) {
                // While it is half typed there is no telling which part is a credential.
                edit(
                        Environment.pathOf(setting),
                        value -> value.isMap() || value.text().matches("\\{\\{[^{}]*}}")
                                ? members(value, false, name)
                                : null);
            } else if (setting.isUrl()) {
                edit(Environment.pathOf(setting), value -> url(value.text(), name.replaceFirst("\\.url$", "")));
            }
        }
        environment.variables().keySet().stream()
                .filter(CredentialSearch::namesCredential)
                .forEach(carriers::add);
        Set<String> followed = new HashSet<>();
        while (!followed.containsAll(carriers)) {
            for (String carrier : List.copyOf(carriers)) {
                if (followed.add(carrier)) {
                    edit(List.of(Environment.VARIABLES, carrier), value -> members(value, true, carrier));
                }
            }
        }
        return new EnvironmentCredentials(environment, secrets, carriers);
    }

    private void edit(List<String> path, Function<ValueTree, @Nullable Object> change) {
        ValueTree value = environment.tree().get(path);
        if (value.isPresent()) {
            environment = environment.with(path, change.apply(value));
        }
    }

    private @Nullable Object members(ValueTree value, boolean credential, String name) {
        if (value.isMap()) {
            Map<String, @Nullable Object> members = new LinkedHashMap<>();
            value.members().forEach((key, member) -> members.put(key, members(member, Header.isCredential(key), key)));
            return members;
        }
        if (value.isList()) {
            return value.items().stream()
                    .map(item -> members(item, credential, name))
                    .toList();
        }
        // A scheme gives a credential away, whatever its header is called.
        boolean bearer = value.text().regionMatches(true, 0, "Bearer ", 0, "Bearer ".length());
        String withheld = credential || bearer ? credential(value.text(), name) : value.text();
        return withheld.equals(value.text()) ? value.value() : withheld;
    }

    private String url(String text, String name) {
        return IN_URL.matcher(text).replaceAll(found -> {
            int group = found.group(1) == null ? 3 : 1;
            boolean credential = group == 1 || Header.isCredential(found.group(2));
            String head = text.substring(found.start(), found.start(group));
            return Matcher.quoteReplacement(
                    credential
                            ? head + credential(found.group(group), group == 1 ? name + "_password" : found.group(2))
                            : found.group());
        });
    }

    private String credential(String text, String name) {
        Placeholder.in(text).forEach(placeholder -> carriers.add(placeholder.fullName()));
        if (text.contains("{{")) {
            return LONG_WORD
                    .matcher(text)
                    .replaceAll(found -> Matcher.quoteReplacement(
                            found.group(1) == null ? found.group() : withhold(found.group(), name)));
        }
        Matcher scheme = SCHEME.matcher(text);
        int start = scheme.lookingAt() && !name.toLowerCase(Locale.ROOT).contains("password") ? scheme.end() : 0;
        String value = text.substring(start);
        String word = value.strip().toLowerCase(Locale.ROOT);
        boolean none = word.matches("true|false|\\{?")
                || (name.equalsIgnoreCase("authorization")
                        && SCHEMES.stream().anyMatch(known -> known.startsWith(word)));
        return none ? text : text.substring(0, start) + withhold(value, name);
    }

    private String withhold(String value, String place) {
        if (spared.contains(value)) {
            return value;
        }
        String wanted = secretNameFor(place);
        String name = wanted;
        for (int number = 2; !value.equals(secrets.get(name)) && !taken.add(name); number++) {
            name = wanted + number;
        }
        secrets.put(name, value);
        return Placeholder.secret(name);
    }
}
