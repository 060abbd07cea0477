package dev.sextant.core.traversal;

/** The callbacks of a {@link Walker}. */
@FunctionalInterface
public interface Visitor {
    /** Called before a node's children. */
    Step enter(Cursor cursor);

    /** Called after a node's children, unless they were skipped. */
    default Step leave(Cursor cursor) {
        return Step.CONTINUE;
    }

    /** How a walk goes on. */
    enum Step {
        /** With the next node. */
        CONTINUE,
        /** Without this node's children. From {@code leave}, the same as {@link #CONTINUE}. */
        SKIP,
        /** Not at all. */
        STOP
    }
}
