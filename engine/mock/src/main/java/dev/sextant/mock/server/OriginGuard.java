package dev.sextant.mock.server;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** Rejects requests from foreign web pages: by their Origin header, and by their Host header against DNS rebinding. */
final class OriginGuard extends Handler.Wrapper {
    private static final Pattern LOCAL = Pattern.compile("([a-z0-9-]+\\.)*localhost|127(\\.\\d{1,3}){3}|\\[::1]");
    private static final Pattern ADDRESS = Pattern.compile("\\d{1,3}(\\.\\d{1,3}){3}|\\[[0-9a-f:.]+]");
    private static final Pattern ORIGIN = Pattern.compile("https?://(.+?)(:\\d+)?");
    private static final String ANY = "*";

    private final ServerOptions options;

    OriginGuard(ServerOptions options, Handler inside) {
        super(inside);
        this.options = options;
    }

    @Override
    public boolean handle(Request request, Response response, Callback callback) throws Exception {
        String host = Request.getServerName(request).toLowerCase(Locale.ROOT);
        String origin = request.getHeaders().get(HttpHeader.ORIGIN);
        HttpFields.Mutable headers = response.getHeaders();
        headers.put(HttpHeader.VARY, "Origin, Accept");
        if (!isOwn(host)) {
            refuse(
                    "This server does not accept the host name " + host + ". Allow it with --allow-host.",
                    response,
                    callback);
        } else if (origin != null && !isWelcome(origin)) {
            refuse(
                    "Pages from " + origin + " may not use this server. Allow them with --allow-origin.",
                    response,
                    callback);
        } else {
            if (origin != null) {
                headers.put(HttpHeader.ACCESS_CONTROL_ALLOW_ORIGIN, origin);
                headers.put(HttpHeader.ACCESS_CONTROL_ALLOW_CREDENTIALS, "true");
            }
            return super.handle(request, response, callback);
        }
        return true;
    }

    private boolean isOwn(String host) {
        return LOCAL.matcher(host).matches()
                || ADDRESS.matcher(host).matches()
                || host.equalsIgnoreCase(options.host())
                || isListed(host, options.hosts());
    }

    private boolean isWelcome(String origin) {
        Matcher parts = ORIGIN.matcher(origin.toLowerCase(Locale.ROOT));
        return (parts.matches() && LOCAL.matcher(parts.group(1)).matches()) || isListed(origin, options.origins());
    }

    private static boolean isListed(String name, Set<String> list) {
        return list.stream()
                .anyMatch(entry ->
                        entry.equals(ANY) || entry.replaceFirst("/$", "").equalsIgnoreCase(name));
    }

    private static void refuse(String why, Response response, Callback callback) {
        new Refusal(HttpStatus.FORBIDDEN_403, why).send(response, callback);
    }
}
