package dev.sextant.maven;

import dev.sextant.app.project.Project;
import dev.sextant.app.project.ProjectCheck;
import dev.sextant.app.project.files.ProjectFolder;
import dev.sextant.client.schema.FileContent;
import dev.sextant.client.text.TextFile;
import dev.sextant.core.error.Diagnostic;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.source.Source;
import java.io.File;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Fails the build if an operation is not valid for the schema. The files share their fragments, and see those of their project. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.PROCESS_SOURCES, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
public final class CheckMojo extends SchemaMojo {
    /** A file of operations, or a folder of them. Schemas in a folder are passed over. */
    @Parameter(property = "sextant.operations", defaultValue = "${project.basedir}/src/main/graphql")
    File operations;

    @Override
    void run() throws MojoFailureException {
        Schema loaded = load();
        List<ProjectCheck.File> files = filesOf(operations).stream()
                .map(file -> new ProjectCheck.File(
                        ProjectFolder.listed(file),
                        new Source(file.toString(), TextFile.read(file).text())))
                .filter(file -> FileContent.of(file.source().text()) != FileContent.SDL)
                .toList();
        if (files.isEmpty()) {
            throw new MojoFailureException("There are no operations to check in " + operations + ".");
        }
        // A file that is still empty does not fail the build.
        List<ProjectCheck.File> written = files.stream()
                .filter(file -> FileContent.of(file.source().text()) != FileContent.EMPTY)
                .toList();
        List<Diagnostic> problems =
                ProjectCheck.of(written, file -> loaded, root -> Project.read(ProjectFolder.at(root, false))).stream()
                        .map(ProjectCheck.Problem::diagnostic)
                        .toList();
        problems.stream().filter(found -> !found.isError()).forEach(found -> getLog().warn(headline(found.toError())));
        List<String> errors = problems.stream()
                .filter(Diagnostic::isError)
                .map(found -> headline(found.toError()))
                .toList();
        if (!errors.isEmpty()) {
            throw new MojoFailureException("Operations are not valid:\n" + String.join("\n", errors));
        }
        getLog().info("Valid operation files: " + files.size() + ".");
    }
}
