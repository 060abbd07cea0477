package dev.sextant.app.desktop.schema.docs;

import dev.sextant.app.desktop.platform.editor.SignatureView;
import dev.sextant.app.desktop.platform.markdown.Markdown;
import dev.sextant.app.desktop.platform.markdown.MarkdownView;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.desktop.platform.toolkit.WrappingCell;
import dev.sextant.assist.docs.Signature;
import dev.sextant.core.schema.CompositeType;
import dev.sextant.core.schema.Member;
import dev.sextant.core.schema.OutputField;
import dev.sextant.core.schema.SchemaElement;
import java.net.URI;
import java.util.Objects;
import java.util.function.Consumer;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Draws an item of the Docs pane, wrapped to the width of the list. */
final class DocsItemCell extends WrappingCell<DocsItem> {

    private final DocsModel model;
    private final Consumer<URI> browse;
    private final Consumer<SchemaElement> add;

    DocsItemCell(DocsModel model, Consumer<URI> browse, Consumer<SchemaElement> add) {
        this.model = model;
        this.browse = browse;
        this.add = add;
    }

    /** Whether an operation can hold an element: a field, its argument, or a type that has fields to select. */
    static boolean canAdd(SchemaElement element) {
        return element instanceof OutputField
                || element instanceof CompositeType
                || (element.coordinate().argument() != null
                        && !element.coordinate().directive());
    }

    @Override
    protected Region draw(DocsItem item) {
        Views.state(this, "entry", item instanceof DocsItem.ElementEntry);
        if (item instanceof DocsItem.ElementEntry entry) {
            setAccessibleText(entry.signature() + ". " + entry.deprecation().plain()
                    + entry.summary().plain());
            return block("docs-entry", top(entry), entry.deprecation(), entry.summary());
        }
        if (item instanceof DocsItem.Heading heading) {
            Signature signature = heading.signature();
            setAccessibleText(Objects.toString(signature, Messages.text("docs.schema")) + ". "
                    + heading.description().plain());
            Node top = signature == null
                    ? Views.label(Messages.text("docs.schema"), "signature")
                    : new SignatureView(signature, this::follow);
            return block("docs-heading", top, heading.deprecation(), heading.description());
        }
        DocsItem.Title title = (DocsItem.Title) item;
        setAccessibleText(title.text());
        HBox line = Views.styled(
                new HBox(
                        Views.label(title.text()),
                        Views.label(title.count() > 1 ? String.valueOf(title.count()) : "", "muted")),
                "docs-title");
        return line;
    }

    private Node top(DocsItem.ElementEntry entry) {
        SignatureView signature = new SignatureView(entry.signature(), this::follow);
        if (!(entry.element() instanceof Member) || !canAdd(entry.element())) {
            return signature;
        }
        Button button = Views.styled(new Button("", new FontIcon(Feather.PLUS)), "flat", "docs-add");
        button.setFocusTraversable(false);
        button.setAccessibleText(Messages.text("command.addToOperation"));
        button.setTooltip(new Tooltip(button.getAccessibleText()));
        button.setOnAction(event -> add.accept(entry.element()));
        button.setOnMouseClicked(Event::consume);
        HBox.setHgrow(signature, Priority.ALWAYS);
        return new HBox(signature, Views.rigid(button));
    }

    private Region block(String styleClass, Node top, Markdown deprecation, Markdown description) {
        MarkdownView warning = Views.styled(new MarkdownView(browse), "docs-deprecation");
        warning.show(deprecation);
        MarkdownView text = new MarkdownView(browse);
        text.show(description);
        VBox block = Views.styled(new VBox(top, warning, text), styleClass);
        return block;
    }

    private void follow(SchemaElement element) {
        model.readingAt(getIndex());
        model.visit(element.coordinate());
    }
}
