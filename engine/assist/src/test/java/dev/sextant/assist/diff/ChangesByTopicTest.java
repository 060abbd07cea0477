package dev.sextant.assist.diff;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.core.definition.Schemas;
import dev.sextant.core.language.Parser;
import dev.sextant.core.schema.Schema;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ChangesByTopicTest {
    @Test
    void aDocumentIsTriedOnlyAgainstTheChangesToWhatItUses() {
        String sdl = "input In { next: In, size: Size } enum Size { S %s } type Query { a(in: In): ID %s }";
        String fields = IntStream.range(0, 100).mapToObj(n -> "f" + n + ": ID").collect(Collectors.joining(" "));
        Schema before = Schemas.fromSdl(sdl.formatted("L", fields)).orThrow();
        Schema after = Schemas.fromSdl(sdl.formatted("", "")).orThrow();
        List<Change> all = SchemaDiff.between(before, after);
        ChangesByTopic changes = new ChangesByTopic(all, after);

        Uses uses = new Uses(
                before,
                after,
                Parser.parse("query($in: In) { a(in: $in) f7 again: f7 }").document(),
                changes);

        assertThat(all).hasSize(101);
        assertThat(changes.about(uses.topics()))
                .map(change -> change.coordinate().toString())
                .containsExactlyInAnyOrder("Query.f7", "Size.L");
    }
}
