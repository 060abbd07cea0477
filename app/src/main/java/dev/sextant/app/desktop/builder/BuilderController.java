package dev.sextant.app.desktop.builder;

import dev.sextant.app.desktop.command.Commands;
import dev.sextant.app.desktop.connection.ConnectionModel;
import dev.sextant.app.desktop.shell.Shell;
import dev.sextant.app.desktop.shell.SidePane;
import dev.sextant.app.desktop.tabs.PerTab;
import dev.sextant.app.desktop.tabs.TabsModel;
import dev.sextant.app.desktop.toolkit.Messages;
import dev.sextant.app.desktop.toolkit.Notice;
import dev.sextant.app.desktop.toolkit.NoticeView;
import dev.sextant.app.desktop.toolkit.Threads;
import dev.sextant.app.desktop.toolkit.Views;
import dev.sextant.assist.builder.Row;
import dev.sextant.core.schema.SchemaElement;
import java.util.Objects;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import org.jspecify.annotations.Nullable;

/** The Builder pane: the tree of the tab in front, over what the schema says of the selected row. */
public final class BuilderController {
    private final PerTab<BuilderTree> trees;
    private final ConnectionModel connection;
    private final Parent root;

    @FXML
    private BorderPane frame;

    @FXML
    private NoticeView noSchema;

    @FXML
    private Label coordinate;

    @FXML
    private Label type;

    @FXML
    private Label description;

    @FXML
    private ScrollPane descriptionScroller;

    public BuilderController(TabsModel tabs, ConnectionModel connection, Threads threads) {
        this.connection = connection;
        trees = new PerTab<>(
                tabs,
                tab -> new BuilderTree(new BuilderModel(tab, threads)),
                tree -> tree.model().dispose());
        root = Views.load(this, "builder.fxml");
        trees.currentProperty().subscribe(tree -> frame.setCenter(tree.list()));
        trees.currentProperty().flatMap(BuilderTree::selected).subscribe(line -> describe());
        trees.currentProperty().flatMap(tree -> tree.model().refusal()).subscribe(refusal -> describe());
    }

    public void addTo(Shell shell) {
        shell.addPane(
                Shell.Side.LEFT,
                SidePane.of("builder", root, () -> trees.current().focus()),
                "Shortcut+1");
        connection.api().subscribe(api -> explainAbsence(shell.commands()));
        connection.loading().subscribe(name -> explainAbsence(shell.commands()));
    }

    /** Adds an element of the schema to the operation in front. */
    public void add(SchemaElement element) {
        trees.current().model().add(element);
    }

    private void explainAbsence(Commands commands) {
        boolean absent = connection.api().getValue() == null;
        frame.setVisible(!absent);
        if (!absent) {
            noSchema.show(null);
        } else if (connection.loading().getValue() != null) {
            noSchema.show(Notice.hint(Messages.text("builder.loading"), Messages.text("builder.loading.detail")));
        } else {
            noSchema.show(Notice.hint(
                    Messages.text("builder.none"),
                    Messages.text("builder.none.detail"),
                    Notice.Action.of("command.openSchema", () -> commands.run("openSchema")),
                    Notice.Action.of("command.openSample", () -> commands.run("openSample"))));
        }
    }

    private void describe() {
        Line line = trees.current().selected().getValue();
        String refusal = trees.current().model().refusal().get();
        Row.About about = line == null ? null : line.row().about();
        coordinate.setText(
                about == null ? "" : about.coordinate() + (about.type().isEmpty() ? "" : ": "));
        type.setText(about == null ? "" : about.type());
        Views.show(coordinate.getParent(), about != null);
        Views.state(description, "failure", !refusal.isEmpty());
        description.setText(refusal.isEmpty() ? descriptionOf(about) : Messages.text("builder.refused", refusal));
        descriptionScroller.setVvalue(0);
    }

    private static String descriptionOf(Row.@Nullable About about) {
        if (about == null) {
            return Messages.text("builder.hint");
        }
        // Descriptions are Markdown, in which a single line break is only a space.
        String text = Objects.requireNonNullElse(about.description(), "").replaceAll("(?<!\\n)\\n(?![\\n*-])", " ");
        String deprecation = about.deprecation();
        if (deprecation != null) {
            return (Messages.text("builder.deprecation", deprecation) + "\n" + text).strip();
        }
        return text.isBlank() ? Messages.text("builder.undescribed") : text;
    }
}
