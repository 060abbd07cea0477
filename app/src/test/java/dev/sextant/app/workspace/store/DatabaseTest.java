package dev.sextant.app.workspace.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sextant.app.workspace.Draft;
import dev.sextant.app.workspace.yaml.Tree;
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
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DatabaseTest {
    private final Path file;
    private final Database database;

    DatabaseTest(@TempDir Path home) {
        file = home.resolve("an odd? #home/sextant.db");
        database = new Database(file);
    }

    static Desk desk(String... texts) {
        Draft empty = new Draft("", "", "", Optional.empty());
        return new Desk(
                Stream.of(texts)
                        .map(text -> new Desk.Tab(empty, text, "{}", 1, 2, true))
                        .toList(),
                "a",
                false,
                List.of());
    }

    static void add(History history, String name, String response) {
        history.add(
                "",
                new Run(0, false, Instant.EPOCH, name, "test", Run.Outcome.SUCCEEDED, 200, Duration.ZERO),
                new Run.Exchange(new Run.Sent("{ " + name + " }", "", "", "", Tree.EMPTY), Optional.of(response)));
    }

    @Test
    void readingMakesNoDatabase() {
        assertThat(new Desks(database).claim("")).isEmpty();
        assertThat(file).doesNotExist();
    }

    @Test
    void twoWindowsKeepTheirOwnDraftsAndTheNextGetsBoth() {
        Desks first = new Desks(database);
        Desks second = new Desks(new Database(file));
        first.save("/shop", desk("one", "both"));

        assertThat(second.claim("/shop")).isEmpty();
        second.leave("/shop", desk("two", "both"));
        first.leave("/shop", desk("one", "both"));

        assertThat(new Desks(database).lastPlace()).isEqualTo("/shop");
        assertThat(new Desks(database).claim("/shop")).contains(desk("one", "both", "two"));
        assertThat(new Desks(database).claim("/shop")).isEmpty();
    }

    @Test
    void aDamagedDatabaseIsSetAsideNotDeleted() throws IOException {
        List<Path> told = new ArrayList<>();
        database.whenSetAside(told::add);
        new Desks(database).leave("", desk("old"));
        byte[] damaged = Files.readAllBytes(file);
        Arrays.fill(damaged, 100, damaged.length, (byte) 7);
        Files.write(file, damaged);

        new Desks(database).leave("", desk("new"));

        assertThat(told).singleElement().satisfies(aside -> assertThat(aside).hasBinaryContent(damaged));
        assertThat(new Desks(database).claim("")).contains(desk("new"));
    }

    @Test
    void aDatabaseOfANewerSextantIsRefusedUntouched() throws IOException {
        database.transact(sql -> sql.run("PRAGMA user_version = 2"));
        byte[] before = Files.readAllBytes(file);

        assertThatThrownBy(() -> new Desks(database).save("", desk("a")))
                .hasMessageEndingWith("in format 2; this one reads format 1.");
        assertThat(file).hasBinaryContent(before);
    }

    @Test
    void aWriteThatFindsNoRoomLeavesWhatWasThere() {
        new Desks(database).leave("", desk("kept"));

        assertThatThrownBy(() -> database.transact(sql -> {
                    sql.run("PRAGMA max_page_count = 20");
                    return sql.run("UPDATE desks SET desk = ?", "x".repeat(1_000_000));
                }))
                .hasMessageEndingWith("the disk is full.");
        assertThat(new Desks(database).claim("")).contains(desk("kept"));
    }

    @Test
    void theHistoryIsBoundedByCountAndSizeButKeepsWhatIsPinned() {
        History history = new History(database, 3, 1_000);
        add(history, "pinned", "");
        history.pin(history.find("", "").get(0).id(), true);
        List.of("a", "b", "c", "d").forEach(name -> add(history, name, ""));

        assertThat(history.find("", "")).extracting(Run::name).containsExactly("pinned", "d", "c", "b");
        add(history, "large", "x".repeat(900));
        assertThat(history.find("", "")).extracting(Run::name).containsExactly("pinned", "large");
        history.clear("");
        assertThat(history.find("", "")).extracting(Run::name).containsExactly("pinned");
    }

    @Test
    void aSearchFindsEachWordInRequestOrResponseAndADeletedRunLeavesNoTrace() throws IOException {
        History history = new History(database);
        add(history, "ports", "Bergen 100%");
        add(history, "ships", "Bergen 1000");

        assertThat(history.find("", "bergen SHIPS")).extracting(Run::name).containsExactly("ships");
        assertThat(history.find("", "100%")).extracting(Run::name).containsExactly("ports");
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
}
