package dev.sextant.app.project.environments;

import dev.sextant.app.project.connection.PlaceholderResolver;
import dev.sextant.app.project.placeholders.ComputedValues;
import dev.sextant.app.project.placeholders.Placeholder;
import dev.sextant.app.project.placeholders.PlaceholderFiller;
import dev.sextant.app.project.secrets.Keychain;
import dev.sextant.app.project.secrets.Redactor;
import dev.sextant.app.project.secrets.Secrets;
import dev.sextant.app.project.yaml.ValueTree;
import dev.sextant.client.ClientException;
import dev.sextant.client.Header;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** An environment in use, for one request. Filling may wait for the keychain or a program, so it is not for the UI thread. */
public final class ResolvedEnvironment implements PlaceholderResolver {
    private static final String COMMAND = "command.";

    private final RequestSettings settings;
    private final Environment environment;
    private final PlaceholderSources placeholderSources;
    private final Map<String, Object> captured;
    private final ComputedValues computed;
    private final EnvironmentCredentials credentials;
    private final Mode mode;
    private final Map<String, String> filledSecrets = new ConcurrentHashMap<>();

    private enum Mode {
        REVEALING,
        CONCEALING,
        LENIENT,
        LITERAL
    }

    /** The captured values hide the variables of the same names. A captured secret that is in the keychain is there by its full name, as {@code true}. */
    public ResolvedEnvironment(
            RequestSettings settings, PlaceholderSources placeholderSources, Map<String, Object> captured) {
        this(settings, placeholderSources, captured, new ComputedValues(), Mode.REVEALING);
    }

    public ResolvedEnvironment(
            Environment environment, PlaceholderSources placeholderSources, Map<String, Object> captured) {
        this(
                RequestSettings.of(SextantYaml.EMPTY, environment, placeholderSources.folder()),
                placeholderSources,
                captured);
    }

    private ResolvedEnvironment(
            RequestSettings settings,
            PlaceholderSources placeholderSources,
            Map<String, Object> captured,
            ComputedValues computed,
            Mode mode) {
        this.settings = settings;
        this.environment = settings.merged();
        this.placeholderSources = placeholderSources;
        this.captured = Map.copyOf(captured);
        this.computed = computed;
        this.credentials = EnvironmentCredentials.in(environment);
        this.mode = mode;
        filledSecrets.putAll(credentials.secrets());
    }

    /** No environment at all: braces are only text. */
    public static ResolvedEnvironment literal() {
        PlaceholderSources nothing = PlaceholderSources.ofUser(new Secrets(Keychain.NONE), Map.of());
        return new ResolvedEnvironment(Environment.named(Environment.DEFAULT_NAME), nothing, Map.of()).in(Mode.LITERAL);
    }

    boolean isLiteral() {
        return mode == Mode.LITERAL;
    }

    /** The same, but each placeholder that stands for a credential is left as it is. It never waits. */
    public ResolvedEnvironment concealing() {
        return in(Mode.CONCEALING);
    }

    /** The same, but a variable or secret without a value is left as it is, for a script to set. */
    public ResolvedEnvironment lenient() {
        return in(Mode.LENIENT);
    }

    /**
     * The same with the settings of an operation and its folders. It reads their files.
     *
     * @param own the YAML of the operation's settings, in place of that in its file
     */
    public ResolvedEnvironment forOperation(Optional<Path> file, Optional<String> own) {
        return mode == Mode.LITERAL || (placeholderSources.folder().isEmpty() && own.isEmpty())
                ? this
                : new ResolvedEnvironment(
                        settings.forOperation(placeholderSources.folder(), file, own),
                        placeholderSources,
                        captured,
                        computed,
                        mode);
    }

    /** The same with newer values. It goes on masking the secrets that this one has filled in. */
    public ResolvedEnvironment with(Map<String, Object> nowCaptured, ComputedValues nowComputed) {
        ResolvedEnvironment next = new ResolvedEnvironment(
                settings, placeholderSources, nowCaptured, nowComputed, mode == Mode.LENIENT ? Mode.REVEALING : mode);
        next.filledSecrets.putAll(filledSecrets);
        return next;
    }

