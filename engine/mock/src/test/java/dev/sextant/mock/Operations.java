package dev.sextant.mock;

import dev.sextant.client.Adapter;
import dev.sextant.client.Call;
import dev.sextant.client.Request;
import dev.sextant.client.Response;
import dev.sextant.client.ResponseEvent;
import dev.sextant.peers.Conditions;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Runs operations for the tests, and waits for them. */
public final class Operations {
    private Operations() {}

    public static Response run(Adapter adapter, String document) {
        return adapter.fetch(Request.of(document)).join();
    }

    /** Subscribes, does something once that is accepted, and returns the first events. */
    public static List<String> events(Adapter adapter, String document, int count, Runnable meanwhile) {
        List<ResponseEvent> events = new CopyOnWriteArrayList<>();
        Call call = adapter.send(Request.of(document), events::add);
        Conditions.await("the subscription is accepted", () -> events.contains(new ResponseEvent.Accepted()));
        meanwhile.run();
        Conditions.await(count + " events have come", () -> events.size() > count);
        call.cancel();
        Conditions.await("the subscription has stopped", () -> events.contains(new ResponseEvent.Cancelled()));
        return events.stream()
                .skip(1)
                .limit(count)
                .map(event -> ((ResponseEvent.Received) event).response().body().text())
                .toList();
    }
}
