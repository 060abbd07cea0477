package dev.sextant.app.desktop.platform.editor;

import dev.sextant.app.desktop.platform.toolkit.InlineLinks;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.assist.docs.Signature;
import dev.sextant.assist.highlight.Role;
import dev.sextant.core.schema.Member;
import dev.sextant.core.schema.SchemaElement;
import java.util.Locale;
import java.util.function.Consumer;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.jspecify.annotations.Nullable;

/** A signature with syntax highlighting. */
public final class SignatureView extends TextFlow {
    /** Draws a signature, in which each name is a link if there is somewhere to {@code follow} it. */
    public SignatureView(Signature signature, @Nullable Consumer<SchemaElement> follow) {
        getStyleClass().add("signature");
        Views.style(this, SignatureView.class, "signature.css");
        setMinWidth(0);
        setAccessibleText(signature.toString());
        for (Signature.Part part : signature.parts()) {
            Text text = new Text(Messages.shortened(part.text()));
            Role role = part.role();
            SchemaElement target = part.target();
            text.getStyleClass()
                    .addAll("text", role == null ? "punctuation" : role.name().toLowerCase(Locale.ROOT));
            text.setStrikethrough(target instanceof Member member && member.isDeprecated());
            if (target != null && follow != null) {
                InlineLinks.make(text, () -> follow.accept(target));
            }
            getChildren().add(text);
        }
    }
}
