package dev.sextant.mock.server;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;

/** The forms that an answer over HTTP can take. */
enum MediaType {
    GRAPHQL("application/graphql-response+json"),
    JSON("application/json"),
    EVENTS("text/event-stream");

    private final String name;

    MediaType(String name) {
        this.name = name;
    }

    /** Those that a request accepts, the one that it prefers first. */
    static List<MediaType> acceptedBy(HttpFields headers) {
        if (!headers.contains(HttpHeader.ACCEPT)) {
            return List.of(JSON, EVENTS);
        }
        return headers.getQualityCSV(HttpHeader.ACCEPT).stream()
                .map(MediaType::bare)
                .flatMap(range -> switch (range) {
                    case "*/*" -> Stream.of(JSON, EVENTS);
                    case "application/*" -> Stream.of(JSON);
                    default -> Stream.of(values()).filter(type -> type.name.equals(range));
                })
                .toList();
    }

    /** Whether a Content-Type says JSON, in UTF-8. */
    static boolean isJson(String contentType) {
        return bare(contentType).equals(JSON.name) && !contentType.matches("(?i).*charset=(?!\"?utf-?8).*");
    }

    String header() {
        return name + "; charset=utf-8";
    }

    private static String bare(String type) {
        return type.replaceFirst(";.*", "").strip().toLowerCase(Locale.ROOT);
    }
}
