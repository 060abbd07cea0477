package dev.sextant.client.adapter;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sextant.client.Auth;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import okio.ByteString;

/** Signature Version 4 as a server works it out, written from AWS's description of it. */
final class AwsCheck {
    private AwsCheck() {}

    static Auth keys(String sessionToken) {
        return new Auth.AwsSignature("AKIDTEA", "secret/key", sessionToken, "eu-north-1", "appsync");
    }

    /** The Authorization header for a target such as {@code POST /graphql}, which signs the host and AWS's headers. */
    static String expected(String target, Map<String, ?> headers, String body) {
        var signed = new TreeMap<String, Object>();
        headers.forEach((name, value) -> signed.put(name.toLowerCase(Locale.ROOT), value));
        signed.keySet().removeIf(name -> !name.equals("host") && !name.startsWith("x-amz-"));
        String[] parts = target.split("[ ?]");
        String names = String.join(";", signed.keySet());
        String canonical = String.join(
                "\n",
                parts[0],
                parts[1],
                parts.length > 2 ? canonical(parts[2]) : "",
                signed.entrySet().stream()
                        .map(header -> header.getKey() + ":" + header.getValue() + "\n")
                        .collect(Collectors.joining()),
                names,
                hash(body));
        String time = (String) signed.get("x-amz-date");
        String scope = time.substring(0, 8) + "/eu-north-1/appsync/aws4_request";
        ByteString key = ByteString.encodeUtf8("AWS4secret/key");
        for (String step : scope.split("/")) {
            key = ByteString.encodeUtf8(step).hmacSha256(key);
        }
        String signature = ByteString.encodeUtf8(String.join("\n", "AWS4-HMAC-SHA256", time, scope, hash(canonical)))
                .hmacSha256(key)
                .hex();
        return "AWS4-HMAC-SHA256 Credential=AKIDTEA/" + scope + ", SignedHeaders=" + names + ", Signature=" + signature;
    }

    private static String canonical(String query) {
        return Stream.of(query.split("&"))
                .map(pair -> pair.split("="))
                .map(pair -> pair[0] + "="
                        + URLEncoder.encode(URLDecoder.decode(pair[1], UTF_8), UTF_8)
                                .replace("+", "%20")
                                .replace("*", "%2A")
                                .replace("%7E", "~"))
                .sorted()
                .collect(Collectors.joining("&"));
    }

    private static String hash(String text) {
        return ByteString.encodeUtf8(text).sha256().hex();
    }
}
