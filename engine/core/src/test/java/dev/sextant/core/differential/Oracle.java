package dev.sextant.core.differential;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.sextant.core.Json;
import dev.sextant.core.error.Diagnostic;
import dev.sextant.peers.Npm;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Asks graphql-js 17 and Prettier, through {@code oracle.js}. */
final class Oracle {
    private Oracle() {}

    /** The answers to one question, a list for each text. */
    static List<List<String>> ask(String question, String schema, List<String> texts) throws IOException {
        Process node = Npm.node("oracle.js")
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try {
            Json.MAPPER.writeValue(
                    node.getOutputStream(), Map.of("question", question, "schema", schema, "texts", texts));
            List<List<String>> answers = Json.MAPPER.readValue(node.getInputStream(), new TypeReference<>() {});
            assertThat(answers).hasSameSizeAs(texts);
            return answers;
        } finally {
            node.destroy();
        }
    }

    /** A diagnostic as the oracle writes one: its rule, then the line and column of each place. */
    static String finding(Diagnostic diagnostic) {
        return diagnostic.rule() + places(diagnostic);
    }

    static String places(Diagnostic diagnostic) {
        return diagnostic.locations().stream()
                .map(place -> " " + place.line() + ":" + place.column())
                .collect(Collectors.joining());
    }

    /** Checks that our answers are the oracle's, in any order, and shows the shortest texts where they are not. */
    static void assertAgreement(List<String> texts, List<List<String>> theirs, Function<String, List<String>> ours) {
        List<String> differences = new ArrayList<>();
        for (int i = 0; i < texts.size(); i++) {
            List<String> expected = theirs.get(i).stream().sorted().toList();
            List<String> actual = ours.apply(texts.get(i)).stream().sorted().toList();
            if (!actual.equals(expected)) {
                differences.add("\n" + texts.get(i) + "\noracle: " + expected + "\nours:   " + actual + "\n");
            }
        }
        differences.sort(Comparator.comparingInt(String::length));
        assertThat(differences.stream().limit(5))
                .as("%d of %d texts differ", differences.size(), texts.size())
                .isEmpty();
    }
}
