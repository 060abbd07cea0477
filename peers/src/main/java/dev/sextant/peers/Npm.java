package dev.sextant.peers;

import java.nio.file.Files;
import java.nio.file.Path;

/** Finds the installed npm packages and the scripts that use them. */
public final class Npm {
    private static final Path HOME = Path.of(System.getProperty("sextant.root", "."), "peers");

    private Npm() {}

    /** GitHub's schema as SDL, with the two fields that it defines twice. */
    public static Path githubSdl() {
        return installed("@octokit/graphql-schema/schema.graphql");
    }

    /** GitHub's schema as an introspection result. */
    public static Path githubJson() {
        return installed("@octokit/graphql-schema/schema.json");
    }

    /** A Node process, not yet started, for a script in {@code src/main/js}. */
    public static ProcessBuilder node(String script) {
        installed("graphql");
        return new ProcessBuilder(
                "node", HOME.resolve("src/main/js").resolve(script).toString());
    }

    private static Path installed(String path) {
        Path file = HOME.resolve("node_modules").resolve(path);
        if (!Files.exists(file)) {
            throw new IllegalStateException(file + " is missing. Run the test with -Pinterop, which installs it.");
        }
        return file;
    }
}
