package dev.sextant.app.desktop.schema.map.layout;

import dev.sextant.assist.map.Neighbourhood;
import java.util.List;
import java.util.stream.DoubleStream;

/** Boxes and arrows, in their places. All text is monospaced, so that its size is known without a font. */
public record Diagram(double width, double height, List<Box> boxes, List<Arrow> arrows) {
    public static final double FONT_SIZE = 12;
    public static final double CHARACTER = 7.2;
    public static final double LINE = 17;
    public static final double PADDING = 9;

    /** What a box stands for. */
    public enum Role {
        CENTRE,
        NEIGHBOUR,
        /** The links of a side that are not shown. */
        MORE
    }

    /** A point. */
    public record Point(double x, double y) {}

    /**
     * A box.
     *
     * @param side the side that it opens; for a type, the links that leave it
     * @param notes lines under the title
     * @param expandable whether it is a type that leads somewhere
     */
    public record Box(
            Neighbourhood.Side side,
            Role role,
            String title,
            List<String> notes,
            boolean expandable,
            Point corner,
            double width,
            double height) {
        /** Where the text of a line starts, the title being line 0. */
        public Point baseline(int line) {
            return new Point(corner.x() + PADDING, corner.y() + PADDING / 2 + (line + 1) * LINE - (LINE - FONT_SIZE));
        }
    }

    /**
     * An arrow.
     *
     * @param label a few of the link's fields, or what kinship it is
     * @param baseline where the label starts
     * @param detail all of the link's fields
     */
    public record Arrow(List<Point> route, boolean dashed, String label, Point baseline, String detail) {
        private static final double HEAD = 7;

        /** The corners of the arrow's head. */
        public List<Point> head() {
            Point tip = route.get(route.size() - 1);
            Point before = route.get(route.size() - 2);
            double angle = Math.atan2(tip.y() - before.y(), tip.x() - before.x());
            return DoubleStream.of(-0.45, 0, 0.45)
                    .mapToObj(turn -> turn == 0
                            ? tip
                            : new Point(
                                    tip.x() - HEAD * Math.cos(angle + turn), tip.y() - HEAD * Math.sin(angle + turn)))
                    .toList();
        }
    }
}
