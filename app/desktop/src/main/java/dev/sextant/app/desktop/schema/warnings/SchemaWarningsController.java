package dev.sextant.app.desktop.schema.warnings;

import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.editor.ProblemRow;
import dev.sextant.app.desktop.platform.shell.Shell;
import dev.sextant.app.desktop.platform.shell.SidePane;
import dev.sextant.app.desktop.platform.toolkit.ListViews;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.desktop.state.schema.SchemaModel;
import dev.sextant.core.error.GraphQLError;
import dev.sextant.core.error.Severity;
import dev.sextant.core.source.Location;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;

/** The schema's warnings, each with its location. The pane is offered only if there are any. */
public final class SchemaWarningsController {
    private final ListView<GraphQLError> list = new ListView<>();

    public SchemaWarningsController(SchemaModel model) {
        Views.name(list, "warnings", Messages.text("command.warnings"));
        ListViews.draw(list, SchemaWarningsController::draw);
        model.warnings().subscribe(warnings -> list.getItems().setAll(warnings));
    }

    public void addTo(Shell shell) {
        BorderPane root = new BorderPane(list);
        root.setTop(Views.label(Messages.text("warnings.about"), "muted", "warnings-about"));
        shell.addPane(
                Shell.Side.BELOW,
                SidePane.of(CommandId.WARNINGS, root, list::requestFocus)
                        .counting(Bindings.size(list.getItems()))
                        .warningWhile(new SimpleBooleanProperty(true))
                        .availableWhile(Bindings.isNotEmpty(list.getItems())));
    }

    private static Node draw(GraphQLError warning) {
        VBox lines = new VBox(Views.label(warning.message(), "problem-message"));
        for (Location place : warning.locations()) {
            String where = place.source().name() + ":" + place.line() + ":" + place.column();
            Label label = Views.label(where, "problem-location");
            label.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
            lines.getChildren().add(label);
        }
        return new ProblemRow(Severity.WARNING, lines);
    }
}
