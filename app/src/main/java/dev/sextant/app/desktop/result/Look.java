package dev.sextant.app.desktop.result;

import java.util.Locale;

/** The panes that show a result inside the {@link ResultFrame}. */
enum Look {
    JSON("Shortcut+6"),
    TREE("Shortcut+Shift+E"),
    TABLE("Shortcut+Shift+B"),
    CHART("");

    private final String keys;

    Look(String keys) {
        this.keys = keys;
    }

    String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    String[] keys() {
        return keys.isEmpty() ? new String[0] : new String[] {keys};
    }

    /** Whether it shows one event of a subscription, and so goes under the list of them. */
    boolean showsOneEvent() {
        return this == JSON || this == TREE;
    }
}
