package dev.sextant.app.project.files;

import dev.sextant.client.ClientException;
import dev.sextant.client.schema.FileContent;
import dev.sextant.client.text.TextFile;

/** The limit on an operation document and on its variables, for text that has been read already. */
public final class DocumentLimit {
    private DocumentLimit() {}

    public static boolean isPassedBy(long characters) {
        return characters > (long) TextFile.DOCUMENT_MEGABYTES << 20;
    }

    /** Refuses a text that is too large. The subject starts the message, as "The variables are" does. */
    public static void check(String subject, String text) {
        if (isPassedBy(text.length())) {
            throw new ClientException(
                    ClientException.Kind.TOO_LARGE,
                    subject + " larger than the limit of " + TextFile.DOCUMENT_MEGABYTES + " MB.",
                    "");
        }
    }

    /** For a file that was read under the limit of a schema, since it might have been one. */
    public static void checkUnlessSdl(String name, String text) {
        if (FileContent.of(text) != FileContent.SDL) {
            check(name + " is", text);
        }
    }
}
