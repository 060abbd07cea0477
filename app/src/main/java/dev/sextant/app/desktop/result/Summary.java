package dev.sextant.app.desktop.result;

import dev.sextant.app.desktop.run.EventLog;
import dev.sextant.app.desktop.run.Paging;
import dev.sextant.app.desktop.run.Reply;
import dev.sextant.app.desktop.run.RunModel;
import dev.sextant.app.desktop.toolkit.Messages;
import dev.sextant.app.workspace.result.Figures;
import dev.sextant.client.Response;
import java.nio.file.Path;
import java.util.List;

/** The badge and the figures beside the result's titles, and the words under it. */
record Summary(String badge, Tone tone, String figures) {
    enum Tone {
        GOOD,
        BAD,
        NEUTRAL
    }

    static Summary of(RunModel run) {
        Reply reply = run.shown().getValue();
        String events = run.isSubscription()
                ? Messages.text(
                        "result.events", run.events().counts().getValue().received(), 0)
                : "";
        return switch (run.state().getValue()) {
            case IDLE -> new Summary("", Tone.NEUTRAL, "");
            case WAITING ->
                new Summary(Messages.text(reply == null ? "result.waiting" : "result.partial"), Tone.NEUTRAL, "");
            case LISTENING -> new Summary(Messages.text("result.live"), Tone.GOOD, events);
            case RECONNECTING -> new Summary(Messages.text("result.reconnecting"), Tone.BAD, events);
            case STOPPED -> new Summary(Messages.text("result.stopped"), Tone.NEUTRAL, events);
            case FAILED -> new Summary(Messages.text("result.failed"), Tone.BAD, events);
            case DONE, PAGING ->
                reply == null || run.isSubscription()
                        ? new Summary(Messages.text("result.ended"), Tone.NEUTRAL, events)
                        : of(reply.response());
        };
    }

    static String events(RunModel run, boolean filtered) {
        EventLog log = run.events();
        EventLog.Counts counts = log.counts().getValue();
        Path file = run.recording().getValue();
        List<Reply> listed = log.listed().getValue();
        int gaps = listed.isEmpty()
                ? 0
                : listed.get(listed.size() - 1).gaps() - listed.get(0).gaps();
        return Messages.text("result.events", counts.received(), counts.dropped())
                + (gaps > 0 ? " · " + Messages.text("events.gaps", gaps) : "")
                + (filtered ? " · " + Messages.text("find.count", listed.size()) : "")
                + (log.paused().get() ? " · " + Messages.text("events.paused", counts.waiting()) : "")
                + (file == null ? "" : " · " + Messages.text("events.recording", file.getFileName()));
    }

    static String pages(Paging.Status status) {
        return switch (status.phase()) {
            case NONE, LACKING -> "";
            case MORE, FAILED -> Messages.text("pages.more", status.pages());
            case FETCHING -> Messages.text("pages.fetching", status.pages() + 1);
            case COMPLETE -> status.pages() == 1 ? "" : Messages.text("pages.complete", status.pages());
            case LIMIT -> Messages.text("pages.atLimit", status.pages());
            case STUCK -> Messages.text("pages.count", status.pages());
        };
    }

    private static Summary of(Response response) {
        boolean good = response.errors().isEmpty() && response.status().orElse(200) < 300;
        String badge = response.status().isPresent()
                ? Integer.toString(response.status().getAsInt())
                : Messages.text(good ? "result.ok" : "result.errors");
        String figures = Figures.time(response.elapsed()) + " · "
                + Figures.size(response.body().size());
        return new Summary(badge, good ? Tone.GOOD : Tone.BAD, figures);
    }
}
