package dev.sextant.app.results.copy;

import dev.sextant.client.Auth;
import dev.sextant.client.Endpoint;
import dev.sextant.client.Request;
import dev.sextant.client.Route;
import dev.sextant.client.Tls;
import dev.sextant.client.json.Json;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A request as a curl command for a POSIX shell. */
public final class CurlWriter {
    /** In characters, of up to three bytes each. Linux refuses an argument of more than 128 kB. */
    private static final int LONGEST_ARGUMENT = 40_000;

    private final HttpCall call;
    private final List<String> lines = new ArrayList<>();

    private CurlWriter(HttpCall call) {
        this.call = call;
    }

    public static String of(Endpoint endpoint, Request request, CredentialMasking credentials) {
        return new CurlWriter(HttpCall.of(endpoint, request, credentials)).write();
    }

    private String write() {
        // curl takes brackets in a URL for ranges.
        lines.add((call.url().matches(".*[\\[{].*") ? "curl --globoff " : "curl ") + quote(call.url()));
        // curl drops a header that has a colon and no value.
        call.headers().forEach((name, value) -> add("-H", value.isEmpty() ? name + ";" : name + ": " + value));
        if (call.endpoint().auth().orElse(null) instanceof Auth.AwsSignature aws) {
            add("--aws-sigv4", "aws:amz:" + aws.region() + ":" + aws.service());
            add(
                    "--user",
                    secret("access key id", aws.accessKeyId()) + ":" + secret("secret key", aws.secretAccessKey()));
        }
        tls(call.endpoint().tls());
        route(call.endpoint().route());
        lines.add(call.streams() ? "--no-buffer" : "--compressed");
        String input = body();
        return String.join(" \\\n  ", lines) + "\n" + input;
    }

    private void route(Route route) {
        if (route instanceof Route.Via proxy) {
            add("--proxy", call.credentials().url(proxy.url().contains("://") ? proxy.url() : "http://" + proxy.url()));
            proxy(proxy.user(), proxy.password(), proxy.bypass());
        } else if (route instanceof Route.SystemProxy proxy) {
            proxy(proxy.user(), proxy.password(), proxy.bypass());
        } else {
            add("--noproxy", "*");
        }
    }

    private void proxy(String user, String password, String bypass) {
        if (!user.isEmpty()) {
            add("--proxy-user", user + ":" + secret("password", password));
        }
        if (!bypass.isEmpty()) {
            add("--noproxy", bypass);
        }
    }

    private void tls(Tls tls) {
        tls.authorities().forEach(file -> add("--cacert", file.toString()));
        Tls.Identity identity = tls.identity();
        if (identity != null) {
            String file = identity.certificate().toString();
            if (file.matches("(?i).*\\.(p12|pfx)")) {
                add("--cert-type", "P12");
            }
            add("--cert", file.replace(":", "\\:"));
            Optional.ofNullable(identity.key()).ifPresent(key -> add("--key", key.toString()));
            if (!identity.password().isEmpty()) {
                add("--pass", secret("password", identity.password()));
            }
        }
        if (!tls.verified()) {
            lines.add("--insecure");
        }
    }

    /** Adds the options for the body, and returns the here-document that follows them if one does. */
    private String body() {
        if (call.byGet()) {
            lines.add("--get");
            call.parameters().forEach((name, value) -> add("--data-urlencode", name + "=" + value));
            return "";
        }
        String json = Json.write(call.request().toMap());
        boolean tooLong = json.length() > LONGEST_ARGUMENT;
        // The JSON is one line, so it cannot end the here-document.
        String input = tooLong ? json + "\nJSON\n" : "";
        if (call.request().files().isEmpty()) {
            lines.add(tooLong ? "--data @- <<'JSON'" : "--data-raw " + quote(json));
            return input;
        }
        lines.add(tooLong ? "--form 'operations=<-' <<'JSON'" : "--form-string " + quote("operations=" + json));
        add("--form-string", "map=" + call.fileMap());
        int part = 0;
        for (Path file : call.request().files().values()) {
            add(
                    "--form",
                    part++ + "=@\"" + file.toString().replace("\\", "\\\\").replace("\"", "\\\"") + "\"");
        }
        return input;
    }

    private String secret(String name, String value) {
        return call.credentials().secret(name, value);
    }

    private void add(String option, String value) {
        lines.add(option + " " + quote(value));
    }

    private static String quote(String word) {
        return "'" + word.replace("'", "'\\''") + "'";
    }
}
