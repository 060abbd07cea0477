package dev.sextant.app.run;

import dev.sextant.app.project.environments.RequestSettings;
import dev.sextant.app.project.environments.ResolvedEnvironment;
import dev.sextant.app.project.files.ProjectFolder;
import dev.sextant.app.project.placeholders.Placeholder;
import dev.sextant.app.run.scripts.RequestScript;
import dev.sextant.app.run.scripts.ScriptHost;
import dev.sextant.app.run.scripts.ScriptRequest;
import dev.sextant.client.ClientException;
import dev.sextant.client.Endpoint;
import dev.sextant.client.Request;
import dev.sextant.client.Response;
import dev.sextant.client.json.Json;
import dev.sextant.core.ast.OperationKind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The scripts of one operation, from the outermost to its own. Rhino is loaded only if there is one. */
final class Scripts {
    private static final int MOST_LOGGED_LINES = 1_000;

    private final List<RequestScript> before;
    private final List<RequestScript> after;

    /** Where scripts leave what they log and set. */
    interface Effects {
        Effects NONE = new Effects() {};

        default void log(String script, String line) {}

        default void keep(ResolvedEnvironment origin, Map<String, Object> values) {}
    }

    /** Reads and compiles them. */
    Scripts(ResolvedEnvironment resolved, ProjectFiles files) {
        before = compile(RequestSettings.BEFORE, resolved, files);
        after = compile(RequestSettings.AFTER, resolved, files);
    }

    boolean runBefore() {
        return !before.isEmpty();
    }

    /**
     * The request as the scripts leave it. A placeholder whose variable they set has the new value in this very request.
     *
     * @param fill makes the request from an environment's values
     */
    OutgoingRequest before(
            ResolvedEnvironment resolved, Function<ResolvedEnvironment, OutgoingRequest> fill, Effects effects)
            throws InterruptedException {
        if (before.isEmpty()) {
            return fill.apply(resolved);
        }
        Host host = new Host(resolved, fill, effects);
        ScriptRequest edited = host.seen;
        for (RequestScript script : before) {
            ScriptRequest left = script.run(edited, Optional.empty(), host);
            ScriptRequest now = partsOf(host.fillLeniently());
            edited = left.rebased(host.seen, now);
            host.seen = now;
        }
        OutgoingRequest whole = host.edited(edited, fill.apply(host.resolved));
        host.keep();
        return whole;
    }

    void after(OutgoingRequest sent, Response response, Effects effects) throws InterruptedException {
        if (!after.isEmpty()) {
            Host host = new Host(sent.resolved(), unused -> sent, effects);
            try {
                for (RequestScript script : after) {
                    script.run(host.seen, Optional.of(response), host);
                }
            } finally {
                host.keep();
            }
        }
    }

    private static List<RequestScript> compile(String key, ResolvedEnvironment resolved, ProjectFiles files) {
        List<RequestScript> scripts = new ArrayList<>();
        for (RequestSettings.NamedFile file :
                resolved.settings().files(key, resolved.placeholderSources().folder())) {
            ProjectFolder folder = resolved.placeholderSources().folder().orElseThrow();
            folder.requireTrust("run the script " + folder.nameOf(file.path()));
            scripts.add(
                    new RequestScript(file.path(), folder.nameOf(file.path()), NamedFiles.read(file, folder, files)));
        }
        return scripts;
    }

    private static ScriptRequest partsOf(OutgoingRequest outgoing) {
        Request request = outgoing.request();
        return new ScriptRequest(
                request.document(),
                request.operationName().orElse(""),
                request.variables(),
                outgoing.endpoint().map(Endpoint::headers).orElse(List.of()));
    }

    /** For the scripts of one request. What they set counts at once, and is kept when they are done. */
    private static final class Host implements ScriptHost {
        private final Function<ResolvedEnvironment, OutgoingRequest> fill;
        private final Effects effects;
        private final Map<String, Object> set = new LinkedHashMap<>();
        private ResolvedEnvironment resolved;
        private ScriptRequest seen;
        private boolean readBody;
        private int logged;

        Host(ResolvedEnvironment resolved, Function<ResolvedEnvironment, OutgoingRequest> fill, Effects effects) {
            this.resolved = resolved;
            this.fill = fill;
            this.effects = effects;
            seen = partsOf(fill.apply(resolved.lenient()));
        }

        @Override
        public Optional<Object> get(String name) {
            return resolved.find(name);
        }

        @Override
        public void set(String name, Object value) {
            if (!Placeholder.isName(name) || name.startsWith(Placeholder.Namespace.PROCESS.prefix())) {
                throw ClientException.invalidInput("\"" + name + "\" is not the name of a variable or a secret.", "");
            }
            set.put(name, value);
            resolved = resolved.withValue(name, value);
        }

        @Override
        public String body(ScriptRequest edited) {
            readBody = true;
            OutgoingRequest now = edited(edited, fillLeniently());
            Request request = now.request();
            if (!request.files().isEmpty()) {
                throw ClientException.invalidInput("A request with uploads has no body that a script can read.", "");
            }
            if (now.endpoint().filter(Endpoint::queriesByGet).isPresent()
                    && request.kind().equals(Optional.of(OperationKind.QUERY))) {
                return "";
            }
            return Json.write(request.withExtensions(
                            now.endpoint().map(Endpoint::extensions).orElse(Map.of()))
                    .toMap());
        }

        @Override
        public void log(String script, String line) {
            if (++logged <= MOST_LOGGED_LINES) {
                effects.log(script, logged == MOST_LOGGED_LINES ? "Further lines are not shown." : line);
            }
        }

        @Override
        public String mask(String text) {
            return resolved.redactor().redactAnywhere(text);
        }

        OutgoingRequest fillLeniently() {
            return fill.apply(resolved.lenient());
        }

        /** A persisted query would send another body than the one that a script has read, and perhaps signed. */
        OutgoingRequest edited(ScriptRequest edited, OutgoingRequest now) {
            ScriptRequest parts = edited.rebased(seen, partsOf(now));
            return new OutgoingRequest(
                    now.request()
                            .withDocument(parts.query())
                            .withOperationName(parts.operationName().isEmpty() ? null : parts.operationName())
                            .withVariables(parts.variables()),
                    now.endpoint()
                            .map(endpoint -> endpoint.withHeaders(parts.headers())
                                    .withPersistedQueries(endpoint.persistedQueries() && !readBody)),
                    now.resolved());
        }

        void keep() {
            if (!set.isEmpty()) {
                effects.keep(resolved, set);
            }
        }
    }
}
