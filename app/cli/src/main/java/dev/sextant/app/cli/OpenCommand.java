package dev.sextant.app.cli;

import dev.sextant.app.project.schemas.SchemaSource;
import dev.sextant.client.ClientException;
import dev.sextant.client.ClientException.Kind;
import dev.sextant.client.Header;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code sextant open}. */
@Command(
        name = "open",
        description = "Opens the window on a folder, a schema file, an operation file or a URL.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  sextant open schema.graphql",
            "  sextant open https://example.com/graphql -H \"Authorization: Bearer $TOKEN\""
        })
final class OpenCommand implements Callable<Integer> {
    private final WindowOpener window;

    @Parameters(paramLabel = "TARGET", description = "What to open.")
    String target;

    @Mixin
    HeaderOption header;

    OpenCommand(WindowOpener window) {
        this.window = window;
    }

    @Override
    public Integer call() {
        return open(target, header.headers());
    }

    int open(String what, List<Header> headers) {
        if (SchemaSource.parse(what, headers) instanceof SchemaSource.SchemaPath local
                && Files.notExists(local.path())) {
            throw new ClientException(
                    Kind.FILE,
                    "Cannot open " + what + ": there is no such file or folder.",
                    "If it is a server, start its URL with http:// or https://.");
        }
        if (!window.open(Optional.of(what), headers)) {
            throw ClientException.invalidInput(
                    "There is no display for the window.",
                    "Set DISPLAY, or use a command that needs none; \"sextant --help\" lists them.");
        }
        return ExitCode.DONE;
    }
}
