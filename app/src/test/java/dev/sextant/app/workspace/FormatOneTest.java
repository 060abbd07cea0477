package dev.sextant.app.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.workspace.connection.Setting;
import dev.sextant.app.workspace.environments.Environment;
import dev.sextant.app.workspace.environments.MockSetting;
import dev.sextant.app.workspace.environments.Project;
import dev.sextant.app.workspace.environments.Workspace;
import dev.sextant.app.workspace.files.Folder;
import dev.sextant.app.workspace.files.OperationFile;
import dev.sextant.app.workspace.store.Database;
import dev.sextant.app.workspace.store.Desk;
import dev.sextant.app.workspace.store.Desks;
import dev.sextant.app.workspace.store.History;
import dev.sextant.app.workspace.store.Run;
import dev.sextant.app.workspace.store.SchemaCache;
import dev.sextant.app.workspace.yaml.Change;
import dev.sextant.app.workspace.yaml.Tree;
import dev.sextant.client.Header;
import dev.sextant.client.json.Json;
import dev.sextant.core.definition.Schemas;
import dev.sextant.mock.generated.DataSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What version 0.1.0 stored opens with nothing lost. */
class FormatOneTest {
    private static final String SHOP = "/projects/shop";
    private static final String STAGING = "https://staging.example.com/graphql";

    private final FormatOne stored;
    private final Database database;
    private final Workspace workspace;

    FormatOneTest(@TempDir Path folder) {
        stored = FormatOne.copiedTo(folder);
        database = new Database(Home.in(stored.home()).database());
        workspace = Workspace.open(Folder.at(stored.workspace(), false));
    }

    @Test
    void theSettingsAreRead() {
        Settings settings = Home.in(stored.home()).settings();

        Map.of(
                        "theme", "dark",
                        "codeSize", "16",
                        "window.maximized", "false",
                        "builder.hideDeprecated", "true",
                        "client.package", "com.example.shop",
                        "trusted./projects/blå shop", "true")
                .forEach((key, value) -> assertThat(settings.get(key)).contains(value));
        assertThat(settings.numbers("window.bounds", 4).orElseThrow()).containsExactly(20, 30, 1100, 720);
        assertThat(settings.numbers("dividers.columns", 2).orElseThrow()).containsExactly(0.25, 0.6);
        assertThat(settings.numbers("dividers.rows", 1).orElseThrow()).containsExactly(0.7);
    }

    @Test
    void theTabsComeBackWithTheirEdits() {
        Desks desks = new Desks(database);
        Draft scratch = new Draft("Scratch", "", "", Optional.empty());
        Draft recent = new Draft("recent", "{ orders }", "{}", Optional.of(Path.of(SHOP, "recent.graphql")));
        Draft stock = new Draft("stock", "{ stock }", "", Optional.of(Path.of(SHOP, "stock.graphql")));

        assertThat(desks.lastPlace()).isEqualTo(SHOP);
        assertThat(desks.claim("").orElseThrow().tabs())
                .containsExactly(new Desk.Tab(scratch, "{ ports { name } } # Tórshavn 🙂", "", 3, 0, true));
        assertThat(desks.claim(SHOP))
                .contains(new Desk(
                        List.of(
                                new Desk.Tab(recent, "{ orders stock }", "{\"count\": 3}", 9, 2, false),
                                new Desk.Tab(stock, "{ stock }", "", 0, 0, true)),
                        "staging",
                        true,
                        List.of(
                                new Change(List.of("environments", "staging", "timeout"), new Tree(30)),
                                new Change(List.of("environments", "live"), new Tree(null))),
                        Map.of()));
    }

    @Test
    void theHistoryHasEveryRun() {
        History history = new History(database);

        assertThat(history.find(SHOP, ""))
                .containsExactly(
                        run(1, Run.Outcome.SUCCEEDED, 200),
                        run(4, Run.Outcome.STOPPED, 0),
                        run(3, Run.Outcome.FAILED, 0),
                        run(2, Run.Outcome.HAD_ERRORS, 200));
        assertThat(history.exchange(1))
                .contains(new Run.Exchange(
                        new Run.Sent(
                                "query Run1 { ...F }",
                                "fragment F on Query { stock }",
                                "Run1",
                                "{\"count\": \"{{pageSize}}\"}",
                                Tree.EMPTY.with("endpoint", STAGING)),
                        Optional.of("{\"data\":{\"stock\":9007199254740993}}")));
        assertThat(history.exchange(4).orElseThrow().response()).isEmpty();
    }

    @Test
    void theCachedSchemaIsFoundByItsEndpoint() {
        SchemaCache.Cached cached = new SchemaCache(database).get(STAGING).orElseThrow();

        assertThat(Schemas.toSdl(cached.schema())).isEqualTo("type Query {\n  stock: Int\n}\n");
        assertThat(cached.fetched()).isEqualTo(Instant.ofEpochSecond(1_700_000_000));
    }

