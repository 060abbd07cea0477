package dev.sextant.app.desktop.platform.editor;

import dev.sextant.app.desktop.platform.markdown.MarkdownView;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;

/** The parts that the editors' lists and cards are made of. */
public final class PopupRows {
    private static final int LONGEST_DESCRIPTION = 420;

    private PopupRows() {}

    /** A row of a list: what it is on the left, and a detail on the right. */
    static Node of(Node subject, Node detail) {
        HBox row = of(subject);
        Region gap = new Region();
        HBox.setHgrow(gap, Priority.ALWAYS);
        row.getChildren().addAll(gap, detail);
        return row;
    }

    /** A row without a detail. */
    public static HBox of(Node subject) {
        HBox row = new HBox(subject);
        row.getStyleClass().add("picker-row");
        return row;
    }

    /** Why something is deprecated, and the start of its description. The Docs pane has all of it, with live links. */
    public static List<Node> documentation(String description, Optional<String> deprecation) {
        List<Node> nodes = new ArrayList<>();
        deprecation.ifPresent(reason -> nodes.add(markdown(Messages.text("deprecatedBecause", reason), "deprecation")));
        if (!description.isBlank()) {
            nodes.add(markdown(description, "description"));
        }
        return nodes;
    }

    private static Node markdown(String text, String styleClass) {
        String start = text.lines().limit(8).collect(Collectors.joining("\n"));
        start = start.substring(0, Math.min(start.length(), LONGEST_DESCRIPTION));
        MarkdownView view = new MarkdownView(link -> {});
        view.show(start.length() < text.stripTrailing().length() ? start + "…" : start);
        view.getStyleClass().add("overlay-" + styleClass);
        view.setMouseTransparent(true);
        return view;
    }
}
