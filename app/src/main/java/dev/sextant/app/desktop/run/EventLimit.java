package dev.sextant.app.desktop.run;

/** How many replies of a subscription are kept, and how many bytes of them. The latest is kept whatever its size. */
record EventLimit(int count, long bytes) {
    static final EventLimit STANDARD = new EventLimit(10_000, 128_000_000);

    boolean isPassedBy(int replies, long size) {
        return replies > count || (replies > 1 && size > bytes);
    }
}
