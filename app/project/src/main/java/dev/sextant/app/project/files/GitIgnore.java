package dev.sextant.app.project.files;

import dev.sextant.client.ClientException;
import dev.sextant.client.text.TextFile;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The patterns that hold in one folder: those of its {@code .gitignore}, then those of the folders above. Immutable. */
final class GitIgnore {
    static final String FILE_NAME = ".gitignore";
    static final GitIgnore NONE = new GitIgnore(null, Path.of(""), List.of());

    private final @Nullable GitIgnore outer;
    private final Path base;
    private final List<GitIgnorePattern> patterns;

    private GitIgnore(@Nullable GitIgnore outer, Path base, List<GitIgnorePattern> patterns) {
        this.outer = outer;
        this.base = base;
        this.patterns = patterns;
    }

    /** What a folder inherits from the repository around it. Nothing if that ignores it: it was opened all the same. */
    static GitIgnore above(Path folder) {
        Path top = folder;
        while (top != null && !Files.exists(top.resolve(".git"))) {
            top = top.getParent();
        }
        GitIgnore rules = NONE;
        for (Path at = top; at != null && !at.equals(folder); ) {
            rules = rules.withFileIn(at);
            at = at.resolve(folder.getName(at.getNameCount()));
            if (rules.ignores(at, true)) {
                return NONE;
            }
        }
        return rules;
    }

    /** These and a folder's own. As for git, a file that is a link or cannot be read ignores nothing. */
    GitIgnore withFileIn(Path folder) {
        Path file = folder.resolve(FILE_NAME);
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return this;
        }
        try {
            return new GitIgnore(
                    this,
                    folder,
                    TextFile.read(file)
                            .text()
                            .lines()
                            .flatMap(line -> GitIgnorePattern.parse(line).stream())
                            .toList());
        } catch (ClientException unreadable) {
            return this;
        }
    }

    /** For an entry of the folder. The last pattern that matches decides. */
    boolean ignores(Path path, boolean isFolder) {
        for (GitIgnore level = this; level.outer != null; level = level.outer) {
            Path relative = level.base.relativize(path);
            for (int i = level.patterns.size() - 1; i >= 0; i--) {
                if (level.patterns.get(i).matches(relative, isFolder)) {
                    return !level.patterns.get(i).negated();
                }
            }
        }
        return false;
    }
}
