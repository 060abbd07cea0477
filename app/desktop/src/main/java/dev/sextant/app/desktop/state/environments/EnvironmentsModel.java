package dev.sextant.app.desktop.state.environments;

import dev.sextant.app.desktop.state.workspace.WorkspaceModel;
import dev.sextant.app.project.Project;
import dev.sextant.app.project.environments.Environment;
import dev.sextant.app.project.environments.EnvironmentConnection;
import dev.sextant.app.project.environments.PlaceholderSources;
import dev.sextant.app.project.environments.RequestSettings;
import dev.sextant.app.project.environments.ResolvedEnvironment;
import dev.sextant.app.project.environments.SextantYaml;
import dev.sextant.app.project.schemas.SchemaSource;
import dev.sextant.app.run.Destination;
import dev.sextant.app.run.EnvironmentSession;
import dev.sextant.app.run.OperationRunner;
import dev.sextant.app.run.ProjectFiles;
import dev.sextant.app.run.RunPolicy;
import dev.sextant.app.storage.UserData;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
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
    private final Supplier<EnvironmentSession> newSession;
    private final Map<EnvironmentKey, EnvironmentSession> sessions = new HashMap<>();

    private final BooleanProperty embedded = new SimpleBooleanProperty();
    private final ObjectProperty<ResolvedEnvironment> resolved = new SimpleObjectProperty<>();
    private String chosen = "";
    private Runners runners = (session, connection) ->
            new OperationRunner(session, Destination.server(connection), RunPolicy.UNATTENDED, ProjectFiles.NONE);

    /** Makes, on the UI thread, the runner for requests that belong to no tab. */
    @FunctionalInterface
    public interface Runners {
        OperationRunner of(EnvironmentSession session, EnvironmentConnection connection);
    }

    /** Distinguishes an environment from those of the same name in other workspaces. */
    public record EnvironmentKey(String workspaceKey, String name) {
        public static EnvironmentKey of(ResolvedEnvironment resolved) {
            return new EnvironmentKey(
                    resolved.placeholderSources().workspaceKey(),
                    resolved.environment().name());
        }
    }

    public EnvironmentsModel(WorkspaceModel workspace, UserData userData, Supplier<EnvironmentSession> newSession) {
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

    /** The chosen environment as it is written, to be edited. */
    public Environment current() {
        return resolved().settings().environment();
    }

    /** The chosen environment with the defaults. */
    public Environment effective() {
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

    public void useRunners(Runners others) {
        runners = others;
    }

    /** What reaches an environment's server for its schema, after its login if that is needed. Use the result off the UI thread. */
    public Function<String, SchemaSource.Remote> serversOf(EnvironmentConnection connection) {
        return runners.of(sessionOf(connection.resolved().environment()), connection)::serverAt;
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
    public void renew() {
        List<Environment> all = all();
        Environment current = Stream.concat(
                        all.stream().filter(each -> each.name().equals(chosen)),
                        all.stream()
                                .filter(each -> !workspace
                                        .sextantYaml()
                                        .getValue()
                                        .withDefaults(each)
                                        .isProduction()))
                .findFirst()
                .orElse(all.get(0));
        resolved.set(resolve(current));
    }

    private ResolvedEnvironment resolve(Environment environment) {
        PlaceholderSources placeholderSources = workspace
                .project()
                .map(project -> project.workspace().placeholderSources(userData.secrets(), userData.process()))
                .orElseGet(() -> PlaceholderSources.ofUser(userData.secrets(), userData.process()));
        return sessionOf(environment)
                .resolve(
                        RequestSettings.of(workspace.sextantYaml().getValue(), environment, workspace.folder()),
                        placeholderSources);
    }

    private EnvironmentSession sessionOf(Environment environment) {
        return sessions.computeIfAbsent(keyOf(environment), key -> newSession.get());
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
