package dev.sextant.app.desktop.platform.toolkit;

import javafx.event.Event;
import javafx.scene.input.KeyEvent;

/** Makes up for two faults that JavaFX has with emoji on Linux. Elsewhere it changes nothing. */
public final class Emoji {
    private static final boolean ON_LINUX = System.getProperty("os.name", "").startsWith("Linux");
    private static final int EMOJI_PLANE = 0x10000;
    private static final char JOINER = 0x200D;
    private static final char TEXT_SELECTOR = 0xFE0E;
    private static final char EMOJI_SELECTOR = 0xFE0F;
    private static final char HAIR_SPACE = 0x200A;

    private Emoji() {}

    /** Whether a character should leave no mark, but would be drawn as a box over the next one. */
    public static boolean isStray(char character) {
        return ON_LINUX && (character == JOINER || character == TEXT_SELECTOR || character == EMOJI_SELECTOR);
    }

    /** A text of the same length without stray boxes, only to be drawn. */
    public static String drawable(String text) {
        return ON_LINUX
                ? text.replace(JOINER, HAIR_SPACE)
                        .replace(TEXT_SELECTOR, HAIR_SPACE)
                        .replace(EMOJI_SELECTOR, HAIR_SPACE)
                : text;
    }

    /**
     * A filter of typed keys. JavaFX keeps only the low 16 bits of a key's character, which turns an emoji into a
     * private-use character or a compatibility ideograph. Keyboards do not have those, so the emoji is typed instead.
     */
    public static void retype(KeyEvent key) {
        String typed = key.getCharacter();
        if (ON_LINUX && typed.length() == 1 && isEmoji(EMOJI_PLANE + typed.charAt(0))) {
            key.consume();
            Event.fireEvent(
                    key.getTarget(),
                    new KeyEvent(
                            KeyEvent.KEY_TYPED,
                            Character.toString(EMOJI_PLANE + typed.charAt(0)),
                            key.getText(),
                            key.getCode(),
                            key.isShiftDown(),
                            key.isControlDown(),
                            key.isAltDown(),
                            key.isMetaDown()));
        }
    }

    /** The gap spares U+F8FF, the logo that Apple's keyboards do have. */
    private static boolean isEmoji(int codePoint) {
        return (codePoint >= 0x1F1E6 && codePoint <= 0x1F7FF) || (codePoint >= 0x1F900 && codePoint <= 0x1FAFF);
    }
}
