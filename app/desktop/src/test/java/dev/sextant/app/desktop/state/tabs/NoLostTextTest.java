package dev.sextant.app.desktop.state.tabs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.desktop.ManualThreads;
import dev.sextant.app.desktop.ScriptedPrompts;
import dev.sextant.app.desktop.platform.editor.TextBuffer;
import dev.sextant.app.desktop.platform.toolkit.Prompts;
import dev.sextant.app.project.files.OperationDocument;
import dev.sextant.app.storage.database.Database;
import dev.sextant.app.storage.database.WindowState;
import dev.sextant.app.storage.database.WindowStateStore;
import dev.sextant.client.text.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import javafx.beans.property.SimpleObjectProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Two windows and another program work on the same files, in a seeded order. Each piece of text that anyone writes is a
 * unique token, which must stay in a file, a tab or the database until someone knowingly gives it up.
 */
class NoLostTextTest {
    private static final int STEPS = 120;
    private static final Pattern TOKEN = Pattern.compile("<\\d+>");

    private final Set<String> written = new HashSet<>();
    private final List<String> log = new ArrayList<>();
    private final Map<Path, List<String>> earlierContents = new HashMap<>();
    private final List<Window> windows = new ArrayList<>();
    private final Path folder;
    private final Database database;
    private Random random;
    private int tokens;

    NoLostTextTest(@TempDir Path folder) throws IOException {
        this.folder = folder.toRealPath();
        database = new Database(folder.resolve("sextant.db"));
    }

    private final class Window {
        final ManualThreads manual = new ManualThreads();
        final ScriptedPrompts prompts = new ScriptedPrompts();
        final TabsModel tabs = new TabsModel(new SimpleObjectProperty<>(), manual.threads);
        final TabFiles files = new TabFiles(tabs, prompts, (tab, then) -> then.run(), manual.threads, notice -> {});
        final WindowStateStore stateStore = new WindowStateStore(database);

        Window() {
            stateStore.claim("").ifPresent(windowState -> tabs.replaceAll(windowState.tabs()));
        }

        void quit() {
            manual.runAll();
            stateStore.leave("", new WindowState(tabs.toState(), "", false, List.of(), Map.of()));
        }
    }

    static LongStream seeds() {
        return LongStream.range(0, 40);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyTextIsStillSomewhereOrWasGivenUp(long seed) throws IOException {
        random = new Random(seed);
        windows.addAll(List.of(new Window(), new Window()));
        for (int step = 0; step < STEPS; step++) {
            step(pick(windows));
            assertThat(tokensIn(allTexts())).as("after %s", log).containsAll(written);
        }
        assertThat(written).isNotEmpty();
    }

    private void step(Window window) throws IOException {
        OperationTab tab = pick(window.tabs.all());
        Path operation = folder.resolve(pick(List.of("a.graphql", "b.graphql")));
        Path file = random.nextInt(3) == 0 ? OperationDocument.variablesFile(operation) : operation;
        String action = pick(List.of(
                "open",
                "type",
                "type",
                "type",
                "save",
                "save",
                "save all",
                "save as",
                "follow",
                "resolve",
                "discard",
                "outside write",
                "outside revert",
                "outside delete",
                "restart",
                "restart both",
                "work",
                "work",
                "finish"));
        log.add(action);
        switch (action) {
            case "open" -> window.files.open(operation);
            case "type" -> {
                TextBuffer buffer = random.nextInt(3) == 0 ? tab.variables() : tab.operation();
                buffer.replace(buffer.text() + token());
            }
            case "save" -> window.files.save(tab);
            case "save all" -> window.files.saveAll();
            case "save as" -> saveAs(window, tab, operation);
            case "follow" -> window.files.followDisk();
            case "resolve" -> window.tabs.resolve(tab, random.nextBoolean());
            case "discard" -> discard(window, tab);
            case "outside write" -> replace(file, token());
            case "outside revert" -> replace(file, pick(earlierContents.getOrDefault(file, List.of(""))));
            case "outside delete" -> {
                giveUp(textOf(file));
                Files.deleteIfExists(file);
            }
            case "restart" -> restart(List.of(window));
            case "restart both" -> restart(List.copyOf(windows));
            case "work" -> {
                for (int tasks = random.nextInt(4); tasks > 0 && window.manual.waiting() > 0; tasks--) {
                    window.manual.runNext();
                }
            }
            default -> window.manual.runAll();
        }
    }

    /** Only to a name that is free, since the file chooser asks before it replaces a file. */
    private void saveAs(Window window, OperationTab tab, Path file) {
        window.manual.runAll();
        if (Files.notExists(file)) {
            window.prompts.files.add(file);
            window.files.saveAs(tab);
            window.manual.runAll();
        }
    }

    private void discard(Window window, OperationTab tab) {
        if (tab.edited().getValue()) {
            window.prompts.answers.add(Prompts.Unsaved.DISCARD);
            Set<String> onDisk = tokensIn(filesText());
            tokensIn(tab.operation().text() + tab.variables().text()).stream()
                    .filter(token -> !onDisk.contains(token))
                    .forEach(written::remove);
        }
        window.files.close(tab);
    }

    private void restart(List<Window> closing) {
        closing.forEach(Window::quit);
        windows.removeAll(closing);
        closing.forEach(closed -> windows.add(new Window()));
    }

    /** The other program knows what it replaces, and what it writes counts as its work, as a popped stash does. */
    private void replace(Path file, String text) throws IOException {
        earlierContents.computeIfAbsent(file, any -> new ArrayList<>()).add(textOf(file));
        giveUp(textOf(file));
        Files.writeString(file, text);
        written.addAll(tokensIn(text));
    }

    private void giveUp(String text) {
        written.removeAll(tokensIn(text));
    }

    private String token() {
        String token = "<" + tokens++ + ">";
        written.add(token);
        return token;
    }

    private String allTexts() {
        return filesText()
                + windows.stream()
                        .flatMap(window -> window.tabs.all().stream())
                        .map(tab -> tab.operation().text() + tab.variables().text())
                        .collect(Collectors.joining());
    }

    private String filesText() {
        return Stream.of("a.graphql", "b.graphql", "a.variables.json", "b.variables.json")
                .map(name -> textOf(folder.resolve(name)))
                .collect(Collectors.joining());
    }

    private static String textOf(Path file) {
        return Files.exists(file) ? TextFile.read(file).text() : "";
    }

    private static Set<String> tokensIn(String text) {
        return TOKEN.matcher(text).results().map(MatchResult::group).collect(Collectors.toSet());
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
