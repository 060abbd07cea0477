package dev.sextant.app.testing;

import dev.sextant.app.project.environments.TypedCredential;
import dev.sextant.app.project.secrets.Jwt;
import dev.sextant.app.project.secrets.Redactor;
import dev.sextant.client.Header;
import dev.sextant.client.json.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Keeps secrets out of reports and snapshots: those that are known, and any text under a key that is named like one. */
record SecretMasking(Redactor redactor) {
    static final String HIDDEN = "<secret>";

    String text(String text) {
        return redactor.redactAnywhere(text);
    }

    /** A JSON value that stands under a key. */
    @Nullable
    Object value(String key, @Nullable Object value) {
        if (value instanceof Map<?, ?> object) {
            Map<String, @Nullable Object> masked = new LinkedHashMap<>();
            object.forEach((name, member) -> masked.put(
                    text(String.valueOf(name)),
                    value(
                            Operator.named(String.valueOf(name)).isPresent() && !name.equals("type")
                                    ? key
                                    : String.valueOf(name),
                            member)));
            return masked;
        }
        if (value instanceof List<?> items) {
            return items.stream().map(item -> value(key, item)).toList();
        }
        return value instanceof String text
                ? (!text.isEmpty()
                                && (TypedCredential.isName(key)
                                        || Jwt.parse(text).isPresent())
                        ? HIDDEN
                        : text(text))
                : value;
    }

    Mismatch of(Mismatch mismatch) {
        String key = mismatch.path().startsWith("header.") && Header.isCredential(mismatch.path())
                ? "secret"
                : mismatch.path().replaceAll("\\[\\d+]|\\W+$", "").replaceFirst(".*\\W", "");
        UnaryOperator<String> json = text -> Json.write(value(key, Json.parse(text)));
        return new Mismatch(
                mismatch.key(),
                text(mismatch.path()),
                mismatch.expected().map(json),
                mismatch.actual().map(json),
                text(mismatch.message()));
    }
}
