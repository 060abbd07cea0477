package dev.sextant.maven;

import dev.sextant.client.ClientException;
import dev.sextant.client.schema.LoadedSchema;
import dev.sextant.client.schema.SchemaLoader;
import dev.sextant.client.text.FileFaults;
import dev.sextant.client.text.GraphQLFiles;
import dev.sextant.codegen.ClientGenerator;
import dev.sextant.core.error.GraphQLError;
import dev.sextant.core.error.GraphQLException;
import dev.sextant.core.schema.Schema;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;

/** A goal that works on a schema in the project. A build should not depend on a server, so it is never a URL. */
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
abstract class SchemaMojo extends AbstractMojo {
    /** An SDL or introspection JSON file, or a folder of SDL files. */
    @Parameter(property = "sextant.schema", defaultValue = "${project.basedir}/src/main/graphql/schema.graphql")
    File schema;

    /** Skips the goal. */
    @Parameter(property = "sextant.skip")
    boolean skip;

    @Override
    public final void execute() throws MojoExecutionException, MojoFailureException {
        if (skip) {
            getLog().info("Skipped.");
            return;
        }
        try {
            run();
        } catch (ClientException e) {
            throw new MojoFailureException(e.describe(), e);
        } catch (GraphQLException e) {
            throw new MojoFailureException(e.getMessage(), e);
        } catch (IOException e) {
            throw new MojoExecutionException(
                    FileFaults.of("write", "the client", e).getMessage(), e);
        }
    }

    abstract void run() throws IOException, MojoFailureException;

    final Schema load() {
        LoadedSchema loaded = SchemaLoader.load(schema.toPath());
        loaded.warnings().stream()
                .filter(warning -> !ClientGenerator.isAboutItsDirectives(warning))
                .forEach(warning -> getLog().warn(headline(warning)));
        return loaded.schema();
    }

    /** As compilers write it, so that editors link it to its location. */
    static String headline(GraphQLError problem) {
        return (problem.locations().isEmpty() ? "" : problem.locations().get(0) + ": ") + problem.message();
    }

    static List<Path> filesOf(File fileOrFolder) {
        return fileOrFolder.isDirectory() ? GraphQLFiles.under(fileOrFolder.toPath()) : List.of(fileOrFolder.toPath());
    }
}
