package dev.sextant.app.desktop.platform.help;

import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.shell.Shell;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Notice;
import dev.sextant.app.desktop.platform.toolkit.Threads;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.storage.ErrorLog;

/** Logs uncaught exceptions and shows a notice about them. Any thread may report here. */
public final class UncaughtErrorHandler implements Thread.UncaughtExceptionHandler {
    private final ErrorLog log;
    private final Shell shell;
    private final Threads threads;

    public UncaughtErrorHandler(ErrorLog log, Shell shell, Threads threads) {
        this.log = log;
        this.shell = shell;
        this.threads = threads;
    }

    @Override
    public void uncaughtException(Thread thread, Throwable failure) {
        threads.io().execute(() -> {
            boolean logged = log.record(failure);
            threads.ui().execute(() -> announce(failure, logged));
        });
    }

    private void announce(Throwable failure, boolean logged) {
        Notice.Action wayOut = logged
                ? Notice.Action.of("action.showLog", () -> shell.commands().run(CommandId.LOG))
                : Notice.Action.of(
                        "action.copyDetails", () -> Views.copy(log.redactor().redactAnywhere(ErrorLog.trace(failure))));
        shell.announce(Notice.failure(
                Messages.text("unexpected"),
                Messages.text(
                        "unexpected.detail",
                        Messages.shortened(log.redactor().redactAnywhere(Messages.cause(failure)))),
                wayOut));
    }
}
