package dev.sextant.app.desktop.tabs;

import dev.sextant.app.desktop.toolkit.Latest;
import dev.sextant.app.desktop.toolkit.Messages;
import dev.sextant.app.desktop.toolkit.Notice;
import dev.sextant.app.desktop.toolkit.Prompts;
import dev.sextant.app.desktop.toolkit.Threads;
import dev.sextant.app.workspace.Draft;
import dev.sextant.client.text.TextFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Saves tabs, and closes them only once their edits are saved or given up. */
public final class TabFiles {
    private final TabsModel tabs;
    private final Prompts prompts;
    private final Threads threads;
    private final Consumer<Notice> announce;

    public TabFiles(TabsModel tabs, Prompts prompts, Threads threads, Consumer<Notice> announce) {
        this.tabs = tabs;
        this.prompts = prompts;
        this.threads = threads;
        this.announce = announce;
    }

    public void save(OperationTab tab) {
        save(tab, () -> {});
    }

    public void saveAs(OperationTab tab) {
        saveAs(tab, () -> {});
    }

    public void close(OperationTab tab) {
        settle(tab, () -> tabs.remove(tab));
    }

    /** Asks about each edited tab in turn, and goes on only if none is left in doubt. */
    public void settleAll(Runnable then) {
        settle(List.copyOf(tabs.all()).iterator(), then);
    }

    private void settle(Iterator<OperationTab> rest, Runnable then) {
        if (rest.hasNext()) {
            settle(rest.next(), () -> settle(rest, then));
        } else {
            then.run();
        }
    }

    private void settle(OperationTab tab, Runnable then) {
        if (!tab.edited().getValue()) {
            then.run();
            return;
        }
        tabs.select(tab);
        Prompts.Unsaved answer = prompts.aboutUnsaved(tab.title().getValue());
        if (answer == Prompts.Unsaved.SAVE) {
            // Settled again, for whatever was typed while the file was being written.
            save(tab, () -> settle(tab, then));
        } else if (answer == Prompts.Unsaved.DISCARD) {
            then.run();
        }
    }

    private void save(OperationTab tab, Runnable then) {
        tab.file().ifPresentOrElse(file -> write(tab, file, then), () -> saveAs(tab, then));
    }

    private void saveAs(OperationTab tab, Runnable then) {
        String suggestion = tab.file()
                .map(file -> file.getFileName().toString())
                .orElse(tab.title().getValue() + ".graphql");
        prompts.placeToSave(suggestion).ifPresent(file -> write(tab, file, then));
    }

    private void write(OperationTab tab, Path file, Runnable then) {
        String name = file.getFileName().toString().replaceFirst("(?<=.)\\.[^.]*$", "");
        Draft draft = new Draft(name, tab.operation().text(), tab.variables().text(), Optional.of(file));
        boolean withVariables = tab.file().equals(draft.file())
                ? !draft.variables().equals(tab.saved().variables())
                : !draft.variables().isBlank();
        // On the one compute thread, so that two quick saves reach the disk in order.
        new Latest(threads.compute(), threads.ui())
                .submit(
                        () -> {
                            write(file, draft.text());
                            if (withVariables) {
                                write(Draft.variablesFile(file), draft.variables());
                            }
                            return draft;
                        },
                        written -> {
                            tab.savedAs(written);
                            then.run();
                        },
                        cause -> announce.accept(Notice.failure(
                                Messages.text("save.failed", file.getFileName()),
                                Messages.cause(cause),
                                Notice.Action.of("command.saveAs", () -> saveAs(tab)))));
    }

    private static void write(Path file, String text) {
        if (Files.isRegularFile(file)) {
            TextFile.read(file).write(file, text);
        } else {
            TextFile.create(file, text);
        }
    }
}
