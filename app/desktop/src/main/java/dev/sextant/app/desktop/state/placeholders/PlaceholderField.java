package dev.sextant.app.desktop.state.placeholders;

import dev.sextant.app.desktop.platform.editor.ProblemMarker;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.project.placeholders.Placeholder;
import dev.sextant.assist.completion.Proposal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Side;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/** Placeholder completion and validation in a text field. Its text is short, so the work is done synchronously. */
final class PlaceholderField {
    private static final int MOST_PROPOSALS = 12;

    private final TextInputControl field;
    private final PlaceholderAssist placeholders;
    private @Nullable ContextMenu menu;

    PlaceholderField(TextInputControl field, PlaceholderAssist placeholders) {
        this.field = field;
        this.placeholders = placeholders;
        field.textProperty().subscribe(text -> check());
        field.textProperty().subscribe((before, text) -> close());
        field.addEventFilter(KeyEvent.KEY_TYPED, event -> {
            if (event.getCharacter().matches("[\\p{L}\\d_.{-]")) {
                Platform.runLater(this::propose);
            }
        });
    }

    void check() {
        String text = field.getText();
        PlaceholderValues meanings = placeholders.in(text);
        List<String> errors =
                meanings.marks(text).stream().map(ProblemMarker::message).toList();
        String lines = Stream.concat(
                        errors.stream(),
                        Placeholder.in(text).stream().flatMap(each -> meanings.describe(each).stream()))
                .distinct()
                .collect(Collectors.joining("\n"));
        Views.state(field, "danger", !errors.isEmpty());
        field.setTooltip(lines.isEmpty() ? null : new Tooltip(lines));
        field.setAccessibleHelp(lines);
    }

    private void propose() {
        close();
        List<Proposal> proposals = placeholders
                .in(field.getText())
                .proposals(field.getText(), field.getCaretPosition())
                .orElse(List.of());
        if (!proposals.isEmpty() && field.isFocused()) {
            ContextMenu list = new ContextMenu(
                    proposals.stream().limit(MOST_PROPOSALS).map(this::item).toArray(MenuItem[]::new));
            list.setId("fieldProposals");
            list.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
                if (event.getCode() == KeyCode.TAB) {
                    event.consume();
                    take(proposals.get(0));
                }
            });
            list.show(field, Side.BOTTOM, 0, 0);
            menu = list;
        }
    }

    private MenuItem item(Proposal proposal) {
        return Views.menuItem(
                proposal.label() + (proposal.detail().isEmpty() ? "" : " = " + proposal.detail()),
                () -> take(proposal));
    }

    private void take(Proposal proposal) {
        field.replaceText(
                proposal.edit().start(), proposal.edit().end(), proposal.edit().replacement());
    }

    private void close() {
        if (menu != null) {
            menu.hide();
        }
    }
}
