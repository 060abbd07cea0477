package dev.sextant.app.desktop.project.opening;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.desktop.InBookshop;
import dev.sextant.app.desktop.ManualThreads;
import dev.sextant.app.desktop.ScriptedPrompts;
import dev.sextant.app.desktop.platform.toolkit.Notice;
import dev.sextant.app.desktop.platform.toolkit.Threads;
import dev.sextant.app.desktop.state.environments.ConnectionModel;
import dev.sextant.app.desktop.state.environments.EnvironmentsModel;
import dev.sextant.app.desktop.state.schema.SchemaModel;
import dev.sextant.app.desktop.state.tabs.TabFiles;
import dev.sextant.app.desktop.state.tabs.TabsModel;
import dev.sextant.app.desktop.state.workspace.WorkspaceModel;
import dev.sextant.app.project.Project;
import dev.sextant.app.project.files.FileEvents;
import dev.sextant.app.project.files.OperationFile;
import dev.sextant.app.run.EnvironmentSession;
import dev.sextant.app.run.LoadedApi;
import dev.sextant.app.storage.UserData;
import dev.sextant.app.storage.database.Database;
import dev.sextant.app.storage.database.SchemaCache;
import dev.sextant.app.storage.database.WindowState;
import dev.sextant.client.adapter.Session;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The real watcher's reports wait in a queue of their own, until a test lets them through. */
@Timeout(60)
class DiskWatcherTest extends InBookshop {
    private final ManualThreads manual = new ManualThreads();
    private final BlockingQueue<Runnable> reports = new LinkedBlockingQueue<>();
    private final List<Notice> notices = new ArrayList<>();
    private WorkspaceModel workspace;
    private DiskWatcher watch;

    @BeforeEach
    void open() {
        Threads threads = new Threads(
                work -> {
                    if (Thread.currentThread().getName().equals("sextant-watch")) {
                        reports.add(work);
                    } else {
                        manual.threads.ui().execute(work);
                    }
                },
                manual.threads.compute(),
                manual.threads.afterPause(),
                manual.threads.io());
        UserData home = shop.home();
        workspace = new WorkspaceModel(home, threads);
        var environments = new EnvironmentsModel(workspace, home, () -> new EnvironmentSession(new Session()));
        var schemas = new SchemaModel(
                environments,
                new ConnectionModel(environments, threads),
                LoadedApi::open,
                new SchemaCache(new Database(home.database())),
                threads);
        var tabs = new TabsModel(schemas.schema(), threads);
        watch = new DiskWatcher(
                environments,
                schemas,
                tabs,
                new TabFiles(tabs, new ScriptedPrompts(), (tab, then) -> then.run(), threads, notices::add),
                threads);
        workspace.enter(Optional.of(Project.read(workspace.folderAt(shop.folder))), WindowState.EMPTY);
        manual.runAll();
    }

    @AfterEach
    void close() {
        watch.close();
        assertThat(notices).isEmpty();
    }

    @Test
    void aLogThatGrowsStartsNoWork() throws InterruptedException {
        shop.write("build.log", "one more line");

        reports.take().run();

        assertThat(manual.waiting()).isZero();
    }

    @Test
    void anEventRereadsOnlyItsFile() throws InterruptedException {
        shop.write("books/unheard.graphql", "{ a }");
        reports.take();

        shop.write("books/heard.graphql", "{ b }");
        letThroughUntilListed("books/heard.graphql");

        assertThat(names()).containsExactly("books/all.graphql", "books/heard.graphql", "fragments/cover.graphql");
    }

    @Test
    void aScanThatFailsSaysSoAndTheNextEventMakesUpForIt() throws InterruptedException {
        shop.write("books/first.graphql", "{ a }");
        reports.take();
        watch.rescan();
        Thread.currentThread().interrupt();
        manual.runNext();
        Thread.interrupted();
        manual.runAll();

        assertThat(watch.failure().getValue())
                .extracting(Notice::title, Notice::detail)
                .containsExactly(
                        "Changes on disk could not be read",
                        "Reading the folder was cancelled. Sextant tries again at the next change.");

        shop.write("books/second.graphql", "{ b }");
        letThroughUntilListed("books/second.graphql");

        assertThat(names()).contains("books/first.graphql");
        assertThat(watch.failure().getValue()).isNull();
    }

    @Test
    void closingWaitsForAWriteButForNoScan() throws IOException {
        Path sweptByAnyScan = shop.write("books/.sextant-" + UUID.randomUUID() + ".tmp", "");
        Files.setLastModifiedTime(sweptByAnyScan, FileTime.fromMillis(0));
        watch.rescan();
        workspace.change(folder -> shop.write("new.graphql", "{ a }"), () -> {}, cause -> {});

        workspace.close();

        assertThat(shop.read("new.graphql")).isEqualTo("{ a }");
        assertThat(sweptByAnyScan).exists();
    }

    @Test
    void scansThatOverlapLoseNothingOfEachOther() {
        for (String name : List.of("a.graphql", "b.graphql")) {
            workspace.rescan(new FileEvents(Set.of(shop.write(name, "{ a }")), Set.of(), false), () -> {}, cause -> {});
        }

        manual.runAll();

        assertThat(names()).startsWith("a.graphql", "b.graphql");
    }

    private void letThroughUntilListed(String name) throws InterruptedException {
        while (!names().contains(name)) {
            reports.take().run();
            manual.runAll();
        }
    }

    private List<String> names() {
        return workspace.index().files().stream().map(OperationFile::name).toList();
    }
}
