package dev.sextant.app.project.config;

import dev.sextant.app.project.files.ProjectFolder;
import dev.sextant.client.text.TextFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The environment variables of a project's {@code .env} file, read as the npm package dotenv reads them. */
public final class DotEnv {
    public static final String FILE_NAME = ".env";
    static final DotEnv NONE = new DotEnv(Map.of());

    private static final Pattern ENTRY =
            Pattern.compile("(?m)^[ \\t]*+(?:export[ \\t]++)?([\\w.-]++)[ \\t]*+(?:=|:[ \\t])[ \\t]*+"
                    + "(?:(['\"`])((?s:\\\\.|(?!\\2).)*+)\\2[ \\t]*+(?:#.*)?$|([^#\\r\\n]*+))");

    private final Map<String, String> values;

    private DotEnv(Map<String, String> values) {
        this.values = values;
    }

    /** A folder that is not trusted may read no environment variable, so its file is not read either. */
    static DotEnv in(ProjectFolder folder) {
        Path file = folder.root().resolve(FILE_NAME);
        return folder.trusted() && Files.isRegularFile(file)
                ? parse(TextFile.read(file).text())
                : NONE;
    }

    static DotEnv parse(String text) {
        Map<String, String> values = new HashMap<>();
        ENTRY.matcher(text).results().forEach(entry -> values.put(entry.group(1), valueOf(entry)));
        return new DotEnv(values);
    }

    /** These, with the environment variables overriding any of the same names. */
    Map<String, String> under(Map<String, String> process) {
        if (values.isEmpty()) {
            return process;
        }
        Map<String, String> all = new HashMap<>(values);
        all.putAll(process);
        return all;
    }

    private static String valueOf(MatchResult entry) {
        if (entry.group(2) == null) {
            return entry.group(4).strip();
        }
        return entry.group(2).equals("\"") ? entry.group(3).replace("\\n", "\n").replace("\\r", "\r") : entry.group(3);
    }
}
