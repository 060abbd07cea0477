package dev.sextant.app.codegen;

import dev.sextant.client.text.FileFaults;
import dev.sextant.codegen.ClientGenerator;
import dev.sextant.codegen.ClientOptions;
import dev.sextant.codegen.GeneratedClient;
import dev.sextant.core.schema.Schema;
import java.io.IOException;
import java.nio.file.Path;

/** Writes typed Java clients. */
public final class ClientWriter {
    private ClientWriter() {}

    /**
     * Generates a client below a root of sources.
     *
     * @throws ClientException if it cannot be written
     */
    public static GeneratedClient write(Schema schema, ClientOptions options, Path sourceRoot) {
        GeneratedClient client = ClientGenerator.generate(schema, options);
        try {
            client.writeTo(sourceRoot);
            return client;
        } catch (IOException e) {
            throw FileFaults.of("write the client to", sourceRoot.toString(), e);
        }
    }
}
