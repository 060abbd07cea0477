package dev.sextant.app.project.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * A line of a {@code .gitignore}, as https://git-scm.com/docs/gitignore describes it. No star is ever tried again once a
 * later one has been reached, so no pattern takes exponential time.
 *
 * @param parts one for each name in a path
 */
record GitIgnorePattern(boolean negated, boolean foldersOnly, List<Pattern> parts) {
    /** Two stars. It is told from other parts by identity. */
    private static final Pattern ANY_FOLDERS = Pattern.compile("");

    private static final Pattern ANY_NAME = Pattern.compile(".*", Pattern.DOTALL);
    private static final Pattern POSIX_CLASS = Pattern.compile("\\[:([a-z])([a-z]+):]");

    /** Empty for a comment, a blank line, and a malformed pattern, which to git matches nothing. */
    static Optional<GitIgnorePattern> parse(String line) {
        int end = line.length();
        while (line.startsWith(" ", end - 1) && !line.startsWith("\\", end - 2)) {
            end--;
        }
        boolean negated = line.startsWith("!");
        boolean foldersOnly = line.startsWith("/", end - 1);
        String glob = line.substring(negated ? 1 : 0, foldersOnly ? end - 1 : end);
        if (glob.isEmpty() || line.startsWith("#")) {
            return Optional.empty();
        }
        String anchored = glob.startsWith("/") ? glob.substring(1) : glob.contains("/") ? glob : "**/" + glob;
        List<Pattern> parts = new ArrayList<>();
        try {
            for (String part : anchored.split("/", -1)) {
                parts.add(part.equals("**") ? ANY_FOLDERS : compile(part));
            }
        } catch (PatternSyntaxException malformed) {
            return Optional.empty();
        }
        if (parts.get(parts.size() - 1).equals(ANY_FOLDERS)) {
            parts.add(ANY_NAME);
        }
        return Optional.of(new GitIgnorePattern(negated, foldersOnly, parts));
    }

    /** The path is relative to the folder of the {@code .gitignore}. */
    boolean matches(Path path, boolean isFolder) {
        if (foldersOnly && !isFolder) {
            return false;
        }
        int part = 0;
        int name = 0;
        int afterStars = -1;
        int retry = 0;
        while (name < path.getNameCount()) {
            if (part < parts.size() && parts.get(part).equals(ANY_FOLDERS)) {
                afterStars = ++part;
                retry = name;
            } else if (part < parts.size()
                    && parts.get(part).matcher(path.getName(name).toString()).matches()) {
                part++;
                name++;
            } else if (afterStars >= 0) {
                part = afterStars;
                name = ++retry;
            } else {
                return false;
            }
        }
        return part == parts.size();
    }

    private static Pattern compile(String glob) {
        List<StringBuilder> betweenStars = new ArrayList<>(List.of(new StringBuilder()));
        for (int at = 0; at < glob.length(); ) {
            StringBuilder run = betweenStars.get(betweenStars.size() - 1);
            switch (glob.charAt(at)) {
                case '*' -> {
                    betweenStars.add(new StringBuilder());
                    at++;
                }
                case '?' -> {
                    run.append('.');
                    at++;
                }
                case '[' -> at = appendClass(glob, at + 1, run);
                default -> at = appendLiteral(glob, at, run);
            }
        }
        StringBuilder regex = betweenStars.get(0);
        for (int i = 1; i < betweenStars.size(); i++) {
            regex.append(i == betweenStars.size() - 1 ? "(?:.*" : "(?>.*?")
                    .append(betweenStars.get(i))
                    .append(')');
        }
        return Pattern.compile(regex.toString(), Pattern.DOTALL);
    }

    /** Returns the offset after the closing bracket. */
    private static int appendClass(String glob, int start, StringBuilder regex) {
        boolean inverted = glob.startsWith("!", start) || glob.startsWith("^", start);
        int first = inverted ? start + 1 : start;
        regex.append(inverted ? "[^" : "[");
        int at = first;
        while (at == first || !glob.startsWith("]", at)) {
            Matcher posix = POSIX_CLASS.matcher(glob).region(at, glob.length());
            if (posix.lookingAt()) {
                String name = posix.group(1).toUpperCase(Locale.ROOT) + posix.group(2);
                regex.append("\\p{").append(name.replace("Xd", "XD")).append('}');
                at = posix.end();
            } else {
                at = appendLiteral(glob, at, regex);
                if (glob.startsWith("-", at) && !glob.startsWith("]", at + 1)) {
                    at = appendLiteral(glob, at + 1, regex.append('-'));
                }
            }
        }
        regex.append(']');
        return at + 1;
    }

    /** Returns the offset after the character, which may be escaped. */
    private static int appendLiteral(String glob, int start, StringBuilder regex) {
        int at = glob.startsWith("\\", start) ? start + 1 : start;
        if (at >= glob.length()) {
            throw new PatternSyntaxException("It ends too early", glob, at);
        }
        int character = glob.codePointAt(at);
        regex.append("\\x{").append(Integer.toHexString(character)).append('}');
        return at + Character.charCount(character);
    }
}
