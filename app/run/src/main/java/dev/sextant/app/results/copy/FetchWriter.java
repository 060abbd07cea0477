package dev.sextant.app.results.copy;

import dev.sextant.client.Auth;
import dev.sextant.client.ClientException;
import dev.sextant.client.Endpoint;
import dev.sextant.client.Request;
import dev.sextant.client.Route;
import dev.sextant.client.Tls;
import dev.sextant.client.json.Json;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A request as JavaScript, and as its body alone. */
public final class FetchWriter {
    private static final int SAFE_DIGITS = 15;
    private static final String PRINT = "console.log(await response.text());";
    private static final String PRINT_STREAM =
            "for await (const text of response.body.pipeThrough(new TextDecoderStream())) console.log(text);";

    private FetchWriter() {}

    /** The JSON that is posted. */
    public static String body(Request request, CredentialMasking credentials) {
        return Json.pretty(credentials.request(request).toMap()) + "\n";
    }

    /**
     * A call of {@code fetch}.
     *
     * @throws ClientException if the request needs what {@code fetch} cannot do
     */
    public static String of(Endpoint endpoint, Request request, CredentialMasking credentials) {
        if (endpoint.auth().orElse(null) instanceof Auth.AwsSignature) {
            throw ClientException.invalidInput("fetch cannot sign a request for AWS.", "Copy it as curl.");
        }
        HttpCall call = HttpCall.of(endpoint, request, credentials);
        StringBuilder script = new StringBuilder();
        if (!endpoint.tls().equals(Tls.STANDARD) || endpoint.route() instanceof Route.Via) {
            script.append("// This server has settings for certificates or a proxy, for which fetch has no options.\n");
        }
        String url = Json.write(call.url());
        String body = "";
        if (call.byGet()) {
            script.append("const parameters = new URLSearchParams(" + Json.pretty(call.parameters()) + ");\n");
            url = Json.write(call.url() + (call.url().contains("?") ? "&" : "?")) + " + parameters";
        } else if (request.files().isEmpty()) {
            body = "  body: " + operations(call).replace("\n", "\n  ") + ",\n";
        } else {
            script.append(form(call));
            body = "  body: form,\n";
        }
        return script
                + """
                const response = await fetch(%s, {
                  method: "%s",
                  headers: %s,
                %s});
                %s
                """.formatted(
                                url,
                                call.byGet() ? "GET" : "POST",
                                Json.pretty(call.headers()).replace("\n", "\n  "),
                                body,
                                call.streams() ? PRINT_STREAM : PRINT);
    }

    /** JavaScript would round a long number in an object, and takes a key "__proto__" there for the prototype. */
    private static String operations(HttpCall call) {
        Map<String, Object> body = call.request().toMap();
        return survivesJavaScript(body) ? "JSON.stringify(" + Json.pretty(body) + ")" : Json.write(Json.write(body));
    }

    /** Only Node can read a file by its path. */
    private static String form(HttpCall call) {
        StringBuilder form = new StringBuilder("""
                const { openAsBlob } = await import("node:fs");
                const form = new FormData();
                form.append("operations", %s);
                form.append("map", %s);
                """.formatted(operations(call), Json.write(call.fileMap())));
        int part = 0;
        for (Path file : call.request().files().values()) {
            form.append("form.append(\"%s\", await openAsBlob(%s), %s);\n"
                    .formatted(part++, Json.write(file.toString()), Json.write(String.valueOf(file.getFileName()))));
        }
        return form.toString();
    }

    private static boolean survivesJavaScript(@Nullable Object value) {
        if (value instanceof Map<?, ?> object) {
            return !object.containsKey("__proto__")
                    && object.values().stream().allMatch(FetchWriter::survivesJavaScript);
        }
        if (value instanceof List<?> items) {
            return items.stream().allMatch(FetchWriter::survivesJavaScript);
        }
        return !(value instanceof Number) || Json.write(value).matches("-?[\\d.]{1," + SAFE_DIGITS + "}");
    }
}
