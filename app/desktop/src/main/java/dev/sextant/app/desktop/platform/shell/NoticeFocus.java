package dev.sextant.app.desktop.platform.shell;

import dev.sextant.app.desktop.platform.toolkit.NoticeBar;
import dev.sextant.app.desktop.platform.toolkit.NoticeView;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;

/** Moves the focus to the buttons of the visible notices, which Tab cannot reach from an editor. */
final class NoticeFocus {
    private NoticeFocus() {}

    /** Goes to the first button of the next notice, and from the last notice round to the first. */
    static void next(Parent root) {
        List<Node> notices = shownIn(root)
                .filter(node -> node instanceof NoticeBar || node instanceof NoticeView)
                .filter(notice -> buttonsOf(notice).findAny().isPresent())
                .toList();
        Node owner = root.getScene().getFocusOwner();
        notices.stream()
                .dropWhile(notice -> buttonsOf(notice).noneMatch(button -> button.equals(owner)))
                .skip(1)
                .findFirst()
                .or(() -> notices.stream().findFirst())
                .flatMap(notice -> buttonsOf(notice).findFirst())
                .ifPresent(Node::requestFocus);
    }

    private static Stream<Node> buttonsOf(Node notice) {
        return shownIn(notice).filter(Button.class::isInstance);
    }

    private static Stream<Node> shownIn(Node node) {
        if (!node.isVisible()) {
            return Stream.empty();
        }
        List<Node> children = node instanceof Parent parent ? parent.getChildrenUnmodifiable() : List.of();
        return Stream.concat(Stream.of(node), children.stream().flatMap(NoticeFocus::shownIn));
    }
}
