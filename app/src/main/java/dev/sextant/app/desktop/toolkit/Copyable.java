package dev.sextant.app.desktop.toolkit;

import java.util.function.Supplier;

/** A view that is not a text field, yet has something for Copy and Select All. */
public interface Copyable {
    /** What Copy takes now. It may be large, so the supplier is called off the UI thread. */
    Supplier<String> copiedText();

    void selectAll();
}
