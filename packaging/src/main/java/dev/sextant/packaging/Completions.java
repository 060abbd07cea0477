package dev.sextant.packaging;

import java.util.ArrayList;
import java.util.List;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Writes the shells' completions from the definitions of the commands. */
final class Completions {
    private Completions() {}

    static String bash(CommandLine root) {
        return AutoComplete.bash(root.getCommandName(), root);
    }

    static String zsh(CommandLine root) {
        StringBuilder cases = new StringBuilder();
        List<String> commands = new ArrayList<>();
        root.getSubcommands().forEach((name, command) -> {
            commands.add(name + "\\:\"" + summary(command).replaceAll("[\"\\\\$`]", "\\\\$0") + "\"");
            cases.append("  ")
                    .append(name)
                    .append(") _arguments")
                    .append(zshOptions(command))
                    .append(" '*:file:_files' ;;\n");
        });
        String first = quoted("1:command:((" + String.join(" ", commands) + "))", "'\\''");
        return "#compdef sextant\n\nlocal context state state_descr line\ntypeset -A opt_args\n"
                + "_arguments -C" + zshOptions(root) + " " + first + " '*::argument:->arguments'\n"
                + "[[ $state == arguments ]] && case $line[1] in\n" + cases + "esac\n";
    }

    static String fish(CommandLine root) {
        StringBuilder out = new StringBuilder();
        fishOptions(root, "__fish_use_subcommand", out);
        root.getSubcommands().forEach((name, command) -> {
            out.append("complete -c sextant -n __fish_use_subcommand -f -a ")
                    .append(name)
                    .append(" -d ")
                    .append(fishQuoted(summary(command)))
                    .append('\n');
            fishOptions(command, "'__fish_seen_subcommand_from " + name + "'", out);
        });
        return out.toString();
    }

    static boolean takesValue(OptionSpec option) {
        return option.arity().max() > 0;
    }

    static String description(ArgSpec argument) {
        return String.join(" ", argument.description());
    }

    private static String zshOptions(CommandLine command) {
        StringBuilder out = new StringBuilder();
        for (OptionSpec option : options(command)) {
            String help = "[" + description(option).replaceAll("[\\[\\]\\\\:]", "\\\\$0") + "]";
            String value = !takesValue(option)
                    ? ""
                    : choices(option).isEmpty() ? ":value:_files" : ":value:(" + choices(option) + ")";
            for (String name : option.names()) {
                out.append(" \\\n    ").append(quoted("*" + name + help + value, "'\\''"));
            }
        }
        return out.toString();
    }

    private static void fishOptions(CommandLine command, String condition, StringBuilder out) {
        for (OptionSpec option : options(command)) {
            out.append("complete -c sextant -n ").append(condition);
            for (String name : option.names()) {
                out.append(name.startsWith("--") ? " -l " + name.substring(2) : " -s " + name.substring(1));
            }
            out.append(
                    !takesValue(option)
                            ? ""
                            : choices(option).isEmpty() ? " -r" : " -x -a " + fishQuoted(choices(option)));
            out.append(" -d ").append(fishQuoted(description(option))).append('\n');
        }
    }

    private static List<OptionSpec> options(CommandLine command) {
        return command.getCommandSpec().options().stream()
                .filter(option -> !option.hidden())
                .toList();
    }

    /** The values that an option takes, with spaces between them; empty if it takes any. */
    private static String choices(OptionSpec option) {
        return option.completionCandidates() == null ? "" : String.join(" ", option.completionCandidates());
    }

    private static String summary(CommandLine command) {
        return command.getCommandSpec().usageMessage().description()[0];
    }

    private static String fishQuoted(String text) {
        return quoted(text.replace("\\", "\\\\"), "\\'");
    }

    private static String quoted(String text, String escapedQuote) {
        return "'" + text.replace("'", escapedQuote) + "'";
    }
}
