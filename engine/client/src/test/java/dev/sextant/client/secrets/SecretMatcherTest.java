package dev.sextant.client.secrets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.client.json.Json;
import java.net.URLEncoder;
import java.util.Base64;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SecretMatcherTest {
    private static final List<UnaryOperator<String>> ENCODINGS = List.of(
            text -> text,
            text -> Json.write(text).replaceAll("^\"|\"$", "").replace("/", "\\/"),
            text -> text.chars()
                    .mapToObj(c -> isPlain(c) ? Character.toString(c) : "\\u%04X".formatted(c))
                    .collect(Collectors.joining()),
            text -> URLEncoder.encode(text, UTF_8),
            text -> text.replace("&", "&amp;")
                    .replace("\"", "&quot;")
                    .replace("é", "&eacute;")
                    .replace("/", "&sol;"),
            text -> text.codePoints()
                    .mapToObj(c -> isPlain(c) ? Character.toString(c) : "&#" + c + ";")
                    .collect(Collectors.joining()));

    @ParameterizedTest
    @ValueSource(strings = {"a+b/c d=e", "\"quoted\" \\n and\nz", "100%41 &amp; more", "thé 🙂 vert", "🙂 first"})
    void aSecretIsFoundUnderAnyThreeLayersOfEscapes(String secret) {
        SecretMatcher matcher = SecretMatcher.of(List.of(secret, "another", ""));
        for (UnaryOperator<String> first : ENCODINGS) {
            for (UnaryOperator<String> second : ENCODINGS) {
                for (UnaryOperator<String> third : ENCODINGS) {
                    String spelled = third.apply(second.apply(first.apply(secret)));

                    assertThat(matcher.replace("<" + spelled + ">", found -> found))
                            .as(spelled)
                            .isEqualTo("<" + secret + ">");
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a+b/c   | a\\u002bb\\/c a%2bb%2fc a&#x2B;b&#X2f;c | * * *
            abc     | \\u0061\\u0062\\u0063 %61%62%63          | * *
            a+b     | a b a%2Cb a%2 a&plus b a\\u002           | a b a%2Cb a%2 a&plus b a\\u002
            nsecret | one\\nsecret                             | one*
            00e9tea | \\u00e9tea                               | *
            ends\\  | ends\\"ends\\\\                          | **
            """)
    void justTheSecretAndItsWholeEscapesAreReplaced(String secret, String text, String expected) {
        assertThat(SecretMatcher.of(List.of(secret)).replace(text, found -> "*"))
                .isEqualTo(expected);
    }

    @Test
    void theLongestOfTwoSecretsCounts() {
        assertThat(SecretMatcher.of(List.of("tea", "teapot")).replace("teapo teapot", found -> "<" + found + ">"))
                .isEqualTo("<tea>po <teapot>");
    }

    @ParameterizedTest
    @CsvSource({"ann:, YW5uOn*w==", "anna:, YW5uYTp*c=", "annie:, YW5uaWU6*"})
    void aPasswordIsFoundInBase64WhateverPrecedesIt(String user, String expected) {
        String header = Base64.getEncoder().encodeToString((user + "swordfisg").getBytes(UTF_8));

        assertThat(SecretMatcher.of(List.of("swordfisg")).replace(header, found -> "*"))
                .isEqualTo(expected);
    }

    @Test
    void manyBackslashesAndManyMegabytesAreRead() {
        String backslashes = "\\".repeat(40);
        String filler = "{\"name\":\"Green \\\"tea\\\" 100% & more\"},".repeat(100_000);
        SecretMatcher matcher = SecretMatcher.of(List.of("x" + backslashes + "y", "Green+tea"));

        String replaced = matcher.replace(filler + "x" + backslashes.repeat(4) + "y", found -> "*");

        assertThat(replaced.startsWith(filler)).isTrue();
        assertThat(replaced.substring(filler.length())).isEqualTo("*");
    }

    private static boolean isPlain(int character) {
        return character < 0x80 && Character.isLetterOrDigit(character);
    }
}
