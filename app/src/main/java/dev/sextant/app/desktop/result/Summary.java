package dev.sextant.app.desktop.result;

import dev.sextant.app.desktop.run.Reply;
import dev.sextant.app.desktop.run.RunModel;
import dev.sextant.app.desktop.toolkit.Messages;
import dev.sextant.client.Response;
import java.util.Locale;

/** The badge and the figures beside the result's titles. */
record Summary(String badge, Tone tone, String figures) {
    enum Tone {
        GOOD,
        BAD,
        NEUTRAL
    }

    static Summary of(RunModel run) {
        Reply reply = run.shown().getValue();
        String events = run.isSubscription() ? events(run) : "";
        return switch (run.state().getValue()) {
            case IDLE -> new Summary("", Tone.NEUTRAL, "");
            case WAITING -> new Summary(Messages.text("result.waiting"), Tone.NEUTRAL, "");
            case LISTENING -> new Summary(Messages.text("result.live"), Tone.GOOD, events);
            case STOPPED -> new Summary(Messages.text("result.stopped"), Tone.NEUTRAL, events);
            case FAILED -> new Summary(Messages.text("result.failed"), Tone.BAD, events);
            case DONE ->
                reply == null || run.isSubscription()
                        ? new Summary(Messages.text("result.ended"), Tone.NEUTRAL, events)
                        : of(reply.response());
        };
    }

    static String size(long bytes) {
        if (bytes < 1_000) {
            return bytes + " B";
        }
        return bytes < 999_950
                ? String.format(Locale.ROOT, "%.1f kB", bytes / 1e3)
                : String.format(Locale.ROOT, "%.1f MB", bytes / 1e6);
    }

    static String time(long millis) {
        return millis < 1_000 ? millis + " ms" : String.format(Locale.ROOT, "%.2f s", millis / 1e3);
    }

    private static Summary of(Response response) {
        boolean good = response.errors().isEmpty() && response.status().orElse(200) < 300;
        String badge = response.status().isPresent()
                ? Integer.toString(response.status().getAsInt())
                : Messages.text(good ? "result.ok" : "result.errors");
        String figures = time(response.elapsed().toMillis()) + " · "
                + size(response.body().size());
        return new Summary(badge, good ? Tone.GOOD : Tone.BAD, figures);
    }

    private static String events(RunModel run) {
        return Messages.text(
                "result.events", run.received(), run.received() - run.replies().size());
    }
}
