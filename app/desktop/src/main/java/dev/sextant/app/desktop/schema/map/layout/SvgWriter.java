package dev.sextant.app.desktop.schema.map.layout;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Writes a diagram as SVG, on white, with its text as text. */
public final class SvgWriter {
    private static final String STYLE = """
            text { font: 12px "JetBrains Mono", "DejaVu Sans Mono", Menlo, monospace; fill: #59636e }
            .title { fill: #1f2328; font-weight: bold }
            .label { fill: #0550ae }
            polyline { fill: none; stroke: #818b98 }
            polygon { fill: #818b98 }
            .neighbour { fill: #f6f8fa; stroke: #afb8c1 }
            .centre { fill: #ddf4ff; stroke: #0969da }
            .more { fill: #ffffff; stroke: #afb8c1 }
            .more, .dashed { stroke-dasharray: 4 3 }
            """;

    private final StringBuilder out = new StringBuilder();

    private SvgWriter() {}

    public static String of(Diagram diagram) {
        SvgWriter svg = new SvgWriter();
        svg.line(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%1$.0f\" height=\"%2$.0f\" viewBox=\"0 0 %1$.0f %2$.0f\">",
                diagram.width(), diagram.height());
        svg.line("<style>\n%s</style>\n<rect width=\"100%%\" height=\"100%%\" fill=\"#ffffff\"/>", STYLE);
        diagram.arrows().forEach(svg::arrow);
        diagram.boxes().forEach(svg::box);
        return svg.out.append("</svg>\n").toString();
    }

    private void arrow(Diagram.Arrow arrow) {
        line("<polyline class=\"%s\" points=\"%s\"/>", arrow.dashed() ? "dashed" : "solid", points(arrow.route()));
        line("<polygon points=\"%s\"/>", points(arrow.head()));
        if (!arrow.label().isEmpty()) {
            text("label", arrow.baseline(), arrow.label());
        }
    }

    private void box(Diagram.Box box) {
        line(
                "<rect class=\"%s\" x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" rx=\"5\"/>",
                box.role().name().toLowerCase(Locale.ROOT),
                box.corner().x(),
                box.corner().y(),
                box.width(),
                box.height());
        text(box.role() == Diagram.Role.MORE ? "note" : "title", box.baseline(0), box.title());
        for (int i = 0; i < box.notes().size(); i++) {
            text("note", box.baseline(i + 1), box.notes().get(i));
        }
    }

    private void text(String style, Diagram.Point at, String text) {
        String escaped = text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replaceAll("\\p{Cc}", "");
        line("<text class=\"%s\" x=\"%.1f\" y=\"%.1f\">%s</text>", style, at.x(), at.y(), escaped);
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private void line(String format, Object... values) {
        out.append(String.format(Locale.ROOT, format, values)).append('\n');
    }

    private static String points(List<Diagram.Point> points) {
        return points.stream()
                .map(point -> String.format(Locale.ROOT, "%.1f,%.1f", point.x(), point.y()))
                .collect(Collectors.joining(" "));
    }
}
