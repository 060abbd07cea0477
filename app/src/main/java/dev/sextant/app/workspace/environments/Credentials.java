package dev.sextant.app.workspace.environments;

import java.util.Collection;
import java.util.Map;
import java.util.Set;

/**
 * An environment with its credentials taken out.
 *
 * @param environment has the placeholder of a secret wherever a credential stood
 * @param secrets the credentials, by the names of those secrets
 * @param carriers the full names of the placeholders whose values serve as credentials
 */
public record Credentials(Environment environment, Map<String, String> secrets, Set<String> carriers) {
    public static Credentials in(Environment environment) {
        return in(environment, Set.of());
    }

    /** Leaves some values where they are: those that the user has written into the file by hand. */
    public static Credentials in(Environment environment, Collection<String> spared) {
        return new CredentialSearch(environment, spared).run();
    }

    /** A manifest that is fit to be written. */
    public static Manifest withheld(Manifest manifest) {
        return manifest.withEnvironments(manifest.environments().stream()
                .map(each -> in(each).environment())
                .toList());
    }

    @Override
    public String toString() {
        return secrets.keySet().toString();
    }
}
