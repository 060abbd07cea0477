package dev.sextant.core.print;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;

/** Turns a {@link Doc} into lines, breaking each group that does not fit. */
final class Renderer {
    private static final int WIDTH = 80;

    private final String indent;
    private final int indentWidth;
    private final Deque<Pending> pending = new ArrayDeque<>();
    private final StringBuilder out = new StringBuilder();
    private int column;

    /** Indentation and spaces are written with the text that follows them, so that no line ends in any. */
    private int owedLevels;

    private int owedSpaces;

    private Renderer(String indent) {
        this.indent = indent;
        // A tab is two columns wide, as in Prettier.
        this.indentWidth = indent.replace("\t", "  ").length();
    }

    private record Pending(Doc doc, int level, boolean flat) {}

    static String render(Doc doc, String indent) {
        return new Renderer(indent).run(doc);
    }

    private String run(Doc root) {
        pending.push(new Pending(root, 0, false));
        while (!pending.isEmpty()) {
            Pending next = pending.pop();
            if (next.doc() instanceof Doc.Text text) {
                write(text.text());
            } else if (next.doc() instanceof Doc.Space) {
                owedSpaces++;
                column++;
            } else if (next.doc() instanceof Doc.Suffix suffix) {
                write(suffix.text());
            } else if (next.doc() instanceof Doc.Line line) {
                line(line, next);
            } else if (next.doc() instanceof Doc.Group group) {
                Pending flat = new Pending(group.content(), next.level(), true);
                boolean staysFlat = !group.breaks() && (next.flat() || fits(flat));
                pending.push(staysFlat ? flat : new Pending(group.content(), next.level(), false));
            } else {
                expand(next, pending);
            }
        }
        return out.toString();
    }

    private void line(Doc.Line line, Pending at) {
        if (at.flat() && line.flat() != null) {
            write(line.flat());
        } else {
            out.append('\n');
            column = at.level() * indentWidth;
            owedLevels = at.level();
            owedSpaces = 0;
            write(line.prefix());
        }
    }

    private void write(String text) {
        if (!text.isEmpty()) {
            for (; owedLevels > 0; owedLevels--) {
                out.append(indent);
            }
            out.append(" ".repeat(owedSpaces)).append(text);
            owedSpaces = 0;
            column += text.length();
        }
    }

    /** Whether the candidate, and what follows it up to the next possible break, fits on the current line. */
    private boolean fits(Pending candidate) {
        Deque<Pending> trial = new ArrayDeque<>(List.of(candidate));
        Iterator<Pending> rest = pending.iterator();
        int room = WIDTH - column;
        while (room >= 0 && (!trial.isEmpty() || rest.hasNext())) {
            Pending next = trial.isEmpty() ? rest.next() : trial.pop();
            if (next.doc() instanceof Doc.Text text) {
                room -= text.text().length();
            } else if (next.doc() instanceof Doc.Space) {
                room--;
            } else if (next.doc() instanceof Doc.Line line) {
                if (!next.flat() || line.flat() == null) {
                    return true;
                }
                room -= line.flat().length();
            } else {
                expand(next, trial);
            }
        }
        return room >= 0;
    }

    private void expand(Pending at, Deque<Pending> onto) {
        if (at.doc() instanceof Doc.Concat concat) {
            for (int i = concat.parts().size() - 1; i >= 0; i--) {
                onto.push(new Pending(concat.parts().get(i), at.level(), at.flat()));
            }
        } else if (at.doc() instanceof Doc.Indent indented) {
            onto.push(new Pending(indented.content(), at.level() + 1, at.flat()));
        } else if (at.doc() instanceof Doc.Group group) {
            onto.push(new Pending(group.content(), at.level(), at.flat() && !group.breaks()));
        }
    }
}
