package dev.sextant.peers;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Asks graphql-js 17 and Prettier, through {@code oracle.js}. */
public final class Oracle {
    private Oracle() {}

    /** The answers to one question, a list for each text. */
    public static List<List<String>> ask(String question, String schema, List<String> texts) throws IOException {
        return ask("oracle.js", question, schema, texts);
    }

    /** For each folder, what the graphql-config library says of its files. */
    public static List<List<String>> askGraphqlConfig(List<String> folders) throws IOException {
        return ask("graphql-config.js", "", "", folders);
    }

    private static List<List<String>> ask(String script, String question, String schema, List<String> texts)
            throws IOException {
        Process node =
                Npm.node(script).redirectError(ProcessBuilder.Redirect.INHERIT).start();
        try {
            ObjectMapper mapper = new ObjectMapper();
            mapper.writeValue(node.getOutputStream(), Map.of("question", question, "schema", schema, "texts", texts));
            List<List<String>> answers = mapper.readValue(node.getInputStream(), new TypeReference<>() {});
            if (answers.size() != texts.size()) {
                throw new AssertionError(answers.size() + " answers came for " + texts.size() + " texts.");
            }
            return answers;
        } finally {
            node.destroy();
        }
    }

    /** Checks that our answers are the oracle's, in any order, and shows the shortest texts where they are not. */
    public static void assertAgreement(
            List<String> texts, List<List<String>> theirs, Function<String, List<String>> ours) {
        List<String> differences = new ArrayList<>();
        for (int i = 0; i < texts.size(); i++) {
            List<String> expected = theirs.get(i).stream().sorted().toList();
            List<String> actual = ours.apply(texts.get(i)).stream().sorted().toList();
            if (!actual.equals(expected)) {
                differences.add("\n" + texts.get(i) + "\noracle: " + expected + "\nours:   " + actual + "\n");
            }
        }
        differences.sort(Comparator.comparingInt(String::length));
        if (!differences.isEmpty()) {
            throw new AssertionError(differences.size() + " of " + texts.size() + " texts differ: "
                    + differences.stream().limit(5).toList());
        }
    }
}
