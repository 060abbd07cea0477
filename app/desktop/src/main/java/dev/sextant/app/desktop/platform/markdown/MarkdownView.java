package dev.sextant.app.desktop.platform.markdown;

import dev.sextant.app.desktop.platform.toolkit.InlineLinks;
import dev.sextant.app.desktop.platform.toolkit.Views;
import java.net.URI;
import java.util.Locale;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.jspecify.annotations.Nullable;

/** Shows Markdown as text that wraps to the view's width. It takes no room while it is empty. */
public final class MarkdownView extends VBox {
    private static final double INDENT = 18;

    private final Consumer<URI> browse;

    /** Creates an empty view, whose links go to {@code browse} when the user follows them. */
    public MarkdownView(Consumer<URI> browse) {
        this.browse = browse;
        getStyleClass().add("markdown");
        Views.style(this, MarkdownView.class, "markdown.css");
        Views.show(this, false);
    }

    public void show(@Nullable String markdown) {
        show(Markdown.parse(markdown));
    }

    public void show(Markdown markdown) {
        getChildren().setAll(markdown.blocks().stream().map(this::draw).toList());
        setAccessibleText(markdown.plain());
        Views.show(this, !markdown.blocks().isEmpty());
    }

    private Node draw(Markdown.Block block) {
        TextFlow flow = new TextFlow(block.spans().stream().map(this::draw).toArray(Node[]::new));
        flow.getStyleClass()
                .addAll("markdown-block", "markdown-" + block.kind().name().toLowerCase(Locale.ROOT));
        flow.setMinWidth(0);
        if (block.depth() == 0) {
            return flow;
        }
        Label marker = Views.label(block.marker(), "markdown-marker");
        marker.setMinWidth(Math.max(block.depth() * INDENT, block.marker().length() * INDENT / 2));
        HBox.setHgrow(flow, Priority.ALWAYS);
        return new HBox(marker, flow);
    }

    private Node draw(Markdown.Span span) {
        Text text = Views.styled(new Text(span.text()), "markdown-text");
        span.styles().forEach(style -> Views.state(text, style.name().toLowerCase(Locale.ROOT), true));
        URI link = span.link();
        if (link != null) {
            Views.state(text, "link", true);
            InlineLinks.make(text, () -> browse.accept(link));
            text.setFocusTraversable(true);
            text.setAccessibleHelp(link.toString());
            // The text of a link can say anything, so its address is shown before it is followed.
            Tooltip.install(text, new Tooltip(link.toString()));
        }
        return text;
    }
}
