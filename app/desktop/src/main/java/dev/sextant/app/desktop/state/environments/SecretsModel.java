package dev.sextant.app.desktop.state.environments;

import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Notice;
import dev.sextant.app.desktop.platform.toolkit.SerialTasks;
import dev.sextant.app.desktop.platform.toolkit.Threads;
import dev.sextant.app.desktop.state.workspace.WorkspaceModel;
import dev.sextant.app.project.environments.Environment;
import dev.sextant.app.project.environments.EnvironmentCredentials;
import dev.sextant.app.project.environments.ResolvedEnvironment;
import dev.sextant.app.project.environments.SextantYaml;
import dev.sextant.app.project.environments.TypedCredential;
import dev.sextant.app.project.files.ProjectFolder;
import dev.sextant.app.project.secrets.Secrets;
import dev.sextant.app.run.EnvironmentSession;
import dev.sextant.assist.text.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** Stores secrets in the keychain, and tracks which ones it holds. It never blocks on the keychain. */
public final class SecretsModel {
    private final EnvironmentsModel environments;
    private final WorkspaceModel workspace;
    private final Secrets secrets;
    private final SerialTasks keychain;
    private final Consumer<Notice> announce;
    private final Runnable learned;
    private final Map<Secrets.Key, Secrets.Kept> states = new HashMap<>();
    private final Set<Secrets.Key> asked = new HashSet<>();
    private final ObjectProperty<List<String>> typed = new SimpleObjectProperty<>(List.of());

    /** {@code learned} is called when a value has become known as a secret. */
    public SecretsModel(
            EnvironmentsModel environments,
            Secrets secrets,
            Threads threads,
            Consumer<Notice> announce,
            Runnable learned) {
        this.learned = learned;
        this.environments = environments;
        this.workspace = environments.workspace();
        this.secrets = secrets;
        this.keychain = new SerialTasks(threads);
        this.announce = announce;
        workspace
                .sextantYaml()
                .subscribe(sextantYaml -> typed.set(sextantYaml.environments().stream()
                        .flatMap(each ->
                                EnvironmentCredentials.addedTo(workspace.written(), each).secrets().keySet().stream())
                        .distinct()
                        .toList()));
    }

    /** The offer to keep the credentials that were typed; null while there are none. */
    public ObservableValue<@Nullable Notice> offer() {
        return typed.map(names -> names.isEmpty()
                ? null
                : Notice.hint(
                        Messages.text("credentials.offer", String.join(", ", names)),
                        Messages.text("credentials.offer.detail"),
                        Notice.Action.of("command.keepCredentials", () -> keepTyped(workspace.written())),
                        Notice.Action.of("credentials.hold", this::holdTyped)));
    }

    public ObservableValue<Boolean> hasTyped() {
        return typed.map(names -> !names.isEmpty());
    }

    /** Moves the typed credentials to the keychain, but for those that a file has in clear already. */
    public void keepTyped(SextantYaml written) {
        store(withhold(written));
    }

    /** Puts placeholders where credentials were typed, and keeps their values until exit. */
    public void holdTyped() {
        withhold(workspace.written());
    }

    /**
     * Keeps credentials as secrets of the chosen environment, under names that no other value has, and returns those
     * names by value.
     */
    public void keep(List<TypedCredential> credentials, Consumer<Map<String, String>> then) {
        ResolvedEnvironment resolved = environments.resolved();
        Environment environment = resolved.environment();
        Set<String> used = EnvironmentCredentials.in(environment).environment().secretNames();
        Map<Secrets.Key, String> values = new HashMap<>();
        keychain.run(
                () -> {
                    for (TypedCredential each : credentials) {
                        Secrets.Key key = Stream.iterate(1, number -> number + 1)
                                .map(number -> each.secretName() + (number == 1 ? "" : number))
                                .map(name -> resolved.placeholderSources().key(environment.name(), name))
                                .filter(free -> secrets.get(free)
                                        .map(each.value()::equals)
                                        .orElse(!used.contains(free.name())))
                                .findFirst()
                                .orElseThrow();
                        secrets.hold(key, each.value());
                        values.put(key, each.value());
                    }
                },
                () -> {
                    hold(values);
                    store(values);
                    Map<String, String> names = new HashMap<>();
                    values.forEach((key, value) -> names.put(value, key.name()));
                    then.accept(names);
                },
                this::failed);
    }

