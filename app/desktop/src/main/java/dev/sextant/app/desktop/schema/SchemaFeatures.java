package dev.sextant.app.desktop.schema;

import dev.sextant.app.desktop.platform.shell.Shell;
import dev.sextant.app.desktop.schema.changes.ChangesController;
import dev.sextant.app.desktop.schema.codegen.CodegenController;
import dev.sextant.app.desktop.schema.docs.DocsController;
import dev.sextant.app.desktop.schema.docs.DocsModel;
import dev.sextant.app.desktop.schema.map.MapController;
import dev.sextant.app.desktop.schema.mock.MockController;
import dev.sextant.app.desktop.schema.sdl.SdlController;
import dev.sextant.app.desktop.schema.warnings.SchemaWarningsController;
import dev.sextant.app.desktop.state.AppState;
import dev.sextant.app.desktop.state.FeatureLinks;
import dev.sextant.core.language.SchemaCoordinate;
import dev.sextant.core.schema.Schema;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;

/** Makes the features that explore the schema, and adds them to the window. */
public final class SchemaFeatures {
    private final DocsModel docs;
    private final MockController mock;
    private final List<Node> statusParts;

    public SchemaFeatures(AppState state, FeatureLinks links) {
        Shell shell = state.shell;
        ObservableValue<@Nullable Schema> schema = state.schemas.schema();
        docs = new DocsModel(schema, state.threads);
        new DocsController(docs, state.prompts::browse, links::addToOperation, state.threads).addTo(shell);
        new SchemaWarningsController(state.schemas).addTo(shell);
        new SdlController(state, schema, docs::element).addTo(shell);
        new MapController(schema, docs, state.exporter, state.threads).addTo(shell);
        new CodegenController(state, schema, state.user.settings())
                .addTo(shell, () -> state.connection.resolved().concealing());
        ChangesController changes = new ChangesController(state, docs::show);
        mock = new MockController(state);
        statusParts = List.of(changes.addTo(shell), mock.addTo(shell));
    }

    public void showDocs(SchemaCoordinate coordinate) {
        docs.show(coordinate);
    }

    /** What these features have to say in the status bar. */
    public List<Node> statusParts() {
        return statusParts;
    }

    public void close() {
        mock.stop();
    }
}
