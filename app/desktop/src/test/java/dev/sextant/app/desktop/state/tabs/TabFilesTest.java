package dev.sextant.app.desktop.state.tabs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.desktop.ManualThreads;
import dev.sextant.app.desktop.ScriptedPrompts;
import dev.sextant.app.desktop.platform.toolkit.Notice;
import dev.sextant.app.desktop.platform.toolkit.Prompts;
import dev.sextant.app.project.files.OperationDocument;
import dev.sextant.app.run.LoadedApi;
import dev.sextant.app.storage.database.WindowState;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.beans.property.SimpleObjectProperty;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TabFilesTest {
    private final ManualThreads manual = new ManualThreads();
    private final ScriptedPrompts prompts = new ScriptedPrompts();
    private final List<Notice> notices = new ArrayList<>();
    private final TabsModel tabs = new TabsModel(new SimpleObjectProperty<>(), manual.threads);
    private final TabFiles files =
            new TabFiles(tabs, prompts, (saved, then) -> then.run(), manual.threads, notices::add);
    private final OperationTab tab = tabs.current();

    @TempDir
    Path folder;

    @Test
    void variablesAreSavedBesideTheOperation() {
        tab.operation().replace("{ a }");
        tab.variables().replace("{\"n\": 1}");
        prompts.files.add(folder.resolve("a.graphql"));

        files.save(tab);
        manual.runAll();

        assertThat(folder.resolve("a.graphql")).hasContent("{ a }");
        assertThat(folder.resolve("a.variables.json")).hasContent("{\"n\": 1}");
        assertThat(tab.edited().getValue()).isFalse();
    }

    @Test
    void aTabStaysOpenIfItsSaveFailsOrIsCalledOff() throws IOException {
        tab.operation().replace("{ a }");
        prompts.answers.addAll(List.of(Prompts.Unsaved.SAVE, Prompts.Unsaved.SAVE));
        prompts.files.add(Files.createFile(folder.resolve("not a folder")).resolve("a.graphql"));

        files.close(tab);
        manual.runAll();
        files.close(tab);
        manual.runAll();

        assertThat(tabs.all()).containsExactly(tab);
        assertThat(notices).extracting(Notice::title).containsExactly("a.graphql was not saved");
    }

    @Test
    void whatIsTypedDuringASaveIsAskedAboutAgain() {
        tab.operation().replace("{ a }");
        prompts.answers.addAll(List.of(Prompts.Unsaved.SAVE, Prompts.Unsaved.CANCEL));
        prompts.files.add(folder.resolve("a.graphql"));

        files.close(tab);
        tab.operation().replace("{ a b }");
        manual.runAll();

        assertThat(prompts.askedAbout).hasSize(2);
        assertThat(tabs.all()).containsExactly(tab);
    }

    @Test
    void quittingAsksAboutEachEditedTabAndStopsAtCancel() {
        tab.operation().replace("query One { a }");
        tabs.openEmpty();
        tabs.openEmpty();
        tabs.current().variables().replace("{}");
        manual.runAll();
        prompts.answers.addAll(List.of(Prompts.Unsaved.DISCARD, Prompts.Unsaved.CANCEL));
        AtomicBoolean quit = new AtomicBoolean();

        files.settleAll(() -> quit.set(true));

        assertThat(prompts.askedAbout).containsExactly("One", "Untitled");
        assertThat(quit).isFalse();
        assertThat(tabs.all()).hasSize(3);
    }

    @Test
    void editedExamplesOutliveTheSample() {
        tabs.open(LoadedApi.examples());
        tabs.all().get(1).operation().replace("{ mine }");

        tabs.closeExamples();

        assertThat(tabs.all()).extracting(each -> each.operation().text()).containsExactly("{ mine }");
    }

    @Test
    void aFileThatIsOpenKeepsItsTabAndItsEdits() {
        List<OperationDocument> file =
                List.of(new OperationDocument("a", "{ a }", "", Optional.of(folder.resolve("a.graphql"))));
        tabs.open(file);
        tabs.current().operation().replace("{ edited }");
        tabs.openEmpty();

        tabs.open(file);

        assertThat(tabs.all()).hasSize(2);
        assertThat(tabs.current().operation().text()).isEqualTo("{ edited }");
    }

    @Test
    void workThatComesBackToAFileIsNotOverwrittenBecauseItWasOnceSavedThere() throws IOException {
        Path file = Files.writeString(folder.resolve("a.graphql"), "{ committed }");
        files.open(file);
        manual.runAll();
        OperationTab open = tabs.current();
        open.operation().replace("{ stashed }");
        files.save(open);
        manual.runAll();
        Files.writeString(file, "{ committed }");
        files.followDisk();
        manual.runAll();
        open.operation().replace("{ typed }");
        Files.writeString(file, "{ stashed }");

        files.save(open);
        files.save(open);
        manual.runAll();

        assertThat(file).hasContent("{ stashed }");
        assertThat(open.conflict().getValue().text()).isEqualTo("{ stashed }");
    }

    @Test
    void ofTwoTabsOnOneFileTheSecondSaveIsAConflict() throws IOException {
        Path file = Files.writeString(folder.resolve("a.graphql"), "{ a }");
        OperationDocument base = OperationDocument.read(file);
        tabs.replaceAll(List.of(
                new WindowState.Tab(base, "{ one }", "", 0, 0, true),
                new WindowState.Tab(base, "{ two }", "", 0, 0, false)));

        files.saveAll();
        manual.runAll();

        assertThat(file).hasContent("{ one }");
        assertThat(tabs.current().operation().text()).isEqualTo("{ two }");
        assertThat(tabs.current().conflict().getValue().text()).isEqualTo("{ one }");
    }
}
