package dev.sextant.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.core.definition.Schemas;
import dev.sextant.core.error.Result;
import dev.sextant.core.schema.Schema;
import dev.sextant.peers.Npm;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;

/** The schemas that tests share. */
public final class Fixtures {
    /** A schema with every feature of the type system. */
    public static final String ZOO_SDL = read("zoo.graphql");

    public static final Schema ZOO = Schemas.fromSdl(ZOO_SDL).orThrow();

    private Fixtures() {}

    /** GitHub's schema as published. Only for tests tagged {@code interop}. */
    public static String githubSdl() {
        try {
            return Files.readString(Npm.githubSdl());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Schema github() {
        return Schemas.fromSdl(githubSdl()).orThrow();
    }

    public static Schema schema(String sdl) {
        Result<Schema> result = Schemas.fromSdl(sdl);
        assertThat(result.errors()).isEmpty();
        return result.orThrow();
    }

    private static String read(String resource) {
        try (InputStream in = Fixtures.class.getResourceAsStream(resource)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
