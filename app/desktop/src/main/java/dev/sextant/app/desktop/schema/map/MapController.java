package dev.sextant.app.desktop.schema.map;

import dev.sextant.app.desktop.platform.commands.Command;
import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.shell.CoveringPane;
import dev.sextant.app.desktop.platform.shell.Shell;
import dev.sextant.app.desktop.platform.toolkit.Exporter;
import dev.sextant.app.desktop.platform.toolkit.Threads;
import dev.sextant.app.desktop.schema.docs.DocsModel;
import dev.sextant.core.language.SchemaCoordinate;
import dev.sextant.core.schema.CompositeType;
import dev.sextant.core.schema.OutputField;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.schema.SchemaElement;
import java.util.Objects;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** Shows the map over the editor and the result, beside the Docs pane. Nothing is built before it is asked for. */
public final class MapController {
    private final ObservableValue<@Nullable Schema> schema;
    private final DocsModel docs;
    private final Exporter exporter;
    private final MapModel model;
    private @Nullable MapView view;

    public MapController(ObservableValue<@Nullable Schema> schema, DocsModel docs, Exporter exporter, Threads threads) {
        this.schema = schema;
        this.docs = docs;
        this.exporter = exporter;
        model = new MapModel(threads);
    }

    public void addTo(Shell shell) {
        CoveringPane cover = shell.cover();
        Runnable close = () -> shell.commands().run(CommandId.EDITOR);
        shell.commands()
                .add(Command.of(CommandId.SCHEMA_MAP, () -> {
                            if (view == null) {
                                view = new MapView(
                                        model,
                                        type -> docs.show(
                                                SchemaCoordinate.parse(type).orThrow()),
                                        exporter,
                                        close);
                            }
                            cover.show(view.root());
                            model.open(
                                    Objects.requireNonNull(schema.getValue()),
                                    docs.element().flatMap(MapController::typeOf));
                        })
                        .enabledWhile(schema.map(present -> true).orElse(false)));
        schema.subscribe((old, now) -> {
            if (cover.isShowing() && now != null) {
                model.open(now, model.centre());
            } else if (cover.isShowing()) {
                close.run();
            }
        });
    }

    /** A field stands for the type that it leads to, if that has a box. */
    private static Optional<String> typeOf(SchemaElement element) {
        if (element instanceof OutputField field && field.type().named() instanceof CompositeType target) {
            return Optional.of(target.name());
        }
        return Optional.of(element.coordinate().toString().replaceFirst("\\..*", ""))
                .filter(name -> !name.startsWith("@"));
    }
}
