package dev.sextant.app.run;

import dev.sextant.app.project.environments.ResolvedEnvironment;
import dev.sextant.app.project.placeholders.Placeholder;
import dev.sextant.app.project.secrets.Jwt;
import dev.sextant.app.project.yaml.ValueTree;
import java.util.Optional;

/**
 * A value that an environment has now, in a form that may be shown.
 *
 * @param name the full name of its placeholder
 * @param text empty for a credential
 * @param token its claims, if it is a JWT
 */
public record CurrentValue(String name, Origin origin, Optional<String> text, Optional<Jwt> token) {
    /** Where it comes from. */
    public enum Origin {
        WRITTEN,
        CAPTURED,
        SECRET
    }

    /** A written variable is shown as it is written, so that looking runs no program. */
    static Optional<CurrentValue> of(String name, boolean captured, ResolvedEnvironment resolved) {
        Origin origin = captured
                ? Origin.CAPTURED
                : name.startsWith(Placeholder.Namespace.SECRET.prefix()) ? Origin.SECRET : Origin.WRITTEN;
        Optional<Object> value = origin == Origin.WRITTEN
                ? Optional.ofNullable(resolved.environment().variables().get(name))
                : resolved.find(name);
        return value.map(found -> new ValueTree(found).text()).map(text -> {
            Optional<Jwt> token = Jwt.parse(text);
            return new CurrentValue(
                    name,
                    origin,
                    Optional.of(text).filter(any -> token.isEmpty() && !resolved.isCredential(name)),
                    token);
        });
    }
}
