package dev.sextant.app.run;

import dev.sextant.app.project.environments.Captures;
import dev.sextant.app.project.environments.Environment;
import dev.sextant.app.project.environments.PlaceholderSources;
import dev.sextant.app.project.environments.ResolvedEnvironment;
import dev.sextant.client.Response;
import dev.sextant.client.adapter.Session;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** What the runs in one environment leave for the next: cookies, tokens and captured values. Any thread may use it. */
public final class EnvironmentSession {
    private final Session http;
    private final Map<String, Object> captured = new ConcurrentHashMap<>();

    /** The session has the cookies and tokens. */
    public EnvironmentSession(Session http) {
        this.http = http;
    }

    public Session http() {
        return http;
    }

    /** An environment with the values that have been captured for it so far. */
    public ResolvedEnvironment resolve(Environment environment, PlaceholderSources placeholderSources) {
        Map<String, Object> values = new HashMap<>(captured);
        values.keySet().retainAll(environment.captures().keySet());
        return new ResolvedEnvironment(environment, placeholderSources, values);
    }

    /** Takes an environment's captures from a response. Those for secrets go to the keychain. */
    Captures.CapturedValues capture(ResolvedEnvironment resolved, Response response) {
        Captures.CapturedValues found = resolved.captures().takeFrom(response);
        captured.putAll(found.variables());
        return found;
    }
}
