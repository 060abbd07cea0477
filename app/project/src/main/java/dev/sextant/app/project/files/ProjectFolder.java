package dev.sextant.app.project.files;

import dev.sextant.client.ClientException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;

/**
 * A workspace's folder.
 *
 * @param root with links resolved, so that one folder has one name
 * @param trusted whether the user has agreed that it may reach beyond itself
 */
public record ProjectFolder(Path root, boolean trusted) {
    public static ProjectFolder at(Path path, boolean trusted) {
        return new ProjectFolder(real(path), trusted);
    }

    /** The path with all links resolved, as far as it exists. */
    public static Path real(Path path) {
        Path whole = path.toAbsolutePath();
        try {
            return whole.toRealPath();
        } catch (IOException e) {
            Path parent = whole.getParent();
            return parent == null
                    ? whole
                    : real(parent).resolve(whole.getFileName()).normalize();
        }
    }

    /** A file's path as a walk through its folder would give it: a link stays what it is. */
    public static Path listed(Path file) {
        Path whole = file.toAbsolutePath();
        Path parent = whole.getParent();
        return parent == null ? whole : real(parent).resolve(whole.getFileName());
    }

    /** Refuses an operation file of this folder if it, or a file that goes with it, is a link that it may not follow. */
    public Path operationFile(Path file) {
        if (file.startsWith(root)) {
            readable(file);
            OperationDocument.companionsOf(file).forEach(this::readable);
        }
        return file;
    }

    public String name() {
        return String.valueOf(Objects.requireNonNullElse(root.getFileName(), root));
    }

    /** The path relative to the root, with forward slashes; for a path outside it, the whole path. */
    public String nameOf(Path path) {
        return path.startsWith(root)
                ? root.relativize(path).toString().replace(File.separatorChar, '/')
                : path.toString();
    }

    /** Whether a path ends up in the folder, wherever its links lead. */
    public boolean holds(Path path) {
        return real(path).startsWith(root);
    }

    boolean mayRead(Path path) {
        return trusted || holds(path);
    }

    /** The path itself, unless the folder may not read it. */
    public Path readable(Path path) {
        if (!mayRead(path)) {
            throw untrusted("read " + nameOf(path.normalize()) + ", which is outside it");
        }
        return path;
    }

    /** Refuses what only a trusted folder may do. */
    public void requireTrust(String deed) {
        if (!trusted) {
            throw untrusted(deed);
        }
    }

    private ClientException untrusted(String deed) {
        return ClientException.invalidInput(
                "The folder " + name() + " may not " + deed + ", until you trust it.",
                "If you know where it comes from, choose File › Trust This Folder.");
    }
}
