package dev.sextant.app.desktop.results.frame;

import dev.sextant.app.desktop.platform.commands.CommandId;

/** The panes that show a result inside the {@link ResultFrame}. */
enum ResultViewKind {
    JSON(CommandId.JSON),
    TREE(CommandId.TREE),
    TABLE(CommandId.TABLE),
    CHART(CommandId.CHART);

    private final CommandId id;

    ResultViewKind(CommandId id) {
        this.id = id;
    }

    CommandId id() {
        return id;
    }

    /** Whether it shows one event of a subscription, and so goes under the list of them. */
    boolean showsOneEvent() {
        return this == JSON || this == TREE;
    }
}
