package dev.sextant.app.run;

import dev.sextant.app.project.environments.ResolvedEnvironment;
import dev.sextant.client.Endpoint;
import dev.sextant.client.Request;
import java.util.Optional;

/**
 * A request as it is sent, with every value in it.
 *
 * @param endpoint empty for the embedded engine
 * @param resolved what its values came from
 */
public record OutgoingRequest(Request request, Optional<Endpoint> endpoint, ResolvedEnvironment resolved) {
    OutgoingRequest with(ResolvedEnvironment newer) {
        return new OutgoingRequest(request, endpoint, newer);
    }
}
