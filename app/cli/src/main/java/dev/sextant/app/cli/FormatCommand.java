package dev.sextant.app.cli;

import dev.sextant.app.project.files.DocumentLimit;
import dev.sextant.app.project.files.ProjectFolder;
import dev.sextant.client.ClientException;
import dev.sextant.client.text.TextFile;
import dev.sextant.core.error.Result;
import dev.sextant.core.print.Formatter;
import dev.sextant.core.source.Source;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code sextant format}. */
@Command(
        name = "format",
        description = "Formats operations and SDL, keeping every comment and value.",
        footerHeading = "%nExamples:%n",
        footer = {"  sextant format --write operations/", "  sextant format --check schema.graphql operations/"})
final class FormatCommand implements Callable<Integer> {
    private static final int MAX_INDENT = 16;

    private final Terminal terminal;

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "PATH", arity = "1..*", description = "Files, folders, or - for standard input.")
    List<String> paths;

    @Option(names = "--write", description = "Change the files instead of printing them.")
    boolean write;

    @Option(names = "--check", description = "List the files that are not formatted, and exit with 1 if there are any.")
    boolean check;

    @Option(names = "--indent", paramLabel = "N", description = "Spaces for each level. Default: 2.")
    int indent = 2;

    FormatCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (write && check) {
            throw new ParameterException(spec.commandLine(), "Give either --write or --check, not both.");
        }
        if (indent < 0 || indent > MAX_INDENT) {
            throw new ParameterException(spec.commandLine(), "--indent must be from 0 to " + MAX_INDENT + ".");
        }
        int worst = ExitCode.DONE;
        List<InputFile> inputs = InputFile.expand(paths);
        Set<Path> named = paths.stream()
                .flatMap(argument -> InputFile.of(argument).path().stream())
                .map(ProjectFolder::real)
                .collect(Collectors.toSet());
        for (InputFile input : inputs) {
            try {
                worst = Math.max(worst, format(input, named));
            } catch (ClientException e) {
                terminal.complain(e.describe());
                worst = ExitCode.FAILED;
            }
        }
        return worst;
    }

    private int format(InputFile input, Set<Path> named) {
        TextFile file = input.read(terminal, TextFile.SCHEMA_MEGABYTES);
        DocumentLimit.checkUnlessSdl(input.name(), file.text());
        Result<String> result = Formatter.format(new Source(input.name(), file.text()), indent);
        if (!result.isSuccess()) {
            result.errors().forEach(error -> terminal.note(ProblemFormatter.describe("error", error, input.name())));
            return ExitCode.FOUND;
        }
        String formatted = result.orThrow();
        boolean changed = !formatted.equals(file.text());
        Optional<Path> path = input.path();
        if (check) {
            if (changed) {
                terminal.out().line(Terminal.printable(input.name()));
                return ExitCode.FOUND;
            }
        } else if (!write || path.isEmpty()) {
            terminal.out().write(formatted);
        } else if (changed) {
            Path real = ProjectFolder.real(path.get());
            if (Stream.iterate(real, Objects::nonNull, Path::getParent).anyMatch(named::contains)) {
                file.write(path.get(), formatted);
                terminal.note("Formatted " + input.name());
            } else {
                terminal.note(input.name() + ": warning: Not formatted, because a link leads to " + real
                        + ", outside the folders that were named. To format it, name it too.");
            }
        }
        return ExitCode.DONE;
    }
}
