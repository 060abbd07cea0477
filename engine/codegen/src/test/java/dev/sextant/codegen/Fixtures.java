package dev.sextant.codegen;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sextant.client.Adapter;
import dev.sextant.client.Body;
import dev.sextant.client.Response;
import dev.sextant.client.ResponseEvent;
import dev.sextant.core.definition.Schemas;
import dev.sextant.core.schema.ScalarCoercion;
import dev.sextant.core.schema.Schema;
import dev.sextant.mock.generated.GeneratedData;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.Duration;

/** The schema of the tests, and what programs that are compiled in them need. */
public final class Fixtures {
    static final Schema HARBOUR = Schemas.fromSdl(resource("harbour.graphql")).orThrow();
    static final ClientOptions OPTIONS = ClientOptions.of("com.example.harbour")
            .withScalar("Date=java.time.LocalDate")
            .withScalar("Money=java.math.BigDecimal:dev.sextant.codegen.Fixtures.Kroner");

    private Fixtures() {}

    /** Money as in "NOK 1.50". */
    public static final class Kroner implements ScalarCoercion<BigDecimal> {
        @Override
        public BigDecimal parseValue(Object value) {
            return new BigDecimal(value.toString().replace("NOK ", ""));
        }

        @Override
        public Object serialize(BigDecimal value) {
            return "NOK " + value;
        }
    }

    /** A generic class that is not the JDK's. */
    public record Box<T>(T content) {}

    /** A box as its bare content. */
    public static final class Boxes implements ScalarCoercion<Box<String>> {
        @Override
        public Box<String> parseValue(Object value) {
            return new Box<>(value.toString());
        }

        @Override
        public Object serialize(Box<String> value) {
            return value.content();
        }
    }

    /** Mock data for the harbour. */
    public static Adapter mockData() {
        return GeneratedData.adapter(HARBOUR, 0);
    }

    /** An adapter that has one answer to everything. */
    public static Adapter answering(String json) {
        return (request, listener) -> {
            listener.accept(new ResponseEvent.Received(Response.of(Body.of(json), Duration.ZERO)));
            listener.accept(new ResponseEvent.Completed());
            return () -> {};
        };
    }

    static String resource(String name) {
        try (InputStream in = Fixtures.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
