package dev.sextant.app.run;

import dev.sextant.client.CredentialsRefused;
import dev.sextant.client.Response;
import dev.sextant.client.ResponseEvent;
import dev.sextant.client.WireEvent;
import java.util.ArrayList;
import java.util.List;

/** Tells whether a server refuses an exchange's credentials, and holds back its events for as long as it may. */
final class RefusalWatch {
    private static final int UNAUTHORIZED = 401;
    private static final int ERRORS_LOOKED_AT = 100;

    private final List<ResponseEvent> held = new ArrayList<>();
    private volatile int status;
    private boolean answered;
    private boolean refused;

    /** A refusal that is no GraphQL response has its status only on the wire. */
    void see(WireEvent event) {
        if (event instanceof WireEvent.Answered head) {
            status = head.status();
        }
    }

    /** The events to pass on now. */
    List<ResponseEvent> pass(ResponseEvent event) {
        refused |= !answered
                && (event instanceof ResponseEvent.Received received
                        ? isRefusal(received.response())
                        : event instanceof ResponseEvent.Failed failed
                                && (status == UNAUTHORIZED
                                        || failed.failure().getCause() instanceof CredentialsRefused));
        answered |= event instanceof ResponseEvent.Received;
        held.add(refused && event instanceof ResponseEvent.Cancelled ? new ResponseEvent.Completed() : event);
        return refused || (!answered && event instanceof ResponseEvent.Advice) ? List.of() : release();
    }

    boolean isRefused() {
        return refused;
    }

    List<ResponseEvent> release() {
        List<ResponseEvent> all = List.copyOf(held);
        held.clear();
        return all;
    }

    private static boolean isRefusal(Response response) {
        return response.status().orElse(0) == UNAUTHORIZED
                || response.errors().stream()
                        .limit(ERRORS_LOOKED_AT)
                        .anyMatch(error ->
                                "UNAUTHENTICATED".equals(error.extensions().get("code")));
    }
}
