package dev.sextant.app.project.environments;

import dev.sextant.app.project.placeholders.ComputedValues;
import dev.sextant.app.project.placeholders.Placeholder;
import dev.sextant.app.project.placeholders.UnknownPlaceholder;
import dev.sextant.client.ClientException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Knows where each placeholder's value comes from: an option, a capture, the keychain, the process, a program or chance.
 *
 * @param environment all levels of the settings as one
 */
record PlaceholderLookup(
        RequestSettings settings,
        Environment environment,
        PlaceholderSources sources,
        Map<String, Object> captured,
        ComputedValues computed) {
    private static final String COMMAND = "command.";

    /**
     * The value of a placeholder; empty for a variable that has not been captured, which the settings may define. It throws for any other that has none.
     *
     * @param withoutWaiting gives an empty text in place of what the keychain or a program would
     */
    Optional<Object> find(Placeholder placeholder, boolean withoutWaiting) {
        Optional<Object> value = Optional.<Object>ofNullable(sources.overrides().get(placeholder.fullName()))
                .or(() -> lookUp(placeholder, withoutWaiting));
        if (value.isEmpty() && isPending(placeholder)) {
            throw unknown(
                    "The variable \"" + placeholder.name() + "\" has not been captured yet.",
                    "Run the operation whose response has "
                            + environment.captures().get(placeholder.name()) + " first.");
        }
        return value;
    }

    boolean hasValue(Placeholder placeholder) {
        String name = placeholder.name();
        return sources.overrides().containsKey(placeholder.fullName())
                || switch (placeholder.kind()) {
                    case SECRET -> findSecret(name).isPresent();
                    case PROCESS ->
                        sources.process().containsKey(name)
                                || placeholder.fallback().isPresent();
                    default ->
                        name.startsWith("$")
                                || isCommand(name)
                                || captured.containsKey(name)
                                || environment.variables().containsKey(name);
                };
    }

    /** Whether its value is still to be captured. */
    boolean isPending(Placeholder placeholder) {
        return environment.captures().containsKey(placeholder.fullName()) && !hasValue(placeholder);
    }

    /** Whether its value comes from a server, a program or chance, and not from the user. */
    boolean isData(Placeholder placeholder) {
        String fullName = placeholder.fullName();
        return !sources.overrides().containsKey(fullName)
                && (placeholder.name().startsWith("$")
                        || isCommand(fullName)
                        || captured.containsKey(fullName)
                        || (placeholder.kind() == Placeholder.Namespace.SECRET
                                && environment.captures().containsKey(fullName)));
    }

    boolean isCommand(String fullName) {
        return fullName.startsWith(COMMAND)
                && !environment.variables().containsKey(fullName)
                && environment.tree().get(commandKey(fullName)).isPresent();
    }

    Set<String> variableNames() {
        Set<String> names = new LinkedHashSet<>(environment.variables().keySet());
        names.addAll(environment.captures().keySet());
        names.addAll(captured.keySet());
        environment.tree().get(Environment.COMMANDS).asMap().keySet().forEach(name -> names.add(COMMAND + name));
        names.removeIf(name -> name.startsWith(Placeholder.Namespace.SECRET.prefix()));
        return names;
    }

    List<Placeholder> usedBy(String typed) {
        List<Placeholder> used = new ArrayList<>();
        Set<String> followed = new HashSet<>();
        Deque<String> texts = new ArrayDeque<>(List.of(typed));
        while (!texts.isEmpty()) {
            for (Placeholder each : Placeholder.in(texts.remove())) {
                String name = each.fullName();
                if (each.kind() != Placeholder.Namespace.ESCAPED
                        && !sources.overrides().containsKey(name)) {
                    used.add(each);
                    if (!captured.containsKey(name) && followed.add(name)) {
                        texts.add(environment
                                .tree()
                                .get(Environment.VARIABLES, name)
                                .text());
                    }
                }
            }
        }
        return used;
    }

    private Optional<Object> lookUp(Placeholder placeholder, boolean withoutWaiting) {
        String name = placeholder.name();
        if (placeholder.kind() == Placeholder.Namespace.SECRET) {
            sources.requireTrust("read the secret " + name);
            return Optional.of(
                    withoutWaiting
                            ? ""
                            : findSecret(name)
                                    .orElseThrow(() -> unknown(
                                            "The environment " + environment.name() + " has no secret \"" + name
                                                    + "\".",
                                            "Enter it under Edit Environments in the window, or for a command set "
                                                    + PlaceholderSources.variableOf(name) + ".")));
        }
        if (placeholder.kind() == Placeholder.Namespace.PROCESS) {
            sources.requireTrust("read the environment variable " + name);
            return Optional.of(Optional.ofNullable(sources.process().get(name))
                    .or(placeholder::fallback)
                    .orElseThrow(() -> unknown(
                            "The environment variable " + name + " is not set.",
                            "Set it before Sextant starts, or in a .env file at the project's root.")));
        }
        if (isCommand(name)) {
            return Optional.of(withoutWaiting ? "" : outputOf(name));
        }
        return name.startsWith("$") ? Optional.of(computed.get(name)) : Optional.ofNullable(captured.get(name));
    }

    /** One that was given to the command comes before the keychain's, until a newer one is captured. */
    private Optional<String> findSecret(String name) {
        sources.requireTrust("read the secret " + name);
        Object newer = captured.get(Placeholder.Namespace.SECRET.prefix() + name);
        return (newer instanceof String set
                        ? Optional.of(set)
                        : sources.given().apply(name).filter(any -> newer == null))
                .or(() -> sources.secrets().get(sources.key(environment.name(), name)));
    }

    private String outputOf(String fullName) {
        List<String> key = commandKey(fullName);
        try {
            sources.requireTrust("run a program");
            return sources.commands().of(environment.tree().get(key).texts(), sources);
        } catch (ClientException e) {
            throw settings.nearest(key).orElseThrow().error(key, e.getMessage(), e.advice());
        }
    }

    private static List<String> commandKey(String fullName) {
        return List.of(Environment.COMMANDS, fullName.substring(COMMAND.length()));
    }

    private static ClientException unknown(String message, String advice) {
        return new ClientException(ClientException.Kind.INVALID_INPUT, message, advice, new UnknownPlaceholder());
    }

    /** The name only, so that a captured credential does not end up in a log. */
    @Override
    public String toString() {
        return environment.name();
    }
}
