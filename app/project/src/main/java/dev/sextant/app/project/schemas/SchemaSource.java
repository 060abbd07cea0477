package dev.sextant.app.project.schemas;

import dev.sextant.client.Adapter;
import dev.sextant.client.ClientException;
import dev.sextant.client.Endpoint;
import dev.sextant.client.Header;
import dev.sextant.client.adapter.Session;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Where a schema comes from. Creating one does no I/O; opening it does. */
public sealed interface SchemaSource {
    /** A short name, for a title. */
    String name();

    /** Reads {@code sample}, a URL or a path. The headers are for a URL. */
    static SchemaSource parse(String text, List<Header> headers) {
        if (text.isEmpty()) {
            throw ClientException.invalidInput(
                    "The name of the schema is empty.", "Give a file, a folder, a URL or \"sample\".");
        }
        if (text.equals("sample")) {
            return new Sample();
        }
        if (Remote.SCHEME.matcher(text).lookingAt()) {
            return new Remote(Endpoint.of(text).withHeaders(headers));
        }
        return new SchemaPath(Path.of(text));
    }

    /** The harbour API that comes with Sextant. */
    record Sample() implements SchemaSource {
        @Override
        public String name() {
            return "harbour";
        }
    }

    /** A file of SDL or introspection JSON, or a folder of SDL files. */
    record SchemaPath(Path path) implements SchemaSource {
        @Override
        public String name() {
            Path name = path.toAbsolutePath().normalize().getFileName();
            return (name == null ? path : name).toString();
        }
    }

    /** Several SDL files, as a list or a pattern names them. */
    record SchemaFiles(String name, List<Path> files) implements SchemaSource {}

    /**
     * A file or a folder as it is in a revision of a git repository.
     *
     * @param folder where git is run
     */
    record GitRevision(Path folder, String revision, String path) implements SchemaSource {
        /** Reads {@code git:REF:PATH}. */
        public static GitRevision parse(String text, Path folder) {
            String[] parts = text.split(":", 3);
            if (parts.length < 3 || !parts[0].equals("git") || parts[1].isEmpty() || parts[2].isEmpty()) {
                throw ClientException.invalidInput(
                        "\"" + text + "\" does not name both a revision and a path.",
                        "Write it as in git:main:schema.graphql.");
            }
            return new GitRevision(folder, parts[1], parts[2]);
        }

        @Override
        public String name() {
            return "git:" + revision + ":" + path;
        }
    }

    /** A server, and what sends requests to it. */
    record Remote(Endpoint endpoint, Adapter adapter) implements SchemaSource {
        // Two letters at least, so that a Windows drive is not a scheme.
        private static final Pattern SCHEME = Pattern.compile("\\s*[A-Za-z][A-Za-z0-9+.-]+://");

        public Remote(Endpoint endpoint) {
            this(endpoint, new Session());
        }

        public Remote(Endpoint endpoint, Session session) {
            this(endpoint, session.adapter(endpoint));
        }

        @Override
        public String name() {
            return endpoint.url().getRawAuthority();
        }
    }
}
