package dev.sextant.app.cli;

import dev.sextant.app.project.connection.ConnectionSettings;
import dev.sextant.app.run.LoadedApi;
import dev.sextant.client.json.Json;
import dev.sextant.client.schema.LoadedSchema;
import dev.sextant.core.definition.Schemas;
import dev.sextant.core.execution.Introspection;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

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
    enum SchemaFormat {
        SDL,
        JSON;

        /** As help and completions show it. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final Terminal terminal;

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "SOURCE", arity = "0..1", description = SourceOptions.SOURCE_HELP)
    @Nullable
    String source;

    @Option(
            names = "--env",
            paramLabel = "NAME",
            description = "In place of SOURCE: an environment of the current project.")
    @Nullable
    String environment;

    @Option(names = "--format", paramLabel = "sdl|json", description = "What to print. Default: sdl.")
    SchemaFormat format = SchemaFormat.SDL;

    @Option(names = "--strict", description = "Exit with 1 if the schema breaks the specification.")
    boolean strict;

    @Mixin
    SourceOptions options;

    SchemaCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if ((source == null) == (environment == null)) {
            throw new ParameterException(spec.commandLine(), "Give either SOURCE or --env NAME.");
        }
        String name = source != null ? source : "env:" + environment;
        CommandProject project = new CommandProject(Optional.empty(), terminal, options.allowsCommands);
        ConnectionSettings flags = options.settings(terminal);
        LoadedApi api = LoadedApi.open(
                environment == null
                        ? project.source(name, flags)
                        : project.schemaOf(project.environment(environment, flags)));
        api.warnings().forEach(warning -> terminal.note(ProblemFormatter.describe("warning", warning, name)));
        if (format == SchemaFormat.JSON) {
            terminal.out().line(Json.pretty(Introspection.of(api.schema())));
        } else {
            terminal.out().write(Schemas.toSdl(api.schema()));
        }
        return strict && api.warnings().stream().anyMatch(LoadedSchema::isFlaw) ? ExitCode.FOUND : ExitCode.DONE;
    }
}
