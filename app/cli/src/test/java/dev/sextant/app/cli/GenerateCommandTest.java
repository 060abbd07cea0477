package dev.sextant.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GenerateCommandTest {
    @TempDir
    Path folder;

    @Test
    void itWritesTheClientAndWarnsOnlyOfWhatMatters() throws IOException {
        Path schema = Files.writeString(
                folder.resolve("schema.graphql"),
                "scalar Date type Query { day: Date @default  n: Int @selection  far: Far } type Far { a: Int }");
        Path out = folder.resolve("src");

        Outcome outcome = Outcome.of(
                "generate",
                "--schema",
                schema,
                "--package",
                "a.shop",
                "--out",
                out,
                "--scalar",
                "Date=java.time.LocalDate",
                "--root",
                "Query.day",
                "--root",
                "Query.n",
                "--context",
                "Shop",
                "--pretty-print");

        assertThat(outcome)
                .isEqualTo(new Outcome(
                        0,
                        "",
                        "warning: @selection on Query.n is ignored: the field has no optional arguments.\n"
                                + "Generated 4 files in " + out + ". Start at a.shop.Shop.\n"));
        assertThat(out.resolve("a/shop/Query.java")).content().contains("public LocalDate day()");
        assertThat(out.resolve("a/shop/Shop.java")).content().contains(".prettyPrint(true)");
    }

    @Test
    void anInvalidNameOrAFileInTheWayIsExplained() throws IOException {
        Path own =
                Files.writeString(Files.createDirectory(folder.resolve("shop")).resolve("Port.java"), "mine");

        assertThat(Outcome.of("generate", "--schema", "sample", "--package", "my-shop", "--out", folder))
                .isEqualTo(Outcome.failure("\"my-shop\" is not the name of a Java package, as com.example.api is."));
        assertThat(Outcome.of("generate", "--schema", "sample", "--package", "shop", "--out", folder))
                .isEqualTo(Outcome.failure("Cannot write the client to " + folder + ": " + own + " is in the way."));
    }
}
