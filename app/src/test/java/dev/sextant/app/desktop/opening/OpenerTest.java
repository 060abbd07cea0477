package dev.sextant.app.desktop.opening;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.desktop.Library;
import dev.sextant.app.desktop.ManualThreads;
import dev.sextant.app.desktop.connection.ConnectionModel;
import dev.sextant.app.desktop.tabs.TabsModel;
import dev.sextant.app.desktop.toolkit.Notice;
import dev.sextant.app.workspace.Api;
import dev.sextant.client.adapter.Session;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OpenerTest {
    private final ManualThreads manual = new ManualThreads();
    private final List<Notice> notices = new ArrayList<>();
    private final ConnectionModel connection = new ConnectionModel(Api::open, new Session(), manual.threads);
    private final TabsModel tabs = new TabsModel(connection.schema(), manual.threads);
    private final Opener opener = new Opener(connection, tabs, manual.threads, notices::add);

    @TempDir
    Path folder;

    @Test
    void droppedFilesAreToldApartByWhatTheyHold() throws IOException {
        opener.openSample();
        manual.runAll();

        opener.open(Library.writeTo(folder).toString());
        opener.open(
                Files.writeString(folder.resolve("late.graphql"), "{ hours }").toString());
        manual.runAll();

        assertThat(connection.sourceName().getValue()).isEqualTo("library.graphql");
        assertThat(tabs.all()).extracting(tab -> tab.operation().text()).containsExactly("{ hours }");
    }

    @Test
    void aMissingFileIsReported() {
        Path missing = folder.resolve("gone.graphql");

        opener.openOperation(missing);
        manual.runAll();

        assertThat(notices).extracting(Notice::title).containsExactly(missing + " could not be opened");
    }
}
