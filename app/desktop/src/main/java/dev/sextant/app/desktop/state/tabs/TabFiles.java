package dev.sextant.app.desktop.state.tabs;

import static java.util.Objects.requireNonNull;

import dev.sextant.app.desktop.platform.editor.TextBuffer;
import dev.sextant.app.desktop.platform.toolkit.LatestTask;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Notice;
import dev.sextant.app.desktop.platform.toolkit.Prompts;
import dev.sextant.app.desktop.platform.toolkit.Threads;
import dev.sextant.app.project.files.OperationDocument;
import dev.sextant.app.project.files.ProjectFolder;
import dev.sextant.app.project.files.SaveRule;
import dev.sextant.app.storage.database.WithheldSecrets;
import dev.sextant.assist.text.TextEdit;
import dev.sextant.client.ClientException;
import dev.sextant.client.text.TextFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * Reads and saves the files of tabs as {@link SaveRule} allows, and closes tabs only once their edits are saved or
 * discarded.
 */
public final class TabFiles {
    private final TabsModel tabs;
    private final Prompts prompts;
    private final BiConsumer<OperationTab, Runnable> beforeSave;
    private final Threads threads;
    private final Consumer<Notice> announce;

    /** The saves of each tab, the first of which is under way. The next needs its result. */
    private final Map<OperationTab, Queue<Save>> saves = new HashMap<>();

    private record Save(Path file, Runnable then) {}

    /** {@code beforeSave} may edit a tab, and then lets its save go on. */
    public TabFiles(
            TabsModel tabs,
            Prompts prompts,
            BiConsumer<OperationTab, Runnable> beforeSave,
            Threads threads,
            Consumer<Notice> announce) {
        this.tabs = tabs;
        this.prompts = prompts;
        this.beforeSave = beforeSave;
        this.threads = threads;
        this.announce = announce;
    }

    public void open(Path file) {
        open(file, tab -> {});
    }

    /** Opens a file, or turns to its tab, then calls back. */
    public void open(Path file, Consumer<OperationTab> then) {
        UnaryOperator<Path> guard = tabs.guard();
        inTurn(
                () -> OperationDocument.read(guard.apply(ProjectFolder.listed(file))),
                draft -> {
                    tabs.open(List.of(draft));
                    then.accept(tabs.current());
                },
                cause -> notOpened(file, cause));
    }

    /** Opens a file with the caret in a line, which counts from 1. */
    public void openAt(Path file, int line) {
        open(file, tab -> {
            int start = tab.operation()
                    .text()
                    .lines()
                    .limit(line - 1L)
                    .mapToInt(each -> each.length() + 1)
                    .sum();
            tab.operation().reveal(start, start);
        });
    }

