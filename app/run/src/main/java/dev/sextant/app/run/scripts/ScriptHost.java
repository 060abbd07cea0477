package dev.sextant.app.run.scripts;

import java.util.Optional;

/** All that a script can reach outside itself. A method may throw a {@code ClientException}, which stops the script. */
public interface ScriptHost {
    /** The value of a placeholder, by its full name. */
    Optional<Object> get(String name);

    void set(String name, Object value);

    /** The exact text that would be sent for a request. */
    String body(ScriptRequest request);

    void log(String script, String line);

    /** A text with the secrets masked. */
    String mask(String text);
}
