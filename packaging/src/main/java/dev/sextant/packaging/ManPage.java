package dev.sextant.packaging;

import java.util.Arrays;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Writes the man page from the definitions of the commands. */
final class ManPage {
    private final StringBuilder out = new StringBuilder();

    private ManPage() {}

    static String of(CommandLine root, String version) {
        ManPage page = new ManPage();
        page.request("TH SEXTANT 1 \"\" \"Sextant " + version + "\"");
        page.request("nh").request("ad l");
        page.request("SH NAME").text("sextant - explore GraphQL APIs");
        page.request("SH DESCRIPTION").command(root);
        page.request("SH COMMANDS");
        root.getSubcommands()
                .forEach((name, command) -> page.request("SS " + name).command(command));
        page.request("SH ENVIRONMENT");
        page.item(
                "SEXTANT_HOME", "The folder for settings, tabs, history and the log. Default: ~/.local/share/sextant.");
        page.item("SEXTANT_SECRET_NAME", "For run --env, the value of {{secret.NAME}}.");
        page.item("SEXTANT_KEYCHAIN", "Set to off, the system keychain is not used.");
        page.item("JAVA_OPTS", "Options for the Java runtime, such as -Xmx4g.");
        return page.out.toString();
    }

    private void command(CommandLine command) {
        CommandSpec spec = command.getCommandSpec();
        request("B").text(command.getHelp().synopsis(0).strip().replaceAll("\\s+", " "));
        request("PP").text(String.join(" ", spec.usageMessage().description()));
        for (PositionalParamSpec parameter : spec.positionalParameters()) {
            item(parameter.paramLabel(), Completions.description(parameter));
        }
        for (OptionSpec option : spec.options()) {
            if (!option.hidden() && !option.inherited()) {
                item(
                        String.join(", ", option.names())
                                + (Completions.takesValue(option) ? " " + option.paramLabel() : ""),
                        Completions.description(option));
            }
        }
        request("PP").text("Examples:").request("EX");
        Arrays.stream(spec.usageMessage().footer())
                .map(line -> line.formatted())
                .forEach(this::text);
        request("EE");
    }

    private void item(String tag, String description) {
        request("TP").request("B").text(tag).text(description);
    }

    private ManPage request(String request) {
        out.append('.').append(request).append('\n');
        return this;
    }

    /** The leading escape keeps a line that starts with a dot or a quote from being a request. */
    private ManPage text(String line) {
        String escaped =
                line.stripTrailing().replace("\\", "\\e").replace("-", "\\-").replace("'", "\\(aq");
        out.append("\\&").append(escaped).append('\n');
        return this;
    }
}
