package dev.sextant.app.desktop.authoring.builder;

import dev.sextant.app.desktop.platform.markdown.MarkdownView;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.assist.builder.Row;
import dev.sextant.core.language.SchemaCoordinate;
import java.net.URI;
import java.util.Objects;
import java.util.function.Consumer;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** What the schema says of the selected row, or why a click changed nothing. */
final class BuilderFooter extends VBox {
    private final Hyperlink coordinate = new Hyperlink();
    private final Hyperlink type = new Hyperlink();
    private final FlowPane title = new FlowPane(coordinate, type);
    private final Label message = Views.label("", "builder-description");
    private final MarkdownView description;
    private final ScrollPane scroller;

    BuilderFooter(Consumer<SchemaCoordinate> showDocs, Consumer<URI> browse) {
        description = new MarkdownView(browse);
        scroller = new ScrollPane(new VBox(message, description));
        scroller.setFitToWidth(true);
        scroller.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        scroller.setMinHeight(0);
        setVgrow(scroller, Priority.ALWAYS);
        title.setMinWidth(0);
        coordinate.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
        coordinate.maxWidthProperty().bind(title.widthProperty());
        message.setId("description");
        message.setWrapText(true);
        coordinate.getStyleClass().add("builder-coordinate");
        type.getStyleClass().add("builder-type");
        coordinate.setOnAction(event ->
                showDocs.accept(SchemaCoordinate.parse(coordinate.getText().replaceFirst(": $", ""))
                        .orThrow()));
        type.setOnAction(event ->
                showDocs.accept(new SchemaCoordinate(false, type.getText().replaceAll("\\W", ""), null, null)));
        getStyleClass().add("builder-footer");
        getChildren().addAll(title, scroller);
    }

    /** Goes to the Docs page of the row that is described. */
    void showDocs() {
        coordinate.fire();
    }

    void show(Row.@Nullable About about, String refusal) {
        Views.show(title, about != null && !about.coordinate().isEmpty());
        Views.show(type, about != null && !about.type().isEmpty());
        String markdown = "";
        if (about != null) {
            coordinate.setText(about.coordinate() + (about.type().isEmpty() ? "" : ": "));
            type.setText(about.type());
            String deprecation =
                    about.deprecation() == null ? "" : Messages.text("builder.deprecation", about.deprecation());
            markdown = deprecation + "\n\n" + Objects.requireNonNullElse(about.description(), "");
        }
        description.show(refusal.isEmpty() ? markdown : "");
        Views.show(message, !description.isVisible());
        Views.state(message, "failure", !refusal.isEmpty());
        String hint = Messages.text(about == null ? "builder.hint" : "builder.undescribed");
        message.setText(refusal.isEmpty() ? hint : Messages.text("builder.refused", refusal));
        scroller.setVvalue(0);
    }
}