    /** Request settings with the credentials that were typed into them kept as secrets of the chosen environment. Those that a file has in clear already stay. */
    public void keepIn(Environment edited, Environment written, Consumer<Environment> then) {
        EnvironmentCredentials found = EnvironmentCredentials.in(
                edited, EnvironmentCredentials.in(written).secrets().values());
        if (found.secrets().isEmpty()) {
            then.accept(edited);
            return;
        }
        keep(
                found.secrets().entrySet().stream()
                        .map(each -> new TypedCredential(each.getKey(), each.getValue(), new Span(0, 0)))
                        .toList(),
                names -> then.accept(found.withSecretsNamed(names)));
    }

    /** Keeps a value as if a run had captured it. */
    public void capture(String fullName, Object value) {
        ResolvedEnvironment resolved = environments.resolved();
        EnvironmentSession session = environments.session();
        keychain.submit(
                () -> session.set(resolved, fullName, value),
                found -> {
                    learned.run();
                    loggedIn(resolved, found.secrets());
                },
                this::failed);
    }

    /** Forgets values of the chosen environment, as the work does, then calls back. */
    public void forget(BiConsumer<EnvironmentSession, ResolvedEnvironment> work, Runnable then) {
        ResolvedEnvironment resolved = environments.resolved();
        EnvironmentSession session = environments.session();
        keychain.run(
                () -> work.accept(session, resolved),
                () -> {
                    states.clear();
                    asked.clear();
                    environments.renew();
                    then.run();
                },
                this::failed);
    }

    /**
     * Starts to find out where a secret of the chosen environment is. The resolved environment changes once that is
     * known.
     */
    public void lookUp(String name) {
        Secrets.Key key = keyOf(environments.current().name(), name);
        if (workspace.folder().map(ProjectFolder::trusted).orElse(true) && asked.add(key)) {
            where(key, kept -> {
                states.putIfAbsent(key, kept);
                environments.renew();
            });
        }
    }

    /** What is known of the chosen environment's secrets, by their names. */
    public Map<String, Secrets.Kept> known() {
        return known(environments.current().name());
    }

    /** Takes note of what a run has captured. The secrets among it are kept already. */
    public void captured(ResolvedEnvironment origin, Map<String, Secrets.Kept> found) {
        Map<Secrets.Key, Secrets.Kept> kept = new HashMap<>();
        found.forEach((name, where) ->
                kept.put(origin.placeholderSources().key(origin.environment().name(), name), where));
        note(kept);
    }

    /** The same for a login that ran by itself. It runs again when it must, so a missing keychain is not worth a notice. */
    public void loggedIn(ResolvedEnvironment origin, Map<String, Secrets.Kept> found) {
        if (found.values().stream().allMatch(Secrets.Kept.UNTIL_EXIT::equals)) {
            found.forEach((name, where) -> states.put(
                    origin.placeholderSources().key(origin.environment().name(), name), where));
            environments.renew();
        } else {
            captured(origin, found);
        }
    }

    /** Copies the secrets of this workspace's environments to another workspace, then calls back. */
    public void copyTo(String workspaceKey, Runnable then, Consumer<Throwable> failed) {
        Map<Secrets.Key, Secrets.Key> sources = new HashMap<>();
        for (Environment each : environments.all()) {
            namesOf(each)
                    .forEach(name ->
                            sources.put(new Secrets.Key(workspaceKey, each.name(), name), keyOf(each.name(), name)));
        }
        keychain.run(() -> secrets.copy(sources), then, failed);
    }

    /** Waits for the secrets that are on their way into the keychain. */
    public void close() {
        keychain.drain();
    }

    /** The secrets that an environment names, and others that it was found to have. A keychain cannot be listed. */
    public Set<String> namesOf(Environment environment) {
        Set<String> names = new TreeSet<>(environment.secretNames());
        known(environment.name()).forEach((name, kept) -> {
            if (kept != Secrets.Kept.NOWHERE) {
                names.add(name);
            }
        });
        return names;
    }

