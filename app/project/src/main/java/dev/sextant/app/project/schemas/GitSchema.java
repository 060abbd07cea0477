package dev.sextant.app.project.schemas;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sextant.client.ClientException;
import dev.sextant.client.schema.LoadedSchema;
import dev.sextant.client.schema.SchemaLoader;
import dev.sextant.client.text.GraphQLFiles;
import dev.sextant.client.text.TextFile;
import dev.sextant.core.source.Source;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a schema as it is in a revision of a git repository, with the {@code git} program. */
public final class GitSchema {
    private static final int LONGEST_COMPLAINT = 2_000;

    private GitSchema() {}

    /** A path counts from the repository's root, as it does for git, or else from the folder. */
    public static LoadedSchema load(SchemaSource.GitRevision target) {
        String name = target.name();
        String wanted = target.path().replace(File.separatorChar, '/');
        List<String> files = filesAt(target, wanted, !wanted.startsWith("."));
        files = files.isEmpty() && !wanted.startsWith(".") ? filesAt(target, wanted, false) : files;
        if (files.isEmpty()) {
            throw new ClientException(
                    ClientException.Kind.FILE,
                    "Cannot read " + name + ": that revision has no such file or folder.",
                    "");
        }
        boolean single = files.size() == 1;
        List<Source> sources = files.stream()
                .filter(file -> single || GraphQLFiles.isOne(Path.of(file)))
                .map(file -> new Source(
                        single ? name : "git:" + target.revision() + ":" + file,
                        git(target, "cat-file", "blob", target.revision() + ":" + file)))
                .toList();
        return SchemaLoader.loadSources(sources, name);
    }

    private static List<String> filesAt(SchemaSource.GitRevision target, String path, boolean fromRoot) {
        String listing = git(
                target,
                "ls-tree",
                "-r",
                "-z",
                "--name-only",
                fromRoot ? "--full-tree" : "--full-name",
                target.revision(),
                "--",
                path);
        return Pattern.compile("\0")
                .splitAsStream(listing)
                .filter(file -> !file.isEmpty())
                .toList();
    }

    private static String git(SchemaSource.GitRevision target, String... arguments) {
        String failed = "Cannot read " + target.name() + ": ";
        if (target.revision().startsWith("-")) {
            throw ClientException.invalidInput(failed + "a revision cannot start with a hyphen.", "");
        }
        Process git = null;
        try {
            git = new ProcessBuilder(Stream.concat(Stream.of("git"), Stream.of(arguments))
                            .toList())
                    .directory(target.folder().toAbsolutePath().toFile())
                    .start();
            git.getOutputStream().close();
            String output = TextFile.read(git.getInputStream(), target.name(), TextFile.SCHEMA_MEGABYTES)
                    .text();
            String complaint = new String(git.getErrorStream().readNBytes(LONGEST_COMPLAINT), UTF_8).strip();
            if (git.waitFor() != 0) {
                throw new ClientException(
                        ClientException.Kind.FILE,
                        failed + "git says: " + complaint,
                        "In a shallow clone, fetch the revision first.");
            }
            return output;
        } catch (IOException e) {
            throw new ClientException(
                    ClientException.Kind.FILE, failed + "git cannot be run.", "Install it, and put it on the PATH.", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ClientException(ClientException.Kind.INTERRUPTED, failed + "it was cancelled.", "", e);
        } finally {
            Optional.ofNullable(git).ifPresent(Process::destroy);
        }
    }
}
