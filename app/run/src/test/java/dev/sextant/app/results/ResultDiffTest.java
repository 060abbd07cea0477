package dev.sextant.app.results;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.client.json.JsonValue;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultDiffTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'a':1,'b':'é'}                     | { 'b':'\\u00e9', 'a':1 }             | ``
            {'a':9007199254740992}              | {'a':9007199254740993}              | CHANGED $.data.a
            {'a':1.0}                           | {'a':1.00}                          | CHANGED $.data.a
            {'a':{'b':1}}                       | {'a':null}                          | CHANGED $.data.a
            {'a':1}                             | {'b':1}                             | ADDED $.data.b, REMOVED $.data.a
            {'l':[1,2,3]}                       | {'l':[0,1,2,3]}                     | ADDED $.data.l[0]
            {'l':[{'n':1},{'n':2},{'n':3}]}     | {'l':[{'n':1},{'n':9},{'n':3}]}     | CHANGED $.data.l[1].n
            {'l':[{'id':1},{'id':2,'n':1}]}     | {'l':[{'id':2,'n':5}]}              | CHANGED $.data.l[0].n, REMOVED $.data.l[0]
            {'l':[{'node':{'id':1}},{'node':{'id':2}}]} | {'l':[{'node':{'id':2}},{'node':{'id':1}}]} | REORDERED $.data.l
            """)
    void changesAreFoundByStructure(String before, String after, String changes) {
        assertThat(ResultDiff.between(response(before), response(after)).changes().stream()
                        .map(change -> change.kind() + " " + change.path())
                        .collect(Collectors.joining(", ")))
                .isEqualTo(changes);
    }

    @Test
    void errorsCountAndExtensionsDoNot() {
        JsonValue before = JsonValue.of("{\"data\":{},\"extensions\":{\"cost\":1}}");
        JsonValue after = JsonValue.of("{\"data\":{},\"extensions\":{\"cost\":2},\"errors\":[{\"message\":\"No.\"}]}");

        assertThat(ResultDiff.between(before, after).changes())
                .extracting(ResultChange::path)
                .containsExactly("$.errors");
    }

    @Test
    void allChangesOfAVeryLongListAreCountedAndTheFirstAreKept() {
        ResultDiff difference = ResultDiff.between(
                response("{'l':[" + "1,".repeat(150_000) + "0]}"), response("{'l':[" + "2,".repeat(150_000) + "0,7]}"));

        assertThat(difference.count()).isEqualTo(150_001);
        assertThat(difference.changes()).hasSize(10_000);
    }

    private static JsonValue response(String data) {
        return JsonValue.of("{\"data\":" + data.replace('\'', '"') + "}");
    }
}
