package dev.sextant.core.print;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Text with the places where it may break: the document algebra of Wadler's "A prettier printer". */
sealed interface Doc {
    Doc EMPTY = text("");
    Doc HARD_LINE = new Line(null, "");
    Doc SOFT_LINE = line("");

    /** Whether this has to take several lines, and so breaks the groups around it. */
    boolean breaks();

    static Doc text(String text) {
        return new Text(text);
    }

    static Doc line(String flat) {
        return new Line(flat, "");
    }

    static Doc concat(Doc... parts) {
        return concat(List.of(parts));
    }

    static Doc concat(List<Doc> parts) {
        boolean breaks = false;
        for (Doc part : parts) {
            breaks |= part.breaks();
        }
        return new Concat(parts, breaks);
    }

    static Doc indent(Doc... parts) {
        Doc content = concat(parts);
        return new Indent(content, content.breaks());
    }

    static Doc group(Doc... parts) {
        Doc content = concat(parts);
        return new Group(content, content.breaks());
    }

    /** Characters that are written as they are. Only a node under {@code # prettier-ignore} has line breaks among them. */
    record Text(String text) implements Doc {
        @Override
        public boolean breaks() {
            return false;
        }
    }

    /** A space that takes up room, but is not written if its line ends there. */
    record Space() implements Doc {
        @Override
        public boolean breaks() {
            return false;
        }
    }

    /** A comment after code: it ends its line, and is no reason to wrap that code. */
    record Suffix(String text) implements Doc {
        @Override
        public boolean breaks() {
            return true;
        }
    }

    /** The flat text if its group fits on the line, else a line break and the prefix. With no flat text it always breaks. */
    record Line(@Nullable String flat, String prefix) implements Doc {
        @Override
        public boolean breaks() {
            return flat == null;
        }
    }

    record Concat(List<Doc> parts, boolean breaks) implements Doc {}

    record Indent(Doc content, boolean breaks) implements Doc {}

    /** Its own lines either all break or all stay flat. */
    record Group(Doc content, boolean breaks) implements Doc {}
}
