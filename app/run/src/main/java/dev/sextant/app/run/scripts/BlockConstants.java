package dev.sextant.app.run.scripts;

import java.util.regex.Pattern;
import org.mozilla.javascript.CompilerEnvirons;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.Parser;
import org.mozilla.javascript.ast.AstRoot;
import org.mozilla.javascript.ast.VariableDeclaration;

/**
 * Turns the {@code const} declarations inside blocks into {@code let}. Rhino gives a constant to its whole function and sets
 * it once, so one in a loop would silently keep its first value, and {@code for (const … of …)} does not parse.
 */
final class BlockConstants {
    private static final Pattern CONST = Pattern.compile("(?<![\\w$.])const(?![\\w$])");

    /** As long as the word it replaces, so that nothing moves. */
    private static final String LET = "let  ";

    private BlockConstants() {}

    /** The parser tells which of the words are declarations, and not in a string, a comment or a key. It throws for a syntax error. */
    static String asVariables(String text, String name, Context context) {
        String everywhere = CONST.matcher(text).replaceAll(LET);
        if (everywhere.equals(text)) {
            return text;
        }
        CompilerEnvirons settings = new CompilerEnvirons();
        settings.initFromContext(context);
        StringBuilder changed = new StringBuilder(text);
        new Parser(settings).parse(everywhere, name, 1).visit(node -> {
            if (node instanceof VariableDeclaration && !(node.getParent() instanceof AstRoot)) {
                int start = node.getAbsolutePosition();
                if (text.startsWith("const", start)) {
                    changed.replace(start, start + LET.length(), LET);
                }
            }
            return true;
        });
        return changed.toString();
    }
}
