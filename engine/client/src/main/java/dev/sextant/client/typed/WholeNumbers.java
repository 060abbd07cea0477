package dev.sextant.client.typed;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.deser.std.DelegatingDeserializer;
import com.fasterxml.jackson.databind.type.LogicalType;
import java.io.IOException;

/** Has the readers of whole numbers refuse a fraction, which Jackson would cut off. They still take {@code 2.0}. */
final class WholeNumbers extends BeanDeserializerModifier {
    private static final long serialVersionUID = 1;

    @Override
    public JsonDeserializer<?> modifyDeserializer(
            DeserializationConfig config, BeanDescription type, JsonDeserializer<?> reader) {
        return reader.logicalType() == LogicalType.Integer ? new Exact(reader) : reader;
    }

    private static final class Exact extends DelegatingDeserializer {
        private static final long serialVersionUID = 1;

        Exact(JsonDeserializer<?> reader) {
            super(reader);
        }

        @Override
        protected JsonDeserializer<?> newDelegatingInstance(JsonDeserializer<?> reader) {
            return new Exact(reader);
        }

        @Override
        public Object deserialize(JsonParser in, DeserializationContext context) throws IOException {
            if (in.hasToken(JsonToken.VALUE_NUMBER_FLOAT)
                    && in.getDecimalValue().stripTrailingZeros().scale() > 0) {
                throw JsonMappingException.from(in, in.getText() + " is not a whole number.");
            }
            return super.deserialize(in, context);
        }
    }
}
