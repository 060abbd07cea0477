package dev.sextant.app.desktop.platform.editor;

import dev.sextant.app.desktop.platform.markdown.MarkdownView;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.assist.docs.Signature;
import dev.sextant.core.schema.InputValue;
import dev.sextant.core.schema.OutputField;
import dev.sextant.core.schema.SchemaDirective;
import dev.sextant.core.schema.SchemaElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The parts that the editors' lists and cards are made of. */
public final class PopupRows {
    private static final int LONGEST_DESCRIPTION = 420;
    private static final int MOST_ARGUMENTS = 12;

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
        HBox row = Views.styled(new HBox(subject), "picker-row");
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

    /** The arguments of a field or a directive, each with its type and its default. */
    static Optional<Node> arguments(@Nullable SchemaElement element) {
        List<InputValue> arguments = element instanceof OutputField field
                ? field.arguments()
                : element instanceof SchemaDirective directive ? directive.arguments() : List.of();
        if (arguments.isEmpty()) {
            return Optional.empty();
        }
        VBox rows =
                Views.styled(new VBox(Views.label(Messages.text("describe.arguments"), "muted")), "hover-arguments");
        arguments.stream()
                .limit(MOST_ARGUMENTS)
                .forEach(argument -> rows.getChildren().add(new SignatureView(Signature.of(argument), null)));
        if (arguments.size() > MOST_ARGUMENTS) {
            rows.getChildren()
                    .add(Views.label(
                            Messages.text("describe.moreArguments", arguments.size() - MOST_ARGUMENTS), "muted"));
        }
        return Optional.of(rows);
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
