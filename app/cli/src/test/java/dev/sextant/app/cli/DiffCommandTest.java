package dev.sextant.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.peers.Peer;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiffCommandTest {
    private static final String OLD =
            "enum Size { S } type Tea { name: String  price: Int  size: Size } type Query { tea: Tea n: Int }";
    private static final String NEW =
            "enum Size { S L } type Tea { price: Float  size: Size  id: String } type Query { tea: Tea n: Int }";

    @TempDir
    Path folder;

    private Path old;
    private Path now;

    @BeforeEach
    void write() throws IOException {
        old = Files.writeString(folder.resolve("old.graphql"), OLD);
        now = Files.writeString(folder.resolve("new.graphql"), NEW);
        Files.writeString(folder.resolve("a.graphql"), "{ tea { ...Named price } }");
        Files.writeString(folder.resolve("b.graphql"), "{ tea { size } }");
        Files.writeString(folder.resolve("parts.graphql"), "fragment Named on Tea {\n  name\n}");
    }

    @Test
    void changesAreListedWithTheOperationsThatTheyBreak() {
        Outcome outcome = Outcome.of("diff", old, now, "--operations", folder);

        assertThat(outcome.code()).isEqualTo(1);
        assertThat(outcome.out().replace(folder + File.separator, "")).isEqualTo("""
                breaking: Field Tea.name was removed.
                  breaks a.graphql, through parts.graphql:2:3
                  breaks parts.graphql:2:3
                breaking: Field Tea.price changed its type from Int to Float.
                  may affect a.graphql:1:18
                dangerous: Enum value Size.L was added.
                safe: Type Float was added.
                safe: Field Tea.id was added.
                """);
        assertThat(outcome.err()).isEqualTo("5 changes: 2 breaking, 1 dangerous, 2 safe.\n");
    }

    @Test
    void jsonHasOperationsOnlyIfSomeWereGiven() {
        String named =
                "{\"severity\":\"breaking\",\"coordinate\":\"Tea.name\",\"message\":\"Field Tea.name was removed.\"";

        assertThat(Outcome.of("diff", old, now, "--json").json()).startsWith("[" + named + "},");
        assertThat(Outcome.withInput("{ tea { name } }", "diff", old, now, "--json", "--operations", "-")
                        .json())
                .startsWith("[" + named + ",\"operations\":[\"-\"],\"affected\":[]},")
                .endsWith("\"message\":\"Field Tea.id was added.\"}]");
    }

    @Test
    void withoutABreakingChangeItIsDone() throws IOException {
        Path more = Files.writeString(folder.resolve("more.graphql"), OLD.replace("{ S }", "{ S M }"));

        assertThat(Outcome.of("diff", old, old)).isEqualTo(new Outcome(0, "", "The schemas are the same.\n"));
        assertThat(Outcome.of("diff", old, old, "--json").json()).isEqualTo("[]");
        assertThat(Outcome.of("diff", old, more).code()).isZero();
        assertThat(Outcome.of("diff", old, folder.resolve("gone.graphql")).code())
                .isEqualTo(2);
    }

    @Test
    void aServersSchemaEqualsItsOwnPrintout() throws IOException {
        try (Peer peer = Peer.graphqlJava()) {
            Path saved = Files.writeString(
                    folder.resolve("saved.graphql"),
                    Outcome.of("schema", peer.url()).out());

            assertThat(Outcome.of("diff", saved, peer.url()))
                    .isEqualTo(new Outcome(0, "", "The schemas are the same.\n"));
        }
    }
}
