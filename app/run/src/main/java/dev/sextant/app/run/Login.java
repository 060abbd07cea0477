package dev.sextant.app.run;

import dev.sextant.app.project.environments.Captures;
import dev.sextant.app.project.environments.Environment;
import dev.sextant.app.project.environments.EnvironmentConnection;
import dev.sextant.app.project.environments.FileLine;
import dev.sextant.app.project.environments.RequestSettings;
import dev.sextant.app.project.environments.ResolvedEnvironment;
import dev.sextant.app.project.files.OperationDocument;
import dev.sextant.app.project.files.ProjectFolder;
import dev.sextant.app.project.files.VariablesParser;
import dev.sextant.app.project.placeholders.Placeholder;
import dev.sextant.app.project.secrets.Jwt;
import dev.sextant.app.storage.database.WithheldSecrets;
import dev.sextant.client.Call;
import dev.sextant.client.ClientException;
import dev.sextant.client.ResponseError;
import dev.sextant.client.ResponseEvent;
import dev.sextant.client.adapter.Session;
import dev.sextant.client.json.Json;
import dev.sextant.client.json.JsonException;
import dev.sextant.client.text.TextFile;
import dev.sextant.core.ast.Field;
import dev.sextant.core.source.Source;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The operation that an environment's {@code login} names.
 *
 * @param captures the full names of the values that it brings
 */
record Login(RequestSettings.NamedFile file, String name, OperationInput input, Set<String> captures) {
    /** A token that expires on the way is as bad as one that has. */
    private static final Duration MARGIN = Duration.ofMillis(500);

    private static final Pattern FIRST_FIELD = Pattern.compile("\\$\\.data\\.(\\w+)");

    /** Reads its files. */
    static Optional<Login> of(ResolvedEnvironment resolved, ProjectFiles files) {
        Optional<ProjectFolder> folder = resolved.placeholderSources().folder();
        return resolved.settings().files(Environment.LOGIN, folder).stream()
                .reduce((outer, inner) -> inner)
                .map(file -> read(file, folder.orElseThrow(), resolved.settings(), files));
    }

    /** For signing out, which must work even while the login does not. */
    static Set<String> capturesOf(ResolvedEnvironment resolved, ProjectFiles files) {
        try {
            return of(resolved, files).map(Login::captures).orElse(Set.of());
        } catch (ClientException unreadable) {
            return Set.of();
        }
    }

    private static Login read(
            RequestSettings.NamedFile file, ProjectFolder folder, RequestSettings settings, ProjectFiles files) {
        Path path = ProjectFolder.listed(file.path());
        String name = folder.nameOf(path);
        String text = NamedFiles.read(file, folder, files);
        Path beside = OperationDocument.variablesFile(path);
        OperationInput input;
        try {
            String variables = files.unsavedText(beside)
                    .orElseGet(() -> Files.exists(beside)
                            ? TextFile.read(folder.readable(beside)).text()
                            : "");
            WithheldSecrets.requireNone(variables);
            input = new OperationInput(
                    SelectedOperation.named(new Source(name, text), null, "Keep the login in a file of its own."),
                    VariablesParser.parse(variables),
                    Map.of(),
                    Optional.of(path),
                    files.unsavedText(OperationDocument.settingsFile(path)),
                    Optional.empty());
        } catch (JsonException e) {
            throw new ClientException(
                    ClientException.Kind.INVALID_INPUT,
                    "%s:%s:%s: %s".formatted(folder.nameOf(beside), e.line(), e.column(), e.reason()),
                    "",
                    new FileLine(beside, e.line()));
        } catch (ClientException e) {
            throw file.error(e.getMessage(), e.advice());
        }
        Map<String, String> all = settings.forOperation(Optional.of(folder), input.file(), input.settings())
                .merged()
                .captures();
        return new Login(
                file,
                name,
                input,
                all.entrySet().stream()
                        .filter(capture -> canBring(input.operation(), capture.getValue()))
                        .map(Map.Entry::getKey)
                        .collect(Collectors.toSet()));
    }

    /** The environment's captures are those of every operation, so most are not the login's. */
    private static boolean canBring(SelectedOperation operation, String path) {
        Matcher first = FIRST_FIELD.matcher(path);
        return !first.lookingAt()
                || operation.operation() == null
                || operation.operation().selectionSet().selections().stream()
                        .anyMatch(selection -> !(selection instanceof Field field)
                                || field.responseName().equals(first.group(1)));
    }

