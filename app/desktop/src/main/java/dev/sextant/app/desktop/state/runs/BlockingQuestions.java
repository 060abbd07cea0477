package dev.sextant.app.desktop.state.runs;

import dev.sextant.app.desktop.platform.shell.Shell;
import dev.sextant.app.desktop.platform.toolkit.Dialogs;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Threads;
import dev.sextant.app.run.CommandPermission;
import dev.sextant.app.storage.UserSettings;
import dev.sextant.client.ClientException;
import dev.sextant.client.json.Json;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import org.jspecify.annotations.Nullable;

/** What a run must ask the user, on a thread of its own. Stop interrupts the wait, and the question then goes away. */
public final class BlockingQuestions implements CommandPermission {
    private final Shell shell;
    private final UserSettings settings;
    private final Threads threads;

    /** A request starts threads of its own, and they inherit this. It is switched off when the request has ended. */
    @SuppressWarnings("ThreadLocalUsage")
    private final InheritableThreadLocal<@Nullable AtomicBoolean> unattended = new InheritableThreadLocal<>();

    public BlockingQuestions(Shell shell, UserSettings settings, Threads threads) {
        this.shell = shell;
        this.settings = settings;
        this.threads = threads;
    }

    /** Sends a request that the user did not just ask for. Where it would need the user, it fails. */
    public <T> T unattended(Callable<T> request) throws Exception {
        AtomicBoolean underWay = new AtomicBoolean(true);
        unattended.set(underWay);
        try {
            return request.call();
        } finally {
            underWay.set(false);
            unattended.remove();
        }
    }

    /** Whether this thread works for such a request. */
    boolean isUnattended() {
        AtomicBoolean underWay = unattended.get();
        return underWay != null && underWay.get();
    }

    /** Comes before a question, or a sign-in with the browser. */
    public void requireUser() {
        if (isUnattended()) {
            throw ClientException.invalidInput(Messages.text("run.needsUser"), Messages.text("run.needsUser.advice"));
        }
    }

    /** The answer holds for that exact command line in that folder, so one that has been changed is asked about again. */
    @Override
    public void require(List<String> commandLine, Path folder) throws InterruptedException {
        String words = Json.write(commandLine);
        String key = "allowed." + Json.write(folder.toString()) + words;
        if (settings.get(key).isEmpty()) {
            String detail = Messages.text("program.detail", folder, words);
            if (!Messages.shortened(detail).equals(detail)) {
                throw ClientException.invalidInput(
                        Messages.text("program.tooLong"), Messages.text("program.tooLong.advice"));
            }
            if (!ask(Messages.text("program.question"), detail, Messages.text("program.run"))) {
                throw ClientException.invalidInput(Messages.text("program.refused"), "");
            }
            settings.put(key, "true");
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored")
    public boolean ask(String question, String detail, String action) throws InterruptedException {
        requireUser();
        CompletableFuture<Boolean> answer = new CompletableFuture<>();
        threads.ui().execute(() -> {
            Dialog<ButtonType> dialog = Dialogs.warn(shell.root(), question, detail, action, answer::complete);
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
}
