package dev.sextant.app.desktop.state;

import dev.sextant.app.desktop.state.tabs.OperationTab;
import dev.sextant.core.language.SchemaCoordinate;
import dev.sextant.core.schema.SchemaElement;
import java.nio.file.Path;

/** What one group of features asks of another, where a command will not do because it takes an argument. */
public interface FeatureLinks {
    void showDocs(SchemaCoordinate coordinate);

    void addToOperation(SchemaElement element);

    /** Opens the requests of a curl command or a body in new tabs. */
    void importText(String text);

    /** Imports the curl command or the body that a tab holds, in its place. */
    void importTab(OperationTab tab);

    /** Opens the request settings of a folder of the workspace. */
    void editFolderSettings(Path folder);
}
