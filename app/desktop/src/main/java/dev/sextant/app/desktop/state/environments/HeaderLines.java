package dev.sextant.app.desktop.state.environments;

import dev.sextant.app.desktop.platform.editor.Highlights;
import dev.sextant.app.desktop.platform.editor.ProblemMarker;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.project.environments.Environment;
import dev.sextant.client.ClientException;
import dev.sextant.client.Header;
import dev.sextant.core.error.Severity;
import dev.sextant.core.source.Location;
import dev.sextant.core.source.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The Headers pane's text: one {@code Name: value} a line, and {@code #} to switch a line off. */
public record HeaderLines(List<Header> headers, List<Header> disabled, List<ProblemMarker> errors) {
    private static final Pattern DISABLED = Pattern.compile("#\\s*+([\\w!$%&'*+.^`|~-]++):([ -~]*+)");
    private static final Pattern LINE = Pattern.compile("(?md)^[ \\t]*+(#.*|([^:\\n]*).*)");

    public static HeaderLines read(String text) {
        List<Header> headers = new ArrayList<>();
        List<Header> disabled = new ArrayList<>();
        List<ProblemMarker> errors = new ArrayList<>();
        Source source = new Source("headers", text);
        Matcher line = LINE.matcher(text);
        while (line.find()) {
            Matcher off = DISABLED.matcher(line.group(1));
            if (off.matches()) {
                disabled.add(new Header(off.group(1), off.group(2)));
            } else if (line.group(2) != null && !line.group(1).isBlank()) {
                try {
                    headers.add(Header.parse(line.group(1)));
                } catch (ClientException e) {
                    Location place = new Location(source, line.start(1), line.end(1));
                    errors.add(ProblemMarker.at(place, Severity.ERROR, e.getMessage() + " " + e.advice()));
                }
            }
        }
        return new HeaderLines(headers, disabled, errors);
    }

    public static String write(Environment environment) {
        return Stream.concat(
                        environment.settings().headers().stream().map(header -> header.name() + ": " + header.value()),
                        environment.disabledHeaders().stream()
                                .map(header -> "# " + header.name() + ": " + header.value()))
                .map(line -> line + "\n")
                .collect(Collectors.joining());
    }

    /** Settings with these headers in place of their own. */
    public Environment applyTo(Environment settings) {
        return settings.withHeaders(headers).withDisabledHeaders(disabled);
    }

    public static Highlights highlight(String text) {
        Highlights highlights = new Highlights();
        Matcher line = LINE.matcher(text);
        while (line.find()) {
            int group = line.group(2) == null ? 1 : 2;
            if (line.end(group) > line.start(group)) {
                highlights.add(line.start(group), line.end(group), group == 1 ? "comment" : "key");
            }
        }
        return highlights;
    }

    /** The headers, unless a line is faulty: a request without it would not be the one that was meant. */
    public List<Header> orThrow() {
        if (!errors.isEmpty()) {
            ProblemMarker first = errors.get(0);
            String message = Messages.text("headers.error", first.line(), first.message());
            throw new ClientException(ClientException.Kind.INVALID_INPUT, message, "");
        }
        return headers;
    }
}