    @Test
    void theWorkspaceListsItsDocuments() {
        assertThat(Project.read(workspace.folder()).index().files())
                .map(OperationFile::name)
                .containsExactly("fragments/money.graphql", "orders/recent.graphql");
    }

    @Test
    void theEnvironmentsHaveTheirValues() {
        Environment staging = workspace.environment("staging");

        assertThat(staging.settings().headers())
                .containsExactly(
                        new Header("Authorization", "Bearer {{secret.token}}"),
                        new Header("X-Tag", "one"),
                        new Header("X-Tag", "two"));
        assertThat(staging.disabledHeaders()).containsExactly(new Header("X-Debug", "on"));
        assertThat(Json.write(staging.variables())).isEqualTo("{\"pageSize\":2,\"filter\":{\"id\":9007199254740993}}");
        assertThat(staging.captures()).isEqualTo(Map.of("secret.token", "$.data.login.token"));
        assertThat(workspace.manifest().environments())
                .map(Environment::isProduction)
                .containsExactly(false, true, false);
        assertThat(MockSetting.read(workspace.environment("offline")))
                .isEqualTo(new DataSettings(
                        3,
                        Map.of("Money.cents", 1250, "Money.currency", List.of("NOK")),
                        0.25,
                        Duration.ofMillis(1),
                        Map.of("Query.stock", "The depot is shut.")));
    }

    @Test
    void everySettingOfAConnectionIsUnderItsKey() {
        assertThat(workspace.environment("staging").settings().values())
                .isEqualTo(Map.of(
                        Setting.ENDPOINT, STAGING,
                        Setting.TIMEOUT, "15",
                        Setting.GET, "true",
                        Setting.APQ, "true",
                        Setting.EXTENSIONS, Json.pretty(Map.of("team", "shop")),
                        Setting.PROTOCOL, "graphql-ws",
                        Setting.SOCKET_URL, "wss://staging.example.com/socket",
                        Setting.INIT_PAYLOAD, Json.pretty(Map.of("token", "{{secret.token}}"))));
        assertThat(workspace.environment("live").settings().values())
                .isEqualTo(Map.ofEntries(
                        Map.entry(Setting.ENDPOINT, "https://example.com/graphql"),
                        Map.entry(Setting.AUTH_TYPE, "oauth-code"),
                        Map.entry(Setting.TOKEN, "{{secret.token}}"),
                        Map.entry(Setting.USER, "clerk"),
                        Map.entry(Setting.PASSWORD, "{{secret.password}}"),
                        Map.entry(Setting.KEY_NAME, "X-Key"),
                        Map.entry(Setting.KEY, "{{secret.key}}"),
                        Map.entry(Setting.KEY_IN, "query"),
                        Map.entry(Setting.AUTHORIZATION_URL, "https://example.com/authorize"),
                        Map.entry(Setting.TOKEN_URL, "https://example.com/token"),
                        Map.entry(Setting.CLIENT_ID, "shop"),
                        Map.entry(Setting.CLIENT_SECRET, "{{secret.client}}"),
                        Map.entry(Setting.SCOPE, "read"),
                        Map.entry(Setting.AUDIENCE, "orders"),
                        Map.entry(Setting.REDIRECT_PORT, "8765"),
                        Map.entry(Setting.ACCESS_KEY_ID, "{{env.AWS_ID}}"),
                        Map.entry(Setting.SECRET_ACCESS_KEY, "{{env.AWS_SECRET}}"),
                        Map.entry(Setting.SESSION_TOKEN, "{{env.AWS_TOKEN:none}}"),
                        Map.entry(Setting.REGION, "eu-north-1"),
                        Map.entry(Setting.SERVICE, "appsync"),
                        Map.entry(Setting.AUTHORITIES, "ca.pem"),
                        Map.entry(Setting.CERTIFICATE, "me.pem"),
                        Map.entry(Setting.PRIVATE_KEY, "me.key"),
                        Map.entry(Setting.KEY_PASSWORD, "{{secret.pem}}"),
                        Map.entry(Setting.INSECURE, "true"),
                        Map.entry(Setting.PROXY, "http://proxy.example.com:3128"),
                        Map.entry(Setting.PROXY_USER, "gate"),
                        Map.entry(Setting.PROXY_PASSWORD, "{{secret.proxy}}"),
                        Map.entry(Setting.PROXY_BYPASS, "localhost")));
    }

    @Test
    void savingOneValueLeavesTheRestOfTheFileAsItWas() throws IOException {
        Path file = stored.workspace().resolve("sextant.yaml");
        String before = Files.readString(file);

        workspace.save(List.of(new Change(List.of("environments", "staging", "timeout"), new Tree(30))));

        assertThat(Files.readString(file)).isEqualTo(before.replace("timeout: 15", "timeout: 30"));
    }

    private static Run run(int id, Run.Outcome outcome, int status) {
        return new Run(
                id,
                id == 1,
                Instant.ofEpochSecond(1_700_000_000L + id),
                "Run" + id,
                "staging",
                outcome,
                status,
                Duration.ofMillis(10L * id));
    }
}
