package dev.sextant.app.desktop.authoring.editor;

import dev.sextant.app.desktop.platform.editor.Highlights;
import dev.sextant.assist.highlight.Role;
import dev.sextant.assist.highlight.Roles;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Gives each token the style class that is named after its role. */
final class GraphQlHighlighter {
    private static final List<String> STYLE_CLASSES = Stream.of(Role.values())
            .map(role -> role.name().toLowerCase(Locale.ROOT))
            .toList();

    private GraphQlHighlighter() {}

    @SuppressWarnings("EnumOrdinal")
    static Highlights highlight(String text) {
        Highlights highlights = new Highlights();
        Roles.scan(text, (start, end, role) -> highlights.add(start, end, STYLE_CLASSES.get(role.ordinal())));
        return highlights;
    }
}
