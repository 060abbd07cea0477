package dev.sextant.assist.diff;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.core.definition.Schemas;
import dev.sextant.core.language.Parsed;
import dev.sextant.core.language.Parser;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.source.Source;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImpactTest {
    private static final String SDL = """
            directive @tag(n: Int) repeatable on FIELD
            enum Size { S L }
            input Filter { size: Size  text: String }
            interface Named { name: String }
            type Cat implements Named { name: String  age: Int  friend: Cat }
            type Dog implements Named { name: String }
            union Pet = Cat | Dog
            type Query { cat(id: Int, n: Int! = 1): Cat  pets(filter: Filter): [Pet]  named: Named }
            """;
    private static final List<Parsed> FILES = Stream.of(
                    "cat: { cat(id: 1) { name @tag @tag friend { ...Age } } }",
                    "parts: fragment Age on Cat { age }",
                    "pets: { pets(filter: {size: S}) { ... on Dog { name } ... on Cat { name } } }",
                    "search: query($f: Filter) { pets(filter: $f) { __typename } nope }",
                    "named: { named { ... on Dog { name } } }")
            .map(file -> Parser.parse(new Source(file.split(": ", 2)[0], file.split(": ", 2)[1])))
            .toList();

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            age: Int ; years: Int                 ; Cat.age: cat breaks at parts:1:23, parts breaks at parts:1:23
            age: Int ; age: String                ; Cat.age: cat uses at parts:1:23, parts uses at parts:1:23
            friend: Cat ; friend: Dog             ; Cat.friend: cat breaks at cat:1:31
            (id: Int, ; (                         ; Query.cat(id:): cat breaks at cat:1:7
            (id: Int ; (id: Boolean               ; Query.cat(id:): cat breaks at cat:1:7
            (id: Int, ; (id: Int, key: Int!,      ; Query.cat(key:): cat breaks at cat:1:3
            n: Int! = 1 ; n: Int!                 ; Query.cat(n:): cat breaks at cat:1:3
            { S L } ; { L }                       ; Size.S: pets breaks at pets:1:23, search uses at search:1:7
            text: String ; text: String!          ; Filter.text: pets breaks at pets:1:16, search uses at search:1:7
            Cat | Dog ; Cat                       ; Pet: pets breaks at pets:1:29
            Dog implements Named ; Dog            ; Dog: named breaks at named:1:11
            repeatable on ; on                    ; @tag: cat breaks at cat:1:21
            { name: String }\\nunion ; { name: String! }\\nunion ; Dog.name: pets breaks at pets:1:42
            named: Named ; named: Named other: ID ; ''
            """)
    void aChangeNamesTheFilesThatItBreaksAndNoOthers(String from, String to, String expected) {
        assertThat(impacts(SDL.replace(from.translateEscapes(), to.translateEscapes())))
                .isEqualTo(expected);
    }

    @Test
    void twoChangesToOneFieldAreToldApart() {
        String changed = SDL.replace("cat(id: Int, n: Int! = 1): Cat", "cat(id: Int, key: Int!): Cat!");

        assertThat(impacts(changed)).isEqualTo("Query.cat(key:): cat breaks at cat:1:3");
    }

    private static String impacts(String changedSdl) {
        Schema before = Schemas.fromSdl(SDL).orThrow();
        Schema after = Schemas.fromSdl(changedSdl).orThrow();
        List<Change> changes = SchemaDiff.between(before, after);
        Map<Change, List<Impact>> impacts = Impact.of(changes, before, after, FILES);
        assertThat(changes).isNotEmpty();
        return changes.stream()
                .filter(impacts::containsKey)
                .map(change -> impacts.get(change).stream()
                        .map(impact ->
                                impact.file().name() + (impact.breaks() ? " breaks at " : " uses at ") + impact.place())
                        .collect(Collectors.joining(", ", change.coordinate() + ": ", "")))
                .collect(Collectors.joining("; "));
    }
}
