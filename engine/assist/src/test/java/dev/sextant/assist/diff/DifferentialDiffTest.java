package dev.sextant.assist.diff;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.core.definition.Schemas;
import dev.sextant.peers.Oracle;
import java.io.IOException;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Seeded pairs of schemas, which differ in a few random choices, judged by graphql-js too. */
@Tag("interop")
class DifferentialDiffTest {
    private static final int PAIRS = 3_000;
    private static final Pattern COORDINATE =
            Pattern.compile("@?[A-Za-z]+\\d(\\.[a-zA-Z]\\d)?(\\(a\\d:\\))?|\\b(Int|Float|ID)\\b");
    private static final List<String> WRAPPINGS = List.of("%s", "%s!", "[%s]", "[%s!]", "[%s]!", "[[%s!]]");

    @Test
    void whatIsBreakingAndDangerousIsWhatGraphqlJsFinds() throws IOException {
        List<String> pairs = IntStream.range(0, PAIRS)
                .mapToObj(seed -> new Writer(seed, 0).schema() + "\n---\n" + new Writer(seed, 0.02).schema())
                .toList();
        List<List<String>> theirs = Oracle.ask("diff", "", pairs);

        assertThat(theirs.stream()
                        .flatMap(List::stream)
                        .map(answer -> answer.split(" ", -1)[1])
                        .distinct())
                .as("the kinds of change that came up")
                .hasSize(23);
        Oracle.assertAgreement(
                pairs,
                theirs.stream()
                        .map(answers ->
                                answers.stream().map(DifferentialDiffTest::gist).toList())
                        .toList(),
                pair -> {
                    String[] texts = pair.split("\n---\n", -1);
                    return SchemaDiff.between(
                                    Schemas.fromSdl(texts[0]).orThrow(),
                                    Schemas.fromSdl(texts[1]).orThrow())
                            .stream()
                            .filter(change -> change.risk() != Change.Risk.SAFE)
                            .map(change -> gist(change.toString()))
                            .toList();
                });
    }

    /** The risk, and the set of what a sentence names. */
    private static String gist(String sentence) {
        return sentence.split(" ", -1)[0]
                + COORDINATE
                        .matcher(sentence)
                        .results()
                        .map(MatchResult::group)
                        .distinct()
                        .sorted()
                        .toList();
    }

    /** Each choice has a name and is the seed's, but for the given share of them, which are made anew. */
    private record Writer(int seed, double changed) {
        String schema() {
            return "type Query { q: String } " + some("", "T", 7, this::type) + some("", "@d", 2, this::directive);
        }

        private String type(String name) {
            // The first three are there to be referred to.
            int kind = name.compareTo("T3") < 0 ? name.charAt(1) - '0' : choose(name + " kind", 6);
            return switch (kind) {
                case 0 ->
                    "type " + name + (choose(name + " implements", 2) == 0 ? " implements T1" : "") + fields(name);
                case 1 -> "interface " + name + fields(name);
                case 2 -> "enum " + name + " { V " + some(name, "V", 3, value -> value) + " }";
                case 3 -> "input " + name + " { i: String " + some(name, "f", 3, field -> input(name, field)) + " }";
                case 4 -> "union " + name + " = Query" + (choose(name + " member", 2) == 0 ? " | T0" : "");
                default -> "scalar " + name;
            };
        }

        private String fields(String type) {
            return " { f: String "
                    + some(
                            type,
                            "f",
                            3,
                            field -> field + arguments(type + field) + ": "
                                    + wrapped(type + field, List.of("Int", "Float", "String", "T0", "T1", "T2")))
                    + " }";
        }

        private String directive(String name) {
            return "directive " + name + arguments(name) + (choose(name + " repeats", 2) == 0 ? " repeatable" : "")
                    + " on FIELD" + (choose(name + " place", 2) == 0 ? " | QUERY" : "");
        }

        private String arguments(String owner) {
            String list = some(owner, "a", 2, argument -> input(owner, argument));
            return list.isBlank() ? "" : "(" + list + ")";
        }

        private String input(String owner, String name) {
            return name + ": " + wrapped(owner + name, List.of("Int", "ID"))
                    + List.of("", " = 1", " = 2").get(choose(owner + name + " default", 3));
        }

        private String wrapped(String owner, List<String> types) {
            return WRAPPINGS
                    .get(choose(owner + " wrapping", WRAPPINGS.size()))
                    .formatted(types.get(choose(owner + " type", types.size())));
        }

        private String some(String owner, String prefix, int most, UnaryOperator<String> write) {
            return IntStream.range(0, most)
                    .mapToObj(index -> prefix + index)
                    .filter(name -> name.matches("T[012]") || choose(owner + name + " exists", 4) > 0)
                    .map(write)
                    .collect(Collectors.joining(" ", " ", " "));
        }

        private int choose(String name, int bound) {
            SplittableRandom random = new SplittableRandom(((long) seed << 32) + name.hashCode());
            int usual = random.nextInt(bound);
            return random.nextDouble() < changed ? random.nextInt(bound) : usual;
        }
    }
}
