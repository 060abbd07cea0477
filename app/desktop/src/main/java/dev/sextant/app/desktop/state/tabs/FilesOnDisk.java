package dev.sextant.app.desktop.state.tabs;

import dev.sextant.app.project.files.OperationDocument;
import dev.sextant.app.project.files.SaveRule;
import dev.sextant.client.text.TextFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** What an operation's file and its variables file hold at one moment. Either may be missing. */
record FilesOnDisk(Path file, Optional<String> text, Optional<String> variables) {
    static FilesOnDisk read(Path file) {
        return new FilesOnDisk(file, textOf(file), textOf(OperationDocument.variablesFile(file)));
    }

    /** For a tab that last saw {@code seen}. An operation that is gone has no newer text to offer. */
    OperationDocument asDraft(OperationDocument seen) {
        return new OperationDocument(
                OperationDocument.stem(file),
                text.orElse(seen.text()),
                variables.orElse(text.isPresent() ? "" : seen.variables()),
                Optional.of(file));
    }

    boolean allows(OperationDocument seen, OperationDocument mine) {
        OperationDocument disk = asDraft(seen);
        return SaveRule.allows(seen.text(), disk.text(), mine.text())
                && SaveRule.allows(seen.variables(), disk.variables(), mine.variables());
    }

    /** Writes the files that differ, and returns what they hold then. Blank variables make no file. */
    OperationDocument replaceWith(OperationDocument mine) {
        if (!text.equals(Optional.of(mine.text()))) {
            write(file, mine.text());
        }
        if (variables
                .map(old -> !old.equals(mine.variables()))
                .orElse(!mine.variables().isBlank())) {
            write(OperationDocument.variablesFile(file), mine.variables());
        }
        return new OperationDocument(OperationDocument.stem(file), mine.text(), mine.variables(), Optional.of(file));
    }

    private static Optional<String> textOf(Path file) {
        return Optional.of(file).filter(Files::exists).map(TextFile::read).map(TextFile::text);
    }

    static void write(Path file, String text) {
        if (Files.isRegularFile(file)) {
            TextFile.read(file).write(file, text);
        } else {
            TextFile.create(file, text);
        }
    }
}
