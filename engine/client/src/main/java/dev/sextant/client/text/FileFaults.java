package dev.sextant.client.text;

import dev.sextant.client.ClientException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Puts the file system's exceptions into words. */
final class FileFaults {
    private FileFaults() {}

    static ClientException of(String verb, String name, IOException e) {
        return new ClientException(
                ClientException.Kind.FILE, "Cannot " + verb + " " + name + ": " + reason(e) + ".", "", e);
    }

    private static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "there is no such file or folder";
        }
        if (e instanceof AccessDeniedException) {
            return "permission is denied";
        }
        return String.valueOf(e instanceof FileSystemException fault ? fault.getReason() : e.getMessage());
    }
}
