package dev.sextant.app.desktop.platform.editor;

import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.assist.completion.Proposal;
import dev.sextant.assist.text.Span;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.text.Text;

/** A row of the completion list. It is filled anew at each key, so it keeps its nodes. */
final class ProposalRow {
    private final HBox name = new HBox();
    private final Label detail = Views.label("", "picker-detail");
    private final Node row = PopupRows.of(Views.rigid(name), detail);

    ProposalRow() {
        name.getStyleClass().add("proposal-name");
    }

    Node show(Proposal proposal) {
        Views.state(name, proposal.kind());
        Views.state(name, "deprecated", proposal.deprecation() != null);
        detail.setText(proposal.detail());
        String label = proposal.label();
        int part = 0;
        int done = 0;
        for (Span match : proposal.matched()) {
            write(part++, label.substring(done, match.start()));
            write(part++, match.in(label));
            done = match.end();
        }
        write(part++, label.substring(done));
        while (part < name.getChildren().size()) {
            write(part++, "");
        }
        return row;
    }

    /** The parts of the name take turns: what the typed letters do not match, and what they do. */
    private void write(int part, String text) {
        if (part == name.getChildren().size()) {
            Text added = Views.styled(new Text(), part % 2 == 0 ? "proposal-rest" : "proposal-match");
            name.getChildren().add(added);
        }
        ((Text) name.getChildren().get(part)).setText(text);
    }
}
