package dev.sextant.app.run.scripts;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sextant.app.project.yaml.ValueTree;
import dev.sextant.client.Header;
import dev.sextant.client.Response;
import dev.sextant.client.json.Json;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.LambdaFunction;
import org.mozilla.javascript.NativeArray;
import org.mozilla.javascript.NativeObject;
import org.mozilla.javascript.ScriptRuntime;
import org.mozilla.javascript.ScriptableObject;
import org.mozilla.javascript.Undefined;

/** The objects that a script sees besides JavaScript's own. */
final class ScriptGlobals {
    private final Context context;
    private final ScriptableObject scope;
    private final JsValues values;
    private final ScriptHost host;
    private final ScriptRequest given;
    private final Map<String, String> givenHeaders = new LinkedHashMap<>();
    private final ScriptableObject request;

    /** A function of the arguments that a script passes. */
    private interface Body {
        @Nullable
        Object apply(Object[] arguments);
    }

    ScriptGlobals(Context context, ScriptableObject scope, String script, ScriptRequest given, ScriptHost host) {
        this.context = context;
        this.scope = scope;
        this.host = host;
        this.given = given;
        values = new JsValues(context, scope);
        given.headers()
                .forEach(header ->
                        givenHeaders.merge(header.name(), header.value(), (first, more) -> first + ", " + more));
        request = object("request");
        request.put("query", request, given.query());
        request.put("operationName", request, given.operationName().isEmpty() ? null : given.operationName());
        request.put("variables", request, values.toJs(given.variables()));
        request.put("headers", request, values.toJs(givenHeaders));
        request.defineProperty(
                "body",
                () -> host.body(request()),
                text -> {
                    throw refusal("request.body cannot be set. Change request.query or request.variables.");
                },
                ScriptableObject.DONTENUM);

        ScriptableObject vars = object("vars");
        define(
                vars,
                "get",
                arguments -> host.get(text(arguments, 0)).map(values::toJs).orElse(Undefined.instance));
        define(vars, "set", this::set);
        ScriptableObject crypto = object("crypto");
        define(crypto, "hash", arguments -> encoded(hash(text(arguments, 0), text(arguments, 1)), arguments, 2));
        define(
                crypto,
                "hmac",
                arguments -> encoded(hmac(text(arguments, 0), text(arguments, 1), text(arguments, 2)), arguments, 3));
        define(scope, "btoa", arguments -> btoa(text(arguments, 0)));
        define(scope, "atob", arguments -> atob(text(arguments, 0)));
        ScriptableObject console = object("console");
        for (String level : List.of("log", "info", "warn", "error")) {
            define(console, level, arguments -> {
                host.log(script, host.mask(Stream.of(arguments).map(this::shown).collect(Collectors.joining(" "))));
                return Undefined.instance;
            });
        }
    }

    /** The JSON is converted only if the script reads it. */
    void add(Response received) {
        ScriptableObject response = object("response");
        response.put(
                "status",
                response,
                received.status().isPresent() ? received.status().getAsInt() : null);
        response.put("headers", response, values.toJs(received.headers()));
        Map<String, Object> json = new HashMap<>();
        response.defineProperty(
                "json",
                () -> json.computeIfAbsent("", any -> values.toJs(received.toMap())),
                null,
                ScriptableObject.EMPTY);
    }

    /** The request as the script has left it so far. */
    ScriptRequest request() {
        ValueTree variables = new ValueTree(values.toPlain(request.get("variables", request), given.variables()));
        ValueTree headers = new ValueTree(values.toPlain(request.get("headers", request), null));
        if (!(request.get("query", request) instanceof CharSequence query)
                || !variables.or(ValueTree.EMPTY).isMap()
                || !headers.isMap()) {
            throw refusal("request.query must be a text, and request.variables and request.headers must be objects.");
        }
        List<Header> lines = new ArrayList<>();
        headers.members().forEach((name, value) -> {
            lines.removeIf(line -> line.name().equalsIgnoreCase(name));
            if (value.text().equals(givenHeaders.get(name))) {
                given.headers().stream()
                        .filter(header -> header.name().equals(name))
                        .forEach(lines::add);
            } else {
                value.texts().forEach(text -> lines.add(new Header(name, text)));
            }
        });
        return new ScriptRequest(
                query.toString(),
                request.get("operationName", request) instanceof CharSequence name ? name.toString() : "",
                variables.asMap(),
                lines);
    }

