package dev.sextant.core.language;

import org.jspecify.annotations.Nullable;

/**
 * Gives the same string for a name that comes again, which most do. That saves their memory, and each later look-up and
 * comparison finds the hash ready and the strings identical. A name takes the slot of any other, so no text can make it slow.
 */
final class NamePool {
    private static final int CHARACTERS_PER_SLOT = 64;
    private static final int MOST_SLOTS = 1 << 14;

    private final String text;
    private final @Nullable String[] slots;

    NamePool(String text) {
        this.text = text;
        this.slots = new String[Integer.highestOneBit(Math.min(MOST_SLOTS, 16 + text.length() / CHARACTERS_PER_SLOT))];
    }

    /** The name between two offsets, given a hash of its characters. */
    String name(int start, int end, int hash) {
        int slot = (hash ^ (hash >>> 14)) & (slots.length - 1);
        String name = slots[slot];
        if (name == null || name.length() != end - start || !text.startsWith(name, start)) {
            name = text.substring(start, end);
            slots[slot] = name;
        }
        return name;
    }
}
