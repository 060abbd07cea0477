package dev.sextant.app.cli;

import dev.sextant.app.storage.ErrorLog;
import dev.sextant.app.storage.Version;
import dev.sextant.client.ClientException;
import dev.sextant.core.error.GraphQLException;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Puts the commands together, and turns whatever stops one into a message and an exit code. */
public final class Cli {
    private static final int HELP_WIDTH = 100;

    private final Terminal terminal;
    private final RootCommand root;
    private final OpenCommand open;
    private final List<Object> subcommands;

    /** A command line that is good for one run. */
    public Cli(Terminal terminal, WindowOpener window) {
        this.terminal = terminal;
        root = new RootCommand(terminal, window);
        open = new OpenCommand(window);
        subcommands = List.of(
                open,
                new SchemaCommand(terminal),
                new CheckCommand(terminal),
                new FormatCommand(terminal),
                new RunCommand(terminal),
                new TestCommand(terminal),
                new ServeCommand(terminal),
                new DiffCommand(terminal),
                new GenerateCommand(terminal));
    }

    private CommandLine commandLine(List<Object> offered) {
        CommandLine commands = new CommandLine(root);
        offered.forEach(commands::addSubcommand);
        return commands.registerConverter(int.class, number(Integer::valueOf, "a whole number"))
                .registerConverter(long.class, number(Long::valueOf, "a whole number"))
                .registerConverter(Long.class, number(Long::valueOf, "a whole number"))
                .registerConverter(Double.class, number(Double::valueOf, "a number"))
                // @FILE is for --variables to read, not a file of more arguments.
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(HELP_WIDTH)
                .setUsageHelpLongOptionsMaxWidth(HELP_WIDTH / 4)
                .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
                .setOut(new PrintWriter(terminal.out()))
                .setErr(terminal.err());
    }

    /** Runs the command that the arguments name, and returns its exit code. */
    public int run(String... arguments) {
        try {
            String[] words = isDoubleClick(arguments) ? new String[] {"open", arguments[0]} : arguments;
            // Starting the parser would hold the window up, and these have no option for it to read.
            if (words.length == 0) {
                int code = root.call();
                terminal.out().flush();
                return code;
            }
            if (words.length == 2 && words[0].equals("open") && !words[1].startsWith("-")) {
                return open.open(words[1], List.of());
            }
            CommandLine.ParseResult parsed = commandLine(neededFor(words)).parseArgs(words);
            int code = ExitCode.DONE;
            if (parsed.asCommandLineList().stream().anyMatch(CommandLine::isVersionHelpRequested)) {
                terminal.out().line("sextant " + Version.number());
            } else {
                code = new CommandLine.RunLast().execute(parsed);
            }
            terminal.out().flush();
            return code;
        } catch (ParameterException e) {
            explainUsage(e);
        } catch (ExecutionException e) {
            explain(e.getCause() == null ? e : e.getCause());
        } catch (InterruptedException | RuntimeException | Error e) {
            explain(e);
        }
        return ExitCode.FAILED;
    }

    /** The commands with their options and help, from which the man page and the completions are made. */
    public CommandLine definition() {
        return commandLine(subcommands);
    }

    /** Reading the annotations of all commands takes a good part of a start. Only help and mistakes need them all. */
    private List<Object> neededFor(String[] words) {
        List<Object> named = subcommands.stream()
                .filter(each -> each.getClass()
                        .getAnnotation(CommandLine.Command.class)
                        .name()
                        .equals(words[0]))
                .toList();
        return named.isEmpty() ? subcommands : named;
    }

    /** A file manager starts a program with the file as its only argument. */
    private static boolean isDoubleClick(String[] arguments) {
        return arguments.length == 1 && arguments[0].matches("(?is)[^-].*\\.(graphqls?|gql)");
    }

    private static <T> ITypeConverter<T> number(Function<String, T> parse, String expected) {
        return text -> {
            try {
                return parse.apply(text);
            } catch (NumberFormatException e) {
                throw new TypeConversionException("'" + text + "' is not " + expected + ", or is too large.");
            }
        };
    }

    private void explainUsage(ParameterException e) {
        terminal.complain(String.valueOf(e.getMessage()));
        List<String> near = e instanceof UnmatchedArgumentException unmatched ? unmatched.getSuggestions() : List.of();
        if (!near.isEmpty()) {
            terminal.note("Did you mean " + near.get(0) + "?");
        }
        terminal.note("See \"" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help\".");
    }

    private void explain(Throwable failure) {
        if (failure instanceof ClientException known) {
            terminal.complain(known.describe());
        } else if (failure instanceof GraphQLException errors) {
            terminal.complain(errors.getMessage());
        } else if (failure instanceof InvalidPathException path) {
            terminal.complain("\"" + path.getInput() + "\" is not a valid path: " + path.getReason() + ".");
        } else if (failure instanceof OutOfMemoryError) {
            // The launchers that jpackage makes do not read JAVA_OPTS.
            String variable = System.getProperty("jpackage.app-path") == null ? "JAVA_OPTS" : "JAVA_TOOL_OPTIONS";
            terminal.complain("Out of memory. Allow more, as with " + variable + "=-Xmx4g.");
        } else {
            terminal.complain("Something unexpected went wrong: "
                    + Objects.requireNonNullElse(failure.getMessage(), failure) + "\nAdd --debug to see where.");
        }
        if (root.isDebugging()) {
            terminal.note(String.join("\n", ErrorLog.trace(failure).lines().toList()));
        }
    }
}
