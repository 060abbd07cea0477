package dev.sextant.core.execution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What completing a value can give, besides the value or null: {@link #FAILED}, or {@link Pending}. Plain values are not
 * wrapped, so a result whose resolvers all answer at once costs no futures.
 */
final class Outcomes {
    /** An error has been recorded, and a null has to go to the nearest place that allows one. */
    static final Object FAILED = new Object();

    private Outcomes() {}

    /** An outcome that is not known yet. The future never holds another {@code Pending}. */
    record Pending(CompletableFuture<@Nullable Object> future) {}

    static CompletableFuture<@Nullable Object> toFuture(@Nullable Object outcome) {
        return outcome instanceof Pending pending ? pending.future() : CompletableFuture.completedFuture(outcome);
    }

    /** The outcome at a place of the given shape, where a failure turns into null if it can. */
    static @Nullable Object settle(@Nullable Object outcome, Shape shape) {
        if (shape.required()) {
            return outcome;
        }
        if (outcome instanceof Pending pending) {
            return new Pending(pending.future().thenApply(later -> settle(later, shape)));
        }
        return outcome == FAILED ? null : outcome;
    }

    /** The outcome of an object or list, given those of its parts. */
    static Object combine(@Nullable Object[] parts, Function<@Nullable Object[], Object> whole) {
        List<CompletableFuture<?>> waiting = null;
        boolean failed = false;
        for (Object part : parts) {
            failed |= part == FAILED;
            if (part instanceof Pending pending) {
                waiting = waiting == null ? new ArrayList<>() : waiting;
                waiting.add(pending.future());
            }
        }
        if (waiting == null) {
            return failed ? FAILED : whole.apply(parts);
        }
        // Even after a failure all parts are awaited, so that no resolver runs on after the result is out.
        return new Pending(CompletableFuture.allOf(waiting.toArray(CompletableFuture<?>[]::new))
                .thenApply(done -> {
                    Arrays.setAll(parts, i -> toFuture(parts[i]).join());
                    return combine(parts, whole);
                }));
    }
}
