package dev.sextant.app.desktop.tabs;

import dev.sextant.app.desktop.code.TextBuffer;
import dev.sextant.app.desktop.toolkit.Latest;
import dev.sextant.app.desktop.toolkit.Messages;
import dev.sextant.app.desktop.toolkit.Notice;
import dev.sextant.app.desktop.toolkit.Prompts;
import dev.sextant.app.desktop.toolkit.Threads;
import dev.sextant.app.workspace.Draft;
import dev.sextant.app.workspace.files.Folder;
import dev.sextant.assist.text.TextEdit;
import dev.sextant.client.text.TextFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Reads and saves the files of tabs, never over what someone else has written, and closes them only once their edits are saved or given up. */
public final class TabFiles {
    private final TabsModel tabs;
    private final Prompts prompts;
    private final Threads threads;
    private final Consumer<Notice> announce;

    /** For a second save that starts before the tab has heard of the first. Only the compute thread uses it. */
    private Draft lastWritten = new Draft("", "", "", Optional.empty());

    public TabFiles(TabsModel tabs, Prompts prompts, Threads threads, Consumer<Notice> announce) {
        this.tabs = tabs;
        this.prompts = prompts;
        this.threads = threads;
        this.announce = announce;
    }

    public void open(Path file) {
        open(file, tab -> {});
    }

    /** Opens a file, or turns to its tab, and goes on. */
    public void open(Path file, Consumer<OperationTab> then) {
        UnaryOperator<Path> guard = tabs.guard();
        inTurn(
                () -> Draft.read(guard.apply(Folder.listed(file))),
                draft -> {
                    tabs.open(List.of(draft));
                    then.accept(tabs.current());
                },
                cause -> notOpened(file, cause));
    }

    /** Makes an edit in a file's tab, which is opened for it if need be. The edit is for the given text only. */
    public void edit(Path file, String text, TextEdit edit) {
        UnaryOperator<Path> guard = tabs.guard();
        inTurn(
                () -> Draft.read(guard.apply(file)),
                draft -> {
                    TextBuffer buffer = tabs.tabOf(draft).operation();
                    if (buffer.text().equals(text)) {
                        buffer.follow(edit.applyTo(text));
                        tabs.reshare();
                    } else {
                        announce.accept(Notice.failure(Messages.text("edit.overtaken", file.getFileName()), ""));
                    }
                },
                cause -> notOpened(file, cause));
    }

    /** Brings each tab up to date with its file. One that cannot be read just now is left as it is. */
    public void followDisk() {
        UnaryOperator<Path> guard = tabs.guard();
        for (OperationTab tab : tabs.all()) {
            Draft base = tab.saved();
            base.file()
                    .ifPresent(file -> inTurn(
                            () -> read(guard.apply(file)),
                            found -> {
                                if (base.equals(tab.saved())) {
                                    tab.follow(found);
                                }
                            },
                            unreadable -> {}));
        }
    }

    /** Saves each edited tab that has a file. */
    public void saveAll() {
        tabs.all().stream()
                .filter(tab -> tab.file().isPresent() && tab.edited().getValue())
                .forEach(this::save);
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

    private void write(OperationTab tab, Path chosen, Runnable then) {
        Draft base = tab.saved();
        String text = tab.operation().text();
        String variables = tab.variables().text();
        UnaryOperator<Path> guard = tabs.guard();
        record Outcome(Draft onDisk, boolean written) {}
        inTurn(
                () -> {
                    Path file = Folder.listed(chosen);
                    boolean own = base.file().map(Folder::listed).equals(Optional.of(file));
                    Optional<Draft> found = own ? read(guard.apply(file)) : Optional.empty();
                    if (found.filter(disk -> !isAlike(disk, base) && !disk.equals(lastWritten))
                            .isPresent()) {
                        return new Outcome(found.orElseThrow(), false);
                    }
                    write(guard.apply(file), text);
                    if (found.map(disk -> !disk.variables().equals(variables)).orElse(!variables.isBlank())) {
                        write(Draft.variablesFile(file), variables);
                    }
                    lastWritten = new Draft(Draft.stem(file), text, variables, Optional.of(file));
                    return new Outcome(lastWritten, true);
                },
                outcome -> {
                    if (outcome.written()) {
                        tab.savedAs(outcome.onDisk());
                        then.run();
                    } else {
                        tab.follow(Optional.of(outcome.onDisk()));
                        if (tab.conflict().getValue() == null) {
                            write(tab, chosen, then);
                        } else {
                            tabs.select(tab);
                        }
                    }
                },
                cause -> announce.accept(Notice.failure(
                        Messages.text("save.failed", chosen.getFileName()),
                        Messages.cause(cause),
                        Notice.Action.of("command.saveAs", () -> saveAs(tab)))));
    }

    /** On the one compute thread, so that saves and reads reach the disk in order. */
    private <T> void inTurn(Callable<T> work, Consumer<T> done, Consumer<Throwable> failed) {
        new Latest(threads.compute(), threads.ui()).submit(work, done, failed);
    }

    private void notOpened(Path file, Throwable cause) {
        announce.accept(Notice.failure(Messages.text("open.failed", file), Messages.cause(cause)));
    }

    private static Optional<Draft> read(Path file) {
        return Optional.of(file).filter(Files::exists).map(Draft::read);
    }

    private static boolean isAlike(Draft one, Draft other) {
        return one.text().equals(other.text()) && one.variables().equals(other.variables());
    }

    private static void write(Path file, String text) {
        if (Files.isRegularFile(file)) {
            TextFile.read(file).write(file, text);
        } else {
            TextFile.create(file, text);
        }
    }
}
