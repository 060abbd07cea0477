package dev.sextant.app.project.files;

import static java.util.Objects.requireNonNull;

import dev.sextant.client.ClientException;
import dev.sextant.client.text.FileFaults;
import dev.sextant.client.text.GraphQLFiles;
import dev.sextant.client.text.TextFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Creates, moves and deletes in a workspace. Nothing is overwritten, nothing lands outside the folder, and an operation's
 * variables and request settings go where it goes. Each failure is a {@link ClientException}.
 */
public final class FileOperations {
    private static final String TRASH = ".sextant-trash";
    private static final String ORIGIN = "origin";
    private static final String CONTENT = "content";
    private static final Pattern UNPORTABLE = Pattern.compile("[<>:\"\\\\|?*\\p{Cc}]");

    private static final int LONGEST_NAME = 60;

    private final ProjectFolder folder;

    public FileOperations(ProjectFolder folder) {
        this.folder = folder;
    }

    /** Any text, made into a name that every file system takes. */
    public static String portable(String name) {
        String safe = UNPORTABLE
                .matcher(name.replace('/', ' '))
                .replaceAll(" ")
                .replaceAll(" +", " ")
                .replaceFirst("^[\\s.]+", "");
        safe = safe.substring(
                        0, safe.offsetByCodePoints(0, Math.min(LONGEST_NAME, safe.codePointCount(0, safe.length()))))
                .replaceFirst("[\\s.]+$", "")
                .replaceFirst("(?i)^(con|prn|aux|nul|com\\d|lpt\\d|node_modules)$", "$1_");
        return safe.isEmpty() ? "Untitled" : safe;
    }

    /** The file for a name as the user typed it, from the root and with or without its ending. */
    public Path fileNamed(String name) {
        Path path = folderNamed(name);
        return GraphQLFiles.isOne(path) ? path : path.resolveSibling(path.getFileName() + ".graphql");
    }

    public Path folderNamed(String name) {
        if (UNPORTABLE.matcher(name).find()) {
            throw refusal("A name cannot hold any of < > : \" \\ | ? *, which Windows forbids.");
        }
        Path path = folder.root();
        for (String part : name.strip().split("/", -1)) {
            if (part.isBlank() || GraphQLFiles.isLeftOut(Path.of(part.strip()))) {
                throw refusal("A name cannot be empty, start with a dot or be node_modules.");
            }
            path = path.resolve(part.strip());
        }
        return path;
    }

    public void create(Path file, String text, String variables) {
        create(file, new OperationDocument("", text, variables, Optional.empty()));
    }

    /** Blank variables or settings make no file. */
    public void create(Path file, OperationDocument document) {
        Map<Path, String> texts = new LinkedHashMap<>();
        texts.put(OperationDocument.variablesFile(file), document.variables());
        texts.put(OperationDocument.settingsFile(file), document.settings());
        texts.values().removeIf(String::isBlank);
        texts.put(file, document.text());
        makeRoom(file);
        texts.keySet().forEach(this::makeRoom);
        texts.forEach(TextFile::create);
    }

    /** The file for a name, with a number after it if that is taken. */
    public Path freeFile(String name) {
        Path file = fileNamed(name);
        for (int number = 2;
                Files.exists(file)
                        || OperationDocument.companionsOf(file).stream().anyMatch(Files::exists);
                number++) {
            file = fileNamed(name + " " + number);
        }
        return file;
    }

    public void createFolder(Path path) {
        makeRoom(path);
        attempt("create", path, () -> Files.createDirectory(path));
    }

    public void move(Path from, Path to) {
        if (to.startsWith(from)) {
            throw refusal(to.equals(from) ? "That is its name already." : "A folder cannot move into itself.");
        }
        Map<Path, Path> moves = new LinkedHashMap<>(Map.of(from, to));
        if (!Files.isDirectory(from)) {
            for (UnaryOperator<Path> companion :
                    List.<UnaryOperator<Path>>of(OperationDocument::variablesFile, OperationDocument::settingsFile)) {
                if (Files.exists(companion.apply(from))
                        && !companion.apply(from).equals(companion.apply(to))) {
                    moves.put(companion.apply(from), companion.apply(to));
                }
            }
        }
        // Where case does not count, a name that differs only in it exists already, and is the file itself.
        if (!ProjectFolder.real(to).equals(ProjectFolder.real(from))) {
            moves.values().forEach(this::makeRoom);
        }
        moves.forEach((source, target) ->
                attempt("move", source, () -> Files.move(source, target, StandardCopyOption.ATOMIC_MOVE)));
    }

