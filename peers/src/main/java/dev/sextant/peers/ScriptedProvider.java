package dev.sextant.peers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An OAuth 2 provider with an API behind it. It checks the client, the redirect and the PKCE verifier, honours each code
 * and refresh token once, and signs everyone in at once, unless the scope is {@code denied}.
 */
public final class ScriptedProvider implements AutoCloseable {
    /** The client's identifier. */
    public static final String CLIENT = "sextant";
    /** The client's secret, with characters that must be encoded. A public client sends none. */
    public static final String SECRET = "s3cret: a&b+c";

    private final ScriptedServer server = ScriptedServer.playing(this::answer);
    private final Map<String, Map<String, String>> codes = new ConcurrentHashMap<>();
    private final Set<String> accessTokens = ConcurrentHashMap.newKeySet();
    private final Set<String> refreshTokens = ConcurrentHashMap.newKeySet();
    private final List<String> log = new CopyOnWriteArrayList<>();
    private final AtomicInteger issued = new AtomicInteger();
    private volatile int lifetimeSeconds = 3_600;
    private volatile boolean takesBasic = true;

    /** The URL of {@code authorize}, {@code token} or {@code graphql}. The last answers {@code token} with the one sent. */
    public String url(String path) {
        return "http://" + server.authority() + "/" + path;
    }

    /** The grants asked for, and the statuses of the API, in order. */
    public List<String> log() {
        return List.copyOf(log);
    }

    /** Sets what {@code expires_in} says from now on. */
    public void setLifetime(int seconds) {
        lifetimeSeconds = seconds;
    }

    /** From now on, wants the client's secret in the form. */
    public void refuseBasic() {
        takesBasic = false;
    }

    /** Makes every access token invalid, and the refresh tokens too if asked. */
    public void revoke(boolean refreshTokensToo) {
        accessTokens.clear();
        refreshTokens.removeIf(token -> refreshTokensToo);
    }

    /** Does what a browser would with a loopback page, and returns what the user sees in the end. */
    public static String visit(URI page) {
        HttpClient browser = HttpClient.newBuilder()
                .proxy(HttpClient.Builder.NO_PROXY)
                .version(HttpClient.Version.HTTP_1_1)
                .followRedirects(HttpClient.Redirect.ALWAYS)
                .build();
        return browser.sendAsync(HttpRequest.newBuilder(page).build(), HttpResponse.BodyHandlers.ofString())
                .join()
                .body();
    }

    private void answer(Exchange exchange) throws IOException {
        URI url = URI.create(exchange.target().split(" ", 2)[1]);
        switch (url.getPath()) {
            case "/authorize" -> authorize(exchange, form(url.getRawQuery()));
            case "/token" -> token(exchange, form(exchange.body()));
            default -> {
                String token = exchange.header("Authorization").replace("Bearer ", "");
                boolean valid = accessTokens.contains(token);
                log.add(valid ? "200" : "401");
                exchange.reply(valid ? 200 : 401, valid ? "{\"data\":{\"seen\":\"" + token + "\"}}" : "");
            }
        }
    }

    private void authorize(Exchange exchange, Map<String, String> asked) throws IOException {
        boolean inOrder = "code".equals(asked.get("response_type"))
                && CLIENT.equals(asked.get("client_id"))
                && "S256".equals(asked.get("code_challenge_method"));
        String code = "code-" + UUID.randomUUID();
        codes.put(code, asked);
        String outcome = inOrder && !"denied".equals(asked.get("scope"))
                ? "code=" + code
                : "error=access_denied&error_description=Not+today";
        exchange.reply(
                302, "", "Location: " + asked.get("redirect_uri") + "?" + outcome + "&state=" + asked.get("state"));
    }

    private void token(Exchange exchange, Map<String, String> form) throws IOException {
        String grant = form.getOrDefault("grant_type", "");
        String basic = new String(
                Base64.getDecoder().decode(exchange.header("Authorization").replace("Basic ", "")), UTF_8);
        boolean inHeader = takesBasic && basic.equals(CLIENT + ":" + URLEncoder.encode(SECRET, UTF_8));
        boolean isPublic = !grant.equals("client_credentials") && !form.containsKey("client_secret");
        if (!inHeader
                && !(CLIENT.equals(form.get("client_id")) && (isPublic || SECRET.equals(form.get("client_secret"))))) {
            exchange.reply(401, "{\"error\":\"invalid_client\",\"error_description\":\"Who are you?\"}");
            return;
        }
        log.add(grant);
        boolean granted = switch (grant) {
            case "authorization_code" -> redeems(form);
            case "refresh_token" -> refreshTokens.remove(form.getOrDefault("refresh_token", ""));
            default -> grant.equals("client_credentials");
        };
        exchange.reply(
                granted ? 200 : 400,
                granted ? issue(!grant.equals("client_credentials")) : "{\"error\":\"invalid_grant\"}");
    }

    private boolean redeems(Map<String, String> form) {
        Map<String, String> asked = codes.remove(form.getOrDefault("code", ""));
        return asked != null
                && Objects.equals(asked.get("redirect_uri"), form.get("redirect_uri"))
                && challengeOf(form.getOrDefault("code_verifier", "")).equals(asked.get("code_challenge"));
    }

    private String issue(boolean renewable) {
        int number = issued.incrementAndGet();
        accessTokens.add("access-token-" + number);
        refreshTokens.add("refresh-token-" + number);
        return "{\"access_token\":\"access-token-%d\",\"token_type\":\"Bearer\",\"expires_in\":%d%s}"
                .formatted(
                        number,
                        lifetimeSeconds,
                        renewable ? ",\"refresh_token\":\"refresh-token-" + number + "\"" : "");
    }

    private static String challengeOf(String verifier) {
        try {
            return Base64.getUrlEncoder()
                    .withoutPadding()
                    .encodeToString(MessageDigest.getInstance("SHA-256").digest(verifier.getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Map<String, String> form(String encoded) {
        return Stream.of(encoded.split("&"))
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> URLDecoder.decode(pair[1], UTF_8)));
    }

    @Override
    public void close() throws IOException {
        server.close();
    }
}