    boolean isAt(Optional<Path> operation) {
        return operation.map(ProjectFolder::listed).equals(input.file());
    }

    /** How it is sent. It keeps an endpoint of its own when an option gives the API another, since it carries a password. */
    EnvironmentConnection connection(EnvironmentConnection usual) {
        boolean ownEndpoint = !usual.resolved()
                .settings()
                .withinEnvironment()
                .merged()
                .endpoint()
                .isBlank();
        return (ownEndpoint ? usual.at("") : usual).renewing(captures);
    }

    /** Those of its values that a request uses. None, if the login works by a cookie. */
    List<String> neededBy(Destination destination, Map<String, @Nullable Object> variables) {
        List<Placeholder> used = new ArrayList<>(destination.resolved().usedBy(Json.write(variables)));
        used.addAll(destination.isServer() ? destination.connection().placeholders() : List.of());
        return used.stream()
                .map(Placeholder::fullName)
                .filter(captures::contains)
                .toList();
    }

    /** One of its values that a request needs, and that is missing or an expired JWT. */
    Optional<String> missingFor(Destination destination, Map<String, @Nullable Object> variables) {
        ResolvedEnvironment resolved = destination.resolved();
        Instant soon = Instant.now().plus(MARGIN);
        return neededBy(destination, variables).stream()
                .filter(each -> valueOf(each, resolved)
                        .map(value -> Jwt.parse(value)
                                .filter(token -> token.isExpiredAt(soon))
                                .isPresent())
                        .orElse(true))
                .findFirst();
    }

    /** Its headers and authentication can go without the values that it captures, but not its variables or its URL. */
    void refuseIfItNeedsItself(EnvironmentConnection connection) {
        ResolvedEnvironment resolved = connection.resolved();
        resolved.usedBy(Json.write(input.variables()) + connection.endpoint()).stream()
                .map(Placeholder::fullName)
                .filter(each ->
                        captures.contains(each) && valueOf(each, resolved).isEmpty())
                .findFirst()
                .ifPresent(each -> {
                    throw file.error(
                            "The login " + name + " needs {{" + each + "}}, which only it captures.",
                            "Take that out of its variables and its endpoint.");
                });
    }

    /** Sends it and waits. It has failed if its response has errors and nothing was captured. */
    void await(Function<Consumer<ResponseEvent>, Call> send, Policy policy, Session masks) throws InterruptedException {
        BlockingQueue<ResponseEvent> events = new LinkedBlockingQueue<>();
        Call call = send.apply(events::add);
        try {
            List<ResponseError> errors = List.of();
            ResponseEvent event;
            do {
                event = events.take();
                errors = event instanceof ResponseEvent.Received received
                        ? received.response().errors()
                        : errors;
            } while (!(event instanceof ResponseEvent.End));
            if (event instanceof ResponseEvent.Failed failed) {
                ClientException cause = failed.failure();
                throw new ClientException(
                        cause.kind(), "The login " + name + " failed. " + cause.getMessage(), cause.advice(), cause);
            }
            if (event instanceof ResponseEvent.Cancelled) {
                throw new CancellationException();
            }
            if (!errors.isEmpty() && !policy.capturedAny) {
                throw file.error(
                        "The login " + name + " failed: "
                                + masks.mask(errors.get(0).message()),
                        "");
            }
        } finally {
            call.cancel();
        }
    }

    /** The front end's policy for a login: it is not confirmed, and not recorded. */
    static final class Policy implements RunPolicy {
        private final RunPolicy frontEnd;
        private volatile boolean capturedAny;

        Policy(RunPolicy frontEnd) {
            this.frontEnd = frontEnd;
        }

        @Override
        public void log(String script, String line) {
            frontEnd.log(script, line);
        }

        @Override
        public void captured(Captures.CapturedValues found) {
            capturedAny = true;
            frontEnd.loggedIn(found);
        }
    }

    /** Refuses to go on without a value that it was run for. */
    void requireCaptured(String fullName, ResolvedEnvironment resolved) {
        if (valueOf(fullName, resolved).isEmpty()) {
            throw file.error(
                    "The response of the login " + name + " has no value for {{" + fullName + "}}.",
                    "Run it, and compare its result with the path of the capture.");
        }
    }

    private static Optional<String> valueOf(String fullName, ResolvedEnvironment resolved) {
        return resolved.find(fullName).map(String::valueOf).filter(value -> !value.isBlank());
    }
}