    /** Makes an edit in a file's tab, which is opened for it if need be. The edit is for the given text only. */
    public void edit(Path file, String text, TextEdit edit) {
        UnaryOperator<Path> guard = tabs.guard();
        inTurn(
                () -> OperationDocument.read(guard.apply(file)),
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
            OperationDocument base = tab.saved();
            base.file()
                    .ifPresent(file -> inTurn(
                            () -> FilesOnDisk.read(guard.apply(file)),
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
        settle(tab, () -> tabs.close(tab));
    }

    /** Closes tabs one after the other, and asks about each that is edited. Cancel, or a failed save, keeps the rest. */
    public void closeAll(Predicate<OperationTab> which) {
        OperationTab front = tabs.current();
        // The one in front goes last, since each tab that came to the front meanwhile would get an editor.
        Deque<OperationTab> rest = tabs.all().stream()
                .filter(which)
                .sorted(Comparator.comparing(front::equals))
                .collect(Collectors.toCollection(ArrayDeque::new));
        closeInTurn(rest, front);
    }

    /** Brings back the tab that was closed last, with what its file holds now. */
    public void reopen() {
        tabs.reopen();
        followDisk();
    }

    private void closeInTurn(Deque<OperationTab> rest, OperationTab front) {
        while (!rest.isEmpty()) {
            OperationTab tab = rest.remove();
            if (tabs.all().contains(tab) && tab.edited().getValue()) {
                settle(tab, () -> {
                    tabs.selectIfOpen(front);
                    tabs.close(tab);
                    closeInTurn(rest, front);
                });
                return;
            }
            tabs.close(tab);
        }
    }

    /** Asks about each edited tab in turn, and calls back only if each was saved or discarded. */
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

    /** Calls back only if the tab was written. */
    public void save(OperationTab tab, Runnable then) {
        tab.file().ifPresentOrElse(file -> write(tab, file, then), () -> saveAs(tab, then));
    }

    private void saveAs(OperationTab tab, Runnable then) {
        String suggestion = tab.file()
                .map(file -> file.getFileName().toString())
                .orElse(tab.title().getValue() + ".graphql");
        prompts.placeToSave(suggestion).ifPresent(file -> write(tab, file, then));
    }

    private void write(OperationTab tab, Path file, Runnable then) {
        beforeSave.accept(tab, () -> enqueue(tab, file, then));
    }

    private void enqueue(OperationTab tab, Path file, Runnable then) {
        Queue<Save> waiting = saves.computeIfAbsent(tab, any -> new ArrayDeque<>());
        Save save = new Save(file, then);
        waiting.add(save);
        if (waiting.size() == 1) {
            start(tab, save);
        }
    }

    private void start(OperationTab tab, Save save) {
        OperationDocument seen = tab.saved();
        OperationDocument mine = tab.document(seen.name(), seen.file());
        UnaryOperator<Path> guard = tabs.guard();
        record WriteOutcome(Optional<OperationDocument> written, Optional<FilesOnDisk> refusedBy) {}
        inTurn(
                () -> {
                    WithheldSecrets.requireNone(mine.text(), mine.variables());
                    Path file = guard.apply(ProjectFolder.listed(save.file()));
                    if (!seen.file().map(ProjectFolder::listed).equals(Optional.of(file))) {
                        return new WriteOutcome(Optional.of(writeElsewhere(file, mine)), Optional.empty());
                    }
                    FilesOnDisk disk = FilesOnDisk.read(file);
                    return disk.allows(seen, mine)
                            ? new WriteOutcome(Optional.of(disk.replaceWith(mine)), Optional.empty())
                            : new WriteOutcome(Optional.empty(), Optional.of(disk));
                },
                outcome -> {
                    outcome.written().ifPresent(tab::savedAs);
                    outcome.refusedBy().ifPresent(tab::follow);
                    if (outcome.written().isPresent()) {
                        finish(tab);
                        save.then().run();
                    } else if (tab.conflict().getValue() == null) {
                        start(tab, save);
                    } else {
                        finish(tab);
                        tabs.selectIfOpen(tab);
                    }
                },
                cause -> {
                    finish(tab);
                    announce.accept(Notice.failure(
                            Messages.text("save.failed", save.file().getFileName()),
                            Messages.cause(cause),
                            Notice.Action.of("command.saveAs", () -> saveAs(tab))));
                });
    }

    private void finish(OperationTab tab) {
        Queue<Save> waiting = requireNonNull(saves.get(tab));
        waiting.remove();
        if (waiting.isEmpty()) {
            saves.remove(tab);
        } else {
            start(tab, waiting.element());
        }
    }

    /** The file chooser has asked before an operation is replaced, but it knows nothing of variables or settings that lie alone. */
    private static OperationDocument writeElsewhere(Path file, OperationDocument mine) {
        Map<Path, String> beside = new LinkedHashMap<>();
        beside.put(OperationDocument.variablesFile(file), mine.variables());
        beside.put(OperationDocument.settingsFile(file), mine.settings());
        beside.values().removeIf(String::isBlank);
        beside.forEach((other, text) -> {
            if (Files.notExists(file)
                    && Files.exists(other)
                    && !SaveRule.allows("", TextFile.read(other).text(), text)) {
                throw ClientException.invalidInput(
                        Messages.text("save.variablesExist", other.getFileName()),
                        Messages.text("save.variablesExist.advice"));
            }
        });
        FilesOnDisk.write(file, mine.text());
        beside.forEach(FilesOnDisk::write);
        return mine.in(file);
    }

    /** On the one compute thread, so that saves and reads reach the disk in order. */
    private <T> void inTurn(Callable<T> work, Consumer<T> done, Consumer<Throwable> failed) {
        new LatestTask(threads.compute(), threads.ui()).submit(work, done, failed);
    }

    private void notOpened(Path file, Throwable cause) {
        announce.accept(Notice.failure(Messages.text("open.failed", file), Messages.cause(cause)));
    }
}
