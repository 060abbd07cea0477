package dev.sextant.client.internal.auth;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sextant.client.Auth;
import dev.sextant.client.Body;
import dev.sextant.client.ClientException;
import dev.sextant.client.internal.call.Operation;
import dev.sextant.client.internal.call.TransportErrors;
import dev.sextant.client.internal.net.HttpSender;
import dev.sextant.client.internal.net.NetworkErrors;
import dev.sextant.client.internal.net.Payload;
import dev.sextant.client.json.Json;
import dev.sextant.client.json.JsonException;
import java.io.IOException;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import okhttp3.Credentials;
import okhttp3.Request;
import okhttp3.Response;
import org.jspecify.annotations.Nullable;

/** Asks an OAuth 2 provider for tokens (RFC 6749). */
final class TokenEndpoint {
    private static final int LARGEST_REPLY = 1 << 20;
    private static final Duration UNTIL_REFUSED = Duration.ofDays(365);

    private final Auth.OAuthClient client;
    private final Operation operation;
    private final String place;

    /** The refresh token is empty if there is none. */
    record Grant(String accessToken, String refreshToken, Duration lifetime) {
        @Override
        public String toString() {
            return "Grant for " + lifetime;
        }
    }

    private record Answer(int status, Map<String, @Nullable Object> members) {
        String text(String name) {
            return Objects.toString(members.get(name), "");
        }

        boolean grants() {
            return !text("access_token").isEmpty();
        }
    }

    TokenEndpoint(Auth.OAuthClient client, Operation operation) {
        this.client = client;
        this.operation = operation;
        this.place = TransportErrors.place(client.tokenUrl());
        operation.masks().add("client_secret=", client.secret());
    }

    Grant asItself() {
        return grant(
                ask(Map.of("grant_type", "client_credentials", "scope", client.scope(), "audience", client.audience())),
                "");
    }

    Grant redeem(SignIn.Code code) {
        operation.masks().add(code.value());
        operation.masks().add(code.verifier());
        return grant(
                ask(Map.of(
                        "grant_type",
                        "authorization_code",
                        "code",
                        code.value(),
                        "code_verifier",
                        code.verifier(),
                        "redirect_uri",
                        code.redirectUrl())),
                "");
    }

    /** Empty if the provider no longer honours the refresh token. */
    Optional<Grant> refresh(String refreshToken) {
        operation.masks().add(refreshToken);
        Answer answer = ask(Map.of("grant_type", "refresh_token", "refresh_token", refreshToken));
        return answer.grants() || answer.status() >= 500 ? Optional.of(grant(answer, refreshToken)) : Optional.empty();
    }

    /** Providers must take the client's secret in a Basic header, but some take it in the form only. */
    private Answer ask(Map<String, String> parameters) {
        return operation.stream().aside(operation.endpoint().timeout(), place + " gave no token", () -> {
            if (!client.secret().isEmpty()) {
                Answer answer = post(
                        parameters,
                        Credentials.basic(
                                URLEncoder.encode(client.id(), UTF_8), URLEncoder.encode(client.secret(), UTF_8)));
                if (answer.status() != 401 && !answer.text("error").matches("invalid_client|invalid_request")) {
                    return answer;
                }
            }
            var withClient = new HashMap<>(parameters);
            withClient.put("client_id", client.id());
            withClient.put("client_secret", client.secret());
            return post(withClient, "");
        });
    }

    private Answer post(Map<String, String> parameters, String authorization) {
        String form = formOf(parameters);
        var request = new Request.Builder()
                .url(client.tokenUrl().toString())
                .header("Accept", "application/json")
                .header("Content-Type", "application/x-www-form-urlencoded")
                .header("User-Agent", "Sextant")
                .post(Payload.of(form));
        if (!authorization.isEmpty()) {
            operation.masks().add(authorization.substring("Basic ".length()));
            request.header("Authorization", authorization);
        }
        try (Response reply = HttpSender.exchange(operation, request.build())) {
            Body body = Body.of(reply.body().byteStream().readNBytes(LARGEST_REPLY));
            operation.tracer().downloaded(body);
            return new Answer(reply.code(), membersOf(body.text()));
        } catch (IOException e) {
            throw new NetworkErrors(operation.masks()).reading(client.tokenUrl(), e);
        }
    }

    private Grant grant(Answer answer, String oldRefreshToken) {
        if (!answer.grants()) {
            throw refusal(answer);
        }
        String refreshToken = answer.text("refresh_token");
        String seconds = answer.text("expires_in");
        return new Grant(
                answer.text("access_token"),
                refreshToken.isEmpty() ? oldRefreshToken : refreshToken,
                seconds.matches("\\d{1,9}") ? Duration.ofSeconds(Long.parseLong(seconds)) : UNTIL_REFUSED);
    }

    private ClientException refusal(Answer answer) {
        String error = answer.text("error");
        if (error.isEmpty()) {
            return new ClientException(
                    TransportErrors.kindOf(answer.status()),
                    place + " answered HTTP " + answer.status() + " without an access token.",
                    "Check that the token URL is the provider's token endpoint.");
        }
        return new ClientException(
                TransportErrors.kindOf(answer.status()),
                place + " gave no access token: "
                        + SignIn.quote(operation.masks(), error, answer.text("error_description")) + ".",
                switch (error) {
                    case "invalid_client", "unauthorized_client" ->
                        "Check the client ID and secret, and that the client may use this flow.";
                    case "invalid_scope" -> "Check the scope.";
                    default -> "Check the OAuth settings against the provider's.";
                });
    }

    /** Leaves out what is empty. */
    private static String formOf(Map<String, String> parameters) {
        return new TreeMap<>(parameters)
                .entrySet().stream()
                        .filter(parameter -> !parameter.getValue().isEmpty())
                        .map(parameter -> parameter.getKey() + "=" + URLEncoder.encode(parameter.getValue(), UTF_8))
                        .collect(Collectors.joining("&"));
    }

    private static Map<String, @Nullable Object> membersOf(String json) {
        try {
            return Json.parseObject(json);
        } catch (JsonException notAnAnswer) {
            return Map.of();
        }
    }
}
