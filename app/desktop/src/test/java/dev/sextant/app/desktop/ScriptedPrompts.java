package dev.sextant.app.desktop;

import dev.sextant.app.desktop.platform.toolkit.Prompts;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;

/** Stands in for the file choosers, which a headless platform lacks, and for the question about unsaved edits. */
public final class ScriptedPrompts implements Prompts {
    public final Queue<Path> files = new ConcurrentLinkedQueue<>();
    public final Queue<Unsaved> answers = new ConcurrentLinkedQueue<>();
    public final List<URI> browsed = new CopyOnWriteArrayList<>();
    public final List<String> askedAbout = new CopyOnWriteArrayList<>();

    @Override
    public Optional<Path> schemaToOpen() {
        return Optional.ofNullable(files.poll());
    }

    @Override
    public Optional<Path> operationToOpen() {
        return Optional.ofNullable(files.poll());
    }

    @Override
    public Optional<Path> folder(String command) {
        return Optional.ofNullable(files.poll());
    }

    @Override
    public Optional<Path> fileToImport() {
        return Optional.ofNullable(files.poll());
    }

    @Override
    public void startIn(Path folder) {}

    @Override
    public Optional<Path> placeToSave(String suggestedName) {
        return Optional.ofNullable(files.poll());
    }

    @Override
    public Unsaved aboutUnsaved(String tabTitle) {
        askedAbout.add(tabTitle);
        return answers.remove();
    }

    @Override
    public Optional<Path> placeToExport(String suggestedName) {
        return Optional.ofNullable(files.poll());
    }

    @Override
    public Optional<Path> fileToUse() {
        return Optional.ofNullable(files.poll());
    }

    @Override
    public void browse(URI address) {
        browsed.add(address);
    }
}
