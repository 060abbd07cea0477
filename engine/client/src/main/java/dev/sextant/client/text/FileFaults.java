package dev.sextant.client.text;

import dev.sextant.client.ClientException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Turns file system exceptions into error messages. */
public final class FileFaults {
    private FileFaults() {}

    /** A failure that reads "Cannot verb name: reason." */
    public static ClientException of(String verb, String name, IOException e) {
        return new ClientException(
                ClientException.Kind.FILE, "Cannot " + verb + " " + name + ": " + reason(e) + ".", "", e);
    }

    private static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "there is no such file or folder";
        }
        if (e instanceof FileAlreadyExistsException taken) {
            return taken.getFile() + " is in the way";
        }
        if (e instanceof AccessDeniedException) {
            return "permission is denied";
        }
        return String.valueOf(e instanceof FileSystemException fault ? fault.getReason() : e.getMessage());
    }
}
