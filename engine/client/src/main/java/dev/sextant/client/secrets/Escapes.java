package dev.sextant.client.secrets;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/**
 * The characters that a place in a text may stand for, under the escapes of JSON, URLs, forms and HTML. It gives every
 * possibility, since nothing says whether {@code %41} is three characters or one.
 */
final class Escapes {
    /** As in JSON inside JSON, echoed in a URL. */
    static final int LAYERS = 3;

    private static final int LONGEST_ENTITY = 10;
    private static final Map<String, Integer> ENTITIES = entities();

    private final String text;

    /** A code point, and the offset after its spelling. */
    record Decoded(int character, int end) {}

    Escapes(String text) {
        this.text = text;
    }

    static boolean mayStart(int character) {
        return character == '\\' || character == '%' || character == '&' || character == '+';
    }

    /** The first is the character as it stands. Empty at the end of the text. */
    List<Decoded> at(int offset) {
        return at(offset, LAYERS);
    }

    /** An outer layer escapes the punctuation of an inner one, but leaves its letters and digits alone. */
    private List<Decoded> at(int offset, int layers) {
        if (offset >= text.length()) {
            return List.of();
        }
        var literal = new Decoded(text.charAt(offset), offset + 1);
        if (layers == 0 || !mayStart(literal.character())) {
            return List.of(literal);
        }
        List<Decoded> found = new ArrayList<>();
        found.add(literal);
        for (int outer = 0; outer < layers; outer++) {
            for (int i = 0, known = found.size(); i < known; i++) {
                int rest = found.get(i).end();
                switch (found.get(i).character()) {
                    case '\\' -> backslash(rest, outer, found);
                    case '%' -> percent(rest, outer, found);
                    case '&' -> entity(rest, outer, found);
                    case '+' -> add(found, ' ', rest);
                    default -> {}
                }
            }
        }
        return found;
    }

    private void backslash(int offset, int outer, List<Decoded> found) {
        for (Decoded next : at(offset, outer)) {
            int end = next.end();
            switch (next.character()) {
                case 'u' -> add(found, hex(end, 4), end + 4);
                case 'x' -> add(found, hex(end, 2), end + 2);
                case 'b', 'f', 'n', 'r', 't' -> add(found, "\b\f\n\r\t".charAt("bfnrt".indexOf(next.character())), end);
                case '\\', '"', '\'', '/' -> add(found, next.character(), end);
                default -> {}
            }
        }
    }

    private void percent(int offset, int outer, List<Decoded> found) {
        int first = hex(offset, 2);
        add(found, first, offset + 2);
        byte[] bytes = new byte[first >= 0xf0 ? 4 : first >= 0xe0 ? 3 : first >= 0xc2 ? 2 : 1];
        bytes[0] = (byte) first;
        int end = offset + 2;
        for (int i = 1; i < bytes.length; i++) {
            // The last percent sign is the one with the most layers, as in %25A9.
            int digits = after('%', end, outer);
            if (digits < 0 || hex(digits, 2) < 0) {
                return;
            }
            bytes[i] = (byte) hex(digits, 2);
            end = digits + 2;
        }
        if (bytes.length > 1) {
            add(found, new String(bytes, UTF_8).codePointAt(0), end);
        }
    }

    private void entity(int offset, int outer, List<Decoded> found) {
        int afterHash = after('#', offset, outer);
        int start = Math.max(offset, afterHash);
        int end = start;
        while (end < text.length() && end - start < LONGEST_ENTITY && Character.isLetterOrDigit(text.charAt(end))) {
            end++;
        }
        int afterSemicolon = after(';', end, outer);
        if (afterSemicolon >= 0 && end > start) {
            String name = text.substring(start, end);
            add(found, afterHash < 0 ? ENTITIES.getOrDefault(name, -1) : number(name), afterSemicolon);
        }
    }

    /** The end of the longest spelling of a character at an offset; negative if it is not there. */
    private int after(char wanted, int offset, int layers) {
        int end = -1;
        for (Decoded each : at(offset, layers)) {
            end = each.character() == wanted ? Math.max(end, each.end()) : end;
        }
        return end;
    }

    private int hex(int offset, int digits) {
        for (int at = offset; at < offset + digits; at++) {
            if (at >= text.length() || !HexFormat.isHexDigit(text.charAt(at))) {
                return -1;
            }
        }
        return HexFormat.fromHexDigits(text, offset, offset + digits);
    }

    private static int number(String digits) {
        try {
            return Character.toLowerCase(digits.charAt(0)) == 'x'
                    ? Integer.parseInt(digits.substring(1), 16)
                    : Integer.parseInt(digits);
        } catch (NumberFormatException noEntity) {
            return -1;
        }
    }

    private static void add(List<Decoded> found, int character, int end) {
        for (Decoded each : found) {
            if (each.character() == character && each.end() == end) {
                return;
            }
        }
        if (Character.isValidCodePoint(character)) {
            found.add(new Decoded(character, end));
        }
    }

    /** HTML's names for the punctuation of ASCII, and for Latin-1. */
    private static Map<String, Integer> entities() {
        Map<String, Integer> named =
                new HashMap<>(Map.of("lbrack", (int) '[', "rbrack", (int) ']', "lcub", (int) '{', "rcub", (int) '}'));
        name(named, '!', "excl quot num dollar percnt amp apos lpar rpar ast plus comma - period sol");
        name(named, ':', "colon semi lt equals gt quest commat");
        name(named, '[', "lsqb bsol rsqb Hat lowbar grave");
        name(named, '{', "lbrace vert rbrace");
        name(named, 0xa0, """
                nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn sup2 sup3 \
                acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc Atilde Auml \
                Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde \
                Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig \
                ccedil egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide \
                oslash ugrave uacute ucirc uuml yacute thorn yuml""");
        return Map.copyOf(named);
    }

    private static void name(Map<String, Integer> named, int first, String names) {
        int character = first;
        for (String name : names.split(" ", -1)) {
            named.put(name, character++);
        }
    }
}
