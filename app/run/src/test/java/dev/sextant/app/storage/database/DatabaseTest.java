package dev.sextant.app.storage.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sextant.app.project.files.OperationDocument;
import dev.sextant.app.project.secrets.Redactor;
import dev.sextant.app.project.yaml.TreeChange;
import dev.sextant.app.project.yaml.ValueTree;
import dev.sextant.core.definition.Schemas;
import dev.sextant.mock.harbour.HarbourSample;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DatabaseTest {
    private final Path file;
    private final Database database;

    DatabaseTest(@TempDir Path home) {
        file = home.resolve("an odd? #home/sextant.db");
        database = new Database(file);
    }

    static WindowState windowState(String... texts) {
        OperationDocument empty = new OperationDocument("", "", "", Optional.empty());
        return new WindowState(
                Stream.of(texts)
                        .map(text -> new WindowState.Tab(empty, text, "{}", 1, 2, true))
                        .toList(),
                "a",
                false,
                List.of(),
                Map.of());
    }

    static void add(HistoryStore history, String name, String response) {
        history.add(
                "",
                new HistoryEntry(
                        0, false, Instant.EPOCH, name, "test", HistoryEntry.RunStatus.SUCCEEDED, 200, Duration.ZERO),
                new HistoryEntry.Exchange(
                        new HistoryEntry.Sent("{ " + name + " }", "", "", "", ValueTree.EMPTY, "", ""),
                        Optional.of(response)));
    }

    @Test
    void readingMakesNoDatabase() {
        assertThat(new WindowStateStore(database).claim("")).isEmpty();
        assertThat(file).doesNotExist();
    }

    @Test
    void twoWindowsKeepTheirOwnDraftsAndTheNextGetsBoth() {
        WindowStateStore first = new WindowStateStore(database);
        WindowStateStore second = new WindowStateStore(new Database(file));
        first.save("/shop", windowState("one", "both"));

        assertThat(second.claim("/shop")).isEmpty();
        second.leave("/shop", windowState("two", "both"));
        first.leave("/shop", windowState("one", "both"));

        assertThat(new WindowStateStore(database).lastWorkspaceKey()).isEqualTo("/shop");
        assertThat(new WindowStateStore(database).claim("/shop")).contains(windowState("one", "both", "two"));
        assertThat(new WindowStateStore(database).claim("/shop")).isEmpty();
    }

    @Test
    void aDamagedDatabaseIsSetAsideNotDeleted() throws IOException {
        List<Path> told = new ArrayList<>();
        database.whenSetAside(told::add);
        new WindowStateStore(database).leave("", windowState("old"));
        byte[] damaged = Files.readAllBytes(file);
        Arrays.fill(damaged, 100, damaged.length, (byte) 7);
        Files.write(file, damaged);

        new WindowStateStore(database).leave("", windowState("new"));

        assertThat(told).singleElement().satisfies(aside -> assertThat(aside).hasBinaryContent(damaged));
        assertThat(new WindowStateStore(database).claim("")).contains(windowState("new"));
    }

    @Test
    void aDatabaseOfANewerSextantIsRefusedUntouched() throws IOException {
        database.transact(sql -> sql.run("PRAGMA user_version = 3"));
        byte[] before = Files.readAllBytes(file);

        assertThatThrownBy(() -> new WindowStateStore(database).save("", windowState("a")))
                .hasMessageEndingWith("in format 3; this one reads format 2.");
        assertThat(file).hasBinaryContent(before);
    }

    @Test
    void aWriteThatFindsNoRoomLeavesWhatWasThere() {
        new WindowStateStore(database).leave("", windowState("kept"));

        assertThatThrownBy(() -> database.transact(sql -> {
                    sql.run("PRAGMA max_page_count = 20");
                    return sql.run("UPDATE desks SET desk = ?", "x".repeat(1_000_000));
                }))
                .hasMessageEndingWith("the disk is full.");
        assertThat(new WindowStateStore(database).claim("")).contains(windowState("kept"));
    }

    @Test
    void theHistoryIsBoundedByCountAndSizeButKeepsWhatIsPinned() {
        HistoryStore history = new HistoryStore(database, 3, 1_000);
        add(history, "pinned", "");
        history.pin(history.find("", "").get(0).id(), true);
        List.of("a", "b", "c", "d").forEach(name -> add(history, name, ""));

        assertThat(history.find("", "")).extracting(HistoryEntry::name).containsExactly("pinned", "d", "c", "b");
        add(history, "large", "x".repeat(900));
        assertThat(history.find("", "")).extracting(HistoryEntry::name).containsExactly("pinned", "large");
        history.clear("");
        assertThat(history.find("", "")).extracting(HistoryEntry::name).containsExactly("pinned");
    }

    @Test
    void aSearchFindsEachWordInRequestOrResponseAndADeletedRunLeavesNoTrace() throws IOException {
        HistoryStore history = new HistoryStore(database);
        add(history, "ports", "Bergen 100%");
        add(history, "ships", "Bergen 1000");

        assertThat(history.find("", "bergen SHIPS"))
                .extracting(HistoryEntry::name)
                .containsExactly("ships");
        assertThat(history.find("", "100%")).extracting(HistoryEntry::name).containsExactly("ports");
        assertThat(history.find("/other", "")).isEmpty();
        history.delete(history.find("", "ports").get(0).id());
        assertThat(Files.readString(file, StandardCharsets.ISO_8859_1))
                .contains("Bergen 1000")
                .doesNotContain("100%");
    }

    @Test
    void theLastSchemaOfAnEndpointIsKeptWithoutItsUrl() throws IOException {
        SchemaCache cache = new SchemaCache(database);
        cache.put(
                "http://a/?key=PLANTED",
                Schemas.fromSdl("type Query { old: Int }").orThrow(),
                Instant.EPOCH);
        cache.put("http://a/?key=PLANTED", HarbourSample.schema(), Instant.EPOCH);

        assertThat(Schemas.toSdl(
                        cache.get("http://a/?key=PLANTED").orElseThrow().schema()))
                .isEqualTo(Schemas.toSdl(HarbourSample.schema()));
        assertThat(cache.get("http://b")).isEmpty();
        assertThat(Files.readString(file, StandardCharsets.ISO_8859_1)).doesNotContain("PLANTED");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"tabs\": [{\"text\": \"precious",
                "\"precious\"",
                "{\"tabs\": [{\"text\": \"precious\"}]}",
                "{\"tabs\": [{\"text\": [\"precious\"], \"caret\": 0, \"variablesCaret\": 0}]}"
            })
    void aDamagedDeskIsSetAsideAndTheOthersComeBack(String damaged) {
        new WindowStateStore(database).leave("", windowState("whole"));
        database.transact(sql -> sql.run("INSERT INTO desks VALUES ('w', '', 'no process', 9, ?)", damaged));
        List<Path> told = new ArrayList<>();
        WindowStateStore next = new WindowStateStore(database);
        next.whenSetAside(told::add);

        assertThat(next.claim("")).contains(windowState("whole"));
        assertThat(next.claim("")).contains(windowState("whole"));
        assertThat(told).singleElement().satisfies(aside -> assertThat(aside).hasContent(damaged));
    }

    @Test
    void aDamagedRunKeepsNoOtherFromBeingListedOrRedacted() {
        HistoryStore history = new HistoryStore(database);
        add(history, "damaged", "");
        database.transact(sql -> sql.run("UPDATE history SET outcome = '?', request = '{planted-secret'"));
        add(history, "whole", "\"planted-secret\"");
        Redactor redactor = new Redactor();
        redactor.add("planted-secret", "key");

        history.withhold("planted-secret", redactor);

        assertThat(history.find("", "")).extracting(HistoryEntry::name).containsExactly("whole", "damaged");
        assertThat(history.find("", "planted")).isEmpty();
    }

    @Test
    void ofALongTextOnlyWhatHasChangedIsWrittenAgain() throws IOException {
        String large = new Random(7).ints(200_000).mapToObj(n -> "f" + n + "🙂").collect(Collectors.joining(" "));
        String edited = large.substring(0, 1_000).replace("f", "ff") + large.substring(1_000);
        WindowStateStore stateStore = new WindowStateStore(database);
        stateStore.save("", windowState(large, "{ a }"));

        assertThat(pagesChangedBy(() -> stateStore.save("", windowState(large, "{ a b }"))))
                .isLessThan(10);
        assertThat(pagesChangedBy(() -> stateStore.save("", windowState(edited, "{ a b }"))))
                .isLessThan(40);
        assertThat(stateStore.claim("").equals(Optional.of(windowState(edited, "{ a b }"))))
                .isTrue();
        assertThat(Files.size(file)).isGreaterThan(600 * 4_096);

        stateStore.save("", windowState("{ a b }"));
        assertThat(Files.size(file)).isLessThan(20 * 4_096);
    }

    @Test
    void anEditOfTheEnvironmentsThatAnotherWindowOverridesComesBackInATab() {
        List<String> timeout = List.of("environments", "dev", "timeout");
        TreeChange apart = new TreeChange(List.of("environments", "dev", "get"), new ValueTree(true));
        new WindowStateStore(database)
                .leave(
                        "",
                        new WindowState(
                                List.of(),
                                "",
                                false,
                                List.of(new TreeChange(timeout, new ValueTree(5)), apart),
                                Map.of()));
        new WindowStateStore(database)
                .leave(
                        "",
                        new WindowState(
                                List.of(), "", false, List.of(new TreeChange(timeout, new ValueTree(9))), Map.of()));

        WindowState joined = new WindowStateStore(database).claim("").orElseThrow();

        assertThat(TreeChange.apply(joined.unsaved(), ValueTree.EMPTY)
                        .get("environments", "dev")
                        .text())
                .isEqualTo("{\"timeout\":9,\"get\":true}");
        assertThat(joined.tabs())
                .extracting(WindowState.Tab::text)
                .singleElement()
                .asString()
                .endsWith("not:\n# \"environments.dev.timeout\": 5\n");
    }

    private long pagesChangedBy(Runnable write) throws IOException {
        byte[] before = Files.readAllBytes(file);
        write.run();
        byte[] after = Files.readAllBytes(file);
        return IntStream.range(0, after.length / 4_096)
                .map(page -> page * 4_096)
                .filter(at -> at >= before.length || !Arrays.equals(before, at, at + 4_096, after, at, at + 4_096))
                .count();
    }
}
