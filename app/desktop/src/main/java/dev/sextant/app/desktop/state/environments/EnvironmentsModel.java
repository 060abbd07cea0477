package dev.sextant.app.desktop.state.environments;

import dev.sextant.app.desktop.state.workspace.WorkspaceModel;
import dev.sextant.app.project.Project;
import dev.sextant.app.project.environments.Environment;
import dev.sextant.app.project.environments.EnvironmentConnection;
import dev.sextant.app.project.environments.PlaceholderSources;
import dev.sextant.app.project.environments.ResolvedEnvironment;
import dev.sextant.app.project.environments.SextantYaml;
import dev.sextant.app.run.EnvironmentSession;
import dev.sextant.app.storage.UserData;
import dev.sextant.client.adapter.Session;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The chosen environment, and what each has gathered in this window: cookies, tokens and captured values. */
public final class EnvironmentsModel {
    private final WorkspaceModel workspace;
    private final UserData userData;
    private final Supplier<Session> newSession;
    private final Map<EnvironmentKey, EnvironmentSession> sessions = new HashMap<>();

    private final BooleanProperty embedded = new SimpleBooleanProperty();
    private final ObjectProperty<ResolvedEnvironment> resolved = new SimpleObjectProperty<>();
    private String chosen = "";

    /** Distinguishes an environment from those of the same name in other workspaces. */
    public record EnvironmentKey(String workspaceKey, String name) {
        public static EnvironmentKey of(ResolvedEnvironment resolved) {
            return new EnvironmentKey(
                    resolved.placeholderSources().workspaceKey(),
                    resolved.environment().name());
        }
    }

    public EnvironmentsModel(WorkspaceModel workspace, UserData userData, Supplier<Session> newSession) {
        this.workspace = workspace;
        this.userData = userData;
        this.newSession = newSession;
        workspace.sextantYaml().subscribe(sextantYaml -> renew());
        workspace.contents().map(Project::workspace).subscribe((before, now) -> renew());
    }

    public WorkspaceModel workspace() {
        return workspace;
    }

    /** There is always one, even if nothing has been said of it yet. */
    public List<Environment> all() {
        List<Environment> named = workspace.sextantYaml().getValue().environments();
        return named.isEmpty() ? List.of(Environment.named(Environment.DEFAULT_NAME)) : named;
    }

    public Environment current() {
        return resolved().environment();
    }

    /** The chosen environment as it is now, ready to fill placeholders. */
    public ResolvedEnvironment resolved() {
        return resolved.get();
    }

    /** Changes whenever a placeholder may have come to mean something else. */
    public ObservableValue<ResolvedEnvironment> resolvedProperty() {
        return resolved;
    }

    /** Whether operations run on the embedded engine even if the environment has an endpoint. */
    public BooleanProperty embedded() {
        return embedded;
    }

    public EnvironmentSession session() {
        return sessionOf(current());
    }

    /** The connection to an environment's server and schema. */
    public EnvironmentConnection connectionOf(Environment environment) {
        return new EnvironmentConnection(
                resolve(environment), sessionOf(environment).http());
    }

    /** Chooses an environment. For a name that none has, it is the first that is not production. */
    public void choose(String name) {
        chosen = name;
        renew();
        embedded.set(false);
    }

    /** Edits the chosen environment. */
    public void edit(UnaryOperator<Environment> change) {
        Environment edited = change.apply(current());
        if (!edited.equals(current())) {
            workspace.edit(sextantYaml -> sextantYaml.with(edited));
        }
    }

    /** Adds an environment, unless one is just like it, and returns the name that it has here. */
    public String add(Environment environment) {
        SextantYaml sextantYaml = workspace.sextantYaml().getValue();
        for (Environment known : sextantYaml.environments()) {
            if (known.tree().means(environment.tree())) {
                return known.name();
            }
        }
        Environment added = environment.renamed(freeName(environment.name(), sextantYaml.environments()));
        workspace.edit(before -> before.with(added));
        return added.name();
    }

    /** Takes the cookies, tokens and captured values of this workspace along to another. */
    public void carryTo(String workspaceKey) {
        for (Environment each : all()) {
            EnvironmentKey from = new EnvironmentKey(workspace.workspaceKey(), each.name());
            EnvironmentKey to = new EnvironmentKey(workspaceKey, each.name());
            Optional.ofNullable(sessions.remove(from)).ifPresent(session -> sessions.put(to, session));
        }
    }

    /** Resolves the environment again, after one of its sources has changed. */
    void renew() {
        List<Environment> all = all();
        Environment current = Stream.concat(
                        all.stream().filter(each -> each.name().equals(chosen)),
                        all.stream().filter(each -> !each.isProduction()))
                .findFirst()
                .orElse(all.get(0));
        resolved.set(resolve(current));
    }

    private ResolvedEnvironment resolve(Environment environment) {
        PlaceholderSources placeholderSources = workspace
                .project()
                .map(project -> project.workspace().placeholderSources(userData.secrets(), userData.process()))
                .orElseGet(() -> PlaceholderSources.ofUser(userData.secrets(), userData.process()));
        return sessionOf(environment).resolve(environment, placeholderSources);
    }

    private EnvironmentSession sessionOf(Environment environment) {
        return sessions.computeIfAbsent(keyOf(environment), key -> new EnvironmentSession(newSession.get()));
    }

    private EnvironmentKey keyOf(Environment environment) {
        return new EnvironmentKey(workspace.workspaceKey(), environment.name());
    }

    public static String freeName(String wanted, List<Environment> taken) {
        Set<String> names = taken.stream().map(Environment::name).collect(Collectors.toSet());
        String name = wanted;
        for (int number = 2; names.contains(name); number++) {
            name = wanted + " " + number;
        }
        return name;
    }
}
