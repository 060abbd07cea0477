package dev.sextant.core.print;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Texts that must be formatted as Prettier does. Each is a file in {@code as-prettier}, beside its expected output. */
public final class FormatterCases {
    private FormatterCases() {}

    public static List<String> names() {
        return List.of("prettier-ignore", "empty-block-string", "implements-comments");
    }

    public static String input(String name) throws IOException {
        return read(name + ".graphql");
    }

    static String expected(String name) throws IOException {
        return read(name + ".formatted.graphql");
    }

    private static String read(String file) throws IOException {
        try (InputStream in = FormatterCases.class.getResourceAsStream("as-prettier/" + file)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        }
    }
}