    /** The same with a variable or a secret set, for this request alone. */
    public ResolvedEnvironment withValue(String fullName, Object value) {
        Map<String, Object> more = new HashMap<>(captured);
        more.put(
                fullName,
                fullName.startsWith(Placeholder.Namespace.SECRET.prefix()) ? new ValueTree(value).text() : value);
        ResolvedEnvironment next = with(more, computed);
        next.note(fullName, new ValueTree(value).text());
        return next;
    }

    /** All levels of its settings as one. */
    public Environment environment() {
        return environment;
    }

    public RequestSettings settings() {
        return settings;
    }

    public ComputedValues computed() {
        return computed;
    }

    /** The names of the variables that it has or will capture, and of its commands. */
    public Set<String> variableNames() {
        Set<String> names = new LinkedHashSet<>(environment.variables().keySet());
        names.addAll(environment.captures().keySet());
        names.addAll(captured.keySet());
        environment.tree().get(Environment.COMMANDS).asMap().keySet().forEach(name -> names.add(COMMAND + name));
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
    public String url(String typed) {
        return isLiteral()
                ? typed
                : filler().url(
                                typed,
                                each -> !placeholderSources.overrides().containsKey(each.fullName())
                                        && (each.name().startsWith("$")
                                                || isCommand(each.fullName())
                                                || captured.containsKey(each.fullName())
                                                || (each.kind() == Placeholder.Namespace.SECRET
                                                        && environment
                                                                .captures()
                                                                .containsKey(each.fullName()))));
    }

    @Override
    public Map<String, @Nullable Object> json(Map<String, @Nullable Object> typed) {
        return isLiteral() ? typed : filler().object(typed);
    }

    public @Nullable Object valueOf(Placeholder placeholder) {
        return filler().valueOf(placeholder);
    }

    /** The value of a placeholder that is named in full, unless it has none. */
    public Optional<Object> find(String fullName) {
        return Placeholder.named(fullName).filter(this::hasValue).map(this::valueOf);
    }

    /** The placeholders that some texts use, directly or through variables. Nothing is filled. */
    public List<Placeholder> usedBy(String typed) {
        List<Placeholder> used = new ArrayList<>();
        Set<String> followed = new HashSet<>();
        Deque<String> texts = new ArrayDeque<>(List.of(typed));
        while (!texts.isEmpty()) {
            for (Placeholder each : Placeholder.in(texts.remove())) {
                String name = each.fullName();
                if (each.kind() != Placeholder.Namespace.ESCAPED
                        && !placeholderSources.overrides().containsKey(name)) {
                    used.add(each);
                    if (!captured.containsKey(name) && followed.add(name)) {
                        texts.add(environment
                                .tree()
                                .get(Environment.VARIABLES, name)
                                .text());
                    }
                }
            }
        }
        return used;
    }

    public boolean hasUsedCommands() {
        return filledSecrets.keySet().stream().anyMatch(this::isCommand);
    }

    /** Whether a full name is that of one of its commands. A variable of the same name wins. */
    public boolean isCommand(String fullName) {
        return fullName.startsWith(COMMAND)
                && !environment.variables().containsKey(fullName)
                && environment.tree().get(commandKey(fullName)).isPresent();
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
        return !fullName.startsWith("$")
                && (fullName.startsWith(Placeholder.Namespace.SECRET.prefix())
                        || isCommand(fullName)
                        || credentials.carriers().contains(fullName)
                        || Header.isCredential(fullName));
    }

    /** Knows all the user's secrets that have been seen, and the credentials that are typed into this environment. */
    public Redactor redactor() {
        Redactor redactor = placeholderSources.secrets().redactor().copy();
        credentials.secrets().forEach((name, value) -> redactor.add(value, name));
        return redactor;
    }

    public Captures captures() {
        return new Captures(this);
    }

    boolean hasValue(Placeholder placeholder) {
        String name = placeholder.name();
        return placeholderSources.overrides().containsKey(placeholder.fullName())
                || switch (placeholder.kind()) {
                    case SECRET -> findSecret(name).isPresent();
                    case PROCESS ->
                        placeholderSources.process().containsKey(name)
                                || placeholder.fallback().isPresent();
                    default ->
                        name.startsWith("$")
                                || isCommand(name)
                                || captured.containsKey(name)
                                || environment.variables().containsKey(name);
                };
    }

    void note(String fullName, String value) {
        if (isCredential(fullName) && !value.isEmpty()) {
            filledSecrets.put(fullName, value);
            placeholderSources.secrets().redactor().addValueOf(fullName, value);
        }
    }

    private ResolvedEnvironment in(Mode other) {
        ResolvedEnvironment next = new ResolvedEnvironment(settings, placeholderSources, captured, computed, other);
        next.filledSecrets.putAll(filledSecrets);
        return next;
    }

    private PlaceholderFiller filler() {
        return new PlaceholderFiller(environment.variables(), this::outside);
    }

    private Optional<Object> outside(Placeholder placeholder) {
        String name = placeholder.name();
        Optional<Object> asWritten = Optional.of("{{" + placeholder.fullName() + "}}");
        if (mode == Mode.LENIENT && !hasValue(placeholder)) {
            return asWritten;
        }
        Optional<Object> value = Optional.<Object>ofNullable(
                        placeholderSources.overrides().get(placeholder.fullName()))
                .or(() -> lookUp(placeholder));
        if (value.isEmpty() && captures().isPending(placeholder)) {
            throw unknown(
                    "The variable \"" + name + "\" has not been captured yet.",
                    "Run the operation whose response has "
                            + environment.captures().get(name) + " first.");
        }
        if (mode == Mode.CONCEALING
                && isCredential(placeholder.fullName())
                && (value.isPresent() || environment.variables().containsKey(name))) {
            return asWritten;
        }
        value.ifPresent(found -> note(placeholder.fullName(), new ValueTree(found).text()));
        return value;
    }

    private Optional<Object> lookUp(Placeholder placeholder) {
        String name = placeholder.name();
        if (placeholder.kind() == Placeholder.Namespace.SECRET) {
            placeholderSources.requireTrust("read the secret " + name);
            return Optional.of(
                    mode == Mode.CONCEALING
                            ? ""
                            : findSecret(name)
                                    .orElseThrow(() -> unknown(
                                            "The environment " + environment.name() + " has no secret \"" + name
                                                    + "\".",
                                            "Enter it under Edit Environments in the window, or for a command set "
                                                    + PlaceholderSources.variableOf(name) + ".")));
        }
        if (placeholder.kind() == Placeholder.Namespace.PROCESS) {
            placeholderSources.requireTrust("read the environment variable " + name);
            return Optional.of(Optional.ofNullable(placeholderSources.process().get(name))
                    .or(placeholder::fallback)
                    .orElseThrow(() -> unknown(
                            "The environment variable " + name + " is not set.",
                            "Set it before Sextant starts, or in a .env file at the project's root.")));
        }
        if (isCommand(name)) {
            return Optional.of(mode == Mode.CONCEALING ? "" : outputOf(name));
        }
        return name.startsWith("$") ? Optional.of(computed.get(name)) : Optional.ofNullable(captured.get(name));
    }

    /** One that was given to the command comes before the keychain's, until a newer one is captured. */
    private Optional<String> findSecret(String name) {
        placeholderSources.requireTrust("read the secret " + name);
        Object newer = captured.get(Placeholder.Namespace.SECRET.prefix() + name);
        return (newer instanceof String set
                        ? Optional.of(set)
                        : placeholderSources.given().apply(name).filter(any -> newer == null))
                .or(() -> placeholderSources.secrets().get(placeholderSources.key(environment.name(), name)));
    }

    private String outputOf(String fullName) {
        List<String> key = commandKey(fullName);
        try {
            placeholderSources.requireTrust("run a program");
            return placeholderSources.commands().of(environment.tree().get(key).texts(), placeholderSources);
        } catch (ClientException e) {
            throw settings.nearest(key).orElseThrow().error(key, e.getMessage(), e.advice());
        }
    }

    private static List<String> commandKey(String fullName) {
        return List.of(Environment.COMMANDS, fullName.substring(COMMAND.length()));
    }

    private static ClientException unknown(String message, String advice) {
        return new ClientException(ClientException.Kind.INVALID_INPUT, message, advice, new UnknownPlaceholder());
    }
}
