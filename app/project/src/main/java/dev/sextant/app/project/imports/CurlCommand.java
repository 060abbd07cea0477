package dev.sextant.app.project.imports;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sextant.app.project.connection.AuthType;
import dev.sextant.app.project.connection.ConnectionSetting;
import dev.sextant.app.project.environments.Environment;
import dev.sextant.app.project.yaml.ValueTree;
import dev.sextant.client.schema.FileContent;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** Reads the words of a curl command. It reads no file that the command names. */
final class CurlCommand {
    private static final String PLACE = "The command";
    private static final Pattern WITHOUT_EFFECT = Pattern.compile(
            "-[sSLivgfN#]+|--(compressed|silent|show-error|location|include|verbose|globoff|fail|fail-with-body|no-buffer|basic|http[\\d.]+)");
    private static final Pattern TAKES_VALUE = Pattern.compile(
            "-[AbcdDeEFHmoTuwxXK]|--(header|data.*|json|url|request|user|user-agent|referer|cookie|cookie-jar|proxy|proxy-user|max-time"
                    + "|connect-timeout|form|form-string|output|write-out|cacert|cert|key|oauth2-bearer|retry|resolve|aws-sigv4|config)");
    private static final Map<String, ConnectionSetting> SETTINGS = Map.of(
            "-x",
            ConnectionSetting.PROXY,
            "--proxy",
            ConnectionSetting.PROXY,
            "-m",
            ConnectionSetting.TIMEOUT,
            "--max-time",
            ConnectionSetting.TIMEOUT,
            "--cacert",
            ConnectionSetting.AUTHORITIES,
            "-E",
            ConnectionSetting.CERTIFICATE,
            "--cert",
            ConnectionSetting.CERTIFICATE,
            "--key",
            ConnectionSetting.PRIVATE_KEY);
    private static final Map<String, String> HEADERS = Map.of(
            "-A",
            "User-Agent",
            "--user-agent",
            "User-Agent",
            "-e",
            "Referer",
            "--referer",
            "Referer",
            "-b",
            "Cookie",
            "--cookie",
            "Cookie");
    private static final Set<String> PARAMETERS = Set.of("query", "variables", "operationName", "extensions");

    private final Iterator<String> words;
    private final ImportCollector collector;
    private final List<String> data = new ArrayList<>();
    private Environment connection = Environment.named("");
    private ValueTree parameters = ValueTree.EMPTY;
    private String url = "";

    CurlCommand(List<String> words, ImportCollector collector) {
        this.words = words.subList(1, words.size()).iterator();
        this.collector = collector;
    }

    void read() {
        while (words.hasNext()) {
            String word = words.next();
            boolean joined = word.length() > 2
                    && TAKES_VALUE.matcher(word.substring(0, 2)).matches();
            if (joined) {
                option(word.substring(0, 2), word.substring(2));
            } else if (TAKES_VALUE.matcher(word).matches() && words.hasNext()) {
                option(word, words.next());
            } else {
                flag(word);
            }
        }
        String endpoint = withoutParameters(url.replaceAll("\\\\([\\[\\]{}])", "$1"));
        connection = connection.with(
                ConnectionSetting.ENDPOINT,
                endpoint.isEmpty() || endpoint.contains("://") ? endpoint : "http://" + endpoint);
        String body = String.join("&", data);
        List<RequestBody> bodies = RequestBody.inText(body);
        if (bodies.isEmpty() && FileContent.of(body) == FileContent.OPERATIONS && !body.startsWith("query=")) {
            bodies = List.of(RequestBody.of(body, ""));
        } else if (bodies.isEmpty()) {
            withoutParameters("?" + body);
            bodies = RequestBody.in(parameters);
        }
        if (bodies.isEmpty()
                && (body.contains("persistedQuery") || parameters.text().contains("persistedQuery"))) {
            collector.lose(PLACE, "it sends only the hash of a persisted query, not its text");
        }
        bodies.forEach(each -> collector.add(ImportCollector.under("", each.name()), List.of(each), connection));
    }

    private void flag(String word) {
        if (word.equals("-k") || word.equals("--insecure")) {
            connection = connection.with(ConnectionSetting.INSECURE, "true");
        } else if (word.equals("-G") || word.equals("--get")) {
            connection = connection.with(ConnectionSetting.GET, "true");
        } else if (!word.startsWith("-")) {
            url = url.isEmpty() || word.contains("://") ? word : url;
        } else if (!WITHOUT_EFFECT.matcher(word).matches()) {
            collector.lose(PLACE, "the option " + word.replaceFirst("=.*", "") + " is left out");
        }
    }

    private void option(String name, String value) {
        ConnectionSetting setting = SETTINGS.get(name);
        String header = HEADERS.get(name);
        String[] pair = (value + (value.contains(":") ? "" : ":")).split(":", 2);
        if (setting != null) {
            connection = connection.with(setting, value);
        } else if (header != null && (value.contains("=") || !header.equals("Cookie"))) {
            connection = collector.header(PLACE, connection, header, value, true);
        } else if (name.matches("-H|--header")) {
            connection = collector.header(PLACE, connection, pair[0].replaceFirst(";$", ""), pair[1], true);
        } else if (name.matches("-u|--user")) {
            connection = ImportCollector.auth(connection, AuthType.BASIC, pair);
        } else if (name.equals("--oauth2-bearer")) {
            connection = ImportCollector.auth(connection, AuthType.BEARER, value);
        } else if (name.equals("--url")) {
            url = value;
        } else if (name.equals("--data-urlencode") && value.contains("=")) {
            parameters =
                    parameters.with(value.substring(0, value.indexOf('=')), value.substring(value.indexOf('=') + 1));
        } else if (name.matches("-d|--data.*|--json") && (!value.startsWith("@") || name.equals("--data-raw"))) {
            data.add(value);
        } else if (name.matches("-F|--form.*") && value.startsWith("operations=")) {
            data.add(value.substring("operations=".length()));
        } else if (!name.matches("-X|--request")) {
            collector.lose(
                    PLACE,
                    "the option " + name + (value.startsWith("@") ? ", which names a file," : "") + " is left out");
        }
    }

    /** Takes the parameters of GraphQL over GET out of a URL. */
    private String withoutParameters(String address) {
        int mark = address.indexOf('?');
        if (mark < 0) {
            return address;
        }
        StringJoiner kept =
                new StringJoiner("&", address.substring(0, mark + 1), "").setEmptyValue(address.substring(0, mark));
        for (String parameter : address.substring(mark + 1).split("&", -1)) {
            String[] pair = parameter.split("=", 2);
            if (pair.length == 2 && PARAMETERS.contains(pair[0])) {
                parameters = parameters.with(
                        pair[0], URLDecoder.decode(pair[1].replaceAll("%(?!\\p{XDigit}{2})", "%25"), UTF_8));
                connection = mark > 0 && pair[0].equals("query")
                        ? connection.with(ConnectionSetting.GET, "true")
                        : connection;
            } else {
                kept.add(parameter);
            }
        }
        return kept.toString();
    }
}
