package dev.sextant.app.desktop.schema.sdl;

import dev.sextant.assist.docs.SdlText;
import dev.sextant.core.schema.Schema;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.fxmisc.richtext.model.ReadOnlyStyledDocument;
import org.fxmisc.richtext.model.ReadOnlyStyledDocumentBuilder;
import org.fxmisc.richtext.model.SegmentOps;
import org.fxmisc.richtext.model.StyledSegment;

/** A schema's SDL, coloured and ready to show. Making one takes a while, and needs no UI thread. */
record HighlightedSdl(SdlText sdl, ReadOnlyStyledDocument<Collection<String>, String, Collection<String>> document) {
    static HighlightedSdl of(Schema schema) {
        SdlText sdl = SdlText.of(schema);
        Lines lines = new Lines(sdl.text());
        sdl.scan((start, end, role) -> {
            lines.addUpTo(start, List.of());
            lines.addUpTo(end, List.of(role.name().toLowerCase(Locale.ROOT)));
        });
        return new HighlightedSdl(sdl, lines.finish());
    }

    private static final class Lines {
        private final String text;
        private final ReadOnlyStyledDocumentBuilder<Collection<String>, String, Collection<String>> document =
                new ReadOnlyStyledDocumentBuilder<>(SegmentOps.styledTextOps(), List.of());
        private final List<StyledSegment<String, Collection<String>>> line = new ArrayList<>();
        private int at;

        Lines(String text) {
            this.text = text;
        }

        void addUpTo(int end, Collection<String> style) {
            while (at < end) {
                int start = at;
                while (at < end && text.charAt(at) != '\n') {
                    at++;
                }
                if (at > start) {
                    line.add(new StyledSegment<>(text.substring(start, at), style));
                }
                if (at < end) {
                    endLine();
                    at++;
                }
            }
        }

        ReadOnlyStyledDocument<Collection<String>, String, Collection<String>> finish() {
            addUpTo(text.length(), List.of());
            endLine();
            return document.build();
        }

        private void endLine() {
            document.addParagraph(line.isEmpty() ? List.of(new StyledSegment<>("", List.of())) : List.copyOf(line));
            line.clear();
        }
    }
}
