package dev.sextant.app.desktop.state.runs;

import dev.sextant.app.desktop.platform.shell.Shell;
import dev.sextant.app.desktop.platform.toolkit.Dialogs;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Notice;
import dev.sextant.app.desktop.platform.toolkit.Threads;
import dev.sextant.app.desktop.state.environments.ConnectionModel;
import dev.sextant.app.desktop.state.environments.EnvironmentsModel;
import dev.sextant.app.desktop.state.environments.SecretsModel;
import dev.sextant.app.desktop.state.schema.SchemaModel;
import dev.sextant.app.desktop.state.tabs.OperationTab;
import dev.sextant.app.desktop.state.tabs.TabsModel;
import dev.sextant.app.project.ProjectSnapshot;
import dev.sextant.app.project.environments.Captures;
import dev.sextant.app.project.environments.EnvironmentConnection;
import dev.sextant.app.project.environments.ResolvedEnvironment;
import dev.sextant.app.project.files.VariablesParser;
import dev.sextant.app.project.placeholders.Placeholder;
import dev.sextant.app.run.Destination;
import dev.sextant.app.run.EnvironmentSession;
import dev.sextant.app.run.HistoryWriter;
import dev.sextant.app.run.OperationInput;
import dev.sextant.app.run.OperationRunner;
import dev.sextant.app.run.RunPolicy;
import dev.sextant.app.run.SelectedOperation;
import dev.sextant.client.WireEvent;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;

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

    public RunFactory(
            TabsModel tabs,
            ConnectionModel connection,
            SchemaModel schemas,
            EnvironmentsModel environments,
            SecretsModel secrets,
            HistoryModel history,
            Shell shell,
            Threads threads) {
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
            Supplier<Consumer<WireEvent>> traces) {
        EnvironmentSession session = environments.session();
        Supplier<Destination> destination = destination();
        RunPolicy policy = new WindowPolicy(environments.resolved(), traces);
        String variables = tab.variables().text();
        Supplier<ProjectSnapshot> snapshot = tabs.snapshotNow();
        Optional<Path> file = tab.file();
        return new PendingRun(
                connection.label().getValue(),
                () -> new OperationRunner(session, destination.get(), policy),
                operation -> new OperationInput(
                        operation,
                        VariablesParser.parse(variables),
                        uploads.apply(operation),
                        () -> snapshot.get().fragmentsFor(file, operation.parsed())));
    }

    private Supplier<Destination> destination() {
        if (connection.remote().getValue()) {
            Supplier<EnvironmentConnection> checked = connection.checked();
            return () -> Destination.server(checked.get());
        }
        Destination embedded = Destination.embedded(connection.current(), schemas.embedded());
        return () -> embedded;
    }

    private final class WindowPolicy implements RunPolicy {
        private final ResolvedEnvironment resolved;
        private final Supplier<Consumer<WireEvent>> traces;

        WindowPolicy(ResolvedEnvironment resolved, Supplier<Consumer<WireEvent>> traces) {
            this.resolved = resolved;
            this.traces = traces;
        }

        /** Stop interrupts the wait, and the question then goes away. */
        @Override
        @SuppressWarnings("FutureReturnValueIgnored")
        public boolean confirmsMutation(String environment, String operation) throws InterruptedException {
            CompletableFuture<Boolean> answer = new CompletableFuture<>();
            threads.ui().execute(() -> {
                Dialog<ButtonType> dialog = Dialogs.warn(
                        shell.root(),
                        Messages.text("production.question", environment),
                        Messages.text("production.detail", operation),
                        Messages.text("production.run"),
                        answer::complete);
                answer.thenRunAsync(dialog::close, threads.ui());
            });
            try {
                return answer.get();
            } catch (ExecutionException e) {
                throw new IllegalStateException(e);
            } finally {
                answer.complete(false);
            }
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
            return Optional.of(traces.get());
        }

        /** The values reach the UI thread before the response does, so that a run which follows it at once has them. */
        @Override
        public void captured(Captures.CapturedValues found) {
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
