package dev.sextant.app.cli;

import dev.sextant.app.codegen.ClientWriter;
import dev.sextant.app.run.LoadedApi;
import dev.sextant.codegen.ClientGenerator;
import dev.sextant.codegen.ClientOptions;
import dev.sextant.codegen.GeneratedClient;
import dev.sextant.core.error.GraphQLError;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code sextant generate}. */
@Command(
        name = "generate",
        description = "Writes a typed Java client for a schema.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  sextant generate --schema schema.graphql --package com.example.shop --out src/generated/java",
            "  sextant generate --schema sample --package harbour --out gen --root Query.ports"
        })
final class GenerateCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(names = "--schema", required = true, paramLabel = "SOURCE", description = SourceOptions.SOURCE_HELP)
    String source = "";

    @Option(names = "--package", required = true, paramLabel = "NAME", description = "The client's Java package.")
    String packageName = "";

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The source folder to write to.")
    String out = "";

    @Option(
            names = "--context",
            paramLabel = "NAME",
            description = "The context's class. Default: named after the package.")
    @Nullable
    String context;

    @Option(
            names = "--scalar",
            paramLabel = "NAME=CLASS[:SERIALIZER]",
            description =
                    "Map a scalar to a Java type, as in Date=java.time.LocalDate. Others are JsonNode. May be repeated.")
    List<String> scalars = new ArrayList<>();

    @Option(
            names = "--root",
            paramLabel = "FIELD",
            description =
                    "Generate only this root field, as in Query.viewer, and the types that it reaches. May be repeated.")
    List<String> roots = new ArrayList<>();

    @Option(
            names = "--discriminator",
            paramLabel = "KEY",
            description = "The key of an object's type. Default: __typename.")
    String discriminator = ClientOptions.TYPENAME;

    @Option(names = "--selection-everywhere", description = "Put every field's optional arguments in its lambda.")
    boolean selectionEverywhere;

    @Option(names = "--reject-unknown-keys", description = "Make DTOs reject unknown keys.")
    boolean rejectUnknownKeys;

    @Option(names = "--encode-defaults", description = "Send the defaults of an input's absent fields.")
    boolean encodeDefaults;

    @Option(names = "--pretty-print", description = "Indent operations and JSON.")
    boolean prettyPrint;

    @Mixin
    SourceOptions options;

    GenerateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        ClientOptions wanted = clientOptions();
        Path root = InputFile.of(out).path().orElse(Path.of(out));
        LoadedApi api = options.open(source, List.of(), terminal);
        List<GraphQLError> schemaWarnings = api.warnings().stream()
                .filter(warning -> !ClientGenerator.isAboutItsDirectives(warning))
                .toList();
        ProblemFormatter.warnOfSchema(
                new LoadedApi(api.target(), api.schema(), schemaWarnings, api.adapter()), terminal);
        GeneratedClient client = ClientWriter.write(api.schema(), wanted, root);
        client.warnings().forEach(warning -> terminal.note("warning: " + warning));
        terminal.note("Generated " + ProblemFormatter.count(client.files().size(), "file") + " in " + out
                + ". Start at " + packageName + "." + wanted.contextName() + ".");
        return ExitCode.DONE;
    }

    private ClientOptions clientOptions() {
        ClientOptions wanted = ClientOptions.of(packageName)
                .withRoots(roots)
                .withScalars(scalars)
                .withDiscriminator(discriminator)
                .with(ClientOptions.Switch.SELECTION_EVERYWHERE, selectionEverywhere)
                .with(ClientOptions.Switch.REJECT_UNKNOWN_KEYS, rejectUnknownKeys)
                .with(ClientOptions.Switch.ENCODE_DEFAULTS, encodeDefaults)
                .with(ClientOptions.Switch.PRETTY_PRINT, prettyPrint);
        return context == null ? wanted : wanted.withContextName(context);
    }
}
