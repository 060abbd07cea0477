package dev.sextant.app.run;

import dev.sextant.app.project.environments.Captures;
import dev.sextant.app.project.environments.PlaceholderSources;
import dev.sextant.app.project.environments.RequestSettings;
import dev.sextant.app.project.environments.ResolvedEnvironment;
import dev.sextant.app.project.files.ProjectFolder;
import dev.sextant.app.project.placeholders.ComputedValues;
import dev.sextant.app.project.placeholders.Placeholder;
import dev.sextant.client.adapter.Session;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.ReentrantLock;

/** What the runs in one environment leave for the next: cookies, tokens, captured values and the output of commands. Any thread may use it. */
public final class EnvironmentSession {
    private final Session http;
    private final ExternalCommands commands;
    private final Map<String, Value> values = new ConcurrentHashMap<>();

    /** Held while a login runs, so that requests which find the same token expired log in once. */
    final ReentrantLock loggingIn;

    final AtomicInteger logins;
    private final Optional<EnvironmentSession> shared;

    /** One that the environment's own captures brought is forgotten with its capture. */
    private record Value(Object value, boolean ofEnvironment) {}

    /** A session in which no program may be run. */
    public EnvironmentSession(Session http) {
        this(http, CommandPermission.NEVER);
    }

    /** The HTTP session has the cookies and tokens. */
    public EnvironmentSession(Session http, CommandPermission permission) {
        this.http = http;
        this.commands = new ExternalCommands(permission);
        loggingIn = new ReentrantLock();
        logins = new AtomicInteger();
        shared = Optional.empty();
    }

    /** A session that has all that another has, but keeps what it captures to itself. */
    EnvironmentSession(EnvironmentSession other) {
        http = other.http;
        commands = other.commands;
        loggingIn = other.loggingIn;
        logins = other.logins;
        shared = Optional.of(other);
    }

    public Session http() {
        return http;
    }

    /** An environment with the values that have been captured for it so far. */
    public ResolvedEnvironment resolve(RequestSettings settings, PlaceholderSources placeholderSources) {
        return new ResolvedEnvironment(settings, placeholderSources.withCommands(commands), valuesFor(settings));
    }

    /** The values that an environment has now: its variables, what has been captured, and the secrets that it is known to use. It waits for the keychain. */
    public List<CurrentValue> currentValues(ResolvedEnvironment environment, ProjectFiles files) {
        ResolvedEnvironment resolved = refresh(environment);
        Set<String> captured = valuesFor(resolved.settings()).keySet();
        Set<String> names = new TreeSet<>(captured);
        names.addAll(resolved.environment().variables().keySet());
        if (resolved.placeholderSources().folder().map(ProjectFolder::trusted).orElse(true)) {
            names.addAll(Login.capturesOf(resolved, files));
            resolved.environment()
                    .secretNames()
                    .forEach(name -> names.add(Placeholder.Namespace.SECRET.prefix() + name));
        }
        return names.stream()
                .flatMap(name -> CurrentValue.of(name, captured.contains(name), resolved).stream())
                .toList();
    }

    /** Keeps a value as if it had been captured. It waits for the keychain. */
    public Captures.CapturedValues set(ResolvedEnvironment resolved, String fullName, Object value) {
        Captures.CapturedValues found = resolved.captures().keep(Map.of(fullName, value));
        keep(resolved, found);
        return found;
    }

    /** Forgets a captured value, or deletes a secret. It waits for the keychain. */
    public void forget(ResolvedEnvironment resolved, String fullName) {
        values.remove(fullName);
        String prefix = Placeholder.Namespace.SECRET.prefix();
        PlaceholderSources sources = resolved.placeholderSources();
        if (fullName.startsWith(prefix)) {
            sources.secrets().remove(sources.key(resolved.environment().name(), fullName.substring(prefix.length())));
        }
    }

    /** Forgets the cookies, the tokens, the output of commands, and every captured value that is a credential. It waits for the keychain. */
    public void signOut(ResolvedEnvironment resolved, ProjectFiles files) {
        Set<String> names = new HashSet<>(values.keySet());
        names.addAll(resolved.environment().captures().keySet());
        names.addAll(Login.capturesOf(resolved, files));
        names.stream().filter(resolved::isCredential).forEach(name -> forget(resolved, name));
        http.clear();
        commands.forget();
    }

    /** The same environment for another request. */
    ResolvedEnvironment refresh(ResolvedEnvironment resolved) {
        return refresh(resolved, new ComputedValues());
    }

    /** The same environment with what has been captured since. */
    ResolvedEnvironment refresh(ResolvedEnvironment resolved, ComputedValues computed) {
        return resolved.with(valuesFor(resolved.settings()), computed);
    }

    void keep(ResolvedEnvironment origin, Captures.CapturedValues found) {
        Set<String> ofEnvironment = origin.settings().environment().captures().keySet();
        found.variables().forEach((name, value) -> values.put(name, new Value(value, ofEnvironment.contains(name))));
        found.secrets()
                .keySet()
                .forEach(name -> values.put(Placeholder.Namespace.SECRET.prefix() + name, new Value(true, false)));
    }

    void forgetCommandOutputs() {
        commands.forget();
    }

    private Map<String, Object> valuesFor(RequestSettings settings) {
        Set<String> ofEnvironment = settings.environment().captures().keySet();
        Map<String, Object> current =
                shared.map(other -> other.valuesFor(settings)).orElseGet(HashMap::new);
        values.forEach((name, kept) -> {
            if (!kept.ofEnvironment() || ofEnvironment.contains(name)) {
                current.put(name, kept.value());
            }
        });
        return current;
    }
}
