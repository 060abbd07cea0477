package dev.sextant.app.desktop.state.tabs;

import dev.sextant.app.project.files.OperationDocument;
import dev.sextant.app.project.files.SaveRule;
import dev.sextant.client.text.TextFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** What an operation's file, its variables file and its request settings hold at one moment. Each may be missing. */
record FilesOnDisk(Path file, Optional<String> text, Optional<String> variables, Optional<String> settings) {
    static FilesOnDisk read(Path file) {
        return OperationDocument.isPlainText(file)
                ? new FilesOnDisk(file, textOf(file), Optional.empty(), Optional.empty())
                : new FilesOnDisk(
                        file,
                        textOf(file),
                        textOf(OperationDocument.variablesFile(file)),
                        textOf(OperationDocument.settingsFile(file)));
    }

    /** For a tab that last saw {@code seen}. An operation that is gone has no newer text to offer. */
    OperationDocument asDraft(OperationDocument seen) {
        return new OperationDocument(
                OperationDocument.nameOf(file),
                text.orElse(seen.text()),
                variables.orElse(text.isPresent() ? "" : seen.variables()),
                settings.orElse(text.isPresent() ? "" : seen.settings()),
                Optional.of(file));
    }

    boolean allows(OperationDocument seen, OperationDocument mine) {
        OperationDocument disk = asDraft(seen);
        return SaveRule.allows(seen.text(), disk.text(), mine.text())
                && SaveRule.allows(seen.variables(), disk.variables(), mine.variables())
                && SaveRule.allows(seen.settings(), disk.settings(), mine.settings());
    }

    /** Writes the files that differ, and returns what they hold then. Blank variables or settings make no file. */
    OperationDocument replaceWith(OperationDocument mine) {
        if (!text.equals(Optional.of(mine.text()))) {
            write(file, mine.text());
        }
        if (!OperationDocument.isPlainText(file)) {
            replace(OperationDocument.variablesFile(file), variables, mine.variables());
            replace(OperationDocument.settingsFile(file), settings, mine.settings());
        }
        return mine.in(file);
    }

    static void write(Path file, String text) {
        if (Files.isRegularFile(file)) {
            TextFile.read(file).write(file, text);
        } else {
            TextFile.create(file, text);
        }
    }

    private static void replace(Path file, Optional<String> old, String text) {
        if (old.map(before -> !before.equals(text)).orElse(!text.isBlank())) {
            write(file, text);
        }
    }

    private static Optional<String> textOf(Path file) {
        return Optional.of(file).filter(Files::exists).map(TextFile::read).map(TextFile::text);
    }
}
