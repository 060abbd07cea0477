package dev.sextant.mock.server;

import java.util.Objects;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.eclipse.jetty.util.Callback;

/** Has what Jetty itself refuses, such as a malformed URL, answered with GraphQL's errors instead of a web page. */
final class JsonErrors implements Request.Handler {
    @Override
    public boolean handle(Request request, Response response, Callback callback) {
        int status = response.getStatus();
        // The message of any other failure would be an exception's, which is not for the client.
        Object given = HttpStatus.isClientError(status) ? request.getAttribute(ErrorHandler.ERROR_MESSAGE) : null;
        new Refusal(
                        status,
                        "The request cannot be served: " + Objects.toString(given, HttpStatus.getMessage(status)) + ".")
                .send(response, callback);
        return true;
    }
}
