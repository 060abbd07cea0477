package dev.sextant.client.typed;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import dev.sextant.core.schema.ScalarCoercion;
import java.io.IOException;

/** Makes the mapper of a generated client. */
public final class Mappers {
    private final SimpleModule scalars = new SimpleModule().setDeserializerModifier(new WholeNumbers());
    private final JsonMapper.Builder builder = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxStringLength(Integer.MAX_VALUE)
                            .build())
                    .build())
            .addModule(new JavaTimeModule())
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS, SerializationFeature.WRITE_DURATIONS_AS_TIMESTAMPS)
            .disable(DeserializationFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE)
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            .enable(DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
            .enable(DeserializationFeature.READ_UNKNOWN_ENUM_VALUES_USING_DEFAULT_VALUE);

    /** Starts with dates as ISO text, and every digit of a number kept. */
    public Mappers() {}

    /** Whether a DTO takes JSON with keys that it has no field for. */
    public Mappers ignoreUnknownKeys(boolean ignore) {
        builder.configure(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES, !ignore);
        return this;
    }

    /** Whether JSON and operations are indented. */
    public Mappers prettyPrint(boolean pretty) {
        builder.configure(SerializationFeature.INDENT_OUTPUT, pretty);
        return this;
    }

    /** Reads and writes a class with a serializer of the program's own. */
    @SuppressWarnings("unchecked") // T is the class itself, with its arguments if it is generic.
    public <T> Mappers scalar(Class<? super T> erased, ScalarCoercion<T> serializer) {
        Class<T> type = (Class<T>) erased;
        scalars.addSerializer(type, new JsonSerializer<T>() {
            @Override
            public void serialize(T value, JsonGenerator out, SerializerProvider provider) throws IOException {
                provider.defaultSerializeValue(serializer.serialize(value), out);
            }
        });
        scalars.addDeserializer(type, new JsonDeserializer<T>() {
            @Override
            public T deserialize(JsonParser in, DeserializationContext context) throws IOException {
                Object plain = context.readValue(in, Object.class);
                try {
                    return serializer.parseValue(plain);
                } catch (RuntimeException e) {
                    throw JsonMappingException.from(in, e.getMessage(), e);
                }
            }
        });
        return this;
    }

    /** The mapper. */
    public ObjectMapper build() {
        return builder.addModule(scalars).build();
    }
}