    public Secrets.Key keyOf(String environment, String name) {
        return new Secrets.Key(workspace.workspaceKey(), environment, name);
    }

    public void where(Secrets.Key key, Consumer<Secrets.Kept> then) {
        keychain.submit(() -> secrets.where(key), then, this::failed);
    }

    /**
     * Replaces some secrets by others, then calls back. Nothing stays under a name that is gone, or that has passed to
     * another environment.
     *
     * @param sources for each secret that keeps a value, the key that has it now
     */
    public void rearrange(
            Set<Secrets.Key> before,
            Map<Secrets.Key, Secrets.Key> sources,
            Map<Secrets.Key, String> entered,
            Runnable then) {
        Map<Secrets.Key, Secrets.Key> copies = new HashMap<>(sources);
        copies.entrySet().removeIf(copy -> copy.getKey().equals(copy.getValue()));
        Set<Secrets.Key> removed = new HashSet<>(before);
        removed.removeAll(sources.keySet());
        removed.removeAll(entered.keySet());
        keychain.run(
                () -> {
                    List<Secrets.Key> unset = copies.entrySet().stream()
                            .filter(copy -> secrets.where(copy.getValue()) == Secrets.Kept.NOWHERE)
                            .map(Map.Entry::getKey)
                            .toList();
                    secrets.copy(copies);
                    Stream.concat(removed.stream(), unset.stream()).forEach(secrets::remove);
                },
                () -> {
                    Stream.concat(copies.keySet().stream(), removed.stream()).forEach(key -> {
                        states.remove(key);
                        asked.remove(key);
                    });
                    hold(entered);
                    store(entered);
                    then.run();
                },
                this::failed);
    }

    private Map<String, Secrets.Kept> known(String environment) {
        Map<String, Secrets.Kept> known = new TreeMap<>();
        states.forEach((key, kept) -> {
            if (key.equals(keyOf(environment, key.name()))) {
                known.put(key.name(), kept);
            }
        });
        return known;
    }

    private Map<Secrets.Key, String> withhold(SextantYaml written) {
        Map<Secrets.Key, String> values = new HashMap<>();
        List<Environment> clean = new ArrayList<>();
        for (Environment each : workspace.sextantYaml().getValue().environments()) {
            EnvironmentCredentials found = EnvironmentCredentials.addedTo(written, each);
            found.secrets().forEach((name, value) -> values.put(keyOf(each.name(), name), value));
            clean.add(found.environment());
        }
        hold(values);
        workspace.edit(sextantYaml -> sextantYaml.withEnvironments(clean));
        return values;
    }

    private void hold(Map<Secrets.Key, String> values) {
        values.forEach(secrets::hold);
        values.keySet().forEach(key -> states.put(key, Secrets.Kept.UNTIL_EXIT));
        if (!values.isEmpty()) {
            learned.run();
        }
    }

    private void store(Map<Secrets.Key, String> values) {
        keychain.submit(
                () -> {
                    Map<Secrets.Key, Secrets.Kept> kept = new HashMap<>();
                    values.forEach((key, value) -> kept.put(key, secrets.put(key, value)));
                    return kept;
                },
                this::note,
                this::failed);
    }

    private void note(Map<Secrets.Key, Secrets.Kept> kept) {
        states.putAll(kept);
        environments.renew();
        if (kept.containsValue(Secrets.Kept.UNTIL_EXIT)) {
            announce.accept(Notice.hint(Messages.text("keychain.none"), Messages.text("keychain.none.detail")));
        }
        for (Secrets.Kept refusal : List.of(Secrets.Kept.REFUSED, Secrets.Kept.REFUSED_WITH_OLD_VALUE)) {
            List<String> names = kept.keySet().stream()
                    .filter(key -> kept.get(key) == refusal)
                    .map(Secrets.Key::name)
                    .sorted()
                    .toList();
            if (!names.isEmpty()) {
                announce.accept(Notice.failure(
                        Messages.text("keychain.refused", String.join(", ", names)),
                        Messages.text("keychain." + refusal)));
            }
        }
    }

    private void failed(Throwable cause) {
        announce.accept(Notice.failure(Messages.text("keychain.failed"), Messages.cause(cause)));
    }
}
