package dev.sextant.app.project.environments;

import dev.sextant.app.project.connection.PlaceholderResolver;
import dev.sextant.app.project.placeholders.ComputedValues;
import dev.sextant.app.project.placeholders.Placeholder;
import dev.sextant.app.project.placeholders.PlaceholderFiller;
import dev.sextant.app.project.secrets.Keychain;
import dev.sextant.app.project.secrets.Redactor;
import dev.sextant.app.project.secrets.Secrets;
import dev.sextant.app.project.yaml.ValueTree;
import dev.sextant.client.Header;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** An environment in use, for one request. Filling may wait for the keychain or a program, so it is not for the UI thread. */
public final class ResolvedEnvironment implements PlaceholderResolver {
    private final MergedSettings merged;
    private final RequestSettings settings;
    private final Environment environment;
    private final PlaceholderSources placeholderSources;
    private final Map<String, Object> captured;
    private final ComputedValues computed;
    private final EnvironmentCredentials credentials;
    private final PlaceholderLookup lookup;
    private final Mode mode;
    private final Map<String, String> filledSecrets = new ConcurrentHashMap<>();

    /** What depends on the settings alone, and so is worked out once for all the steps of a request. */
    private record MergedSettings(
            RequestSettings settings, Environment environment, EnvironmentCredentials credentials) {
        static MergedSettings of(RequestSettings settings) {
            Environment environment = settings.merged();
            return new MergedSettings(settings, environment, EnvironmentCredentials.in(environment));
        }
    }

    private enum Mode {
        REVEALING,
        CONCEALING,
        LENIENT,
        LITERAL
    }

    /** The captured values hide the variables of the same names. A captured secret that is in the keychain is there by its full name, as {@code true}. */
    public ResolvedEnvironment(
            RequestSettings settings, PlaceholderSources placeholderSources, Map<String, Object> captured) {
        this(MergedSettings.of(settings), placeholderSources, captured, new ComputedValues(), Mode.REVEALING);
    }

    public ResolvedEnvironment(
            Environment environment, PlaceholderSources placeholderSources, Map<String, Object> captured) {
        this(
                RequestSettings.of(SextantYaml.EMPTY, environment, placeholderSources.folder()),
                placeholderSources,
                captured);
    }

    private ResolvedEnvironment(
            MergedSettings merged,
            PlaceholderSources placeholderSources,
            Map<String, Object> captured,
            ComputedValues computed,
            Mode mode) {
        this.merged = merged;
        this.settings = merged.settings();
        this.environment = merged.environment();
        this.placeholderSources = placeholderSources;
        this.captured = Map.copyOf(captured);
        this.computed = computed;
        this.credentials = merged.credentials();
        this.lookup = new PlaceholderLookup(settings, environment, placeholderSources, this.captured, computed);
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
                        MergedSettings.of(settings.forOperation(placeholderSources.folder(), file, own)),
                        placeholderSources,
                        captured,
                        computed,
                        mode);
    }

    /** The same with newer values. It goes on masking the secrets that this one has filled in. */
    public ResolvedEnvironment with(Map<String, Object> nowCaptured, ComputedValues nowComputed) {
        ResolvedEnvironment next = new ResolvedEnvironment(
                merged, placeholderSources, nowCaptured, nowComputed, mode == Mode.LENIENT ? Mode.REVEALING : mode);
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
        return lookup.variableNames();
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
        return isLiteral() ? typed : filler().url(typed, lookup::isData);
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
        return Placeholder.named(fullName).filter(lookup::hasValue).map(this::valueOf);
    }

    /** The placeholders that some texts use, directly or through variables. Nothing is filled. */
    public List<Placeholder> usedBy(String typed) {
        return lookup.usedBy(typed);
    }

    public boolean hasUsedCommands() {
        return filledSecrets.keySet().stream().anyMatch(this::isCommand);
    }

    /** Whether a full name is that of one of its commands. A variable of the same name wins. */
    public boolean isCommand(String fullName) {
        return lookup.isCommand(fullName);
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

    boolean isPending(Placeholder placeholder) {
        return lookup.isPending(placeholder);
    }

    void note(String fullName, String value) {
        if (isCredential(fullName) && !value.isEmpty()) {
            filledSecrets.put(fullName, value);
            placeholderSources.secrets().redactor().addValueOf(fullName, value);
        }
    }

    private ResolvedEnvironment in(Mode other) {
        ResolvedEnvironment next = new ResolvedEnvironment(merged, placeholderSources, captured, computed, other);
        next.filledSecrets.putAll(filledSecrets);
        return next;
    }

    private PlaceholderFiller filler() {
        return new PlaceholderFiller(environment.variables(), this::outside);
    }

    private Optional<Object> outside(Placeholder placeholder) {
        String name = placeholder.name();
        Optional<Object> asWritten = Optional.of("{{" + placeholder.fullName() + "}}");
        if (mode == Mode.LENIENT && !lookup.hasValue(placeholder)) {
            return asWritten;
        }
        Optional<Object> value = lookup.find(placeholder, mode == Mode.CONCEALING);
        if (mode == Mode.CONCEALING
                && isCredential(placeholder.fullName())
                && (value.isPresent() || environment.variables().containsKey(name))) {
            return asWritten;
        }
        value.ifPresent(found -> note(placeholder.fullName(), new ValueTree(found).text()));
        return value;
    }
}
