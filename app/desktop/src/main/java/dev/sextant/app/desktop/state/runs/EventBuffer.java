package dev.sextant.app.desktop.state.runs;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** The latest responses, as many as a limit allows. */
final class EventBuffer {
    private final EventLimit limit;
    private final Deque<ReceivedResponse> replies = new ArrayDeque<>();
    private long bytes;

    EventBuffer(EventLimit limit) {
        this.limit = limit;
    }

    void add(ReceivedResponse reply) {
        replies.add(reply);
        bytes += reply.size();
        while (limit.isPassedBy(replies.size(), bytes)) {
            bytes -= replies.remove().size();
        }
    }

    int size() {
        return replies.size();
    }

    List<ReceivedResponse> toList() {
        return List.copyOf(replies);
    }

    void clear() {
        replies.clear();
        bytes = 0;
    }
}
