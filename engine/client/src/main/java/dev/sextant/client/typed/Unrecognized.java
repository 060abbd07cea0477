package dev.sextant.client.typed;

import com.fasterxml.jackson.annotation.JsonEnumDefaultValue;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The constant of a generated enum that stands for values which the server added later. No server knows it. */
final class Unrecognized {
    private Unrecognized() {}

    /** Throws if a value that is to be sent is that constant, or a list that holds it. */
    static void refuse(String subject, @Nullable Object value) {
        if (value instanceof List<?> list) {
            list.forEach(item -> refuse(subject, item));
        } else if (value instanceof Enum<?> constant && isOne(constant)) {
            throw new IllegalArgumentException(subject + " cannot be " + constant.name()
                    + ", which stands for a value that this client does not know. Generate the client again.");
        }
    }

    /** A schema may have a value of that name too, so the annotation decides. */
    private static boolean isOne(Enum<?> constant) {
        return constant.name().startsWith("UNRECOGNIZED")
                && Stream.of(constant.getDeclaringClass().getFields())
                        .anyMatch(field -> field.getName().equals(constant.name())
                                && field.isAnnotationPresent(JsonEnumDefaultValue.class));
    }
}
