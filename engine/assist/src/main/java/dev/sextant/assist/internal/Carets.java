package dev.sextant.assist.internal;

import dev.sextant.core.ast.FragmentDefinition;
import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.language.Parsed;
import java.util.List;
import java.util.Optional;

/** Works out which definition a caret means. */
public final class Carets {
    private Carets() {}

    public static Optional<FragmentDefinition> fragmentAt(Parsed parsed, int caret) {
        return parsed.document().fragments().stream()
                .filter(fragment -> fragment.start() <= caret && caret <= fragment.end())
                .findFirst();
    }

    /** The one of some operations that a caret means. */
    public static Optional<OperationDefinition> operationAt(Parsed parsed, List<OperationDefinition> among, int caret) {
        OperationDefinition before = null;
        OperationDefinition after = null;
        for (OperationDefinition operation : among) {
            if (operation.start() <= caret) {
                before = operation;
            } else if (after == null) {
                after = operation;
            }
        }
        if (before != null && caret <= before.end()) {
            return Optional.of(before);
        }
        Optional<OperationDefinition> user = fragmentAt(parsed, caret)
                .flatMap(fragment -> among.stream()
                        .filter(each -> UsedNames.of(parsed, each)
                                .fragments()
                                .contains(fragment.name().value()))
                        .findFirst());
        if (user.isPresent()) {
            return user;
        }
        if (before == null || after == null) {
            return Optional.ofNullable(before == null ? after : before);
        }
        return Optional.of(leadsInto(parsed.source().text(), before.end(), caret) ? after : before);
    }

    /** Whether the caret's line, or one between it and the end of the operation before, has something on it. */
    private static boolean leadsInto(String text, int previousEnd, int caret) {
        int nextLine = text.indexOf('\n', previousEnd);
        int lineEnd = text.indexOf('\n', caret);
        return nextLine >= 0
                && nextLine < caret
                && !text.substring(nextLine, lineEnd < 0 ? text.length() : lineEnd)
                        .isBlank();
    }
}
