package dev.sextant.core.print;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;

/** Turns a {@link Doc} into lines, breaking each group that does not fit. */
final class Renderer {
    private static final int WIDTH = 80;

    private final int indentSize;
    private final Deque<Pending> pending = new ArrayDeque<>();
    private final StringBuilder out = new StringBuilder();
    private int column;

    /** Spaces are written with the text that follows them, so that no line ends in any. */
    private int owedSpaces;

    private Renderer(int indentSize) {
        this.indentSize = indentSize;
    }

    private record Pending(Doc doc, int indent, boolean flat) {}

    static String render(Doc doc, int indentSize) {
        return new Renderer(indentSize).run(doc);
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
                Pending flat = new Pending(group.content(), next.indent(), true);
                boolean staysFlat = !group.breaks() && (next.flat() || fits(flat));
                pending.push(staysFlat ? flat : new Pending(group.content(), next.indent(), false));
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
            column = at.indent();
            owedSpaces = at.indent();
            write(line.prefix());
        }
    }

    private void write(String text) {
        if (!text.isEmpty()) {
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
                onto.push(new Pending(concat.parts().get(i), at.indent(), at.flat()));
            }
        } else if (at.doc() instanceof Doc.Indent indent) {
            onto.push(new Pending(indent.content(), at.indent() + indentSize, at.flat()));
        } else if (at.doc() instanceof Doc.Group group) {
            onto.push(new Pending(group.content(), at.indent(), at.flat() && !group.breaks()));
        }
    }
}
