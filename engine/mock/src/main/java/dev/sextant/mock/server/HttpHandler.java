package dev.sextant.mock.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sextant.client.Adapter;
import dev.sextant.client.Call;
import dev.sextant.client.ResponseEvent;
import dev.sextant.core.ast.OperationKind;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpMethod;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.io.EofException;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** GraphQL over HTTP. */
final class HttpHandler extends Handler.Abstract {
    private static final int MOST_BODY_BYTES = 2 * Parameters.MOST_BYTES + (1 << 20);

    private final Adapter adapter;
    private final Duration patience;

    HttpHandler(Adapter adapter, Duration patience) {
        this.adapter = adapter;
        this.patience = patience;
    }

    @Override
    public boolean handle(Request request, Response response, Callback callback) throws IOException {
        try {
            if (!Request.getPathInContext(request).equals(LocalServer.PATH)) {
                throw new Refusal(HttpStatus.NOT_FOUND_404, "The endpoint is at " + LocalServer.PATH + ".");
            }
            if (HttpMethod.OPTIONS.is(request.getMethod())) {
                preflight(request, response, callback);
            } else {
                run(request, response, callback);
            }
        } catch (Refusal refusal) {
            refusal.send(response, callback);
        }
        return true;
    }

    private static void preflight(Request request, Response response, Callback callback) {
        response.setStatus(HttpStatus.NO_CONTENT_204);
        response.getHeaders()
                .put(HttpHeader.ACCESS_CONTROL_ALLOW_METHODS, "GET, POST")
                .put(
                        HttpHeader.ACCESS_CONTROL_ALLOW_HEADERS,
                        request.getHeaders().get(HttpHeader.ACCESS_CONTROL_REQUEST_HEADERS))
                .put(HttpHeader.ACCESS_CONTROL_MAX_AGE, "600");
        callback.succeeded();
    }

    private void run(Request request, Response response, Callback callback) throws IOException {
        List<MediaType> accepted = MediaType.acceptedBy(request.getHeaders());
        MediaType single = accepted.stream()
                .filter(type -> type != MediaType.EVENTS)
                .findFirst()
                .orElse(MediaType.JSON);
        response.getHeaders().put(HttpHeader.CONTENT_TYPE, single.header());
        dev.sextant.client.Request operation = read(request, response);
        OperationKind kind = operation.kind().orElse(OperationKind.QUERY);
        if (kind == OperationKind.MUTATION && HttpMethod.GET.is(request.getMethod())) {
            response.getHeaders().put(HttpHeader.ALLOW, "POST");
            throw new Refusal(HttpStatus.METHOD_NOT_ALLOWED_405, "Send a mutation by POST.");
        }
        boolean subscribes = kind == OperationKind.SUBSCRIPTION;
        if (accepted.contains(MediaType.EVENTS) && (subscribes || !accepted.contains(single))) {
            new EventSender(request, response, callback, patience).run(adapter, operation);
        } else if (subscribes || accepted.isEmpty()) {
            throw new Refusal(
                    HttpStatus.NOT_ACCEPTABLE_406,
                    subscribes
                            ? "To subscribe, accept text/event-stream or open a WebSocket."
                            : "Accept application/graphql-response+json or application/json.");
        } else {
            answer(operation, single, request, response, callback);
        }
    }

    private void answer(
            dev.sextant.client.Request operation,
            MediaType type,
            Request request,
            Response response,
            Callback callback) {
        // The engine may well take its time, if it has been told to.
        request.addIdleTimeoutListener(timeout -> false);
        Call call = adapter.send(operation, event -> {
            Outcome.of(event).ifPresent(outcome -> {
                response.setStatus(
                        outcome.ran() || type == MediaType.JSON ? HttpStatus.OK_200 : HttpStatus.BAD_REQUEST_400);
                response.getHeaders()
                        .put(HttpHeader.CONTENT_LENGTH, outcome.body().size());
                Content.copy(Content.Source.from(outcome.body().open()), response, callback);
            });
            if (event instanceof ResponseEvent.Cancelled) {
                callback.failed(new EofException("The client has disconnected."));
            }
        });
        request.addFailureListener(failure -> call.cancel());
    }

    private static dev.sextant.client.Request read(Request request, Response response) throws IOException {
        if (HttpMethod.GET.is(request.getMethod())) {
            return Parameters.fromUrl(Request.extractQueryParameters(request)::getValue);
        }
        if (!HttpMethod.POST.is(request.getMethod())) {
            response.getHeaders().put(HttpHeader.ALLOW, "GET, POST");
            throw new Refusal(HttpStatus.METHOD_NOT_ALLOWED_405, "Use GET or POST.");
        }
        if (!MediaType.isJson(Objects.toString(request.getHeaders().get(HttpHeader.CONTENT_TYPE), ""))) {
            throw new Refusal(HttpStatus.UNSUPPORTED_MEDIA_TYPE_415, "Send the request as application/json, in UTF-8.");
        }
        if (request.getLength() > MOST_BODY_BYTES) {
            throw Parameters.tooLarge("The body is");
        }
        byte[] body = Content.Source.asInputStream(request).readNBytes(MOST_BODY_BYTES + 1);
        if (body.length > MOST_BODY_BYTES) {
            throw Parameters.tooLarge("The body is");
        }
        return Parameters.fromJson(new String(body, UTF_8));
    }
}
