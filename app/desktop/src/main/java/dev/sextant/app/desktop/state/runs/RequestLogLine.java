package dev.sextant.app.desktop.state.runs;

import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.results.UnitFormatter;
import dev.sextant.client.WireEvent;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A line of the request log. It is not a Java record, because two frames with the same text must not be equal. */
public final class RequestLogLine {
    /** A longer text takes several lines, since one is laid out whole. */
    private static final int LONGEST = 2_000;

    private final LineKind kind;
    private final String lead;
    private final String text;

    /** How a line is drawn. */
    public enum LineKind {
        HEADING,
        NOTE,
        HEADER,
        BODY,
        /** The rest of the line before. */
        MORE,
        SENT,
        RECEIVED
    }

    private RequestLogLine(LineKind kind, String lead, String text) {
        this.kind = kind;
        this.lead = lead;
        this.text = text;
    }

    static List<RequestLogLine> of(WireEvent event) {
        List<RequestLogLine> lines = new ArrayList<>();
        if (event instanceof WireEvent.Started started) {
            add(lines, LineKind.HEADING, "", started.method() + " " + started.url());
        } else if (event instanceof WireEvent.Connected connected) {
            add(lines, LineKind.NOTE, "", connected.description());
        } else if (event instanceof WireEvent.Sent sent) {
            addHeaders(lines, sent.headers());
            add(lines, LineKind.BODY, "", sent.body());
        } else if (event instanceof WireEvent.Answered answered) {
            add(lines, LineKind.HEADING, "", answered.protocol() + " " + answered.status());
            addHeaders(lines, answered.headers());
        } else if (event instanceof WireEvent.Downloaded body) {
            add(lines, LineKind.BODY, "", body.start());
            add(lines, LineKind.NOTE, "", Messages.text("details.size", UnitFormatter.size(body.bytes())));
        } else if (event instanceof WireEvent.Message message) {
            String lead = (message.sent() ? "↑ " : "↓ ")
                    + BigDecimal.valueOf(message.at().toMillis(), 3) + " s ";
            add(lines, message.sent() ? LineKind.SENT : LineKind.RECEIVED, lead, message.text());
        }
        return lines;
    }

    static List<RequestLogLine> logged(String script, String text) {
        List<RequestLogLine> lines = new ArrayList<>();
        add(
                lines,
                LineKind.HEADER,
                script + ":",
                " " + text.substring(0, Math.min(text.length(), WireEvent.LONGEST_TEXT)));
        return lines;
    }

    /** Lines as one text, with those that were split for their length joined again. */
    public static String join(List<RequestLogLine> lines) {
        return lines.stream()
                .map(line -> (line.kind == LineKind.MORE ? "" : "\n") + line.lead + line.text)
                .collect(Collectors.joining())
                .replaceFirst("^\n", "");
    }

    public LineKind kind() {
        return kind;
    }

    /** A header's name, or a frame's direction and time. */
    public String lead() {
        return lead;
    }

    public String text() {
        return text;
    }

    @Override
    public String toString() {
        return lead + text;
    }

    private static void addHeaders(List<RequestLogLine> lines, List<String> headers) {
        for (String header : headers) {
            int value = header.indexOf(": ") + 1;
            add(lines, LineKind.HEADER, header.substring(0, value), header.substring(value));
        }
    }

    private static void add(List<RequestLogLine> lines, LineKind kind, String lead, String text) {
        int start = 0;
        while (start < text.length()) {
            int end = Math.min(text.length(), start + LONGEST);
            end += end < text.length() && Character.isLowSurrogate(text.charAt(end)) ? 1 : 0;
            String part = text.substring(start, end);
            lines.add(start == 0 ? new RequestLogLine(kind, lead, part) : new RequestLogLine(LineKind.MORE, "", part));
            start = end;
        }
    }
}
