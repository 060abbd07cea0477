package dev.sextant.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sextant.codegen.GeneratedClient;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The inputs and outputs of the last generation, to tell whether the client is up to date.
 *
 * @param inputs a digest of all that the client follows from
 * @param outputs a digest of the files' sizes and times, which tells if one has been touched or removed since
 * @param files their paths below the root
 */
record GenerationRecord(String inputs, String outputs, Path root, String packageName, List<String> files) {
    private static final int HEAD_LINES = 4;

    static GenerationRecord of(String inputs, Path root, GeneratedClient client) {
        List<String> files = List.copyOf(client.files().keySet());
        return new GenerationRecord(inputs, stamps(root, files), root, client.packageName(), files);
    }

    /** Empty if there is none, or it is damaged: the client is then just generated again. */
    static Optional<GenerationRecord> read(Path file) {
        try {
            List<String> lines = Files.readAllLines(file);
            return lines.size() <= HEAD_LINES
                    ? Optional.empty()
                    : Optional.of(new GenerationRecord(
                            lines.get(0),
                            lines.get(1),
                            Path.of(lines.get(2)),
                            lines.get(3),
                            lines.subList(HEAD_LINES, lines.size())));
        } catch (IOException | InvalidPathException e) {
            return Optional.empty();
        }
    }

    static String digest(Stream<String> texts) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            texts.forEach(text -> digest.update((text.length() + ":" + text).getBytes(UTF_8)));
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    boolean holdsFor(String currentInputs) {
        return inputs.equals(currentInputs) && outputs.equals(stamps(root, files));
    }

    void write(Path file) throws IOException {
        Files.createDirectories(file.toAbsolutePath().getParent());
        Files.write(
                file,
                Stream.concat(Stream.of(inputs, outputs, root.toString(), packageName), files.stream())
                        .toList());
    }

    private static String stamps(Path root, List<String> files) {
        return digest(files.stream()
                .map(name -> new File(root.toFile(), name))
                .map(file -> file.length() + " " + file.lastModified()));
    }
}
