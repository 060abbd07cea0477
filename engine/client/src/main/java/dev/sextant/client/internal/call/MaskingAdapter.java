package dev.sextant.client.internal.call;

import dev.sextant.client.Adapter;
import dev.sextant.client.Call;
import dev.sextant.client.Request;
import dev.sextant.client.ResponseEvent;
import java.util.function.Consumer;

/** A remote adapter with the secret masker of its session, for code that quotes a response in a message of its own. */
public record MaskingAdapter(Adapter adapter, SecretMasker masks) implements Adapter {
    @Override
    public Call send(Request request, Consumer<ResponseEvent> listener) {
        return adapter.send(request, listener);
    }
}