    private Object set(Object[] arguments) {
        Object value = arguments.length < 2 ? null : values.toPlain(arguments[1], null);
        if (value == null) {
            throw refusal("vars.set was given no value for \"" + text(arguments, 0) + "\".");
        }
        host.set(text(arguments, 0), value);
        return Undefined.instance;
    }

    private String shown(@Nullable Object js) {
        return js instanceof NativeObject || js instanceof NativeArray
                ? Json.write(values.toPlain(js, null))
                : Context.toString(js);
    }

    private ScriptableObject object(String name) {
        ScriptableObject object = (ScriptableObject) context.newObject(scope);
        scope.put(name, scope, object);
        return object;
    }

    private void define(ScriptableObject owner, String name, Body body) {
        owner.put(
                name,
                owner,
                new LambdaFunction(
                        scope, name, 1, (unusedContext, unusedScope, self, arguments) -> body.apply(arguments)));
    }

    private static String text(Object[] arguments, int index) {
        if (index >= arguments.length || arguments[index] == null || Undefined.isUndefined(arguments[index])) {
            throw refusal("Argument " + (index + 1) + " has no value.");
        }
        return Context.toString(arguments[index]);
    }

    private static byte[] hash(String algorithm, String text) {
        try {
            return MessageDigest.getInstance(javaName(algorithm).replaceFirst("^SHA", "SHA-"))
                    .digest(text.getBytes(UTF_8));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Java refuses an empty key, which HMAC pads with zeros like any other. */
    private static byte[] hmac(String algorithm, String key, String text) {
        try {
            Mac mac = Mac.getInstance("Hmac" + javaName(algorithm));
            mac.init(new SecretKeySpec(key.isEmpty() ? new byte[1] : key.getBytes(UTF_8), mac.getAlgorithm()));
            return mac.doFinal(text.getBytes(UTF_8));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String javaName(String algorithm) {
        String name = algorithm.replace("-", "").toUpperCase(Locale.ROOT);
        if (!name.matches("MD5|SHA(1|224|256|384|512)")) {
            throw refusal("The algorithm must be md5, sha1, sha224, sha256, sha384 or sha512.");
        }
        return name;
    }

    private static String encoded(byte[] bytes, Object[] arguments, int index) {
        return switch (index < arguments.length ? Context.toString(arguments[index]) : "hex") {
            case "hex" -> HexFormat.of().formatHex(bytes);
            case "base64" -> Base64.getEncoder().encodeToString(bytes);
            case "base64url" -> Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
            default -> throw refusal("The encoding must be hex, base64 or base64url.");
        };
    }

    private static String btoa(String text) {
        if (!ISO_8859_1.newEncoder().canEncode(text)) {
            throw refusal("btoa takes only Latin-1. For UTF-8, write btoa(unescape(encodeURIComponent(text))).");
        }
        return Base64.getEncoder().encodeToString(text.getBytes(ISO_8859_1));
    }

    /** It takes the alphabet of URLs too, so that the parts of a JWT can be read. */
    private static String atob(String text) {
        try {
            return new String(
                    Base64.getDecoder()
                            .decode(text.replaceAll("\\s", "").replace('-', '+').replace('_', '/')),
                    ISO_8859_1);
        } catch (IllegalArgumentException e) {
            throw refusal("atob was given a text that is not base64.");
        }
    }

    private static RuntimeException refusal(String message) {
        return ScriptRuntime.typeError(message);
    }
}
