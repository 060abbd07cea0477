package dev.sextant.app.desktop.state.runs;

import dev.sextant.app.desktop.platform.shell.Shell;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Notice;
import dev.sextant.app.desktop.platform.toolkit.Threads;
import dev.sextant.app.desktop.state.environments.ConnectionModel;
import dev.sextant.app.desktop.state.environments.EnvironmentsModel;
import dev.sextant.app.desktop.state.environments.SecretsModel;
import dev.sextant.app.desktop.state.requests.OwnHeaders;
import dev.sextant.app.desktop.state.schema.SchemaModel;
import dev.sextant.app.desktop.state.tabs.OperationTab;
import dev.sextant.app.desktop.state.tabs.TabsModel;
import dev.sextant.app.project.environments.Captures;
import dev.sextant.app.project.environments.EnvironmentConnection;
import dev.sextant.app.project.environments.ResolvedEnvironment;
import dev.sextant.app.project.files.OperationDocument;
import dev.sextant.app.project.files.VariablesParser;
import dev.sextant.app.project.placeholders.Placeholder;
import dev.sextant.app.run.Destination;
import dev.sextant.app.run.EnvironmentSession;
import dev.sextant.app.run.HistoryWriter;
import dev.sextant.app.run.OperationInput;
import dev.sextant.app.run.OperationRunner;
import dev.sextant.app.run.ProjectFiles;
import dev.sextant.app.run.RunPolicy;
import dev.sextant.app.run.SelectedOperation;
import dev.sextant.client.ClientException;
import dev.sextant.client.WireEvent;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes, for each run of a tab, the runner and its input, with the window's policy. */
public final class RunFactory {
    private final TabsModel tabs;
    private final ConnectionModel connection;
    private final SchemaModel schemas;
    private final EnvironmentsModel environments;
    private final SecretsModel secrets;
    private final HistoryModel history;
    private final Shell shell;
    private final Threads threads;
    private final BlockingQuestions questions;

    public RunFactory(
            TabsModel tabs,
            ConnectionModel connection,
            SchemaModel schemas,
            EnvironmentsModel environments,
            SecretsModel secrets,
            HistoryModel history,
            Shell shell,
            BlockingQuestions questions,
            Threads threads) {
        this.questions = questions;
        this.tabs = tabs;
        this.connection = connection;
        this.schemas = schemas;
        this.environments = environments;
        this.secrets = secrets;
        this.history = history;
        this.shell = shell;
        this.threads = threads;
    }

    /** The run of a tab for the environment and the files as they are now. */
    public PendingRun next(
            OperationTab tab,
            Function<SelectedOperation, Map<String, Path>> uploads,
            OwnHeaders headers,
            DetailsModel details) {
        EnvironmentSession session = environments.session();
        Supplier<Destination> destination = destination();
        RunPolicy policy = new WindowPolicy(environments.resolved(), Optional.of(details));
        ProjectFiles files = tabs.filesNow();
        OperationDocument document = tab.document(tab.title().getValue(), tab.file());
        boolean plainText = tab.isPlainText();
        Runnable checkHeaders = headers.check();
        return new PendingRun(
                connection.label().getValue(),
                connection.remote().getValue(),
                () -> new OperationRunner(session, destination.get(), policy, files),
                operation -> {
                    if (plainText) {
                        throw ClientException.invalidInput(
                                Messages.text("run.plainText", document.name()), Messages.text("run.plainText.advice"));
                    }
                    checkHeaders.run();
                    return new OperationInput(
                            operation,
                            VariablesParser.parse(document.variables()),
                            uploads.apply(operation),
                            document.file(),
                            Optional.of(document.settings()),
                            Optional.empty());
                });
    }

    /** The runner for requests that belong to no tab, such as those for the schema. */
    public OperationRunner withoutTab(EnvironmentSession session, EnvironmentConnection server) {
        return new OperationRunner(
                session,
                Destination.server(server),
                new WindowPolicy(server.resolved(), Optional.empty()),
                tabs.filesNow());
    }

    /** In an environment without a server, an operation that has an endpoint of its own still goes there. */
    private Supplier<Destination> destination() {
        if (connection.remote().getValue()) {
            Supplier<EnvironmentConnection> checked = connection.checked();
            return () -> Destination.server(checked.get());
        }
        EnvironmentConnection current = connection.current();
        Destination destination = Destination.of(
                current,
                current.hasEndpoint() ? Destination.Target.EMBEDDED : Destination.Target.BY_ENDPOINT,
                schemas.embedded());
        return () -> destination;
    }

    private final class WindowPolicy implements RunPolicy {
        private final ResolvedEnvironment resolved;
        private final Optional<DetailsModel> details;

        WindowPolicy(ResolvedEnvironment resolved, Optional<DetailsModel> details) {
            this.resolved = resolved;
            this.details = details;
        }

        @Override
        public boolean confirmsMutation(String environment, String operation) throws InterruptedException {
            return questions.ask(
                    Messages.text("production.question", environment),
                    Messages.text("production.detail", operation),
                    Messages.text("production.run"));
        }

        @Override
        public void log(String script, String line) {
            details.ifPresent(model -> model.log(script, line));
        }

        @Override
        public void loggedIn(Captures.CapturedValues found) {
            threads.ui().execute(() -> secrets.loggedIn(resolved, found.secrets()));
        }

        @Override
        public boolean reconnects() {
            return true;
        }

        @Override
        public Optional<HistoryWriter> history() {
            return Optional.of(history.writer());
        }

        @Override
        public Optional<Consumer<WireEvent>> trace() {
            return details.map(DetailsModel::newTrace);
        }

        /** The values reach the UI thread before the response does, so that a run which follows it at once has them. */
        @Override
        public void captured(Captures.CapturedValues found) {
            if (questions.isUnattended()) {
                loggedIn(found);
                return;
            }
            String names = Stream.concat(
                            found.variables().keySet().stream().map(name -> "{{" + name + "}}"),
                            found.secrets().keySet().stream().map(Placeholder::secret))
                    .collect(Collectors.joining(", "));
            threads.ui().execute(() -> {
                shell.announce(Notice.hint(Messages.text("captured", names), ""));
                secrets.captured(resolved, found.secrets());
            });
        }
    }
}
