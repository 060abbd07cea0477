package dev.sextant.app.run.scripts;

import dev.sextant.app.project.environments.FileLine;
import dev.sextant.app.project.threads.DaemonThreads;
import dev.sextant.client.ClientException;
import dev.sextant.client.Response;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.ContextFactory;
import org.mozilla.javascript.RhinoException;
import org.mozilla.javascript.Script;
import org.mozilla.javascript.ScriptableObject;

/** One script, compiled. Each run has a scope and a thread of its own. Every failure is a {@link ClientException} with the file and line. */
public final class RequestScript {
    private static final int MOST_SECONDS = 5;
    private static final int DEEPEST_CALL = 1_000;
    private static final int INSTRUCTIONS_BETWEEN_CHECKS = 10_000;
    private static final ContextFactory FACTORY = new Sandbox();

    private final Path file;
    private final String name;
    private final Script code;

    /** Compiles it, so that a syntax error is found before anything is sent. */
    public RequestScript(Path file, String name, String text) {
        this.file = file;
        this.name = name;
        try (Context context = FACTORY.enterContext()) {
            code = context.compileString(BlockConstants.asVariables(text, name, context), name, 1, null);
        } catch (RhinoException e) {
            throw error(e.lineNumber(), e.details());
        }
    }

    /** Runs it, after the response if there is one, and returns the request as it has left it. */
    public ScriptRequest run(ScriptRequest request, Optional<Response> response, ScriptHost host)
            throws InterruptedException {
        ScriptClock clock = new ScriptClock();
        FutureTask<ScriptRequest> running =
                new FutureTask<>(() -> execute(request, response, clock.pausedIn(host), clock));
        DaemonThreads.start("sextant-script", running);
        try {
            // One long step inside Rhino, such as sorting a huge array, never looks at the clock.
            while (!clock.isPast(MOST_SECONDS + 1)) {
                try {
                    return running.get(1, TimeUnit.SECONDS);
                } catch (TimeoutException stillRunning) {
                    // Look at the clock again.
                }
            }
            throw error(0, tooSlow());
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException known ? known : error(0, "The script ran out of memory.");
        } finally {
            clock.stop();
            running.cancel(true);
        }
    }

    private ScriptRequest execute(
            ScriptRequest request, Optional<Response> response, ScriptHost host, ScriptClock clock) {
        try (Context context = FACTORY.enterContext()) {
            context.putThreadLocal(ScriptClock.class, clock);
            ScriptableObject scope = context.initSafeStandardObjects();
            ScriptGlobals globals = new ScriptGlobals(context, scope, name, request, host);
            response.ifPresent(globals::add);
            code.exec(context, scope, scope);
            context.processMicrotasks();
            return response.isPresent() ? request : globals.request();
        } catch (RhinoException e) {
            throw error(e.lineNumber(), host.mask(e.details()));
        } catch (Stopped e) {
            throw error(e.line, tooSlow());
        } catch (ClientException e) {
            throw FileLine.behind(e).isPresent() ? e : error(clock.failedLine(), host.mask(e.describe()));
        }
    }

    private static String tooSlow() {
        return "The script was stopped after " + MOST_SECONDS + " seconds.";
    }

    private ClientException error(int line, String message) {
        return new ClientException(
                ClientException.Kind.INVALID_INPUT,
                name + (line > 0 ? ":" + line : "") + ": " + message,
                "",
                new FileLine(file, Math.max(1, line)));
    }

    /** An {@code Error}, so that no script can catch it. */
    private static final class Stopped extends Error {
        private static final long serialVersionUID = 1;
        final int line;

        Stopped(int line) {
            this.line = line;
        }
    }

    private static final class Sandbox extends ContextFactory {
        @Override
        protected Context makeContext() {
            Context context = super.makeContext();
            context.setLanguageVersion(Context.VERSION_ECMASCRIPT);
            context.setInterpretedMode(true);
            context.setMaximumInterpreterStackDepth(DEEPEST_CALL);
            context.setInstructionObserverThreshold(INSTRUCTIONS_BETWEEN_CHECKS);
            context.setClassShutter(javaClass -> false);
            return context;
        }

        @Override
        protected boolean hasFeature(Context context, int feature) {
            return feature != Context.FEATURE_E4X && super.hasFeature(context, feature);
        }

        @Override
        protected void observeInstructionCount(Context context, int count) {
            if (context.getThreadLocal(ScriptClock.class) instanceof ScriptClock clock && clock.isPast(MOST_SECONDS)) {
                throw new Stopped(ScriptClock.currentLine());
            }
        }
    }
}
