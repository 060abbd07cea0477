package dev.sextant.maven;

import dev.sextant.client.text.TextFile;
import dev.sextant.codegen.ClientGenerator;
import dev.sextant.codegen.ClientOptions;
import dev.sextant.codegen.GeneratedClient;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** Generates a typed Java client, and adds it to the sources. */
@Mojo(name = "generate", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
public final class GenerateMojo extends SchemaMojo {
    /** The client's Java package. */
    @Parameter(property = "sextant.package", required = true)
    String packageName;

    /** The context's class. By default it is named after the package. */
    @Parameter
    @Nullable
    String contextName;

    /** Each as in {@code Date=java.time.LocalDate}, perhaps with a colon and a serializer after it. */
    @Parameter
    List<String> scalars = List.of();

    /** Each as in {@code Query.viewer}: only these fields, and the types that they reach. */
    @Parameter
    List<String> roots = List.of();

    /** The key of an object's type. */
    @Parameter
    String discriminator = ClientOptions.TYPENAME;

    /** Puts every field's optional arguments in its lambda. */
    @Parameter
    boolean selectionEverywhere;

    /** Has DTOs refuse keys that they have no field for. */
    @Parameter
    boolean rejectUnknownKeys;

    /** Sends the defaults of an input's absent fields. */
    @Parameter
    boolean encodeDefaults;

    /** Indents operations and JSON. */
    @Parameter
    boolean prettyPrint;

    /** The root of the generated sources. */
    @Parameter(defaultValue = "${project.build.directory}/generated-sources/sextant")
    File outputDirectory;

    @Parameter(defaultValue = "${project.build.directory}/sextant/${mojoExecution.executionId}.txt", readonly = true)
    File receipt;

    @Parameter(defaultValue = "${project}", readonly = true)
    MavenProject project;

    @Parameter(defaultValue = "${plugin.version}", readonly = true)
    String version = "";

    @Override
    void run() throws IOException {
        ClientOptions options = options();
        Path root = outputDirectory.toPath();
        project.addCompileSourceRoot(root.toString());
        String inputs = GenerationRecord.digest(Stream.concat(
                Stream.of(version, options.toString(), root.toString()),
                filesOf(schema).stream()
                        .map(file ->
                                TextFile.read(file, TextFile.SCHEMA_MEGABYTES).text())));
        Optional<GenerationRecord> last = GenerationRecord.read(receipt.toPath());
        if (last.filter(before -> before.holdsFor(inputs)).isPresent()) {
            getLog().info("The client is up to date.");
            return;
        }
        GeneratedClient client = ClientGenerator.generate(load(), options);
        client.warnings().forEach(getLog()::warn);
        if (last.isPresent()
                && !(last.get().root().equals(root) && last.get().packageName().equals(packageName))) {
            GeneratedClient.remove(last.get().root(), last.get().packageName());
        }
        client.writeTo(root);
        GenerationRecord.of(inputs, root, client).write(receipt.toPath());
        getLog().info("Generated " + client.files().size() + " files in " + root + ".");
    }

    private ClientOptions options() {
        ClientOptions options = ClientOptions.of(packageName)
                .withScalars(scalars)
                .withRoots(roots)
                .withDiscriminator(discriminator)
                .with(ClientOptions.Switch.SELECTION_EVERYWHERE, selectionEverywhere)
                .with(ClientOptions.Switch.REJECT_UNKNOWN_KEYS, rejectUnknownKeys)
                .with(ClientOptions.Switch.ENCODE_DEFAULTS, encodeDefaults)
                .with(ClientOptions.Switch.PRETTY_PRINT, prettyPrint);
        return contextName == null ? options : options.withContextName(contextName);
    }
}
