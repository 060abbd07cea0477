package dev.sextant.assist.internal;

import dev.sextant.core.ast.ExecutableDefinition;
import dev.sextant.core.ast.FragmentDefinition;
import dev.sextant.core.ast.Node;
import dev.sextant.core.language.Lexer;
import dev.sextant.core.language.Parsed;
import dev.sextant.core.language.TokenKind;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * The names of the variables and fragments that a definition uses, itself or through its fragments.
 *
 * @param elsewhere the fragments that it spreads but the document does not define, which may use any variable
 */
public record UsedNames(Set<String> variables, Set<String> fragments, Set<String> elsewhere) {
    public static UsedNames of(Parsed parsed, ExecutableDefinition definition) {
        Map<String, FragmentDefinition> defined = Nodes.fragmentsByName(parsed.document());
        UsedNames uses = new UsedNames(new HashSet<>(), new HashSet<>(), new HashSet<>());
        Deque<Node> pending = new ArrayDeque<>(definition.directives());
        pending.add(definition.selectionSet());
        String text = parsed.source().text();
        while (!pending.isEmpty()) {
            Node node = pending.remove();
            Lexer lexer = new Lexer(text, node.start());
            TokenKind previous = TokenKind.END;
            for (TokenKind token = lexer.next(); lexer.start() < node.end(); token = lexer.next()) {
                String name = token == TokenKind.NAME ? text.substring(lexer.start(), lexer.end()) : null;
                if (name != null && previous == TokenKind.DOLLAR) {
                    uses.variables.add(name);
                } else if (previous == TokenKind.SPREAD && defined.containsKey(name) && uses.fragments.add(name)) {
                    pending.add(defined.get(name));
                } else if (previous == TokenKind.SPREAD
                        && name != null
                        && !name.equals("on")
                        && !defined.containsKey(name)) {
                    uses.elsewhere.add(name);
                }
                previous = token == TokenKind.COMMENT ? previous : token;
            }
        }
        return uses;
    }
}
