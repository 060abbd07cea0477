package dev.sextant.app.desktop.authoring.builder;

import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.assist.builder.RowPath;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;

/** The path to where the user is in the tree. Each step makes its row the root of the view, and the root that is in view is bold. */
final class Breadcrumb extends FlowPane {
    private static final double CHARACTER_WIDTH = 6.8;
    private static final double SEPARATOR_WIDTH = 13;
    private static final double LINE_HEIGHT = 17;

    private final Consumer<RowPath> choose;
    private Shown shown = new Shown(RowPath.of(""), "", 0, 0);

    private record Shown(RowPath path, String title, int rootDepth, double width) {}

    Breadcrumb(Consumer<RowPath> choose) {
        this.choose = choose;
        setId("breadcrumb");
        setMinWidth(0);
        widthProperty().subscribe((before, now) -> show(shown.path(), shown.title(), shown.rootDepth()));
    }

    /**
     * The height depends on the root alone, so that selecting a row moves no row. Steps that do not fit are left out at the start.
     *
     * @param title what to call the first step
     */
    void show(RowPath path, String title, int rootDepth) {
        Shown wanted = new Shown(
                path,
                title,
                rootDepth,
                getWidth() - getInsets().getLeft() - getInsets().getRight());
        if (wanted.equals(shown)) {
            return;
        }
        shown = wanted;
        List<String> names = new ArrayList<>(path.steps());
        names.set(0, title);
        int lines = rootDepth < 2 ? 1 : 2;
        setMinHeight(lines * LINE_HEIGHT + getInsets().getTop() + getInsets().getBottom());
        int first = 0;
        while (first < path.depth() && linesFor(from(first, names)) > lines) {
            first++;
        }
        List<String> labels = from(first, names);
        getChildren().clear();
        for (int i = 0; i < labels.size(); i++) {
            RowPath step = new RowPath(path.steps().subList(0, names.size() - labels.size() + i + 1));
            Hyperlink link = new Hyperlink(labels.get(i));
            link.setMnemonicParsing(false);
            link.setFocusTraversable(false);
            link.setOnAction(event -> choose.accept(step));
            Views.state(link, "current", step.depth() == rootDepth);
            getChildren().add(step.equals(path) ? link : new HBox(link, Views.label("›", "muted")));
        }
    }

    RowPath path() {
        return shown.path();
    }

    private static List<String> from(int first, List<String> names) {
        return first == 0
                ? names
                : Stream.concat(Stream.of("…"), names.stream().skip(first)).toList();
    }

    private int linesFor(List<String> labels) {
        int lines = 1;
        double used = 0;
        for (String label : labels) {
            double width = label.length() * CHARACTER_WIDTH + SEPARATOR_WIDTH;
            if (used > 0 && used + width > shown.width()) {
                lines++;
                used = 0;
            }
            used += width;
        }
        return lines;
    }
}
