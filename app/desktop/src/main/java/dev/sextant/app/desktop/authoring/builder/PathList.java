package dev.sextant.app.desktop.authoring.builder;

import dev.sextant.app.desktop.platform.toolkit.ListViews;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Notice;
import dev.sextant.app.desktop.platform.toolkit.NoticeView;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.desktop.platform.toolkit.WrappingCell;
import dev.sextant.assist.ways.Way;
import dev.sextant.core.schema.OutputField;
import dev.sextant.core.schema.SchemaElement;
import java.util.function.Consumer;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** The paths that were found, under the rows that the filter leaves. */
final class PathList extends StackPane {
    private final ListView<Way> list = new ListView<>();
    private final NoticeView none = new NoticeView();

    PathList(Consumer<Way> choose) {
        Views.name(list, "ways", Messages.text("ways.name"));
        none.setId("noWays");
        list.setCellFactory(view -> new PathCell());
        ListViews.onChosen(list, choose);

        getStyleClass().add("ways");
        getChildren().addAll(list, none);
    }

    ListView<Way> list() {
        return list;
    }

    void show(PathFinder.Found found) {
        list.getItems().setAll(found.ways());
        list.getSelectionModel().selectFirst();
        list.scrollTo(0);
        none.show(
                found.ways().isEmpty() && !found.query().isEmpty()
                        ? Notice.hint(Messages.text("ways.none", found.query()), Messages.text("ways.none.detail"))
                        : null);
    }

    private static final class PathCell extends WrappingCell<Way> {
        @Override
        protected Region draw(Way way) {
            SchemaElement target = way.target();
            TypeLabel type = new TypeLabel();
            type.show(target instanceof OutputField field ? field.type().toString() : "");
            Label name = Views.label(target.toString(), "way-target");
            name.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
            VBox lines = new VBox(new HBox(name, type), Views.label(way.toString(), "way-steps"));
            if (!way.required().isEmpty()) {
                lines.getChildren()
                        .add(Views.label(Messages.text("ways.needs", String.join(", ", way.required())), "way-needs"));
            }
            if (way.deprecated()) {
                lines.getChildren().add(Views.label(Messages.text("ways.deprecated"), "way-deprecated"));
            }
            lines.getStyleClass().add("way");
            setAccessibleText(target + ": " + way);
            return lines;
        }
    }
}
