package dev.sextant.client.internal.call;

import dev.sextant.client.ClientException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Stands in for an exception whose message held a secret. Its own is that one's class and message, masked. */
final class MaskedCause extends Exception {
    private static final long serialVersionUID = 1;

    /** Causes may form a circle. */
    private static final int MAX_DEPTH = 20;

    private MaskedCause(String description, @Nullable Throwable cause) {
        super(description, cause);
    }

    /** The failure with its message, its advice and its causes masked. What holds no secret stays the same object. */
    static ClientException masking(ClientException failure, UnaryOperator<String> mask) {
        return (ClientException) masked(failure, mask, 0);
    }

    @SuppressWarnings("ReferenceEquality")
    private static Throwable masked(Throwable original, UnaryOperator<String> mask, int depth) {
        Throwable given = original.getCause();
        Throwable cause = given == null || depth == MAX_DEPTH ? null : masked(given, mask, depth + 1);
        List<Throwable> suppressed = new ArrayList<>();
        for (int i = 0; depth < MAX_DEPTH && i < original.getSuppressed().length; i++) {
            suppressed.add(masked(original.getSuppressed()[i], mask, depth + 1));
        }
        String said = original instanceof ClientException known ? known.describe() : original.toString();
        if (cause == given
                && suppressed.equals(Arrays.asList(original.getSuppressed()))
                && mask.apply(said).equals(said)) {
            return original;
        }
        Throwable copy = original instanceof ClientException known
                ? new ClientException(known.kind(), mask.apply(known.getMessage()), mask.apply(known.advice()), cause)
                : new MaskedCause(mask.apply(said), cause);
        copy.setStackTrace(original.getStackTrace());
        suppressed.forEach(copy::addSuppressed);
        return copy;
    }
}
