package dev.sextant.app.cli;

import dev.sextant.app.project.ProjectCheck;
import dev.sextant.app.project.files.ProjectFolder;
import dev.sextant.client.ClientException;
import dev.sextant.client.schema.FileContent;
import dev.sextant.client.text.GraphQLFiles;
import dev.sextant.client.text.TextFile;
import dev.sextant.core.source.Source;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;

/**
 * A file that a command was given, or standard input.
 *
 * @param name the path as it was given, or {@code -}
 * @param named whether the user named this very file, rather than a folder that holds it
 */
record InputFile(String name, boolean named) {
    private static final String STANDARD_INPUT = "-";

    static InputFile of(String argument) {
        // Usually a shell variable that is not set. As a path it would mean the whole current folder.
        if (argument.isEmpty()) {
            throw ClientException.invalidInput("A path is empty.", "For the current folder, write a dot.");
        }
        return new InputFile(argument, true);
    }

    /** The files that PATH arguments stand for, each once. */
    static List<InputFile> expand(List<String> arguments) {
        var inputs = new LinkedHashMap<Path, InputFile>();
        for (String argument : arguments) {
            Optional<Path> folder = of(argument).path().filter(Files::isDirectory);
            for (InputFile input : folder.map(InputFile::under).orElse(List.of(of(argument)))) {
                inputs.merge(
                        Path.of(input.name()).toAbsolutePath().normalize(),
                        input,
                        (first, again) -> first.named() ? first : again);
            }
        }
        if (inputs.isEmpty()) {
            throw new ClientException(
                    ClientException.Kind.FILE,
                    "There are no GraphQL files in " + String.join(" or ", arguments) + ".",
                    "In a folder, the files that end in .graphql, .graphqls, .gql or .gqls are taken.");
        }
        return List.copyOf(inputs.values());
    }

    /** Reads some inputs. A folder often holds the schema too, which is left out. */
    static List<ProjectCheck.File> operations(List<InputFile> inputs, Terminal terminal) {
        return inputs.stream()
                .filter(input -> input.named() || !input.isSchema(terminal))
                .map(input -> new ProjectCheck.File(
                        input.place(),
                        new Source(
                                input.name(),
                                input.read(terminal, TextFile.DOCUMENT_MEGABYTES)
                                        .text())))
                .toList();
    }

    boolean isSchema(Terminal terminal) {
        return FileContent.of(readQuietly(terminal, TextFile.SCHEMA_MEGABYTES).text()) == FileContent.SDL;
    }

    static List<InputFile> under(Path folder) {
        return GraphQLFiles.under(folder).stream()
                .map(file -> new InputFile(file.toString(), false))
                .toList();
    }

    /** The file; empty for standard input. */
    Optional<Path> path() {
        return name.equals(STANDARD_INPUT) ? Optional.empty() : Optional.of(Path.of(name));
    }

    /** The path as a project lists it. Standard input is in the current folder. */
    Path place() {
        return ProjectFolder.listed(Path.of(name));
    }

    TextFile read(Terminal terminal, int maxMegabytes) {
        TextFile file = readQuietly(terminal, maxMegabytes);
        file.caveat().ifPresent(warning -> terminal.note(name + ": warning: " + warning));
        return file;
    }

    private TextFile readQuietly(Terminal terminal, int maxMegabytes) {
        return path().map(file -> TextFile.read(file, maxMegabytes))
                .orElseGet(() -> TextFile.read(terminal.in(), "standard input", maxMegabytes));
    }
}
