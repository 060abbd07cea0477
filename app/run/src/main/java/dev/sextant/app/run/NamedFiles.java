package dev.sextant.app.run;

import dev.sextant.app.project.environments.RequestSettings;
import dev.sextant.app.project.files.ProjectFolder;
import dev.sextant.client.ClientException;
import dev.sextant.client.text.TextFile;
import java.nio.file.Path;

/** Reads the files that settings name. A failure names the line of the key. */
final class NamedFiles {
    private NamedFiles() {}

    static String read(RequestSettings.NamedFile file, ProjectFolder folder, ProjectFiles files) {
        try {
            Path path = folder.readable(file.path());
            return files.unsavedText(ProjectFolder.listed(path))
                    .orElseGet(() -> TextFile.read(path).text());
        } catch (ClientException e) {
            throw file.error(e.getMessage(), e.advice());
        }
    }
}
