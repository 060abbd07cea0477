package dev.sextant.client.typed;

import dev.sextant.client.Adapter;
import dev.sextant.client.Call;
import dev.sextant.client.ClientException;
import dev.sextant.client.Request;
import dev.sextant.client.Response;
import dev.sextant.client.ResponseEvent;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.Flow;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An adapter's events as a stream or a publisher. */
final class Events {
    private static final int WAITING = 16;
    private static final Executor DELIVERY = work -> {
        Thread thread = new Thread(work, "sextant-events");
        thread.setDaemon(true);
        thread.start();
    };

    private Events() {}

    static Stream<Response> stream(Adapter adapter, Request request) {
        Inbox inbox = new Inbox();
        Call call = adapter.send(request, inbox::put);
        Runnable stop = () -> {
            inbox.close();
            call.cancel();
        };
        return Stream.generate(() -> inbox.take(stop))
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .onClose(stop);
    }

    /** Each subscriber has a thread, which waits for demand and then for an event. */
    static <T> Flow.Publisher<T> publisher(Adapter adapter, Request request, Function<Response, T> reading) {
        return subscriber -> DELIVERY.execute(() -> {
            try (Stream<Response> responses = stream(adapter, request)) {
                Demand demand = new Demand(responses::close);
                subscriber.onSubscribe(demand);
                try {
                    for (Iterator<Response> each = responses.iterator(); each.hasNext() && demand.awaitOne(); ) {
                        subscriber.onNext(reading.apply(each.next()));
                    }
                    demand.end(subscriber, null);
                } catch (RuntimeException e) {
                    demand.end(subscriber, e);
                }
            }
        });
    }

    static ClientException interrupted(InterruptedException cause) {
        Thread.currentThread().interrupt();
        return new ClientException(
                ClientException.Kind.INTERRUPTED, "The wait for a reply was interrupted.", "", cause);
    }

    /** When it is full the adapter waits, and so does the server. */
    private static final class Inbox {
        private final Deque<Response> responses = new ArrayDeque<>();
        private ResponseEvent.@Nullable End end;

        synchronized void put(ResponseEvent event) {
            try {
                while (event instanceof ResponseEvent.Received && end == null && responses.size() >= WAITING) {
                    wait();
                }
            } catch (InterruptedException e) {
                end = new ResponseEvent.Failed(interrupted(e));
            }
            if (end == null && event instanceof ResponseEvent.Received received) {
                responses.add(received.response());
            } else if (end == null && event instanceof ResponseEvent.End last) {
                end = last;
            }
            notifyAll();
        }

        Optional<Response> take(Runnable stop) {
            try {
                return next();
            } catch (InterruptedException e) {
                stop.run();
                throw interrupted(e);
            }
        }

        synchronized void close() {
            responses.clear();
            end = new ResponseEvent.Cancelled();
            notifyAll();
        }

        private synchronized Optional<Response> next() throws InterruptedException {
            while (responses.isEmpty() && end == null) {
                wait();
            }
            notifyAll();
            if (responses.isEmpty() && end instanceof ResponseEvent.Failed failed) {
                throw failed.failure();
            }
            return Optional.ofNullable(responses.poll());
        }
    }

    private static final class Demand implements Flow.Subscription {
        private final Runnable stop;
        private long wanted;
        private boolean cancelled;
        private @Nullable RuntimeException misuse;

        Demand(Runnable stop) {
            this.stop = stop;
        }

        @Override
        public void request(long count) {
            synchronized (this) {
                if (count > 0) {
                    wanted = count > Long.MAX_VALUE - wanted ? Long.MAX_VALUE : wanted + count;
                    notifyAll();
                    return;
                }
                misuse = new IllegalArgumentException("A request must be for at least one event, not " + count + ".");
            }
            cancel();
        }

        @Override
        public void cancel() {
            synchronized (this) {
                cancelled = true;
                notifyAll();
            }
            stop.run();
        }

        synchronized boolean awaitOne() {
            try {
                while (wanted == 0 && !cancelled) {
                    wait();
                }
            } catch (InterruptedException e) {
                throw interrupted(e);
            }
            wanted--;
            return !cancelled;
        }

        /** One who has cancelled hears no more. */
        void end(Flow.Subscriber<?> subscriber, @Nullable RuntimeException failure) {
            RuntimeException cause;
            boolean silent;
            synchronized (this) {
                cause = misuse == null ? failure : misuse;
                silent = cancelled && misuse == null;
            }
            if (!silent && cause != null) {
                subscriber.onError(cause);
            } else if (!silent) {
                subscriber.onComplete();
            }
        }
    }
}
