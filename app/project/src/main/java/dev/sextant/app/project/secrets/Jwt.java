package dev.sextant.app.project.secrets;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sextant.client.json.Json;
import dev.sextant.client.json.JsonException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The claims of a JSON Web Token, decoded without checking its signature. */
public record Jwt(Map<String, @Nullable Object> claims) {
    private static final Pattern FORM = Pattern.compile("(?:(?i:Bearer) +)?eyJ[\\w-]*+=*\\.([\\w-]++)=*\\.[\\w=-]*+");
    private static final BigDecimal LATEST_SECOND = BigDecimal.valueOf(Instant.MAX.getEpochSecond());

    /** Empty for any other text. */
    public static Optional<Jwt> parse(String text) {
        Matcher token = FORM.matcher(text.strip());
        try {
            return token.matches()
                    ? Optional.of(new Jwt(
                            Json.parseObject(new String(Base64.getUrlDecoder().decode(token.group(1)), UTF_8))))
                    : Optional.empty();
        } catch (IllegalArgumentException | JsonException notOne) {
            return Optional.empty();
        }
    }

    public Optional<Instant> expiry() {
        return claims.get("exp") instanceof Number seconds
                ? Optional.of(Instant.ofEpochSecond(new BigDecimal(seconds.toString())
                        .max(BigDecimal.ZERO)
                        .min(LATEST_SECOND)
                        .longValue()))
                : Optional.empty();
    }

    public boolean isExpiredAt(Instant time) {
        return expiry().filter(expiry -> !expiry.isAfter(time)).isPresent();
    }
}
