package dev.sextant.app.desktop.platform.toolkit;

import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;

/** The modal questions that the window asks, such as file choosers and confirmations. */
public interface Prompts {
    /** What to do with edits that are not saved. */
    enum Unsaved {
        SAVE,
        DISCARD,
        CANCEL
    }

    Optional<Path> schemaToOpen();

    Optional<Path> operationToOpen();

    /** Asks for a folder, under the title of a command. */
    Optional<Path> folder(String command);

    Optional<Path> fileToImport();

    /** Says where the next question for a file is to start. */
    void startIn(Path folder);

    Optional<Path> placeToSave(String suggestedName);

    Unsaved aboutUnsaved(String tabTitle);

    /** Where to export a schema or a result; the suggestion's ending tells the format. */
    Optional<Path> placeToExport(String suggestedName);

    /** A file of any type, such as a certificate or an upload. */
    Optional<Path> fileToUse();

    /** Hands a web address to the user's browser. */
    void browse(URI address);
}
