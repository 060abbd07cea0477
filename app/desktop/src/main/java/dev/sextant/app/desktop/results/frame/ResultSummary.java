package dev.sextant.app.desktop.results.frame;

import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.state.runs.EventLog;
import dev.sextant.app.desktop.state.runs.PagingModel;
import dev.sextant.app.desktop.state.runs.ReceivedResponse;
import dev.sextant.app.desktop.state.runs.RunModel;
import dev.sextant.app.results.UnitFormatter;
import dev.sextant.client.Response;
import java.nio.file.Path;
import java.util.List;

/** The status badge and the figures beside the result's titles, and the text of its footer. */
record ResultSummary(String badge, StatusTone tone, String figures) {
    enum StatusTone {
        GOOD,
        BAD,
        NEUTRAL
    }

    static ResultSummary of(RunModel run) {
        ReceivedResponse reply = run.shown().getValue();
        String events = run.isSubscription()
                ? Messages.text(
                        "result.events", run.events().counts().getValue().received(), 0)
                : "";
        return switch (run.state().getValue()) {
            case IDLE -> new ResultSummary("", StatusTone.NEUTRAL, "");
            case WAITING ->
                new ResultSummary(
                        Messages.text(reply == null ? "result.waiting" : "result.partial"), StatusTone.NEUTRAL, "");
            case LISTENING -> new ResultSummary(Messages.text("result.live"), StatusTone.GOOD, events);
            case RECONNECTING -> new ResultSummary(Messages.text("result.reconnecting"), StatusTone.BAD, events);
            case STOPPED -> new ResultSummary(Messages.text("result.stopped"), StatusTone.NEUTRAL, events);
            case FAILED -> new ResultSummary(Messages.text("result.failed"), StatusTone.BAD, events);
            case DONE, PAGING ->
                reply == null || run.isSubscription()
                        ? new ResultSummary(Messages.text("result.ended"), StatusTone.NEUTRAL, events)
                        : of(reply.response());
        };
    }

    static String events(RunModel run, boolean filtered) {
        EventLog log = run.events();
        EventLog.Counts counts = log.counts().getValue();
        Path file = run.recording().getValue();
        List<ReceivedResponse> listed = log.listed().getValue();
        int gaps = listed.isEmpty()
                ? 0
                : listed.get(listed.size() - 1).gaps() - listed.get(0).gaps();
        return Messages.text("result.events", counts.received(), counts.dropped())
                + (gaps > 0 ? " · " + Messages.text("events.gaps", gaps) : "")
                + (filtered ? " · " + Messages.text("find.count", listed.size()) : "")
                + (log.paused().get() ? " · " + Messages.text("events.paused", counts.waiting()) : "")
                + (file == null ? "" : " · " + Messages.text("events.recording", file.getFileName()));
    }

    static String pages(PagingModel.Status status) {
        return switch (status.phase()) {
            case NONE, LACKING -> "";
            case MORE, FAILED -> Messages.text("pages.more", status.pages());
            case FETCHING -> Messages.text("pages.fetching", status.pages() + 1);
            case COMPLETE -> status.pages() == 1 ? "" : Messages.text("pages.complete", status.pages());
            case LIMIT -> Messages.text("pages.atLimit", status.pages());
            case STUCK -> Messages.text("pages.count", status.pages());
        };
    }

    private static ResultSummary of(Response response) {
        boolean good = response.errors().isEmpty() && response.status().orElse(200) < 300;
        String badge = response.status().isPresent()
                ? Integer.toString(response.status().getAsInt())
                : Messages.text(good ? "result.ok" : "result.errors");
        String figures = UnitFormatter.time(response.elapsed()) + " · "
                + UnitFormatter.size(response.body().size());
        return new ResultSummary(badge, good ? StatusTone.GOOD : StatusTone.BAD, figures);
    }
}
