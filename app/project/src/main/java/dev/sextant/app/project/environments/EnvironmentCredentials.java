package dev.sextant.app.project.environments;

import dev.sextant.app.project.placeholders.Placeholder;
import dev.sextant.app.project.yaml.TreeChange;
import dev.sextant.app.project.yaml.ValueTree;
import dev.sextant.client.json.Json;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An environment with its credentials taken out.
 *
 * @param environment has the placeholder of a secret wherever a credential stood
 * @param secrets the credentials, by the names of those secrets
 * @param carriers the full names of the placeholders whose values serve as credentials
 */
public record EnvironmentCredentials(Environment environment, Map<String, String> secrets, Set<String> carriers) {
    public static EnvironmentCredentials in(Environment environment) {
        return in(environment, Set.of());
    }

    /** Leaves some values where they are: those that the user has written into the file by hand. */
    public static EnvironmentCredentials in(Environment environment, Collection<String> spared) {
        return new CredentialSearch(environment, spared).run();
    }

    /** Those of an edited environment, but for the ones that its entry in a file has in clear already. */
    public static EnvironmentCredentials addedTo(SextantYaml written, Environment edited) {
        return in(
                edited,
                written.environment(edited.name())
                        .map(before -> in(before).secrets().values())
                        .orElse(List.of()));
    }

    /** The changes from one {@code sextant.yaml} to another, with placeholders where they would hold credentials. */
    public static List<TreeChange> withheldChanges(SextantYaml written, SextantYaml edited) {
        SextantYaml clean = withheld(edited);
        SextantYaml spared = edited.withEnvironments(edited.environments().stream()
                .map(each -> addedTo(written, each).environment())
                .toList());
        return spared.changesFrom(written).stream()
                .map(change -> new TreeChange(change.path(), clean.tree().get(change.path())))
                .toList();
    }

    /** A {@code sextant.yaml} that is safe to write, as it holds no typed credentials. */
    public static SextantYaml withheld(SextantYaml sextantYaml) {
        return sextantYaml.withEnvironments(sextantYaml.environments().stream()
                .map(each -> in(each).environment())
                .toList());
    }

    /** The environment with other names for these secrets, which are given by the secrets' values. */
    public Environment withSecretsNamed(Map<String, String> namesByValue) {
        String json = Pattern.compile("\\{\\{secret\\.(\\w+)}}")
                .matcher(environment.tree().text())
                .replaceAll(found -> Matcher.quoteReplacement(Optional.ofNullable(secrets.get(found.group(1)))
                        .map(namesByValue::get)
                        .map(Placeholder::secret)
                        .orElse(found.group())));
        return new Environment(environment.name(), new ValueTree(Json.parse(json)));
    }

    @Override
    public String toString() {
        return secrets.keySet().toString();
    }
}
