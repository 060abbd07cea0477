package dev.sextant.assist.completion;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.assist.Analysis;
import dev.sextant.core.error.Diagnostic;
import dev.sextant.core.language.Parser;
import dev.sextant.core.schema.Schema;
import dev.sextant.peers.Npm;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("interop")
class GitHubCompletionTest {
    @Test
    void takingAnyFieldOfTheRootsGivesAValidOperationOnceItsBracesAreFilled() throws IOException {
        Schema schema = Schema.unchecked(Parser.parseStrict(Files.readString(Npm.githubSdl())));
        int taken = 0;
        for (String head : List.of("query { ", "mutation { ", "{ repository(owner: \"o\", name: \"n\") { ")) {
            String text = head + " }".repeat(head.split("\\{", -1).length - 1);
            for (Proposal proposal : Completion.inDocument(schema, text, head.length())) {
                String filled = proposal.edit().applyTo(text).replace("{  }", "{ __typename }");
                taken++;

                assertThat(Analysis.of(schema, filled).diagnostics()).as(filled).noneMatch(Diagnostic::isError);
            }
        }
        assertThat(taken).isGreaterThan(300);
        assertThat(Completion.inDocument(schema, "query($s: prState", 17).get(0).label())
                .isEqualTo("ProjectState");
    }
}
