package dev.sextant.client.typed;

import com.fasterxml.jackson.databind.JsonNode;
import dev.sextant.client.ResponseError;
import java.util.List;
import java.util.Optional;

/**
 * All that a server has answered.
 *
 * @param data empty if the request was turned down, or an error has reached the root
 * @param errors the errors; where there is data too, the fields that they name are null
 * @param extensions a missing node if there are none
 * @param <T> the entity of the root type
 */
public record Reply<T>(Optional<T> data, List<ResponseError> errors, JsonNode extensions) {
    /**
     * The data of a reply that has no errors.
     *
     * @throws ResponseException otherwise
     */
    public T orThrow() {
        return data.filter(any -> errors.isEmpty()).orElseThrow(() -> new ResponseException(this));
    }
}
