package dev.sextant.app.desktop.sending;

import dev.sextant.app.desktop.connection.ConnectionModel;
import dev.sextant.app.desktop.connection.SchemaModel;
import dev.sextant.app.desktop.environments.EnvironmentsModel;
import dev.sextant.app.desktop.environments.SecretsModel;
import dev.sextant.app.desktop.history.HistoryModel;
import dev.sextant.app.desktop.shell.Shell;
import dev.sextant.app.desktop.tabs.OperationTab;
import dev.sextant.app.desktop.tabs.Siblings;
import dev.sextant.app.desktop.tabs.TabsModel;
import dev.sextant.app.desktop.toolkit.Dialogs;
import dev.sextant.app.desktop.toolkit.Messages;
import dev.sextant.app.desktop.toolkit.Notice;
import dev.sextant.app.desktop.toolkit.Threads;
import dev.sextant.app.workspace.environments.Captures;
import dev.sextant.app.workspace.environments.Outgoing;
import dev.sextant.app.workspace.environments.Scope;
import dev.sextant.app.workspace.placeholders.Placeholder;
import dev.sextant.app.workspace.store.Withheld;
import dev.sextant.client.Adapter;
import dev.sextant.client.Request;
import dev.sextant.client.Response;
import dev.sextant.client.json.Json;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;

/** Makes, for each run of a tab, the adapter that does all that the workspace adds to a request. */
public final class Sending {
    private final TabsModel tabs;
    private final ConnectionModel connection;
    private final SchemaModel schemas;
    private final EnvironmentsModel environments;
    private final SecretsModel secrets;
    private final HistoryModel history;
    private final Shell shell;
    private final Threads threads;

    public Sending(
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

    /** What turns a tab's request into the one that is sent. Call the result off the UI thread: it may wait, and throw. */
    public UnaryOperator<Request> completing(OperationTab tab) {
        UnaryOperator<Request> withFragments = withFragments(tab);
        Scope scope = environments.scope();
        return typed -> Outgoing.filled(withFragments.apply(typed), scope);
    }

    /** The adapter for the environment and the files as they are now. */
    public Supplier<Adapter> adapter(OperationTab tab) {
        Scope scope = environments.scope();
        boolean remote = connection.remote().getValue();
        // What the embedded engine makes up in place of a server's answer must not take the place of a real token.
        boolean standsIn = !remote && !scope.environment().endpoint().isBlank();
        Dispatch dispatch = new Dispatch(
                remote ? connection.adapter() : schemas.embedded(),
                scope,
                withFragments(tab),
                remote && scope.environment().isProduction()
                        ? (request, answer) -> threads.ui().execute(() -> ask(scope, request, answer))
                        : (request, answer) -> answer.complete(true),
                standsIn ? response -> {} : response -> capture(scope, response),
                (typed, whole) -> new Recording(history, scope, remote, typed, whole),
                threads.io());
        return () -> dispatch;
    }

    private UnaryOperator<Request> withFragments(OperationTab tab) {
        Supplier<Siblings> siblings = tabs.siblingsNow();
        Optional<Path> file = tab.file();
        return typed -> {
            Withheld.requireNone(typed.document(), Json.write(typed.variables()));
            return Outgoing.withFragments(typed, () -> siblings.get().seenFrom(file));
        };
    }

    @SuppressWarnings("FutureReturnValueIgnored")
    private void ask(Scope scope, Request request, CompletableFuture<Boolean> answer) {
        Dialog<ButtonType> dialog = Dialogs.warn(
                shell.root(),
                Messages.text("production.question", scope.environment().name()),
                Messages.text("production.detail", Recording.nameOf(request)),
                Messages.text("production.run"),
                answer::complete);
        answer.thenRunAsync(dialog::close, threads.ui());
    }

    /** The values reach the UI thread before the response does, so that a run which follows it at once has them. */
    private void capture(Scope scope, Response response) {
        Captures.Found found = scope.captures().takeFrom(response);
        List<String> names = Stream.concat(
                        found.variables().keySet().stream().map(name -> "{{" + name + "}}"),
                        found.secrets().keySet().stream().map(Placeholder::secret))
                .toList();
        if (!names.isEmpty()) {
            threads.ui().execute(() -> {
                shell.announce(Notice.hint(Messages.text("captured", String.join(", ", names)), ""));
                environments.capture(scope, found.variables());
                secrets.captured(scope, found.secrets());
            });
        }
    }
}
