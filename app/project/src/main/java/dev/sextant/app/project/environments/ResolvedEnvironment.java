package dev.sextant.app.project.environments;

import dev.sextant.app.project.connection.PlaceholderResolver;
import dev.sextant.app.project.placeholders.Placeholder;
import dev.sextant.app.project.placeholders.PlaceholderFiller;
import dev.sextant.app.project.secrets.Keychain;
import dev.sextant.app.project.secrets.Redactor;
import dev.sextant.app.project.secrets.Secrets;
import dev.sextant.app.project.yaml.ValueTree;
import dev.sextant.client.ClientException;
import dev.sextant.client.Header;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** An environment in use, for one request. Filling may wait for the keychain, so it is not for the UI thread. */
public final class ResolvedEnvironment implements PlaceholderResolver {
    private final Environment environment;
    private final PlaceholderSources placeholderSources;
    private final Map<String, Object> captured;
    private final EnvironmentCredentials credentials;
    private final Mode mode;
    private final Map<String, String> filledSecrets = new ConcurrentHashMap<>();

    private enum Mode {
        REVEALING,
        CONCEALING,
        LITERAL
    }

    /** The captured values hide the variables of the same names. */
    public ResolvedEnvironment(
            Environment environment, PlaceholderSources placeholderSources, Map<String, Object> captured) {
        this(environment, placeholderSources, captured, Mode.REVEALING);
    }

    private ResolvedEnvironment(
            Environment environment, PlaceholderSources placeholderSources, Map<String, Object> captured, Mode mode) {
        this.environment = environment;
        this.placeholderSources = placeholderSources;
        this.captured = Map.copyOf(captured);
        this.credentials = EnvironmentCredentials.in(environment);
        this.mode = mode;
        filledSecrets.putAll(credentials.secrets());
    }

    /** No environment at all: braces are only text. */
    public static ResolvedEnvironment literal() {
        PlaceholderSources nothing = PlaceholderSources.ofUser(new Secrets(Keychain.NONE), Map.of());
        return new ResolvedEnvironment(Environment.named(Environment.DEFAULT_NAME), nothing, Map.of(), Mode.LITERAL);
    }

    boolean isLiteral() {
        return mode == Mode.LITERAL;
    }

    /** The same, but each placeholder that stands for a credential is left as it is. It never waits. */
    public ResolvedEnvironment concealing() {
        return new ResolvedEnvironment(environment, placeholderSources, captured, Mode.CONCEALING);
    }

    public Environment environment() {
        return environment;
    }

    /** The names of the variables that it has or will capture. */
    public Set<String> variableNames() {
        Set<String> names = new LinkedHashSet<>(environment.variables().keySet());
        names.addAll(environment.captures().keySet());
        names.removeIf(name -> name.startsWith(Placeholder.Namespace.SECRET.prefix()));
        return names;
    }

    public PlaceholderSources placeholderSources() {
        return placeholderSources;
    }

    @Override
    public String text(String typed) {
        return isLiteral() ? typed : filler().text(typed);
    }

    @Override
    public Map<String, @Nullable Object> json(Map<String, @Nullable Object> typed) {
        return isLiteral() ? typed : filler().object(typed);
    }

    public @Nullable Object valueOf(Placeholder placeholder) {
        return filler().valueOf(placeholder);
    }

    @Override
    public Path file(String name) {
        return placeholderSources
                .folder()
                .map(folder -> folder.readable(folder.root().resolve(name)))
                .orElseGet(() -> Path.of(name));
    }

    @Override
    public Set<String> secrets() {
        return Set.copyOf(filledSecrets.values());
    }

    /** Whether the value of a placeholder, named in full, is to be kept from the eye and from the disk. */
    public boolean isCredential(String fullName) {
        return fullName.startsWith(Placeholder.Namespace.SECRET.prefix())
                || credentials.carriers().contains(fullName)
                || Header.isCredential(fullName);
    }

    /** Knows all the user's secrets that have been seen, and the credentials that are typed into this environment. */
    public Redactor redactor() {
        Redactor redactor = placeholderSources.secrets().redactor().copy();
        credentials.secrets().forEach((name, value) -> redactor.add(value, name));
        return redactor;
    }

    public Captures captures() {
        return new Captures(environment, placeholderSources, captured, this::note);
    }

    private PlaceholderFiller filler() {
        return new PlaceholderFiller(environment.variables(), this::outside);
    }

    private Optional<Object> outside(Placeholder placeholder) {
        String name = placeholder.name();
        Optional<Object> value = switch (placeholder.kind()) {
            case SECRET -> {
                placeholderSources.requireTrust("read the secret " + name);
                yield Optional.of(mode == Mode.REVEALING ? secret(name) : "");
            }
            case PROCESS -> {
                placeholderSources.requireTrust("read the environment variable " + name);
                yield Optional.of(
                        Optional.ofNullable(placeholderSources.process().get(name))
                                .or(placeholder::fallback)
                                .orElseThrow(() -> unknown(
                                        "The environment variable " + name + " is not set.",
                                        "Set it before Sextant starts, or in a .env file at the project's root.")));
            }
            default -> Optional.ofNullable(captured.get(name));
        };
        if (value.isEmpty() && captures().isPending(placeholder)) {
            throw unknown(
                    "The variable \"" + name + "\" has not been captured yet.",
                    "Run the operation whose response has "
                            + environment.captures().get(name) + " first.");
        }
        if (mode == Mode.CONCEALING
                && isCredential(placeholder.fullName())
                && (value.isPresent() || environment.variables().containsKey(name))) {
            return Optional.of("{{" + placeholder.fullName() + "}}");
        }
        value.ifPresent(found -> note(placeholder.fullName(), new ValueTree(found).text()));
        return value;
    }

    private String secret(String name) {
        return placeholderSources
                .findSecret(environment.name(), name)
                .orElseThrow(() -> unknown(
                        "The environment " + environment.name() + " has no secret \"" + name + "\".",
                        "Enter it under Edit Environments in the window, or for a command set "
                                + PlaceholderSources.variableOf(name) + "."));
    }

    private void note(String fullName, String value) {
        if (isCredential(fullName) && !value.isEmpty()) {
            filledSecrets.put(fullName, value);
            placeholderSources.secrets().redactor().addValueOf(fullName, value);
        }
    }

    private static ClientException unknown(String message, String advice) {
        return new ClientException(ClientException.Kind.INVALID_INPUT, message, advice, new UnknownPlaceholder());
    }
}
