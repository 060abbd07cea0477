package dev.sextant.app.cli;

import dev.sextant.app.project.Project;
import dev.sextant.app.project.ProjectSnapshot;
import dev.sextant.app.project.config.ProjectConfig;
import dev.sextant.app.project.connection.ConnectionSettings;
import dev.sextant.app.project.environments.EnvironmentConnection;
import dev.sextant.app.project.environments.ResolvedEnvironment;
import dev.sextant.app.project.environments.SextantYaml;
import dev.sextant.app.project.files.ProjectFolder;
import dev.sextant.app.project.schemas.SchemaSource;
import dev.sextant.app.run.CommandPermission;
import dev.sextant.app.run.Destination;
import dev.sextant.app.run.EnvironmentSession;
import dev.sextant.app.run.OperationRunner;
import dev.sextant.app.run.ProjectFiles;
import dev.sextant.app.run.RunPolicy;
import dev.sextant.app.storage.UserData;
import dev.sextant.client.ClientException;
import dev.sextant.client.adapter.Session;
import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The project that a command works in: the one around a path, or else the one around the current folder. It is read on first use. */
final class CommandProject {
    private final Optional<Path> start;
    private final Terminal terminal;
    private final EnvironmentSession session;
    private final Map<Path, Project> opened = new HashMap<>();
    private final Map<Path, ProjectSnapshot> snapshots = new HashMap<>();
    private final Set<String> warned = new HashSet<>();
    private boolean trusted;

    CommandProject(Optional<Path> start, Terminal terminal, boolean allowsCommands) {
        this.start = start;
        this.terminal = terminal;
        session = new EnvironmentSession(
                terminal.masking(new Session(page -> SystemBrowser.show(page, terminal))),
                allowsCommands ? CommandPermission.ALWAYS : CommandPermission.NEVER);
    }

    /** The project around the first PATH argument, if there is one. */
    static CommandProject aroundFirstOf(List<String> paths, Terminal terminal, boolean allowsCommands) {
        return new CommandProject(
                paths.stream().findFirst().flatMap(path -> InputFile.of(path).path()), terminal, allowsCommands);
    }

    /** Cookies, tokens and captured values last as long as the command. */
    OperationRunner runner(Destination destination, RunPolicy policy) {
        return new OperationRunner(session, destination, policy, files());
    }

    ProjectFiles files() {
        return (file, parsed) ->
                file.map(this::around).orElse(ProjectSnapshot.NONE).fragmentsFor(file, parsed);
    }

    /** Where an environment's schema is. If that is its server, the login runs when it is needed. */
    SchemaSource schemaOf(EnvironmentConnection connection) {
        return connection.schemaSource(runner(Destination.server(connection), RunPolicy.UNATTENDED)::serverAt);
    }

    /** An environment, with the command's options overriding its settings. Naming one trusts its folder. */
    EnvironmentConnection environment(String name, ConnectionSettings options) {
        return environment(name, options, Map.of());
    }

    /** The same, with values for placeholders. */
    EnvironmentConnection environment(String name, ConnectionSettings options, Map<String, String> values) {
        trusted = true;
        ProjectConfig workspace = configuration(
                "--env and env: name an environment of a project. Without one, give --endpoint or --schema.");
        workspace.configWarnings().forEach(this::warnOnce);
        UserData userData = UserData.ofUser();
        ResolvedEnvironment resolved = session.resolve(
                workspace.settingsOf(name),
                workspace
                        .placeholderSources(userData.secrets(), userData.process())
                        .withSecretsFromProcess()
                        .withOverrides(values));
        return new EnvironmentConnection(resolved, session.http(), options, ConnectionFlags::optionFor, Set.of());
    }

    /** The options alone, in which braces are only text. */
    EnvironmentConnection withoutEnvironment(ConnectionSettings options) {
        return new EnvironmentConnection(
                ResolvedEnvironment.literal(), session.http(), options, ConnectionFlags::optionFor, Set.of());
    }

    /** The options alone, with placeholders that have these values. */
    EnvironmentConnection withoutEnvironment(ConnectionSettings options, Map<String, String> values) {
        ResolvedEnvironment nothing = ResolvedEnvironment.literal();
        return withoutEnvironment(options)
                .with(session.resolve(
                        nothing.settings(), nothing.placeholderSources().withOverrides(values)));
    }

    /** Resolves a SOURCE. A file with exactly that name takes precedence over {@code env:} and {@code git:}. */
    SchemaSource source(String source, ConnectionSettings options) {
        if (source.startsWith("env:") && !new File(source).exists()) {
            return schemaOf(environment(source.substring("env:".length()), options));
        }
        if (source.startsWith("git:") && !source.startsWith("git://") && !new File(source).exists()) {
            return SchemaSource.GitRevision.parse(source, Path.of(""));
        }
        SchemaSource target = SchemaSource.parse(source, options.headers());
        return target instanceof SchemaSource.Remote
                ? withoutEnvironment(options).serverAt(source)
                : target;
    }

    /** The configuration, for a command that cannot do without it. */
    ProjectConfig configuration(String advice) {
        return ProjectConfig.open(ProjectFolder.at(root(advice), trusted));
    }

    Path root(String advice) {
        return start.flatMap(ProjectConfig::around)
                .or(() -> ProjectConfig.around(Path.of("")))
                .orElseThrow(() -> ClientException.invalidInput(
                        "There is no " + SextantYaml.FILE_NAME
                                + start.map(path -> " beside or above " + path).orElse(" in or above this folder")
                                + ", and no graphql-config file.",
                        advice));
    }

    /** The project at a root, with its files. What cannot be read of its configuration is said once. */
    synchronized Project at(Path root) {
        return opened.computeIfAbsent(ProjectFolder.real(root), real -> {
            Project project = Project.read(new ProjectFolder(real, trusted));
            Stream.concat(project.error().stream(), project.workspace().configWarnings().stream())
                    .forEach(this::warnOnce);
            return project;
        });
    }

    void warnOnce(String warning) {
        if (warned.add(warning)) {
            terminal.note("warning: " + warning);
        }
    }

    /** The files around a file, if it is in a project. */
    synchronized ProjectSnapshot around(Path file) {
        return snapshots.computeIfAbsent(
                file,
                any -> ProjectConfig.around(file)
                        .map(this::at)
                        .map(project -> project.snapshot(Map.of()))
                        .orElse(ProjectSnapshot.NONE));
    }
}
