package dev.sextant.app.project.environments;

import dev.sextant.app.project.connection.AuthType;
import dev.sextant.app.project.connection.ConnectionSetting;
import dev.sextant.app.project.placeholders.Placeholder;
import dev.sextant.client.Header;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Sets an environment up to send, as its bearer token, a value that an operation returns. */
public final class BearerLogin {
    private static final String AUTHORIZATION = "Authorization";

    private BearerLogin() {}

    /** The secret to keep the token in. One that the environment uses for something else is not taken. */
    public static String secretName(Environment effective) {
        Set<String> taken =
                withoutAuthorization(effective).withCaptures(Map.of()).secretNames();
        return Stream.iterate(1, number -> number + 1)
                .map(number -> number == 1 ? "token" : "token" + number)
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElseThrow();
    }

    /**
     * The environment with the capture, the header and the login.
     *
     * @param effective the same with the defaults
     * @param login the operation's path in the workspace, if it has one
     */
    public static Environment addTo(
            Environment written, Environment effective, String jsonPath, Optional<String> login) {
        String secret = secretName(effective);
        Map<String, String> captures = written.captures();
        captures.put(Placeholder.Namespace.SECRET.prefix() + secret, jsonPath);
        Environment bare = withoutAuthorization(written);
        Environment ready = bare.withCaptures(captures)
                .withHeaders(Stream.concat(
                                bare.settings().headers().stream(),
                                Stream.of(new Header(AUTHORIZATION, "Bearer " + Placeholder.secret(secret))))
                        .toList());
        ready = setsAuthorization(effective) ? ready.with(List.of(Environment.AUTH), AuthType.NONE.id()) : ready;
        return login.isPresent() ? ready.with(List.of(Environment.LOGIN), login.get()) : ready;
    }

    private static Environment withoutAuthorization(Environment environment) {
        Environment bare = environment.withHeaders(environment.settings().headers().stream()
                .filter(header -> !header.name().equalsIgnoreCase(AUTHORIZATION))
                .toList());
        return AuthType.named(environment.get(ConnectionSetting.AUTH_TYPE)) == AuthType.BEARER
                ? bare.with(List.of(Environment.AUTH), null)
                : bare;
    }

    /** Such authentication would replace the header. */
    private static boolean setsAuthorization(Environment environment) {
        return !EnumSet.of(AuthType.NONE, AuthType.API_KEY)
                .contains(AuthType.named(environment.get(ConnectionSetting.AUTH_TYPE)));
    }
}
