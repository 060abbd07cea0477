package dev.sextant.app.desktop.run;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** The latest replies, as many as a limit allows. */
final class Backlog {
    private final EventLimit limit;
    private final Deque<Reply> replies = new ArrayDeque<>();
    private long bytes;

    Backlog(EventLimit limit) {
        this.limit = limit;
    }

    void add(Reply reply) {
        replies.add(reply);
        bytes += reply.size();
        while (limit.isPassedBy(replies.size(), bytes)) {
            bytes -= replies.remove().size();
        }
    }

    int size() {
        return replies.size();
    }

    List<Reply> toList() {
        return List.copyOf(replies);
    }

    void clear() {
        replies.clear();
        bytes = 0;
    }
}
