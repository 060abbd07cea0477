package dev.sextant.app.desktop.authoring.builder;

import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.assist.builder.RowPath;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;

/** The path to where the user is in the tree. Each step makes its row the root of the view. */
final class Breadcrumb extends FlowPane {
    private static final double CHARACTER_WIDTH = 7;
    private static final int SEPARATOR_CHARACTERS = 2;

    private final Consumer<RowPath> choose;
    private Shown shown = new Shown(RowPath.of(""), "", false, 0);

    private record Shown(RowPath path, String title, boolean isRoot, int room) {}

    Breadcrumb(Consumer<RowPath> choose) {
        this.choose = choose;
        setId("breadcrumb");
        setMinWidth(0);
        widthProperty().subscribe((before, now) -> show(shown.path(), shown.title(), shown.isRoot()));
    }

    /**
     * The root of the view is shown whole. Any other path keeps to one line, so that selecting a row moves no row.
     *
     * @param title what to call the first step
     */
    void show(RowPath path, String title, boolean isRoot) {
        double width = getWidth() - getInsets().getLeft() - getInsets().getRight();
        Shown wanted = new Shown(path, title, isRoot, isRoot ? Integer.MAX_VALUE : (int) (width / CHARACTER_WIDTH));
        if (wanted.equals(shown)) {
            return;
        }
        shown = wanted;
        List<String> names = new ArrayList<>(path.steps());
        names.set(0, title);
        int first = 0;
        while (first < path.depth()
                && lengthOf(names.subList(first, names.size())) + (first > 0 ? 1 + SEPARATOR_CHARACTERS : 0)
                        > wanted.room()) {
            first++;
        }
        getChildren().clear();
        for (int i = Math.max(0, first - 1); i < names.size(); i++) {
            RowPath step = new RowPath(path.steps().subList(0, i + 1));
            Hyperlink link = new Hyperlink(i < first ? "…" : names.get(i));
            link.setMnemonicParsing(false);
            link.setFocusTraversable(false);
            link.setOnAction(event -> choose.accept(step));
            Views.state(link, "current", i == path.depth());
            getChildren().add(i == path.depth() ? link : new HBox(link, Views.label("›", "muted")));
        }
    }

    private static int lengthOf(List<String> names) {
        return names.stream()
                .mapToInt(name -> name.length() + SEPARATOR_CHARACTERS)
                .sum();
    }
}