    /** Copies an operation or a whole folder beside itself, where its relative paths hold, and returns the copy. */
    public Path duplicate(Path path) {
        boolean isFolder = Files.isDirectory(inside(path));
        String whole = String.valueOf(path.getFileName());
        String stem = isFolder ? whole : OperationDocument.stem(path);
        String ending = whole.substring(stem.length());
        Path copy = path.resolveSibling(stem + " copy" + ending);
        for (int number = 2;
                withCompanions(copy, isFolder).stream().anyMatch(each -> Files.exists(each, LinkOption.NOFOLLOW_LINKS));
                number++) {
            copy = path.resolveSibling(stem + " copy " + number + ending);
        }
        List<Path> sources = withCompanions(path, isFolder);
        List<Path> targets = withCompanions(copy, isFolder);
        sources.stream().filter(Files::exists).forEach(this::inside);
        for (int i = 0; i < sources.size(); i++) {
            if (i == 0 || Files.exists(sources.get(i))) {
                copy(sources.get(i), targets.get(i));
            }
        }
        return copy;
    }

    private static List<Path> withCompanions(Path path, boolean isFolder) {
        return isFolder
                ? List.of(path)
                : Stream.concat(Stream.of(path), OperationDocument.companionsOf(path).stream())
                        .toList();
    }

    /** A link inside a folder stays a link, so that nothing from outside the workspace is copied into it. */
    private void copy(Path from, Path to) {
        makeRoom(to);
        attempt("copy", from, () -> {
            Path real = from.toRealPath();
            try (Stream<Path> all = Files.walk(real)) {
                for (Path each : all.toList()) {
                    Files.copy(each, to.resolve(real.relativize(each)), LinkOption.NOFOLLOW_LINKS);
                }
            } catch (UncheckedIOException e) {
                throw e.getCause();
            }
            return to;
        });
    }

    /** Moves a file or a folder to the workspace's trash, which git ignores. */
    public void delete(Path path) {
        Path trash = inside(folder.root().resolve(TRASH));
        attempt("delete", path, () -> {
            if (Files.notExists(trash)) {
                Files.createDirectory(trash);
                TextFile.create(trash.resolve(".gitignore"), "*\n");
            }
            long number = deletions().stream()
                            .mapToLong(FileOperations::numberOf)
                            .max()
                            .orElse(0)
                    + 1;
            Path bin = Files.createDirectory(trash.resolve(Long.toString(number)));
            TextFile.create(bin.resolve(ORIGIN), folder.nameOf(path));
            move(path, bin.resolve(CONTENT).resolve(path.getFileName()));
            return bin;
        });
    }

    /** Brings back what was deleted last, and returns where it is. */
    public Path restore() {
        for (Path bin : attempt("read", folder.root().resolve(TRASH), this::deletions)) {
            if (Files.isDirectory(inside(bin.resolve(CONTENT)))) {
                Path origin = inside(folder.root()
                        .resolve(TextFile.read(inside(bin.resolve(ORIGIN))).text()));
                Path kept = bin.resolve(CONTENT).resolve(origin.getFileName());
                if (Files.exists(kept, LinkOption.NOFOLLOW_LINKS)) {
                    move(kept, folderNamed(folder.nameOf(origin)));
                    return origin;
                }
            }
        }
        throw refusal("Nothing that was deleted here is left to restore.");
    }

    private List<Path> deletions() throws IOException {
        Path trash = inside(folder.root().resolve(TRASH));
        if (!Files.isDirectory(trash)) {
            return List.of();
        }
        try (Stream<Path> bins = Files.list(trash)) {
            return bins.filter(bin -> bin.getFileName().toString().matches("\\d{1,15}"))
                    .sorted(Comparator.comparingLong(FileOperations::numberOf).reversed())
                    .toList();
        }
    }

    private static long numberOf(Path bin) {
        return Long.parseLong(bin.getFileName().toString());
    }

    private void makeRoom(Path path) {
        if (Files.exists(inside(path), LinkOption.NOFOLLOW_LINKS)) {
            throw refusal(folder.nameOf(path) + " exists already.");
        }
        attempt("create", path, () -> Files.createDirectories(ProjectFolder.real(requireNonNull(path.getParent()))));
    }

    private Path inside(Path path) {
        if (!path.normalize().startsWith(folder.root()) || !folder.mayRead(path)) {
            throw refusal(folder.nameOf(path) + " leads out of the workspace.");
        }
        return path;
    }

    private interface FileOperation<T> {
        T run() throws IOException;
    }

    private <T> T attempt(String verb, Path path, FileOperation<T> step) {
        try {
            return step.run();
        } catch (IOException e) {
            throw FileFaults.of(verb, folder.nameOf(path), e);
        }
    }

    private static ClientException refusal(String message) {
        return ClientException.invalidInput(message, "");
    }
}
