package dev.sextant.app.run.scripts;

import dev.sextant.client.ClientException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.mozilla.javascript.ScriptRuntime;

/** The time that a script has used. It stands still while the script waits for the keychain, a program or the user. */
final class ScriptClock {
    private volatile long started = System.nanoTime();
    private volatile boolean waiting;
    private volatile boolean stopped;
    private volatile int failedLine;

    /** The line at which the script of this thread is. */
    static int currentLine() {
        return ScriptRuntime.typeError("").lineNumber();
    }

    boolean isPast(int seconds) {
        return stopped || (!waiting && System.nanoTime() - started > TimeUnit.SECONDS.toNanos(seconds));
    }

    /** From now on the script can reach nothing. */
    void stop() {
        stopped = true;
    }

    /** The line of the call that the host refused; 0 if there was none. */
    int failedLine() {
        return failedLine;
    }

    ScriptHost pausedIn(ScriptHost host) {
        return new ScriptHost() {
            @Override
            public Optional<Object> get(String name) {
                return outside(() -> host.get(name), true);
            }

            @Override
            public void set(String name, Object value) {
                outside(
                        () -> {
                            host.set(name, value);
                            return true;
                        },
                        true);
            }

            @Override
            public String body(ScriptRequest request) {
                return outside(() -> host.body(request), false);
            }

            @Override
            public void log(String script, String line) {
                outside(
                        () -> {
                            host.log(script, line);
                            return true;
                        },
                        false);
            }

            @Override
            public String mask(String text) {
                return host.mask(text);
            }
        };
    }

    /** Only a long wait is given back, or a loop of quick calls would never use its time. */
    private <T> T outside(Supplier<T> call, boolean mayWait) {
        if (stopped) {
            throw new CancellationException();
        }
        long since = System.nanoTime();
        waiting = mayWait;
        try {
            return call.get();
        } catch (ClientException e) {
            failedLine = currentLine();
            throw e;
        } finally {
            long waited = System.nanoTime() - since;
            if (mayWait && waited > TimeUnit.SECONDS.toNanos(1)) {
                synchronized (this) {
                    started += waited;
                }
            }
            waiting = false;
        }
    }
}
