package dev.sextant.app.desktop.state.runs;

/** How many responses of a subscription are kept, and how many bytes of them. The latest is kept whatever its size. */
record EventLimit(int count, long bytes) {
    /** That much may be held three times (visible, buffered during a pause, and queued), so a small heap gets less. */
    static final EventLimit STANDARD =
            new EventLimit(10_000, Math.min(128_000_000, Runtime.getRuntime().maxMemory() / 8));

    boolean isPassedBy(int replies, long size) {
        return replies > count || (replies > 1 && size > bytes);
    }
}
