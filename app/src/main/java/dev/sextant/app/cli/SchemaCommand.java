package dev.sextant.app.cli;

import dev.sextant.app.workspace.Api;
import dev.sextant.client.json.Json;
import dev.sextant.client.schema.LoadedSchema;
import dev.sextant.core.definition.Schemas;
import dev.sextant.core.execution.Introspection;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code sextant schema}. */
@Command(
        name = "schema",
        description = "Prints a schema as SDL or as introspection JSON.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  sextant schema https://example.com/graphql > schema.graphql",
            "  sextant schema schema.graphql --format json --strict"
        })
final class SchemaCommand implements Callable<Integer> {
    enum Format {
        SDL,
        JSON;

        /** As help and completions show it. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final Terminal terminal;

    @Parameters(paramLabel = "SOURCE", description = SourceOptions.SOURCE_HELP)
    String source;

    @Option(names = "--format", paramLabel = "sdl|json", description = "What to print. Default: sdl.")
    Format format = Format.SDL;

    @Option(names = "--strict", description = "Exit with 1 if the schema breaks the specification.")
    boolean strict;

    @Mixin
    SourceOptions options;

    SchemaCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Api api = options.open(source, terminal);
        api.warnings().forEach(flaw -> terminal.note(Findings.describe("warning", flaw, source)));
        if (format == Format.JSON) {
            terminal.out().line(Json.pretty(Introspection.of(api.schema())));
        } else {
            terminal.out().write(Schemas.toSdl(api.schema()));
        }
        return strict && api.warnings().stream().anyMatch(LoadedSchema::isFlaw) ? ExitCode.FOUND : ExitCode.DONE;
    }
}
