package dev.sextant.app.storage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.project.Project;
import dev.sextant.app.project.config.ProjectConfig;
import dev.sextant.app.project.connection.ConnectionSetting;
import dev.sextant.app.project.environments.Environment;
import dev.sextant.app.project.files.OperationDocument;
import dev.sextant.app.project.files.OperationFile;
import dev.sextant.app.project.files.ProjectFolder;
import dev.sextant.app.project.yaml.TreeChange;
import dev.sextant.app.project.yaml.ValueTree;
import dev.sextant.app.run.MockSetting;
import dev.sextant.app.storage.database.Database;
import dev.sextant.app.storage.database.HistoryEntry;
import dev.sextant.app.storage.database.HistoryStore;
import dev.sextant.app.storage.database.SchemaCache;
import dev.sextant.app.storage.database.WindowState;
import dev.sextant.app.storage.database.WindowStateStore;
import dev.sextant.client.Header;
import dev.sextant.client.json.Json;
import dev.sextant.core.definition.Schemas;
import dev.sextant.mock.generated.DataSettings;
import dev.sextant.peers.FormatOne;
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
    private final ProjectConfig workspace;

    FormatOneTest(@TempDir Path folder) {
        stored = FormatOne.copiedTo(folder);
        database = new Database(UserData.in(stored.home()).database());
        workspace = ProjectConfig.open(ProjectFolder.at(stored.workspace(), false));
    }

    @Test
    void theSettingsAreRead() {
        UserSettings settings = UserData.in(stored.home()).settings();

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
        WindowStateStore stateStore = new WindowStateStore(database);
        OperationDocument scratch = new OperationDocument("Scratch", "", "", Optional.empty());
        OperationDocument recent =
                new OperationDocument("recent", "{ orders }", "{}", Optional.of(Path.of(SHOP, "recent.graphql")));
        OperationDocument stock =
                new OperationDocument("stock", "{ stock }", "", Optional.of(Path.of(SHOP, "stock.graphql")));

        assertThat(stateStore.lastWorkspaceKey()).isEqualTo(SHOP);
        assertThat(stateStore.claim("").orElseThrow().tabs())
                .containsExactly(new WindowState.Tab(scratch, "{ ports { name } } # Tórshavn 🙂", "", 3, 0, true));
        assertThat(stateStore.claim(SHOP))
                .contains(new WindowState(
                        List.of(
                                new WindowState.Tab(recent, "{ orders stock }", "{\"count\": 3}", 9, 2, false),
                                new WindowState.Tab(stock, "{ stock }", "", 0, 0, true)),
                        "staging",
                        true,
                        List.of(
                                new TreeChange(List.of("environments", "staging", "timeout"), new ValueTree(30)),
                                new TreeChange(List.of("environments", "live"), new ValueTree(null))),
                        Map.of()));
    }

    @Test
    void theHistoryHasEveryRun() {
        HistoryStore history = new HistoryStore(database);

        assertThat(history.find(SHOP, ""))
                .containsExactly(
                        run(1, HistoryEntry.RunStatus.SUCCEEDED, 200),
                        run(4, HistoryEntry.RunStatus.STOPPED, 0),
                        run(3, HistoryEntry.RunStatus.FAILED, 0),
                        run(2, HistoryEntry.RunStatus.HAD_ERRORS, 200));
        assertThat(history.exchange(1))
                .contains(new HistoryEntry.Exchange(
                        new HistoryEntry.Sent(
                                "query Run1 { ...F }",
                                "fragment F on Query { stock }",
                                "Run1",
                                "{\"count\": \"{{pageSize}}\"}",
                                ValueTree.EMPTY.with("endpoint", STAGING),
                                "",
                                ""),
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
        assertThat(workspace.sextantYaml().environments())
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
                        ConnectionSetting.ENDPOINT, STAGING,
                        ConnectionSetting.TIMEOUT, "15",
                        ConnectionSetting.GET, "true",
                        ConnectionSetting.APQ, "true",
                        ConnectionSetting.EXTENSIONS, Json.pretty(Map.of("team", "shop")),
                        ConnectionSetting.PROTOCOL, "graphql-ws",
                        ConnectionSetting.SOCKET_URL, "wss://staging.example.com/socket",
                        ConnectionSetting.INIT_PAYLOAD, Json.pretty(Map.of("token", "{{secret.token}}"))));
        assertThat(workspace.environment("live").settings().values())
                .isEqualTo(Map.ofEntries(
                        Map.entry(ConnectionSetting.ENDPOINT, "https://example.com/graphql"),
                        Map.entry(ConnectionSetting.AUTH_TYPE, "oauth-code"),
                        Map.entry(ConnectionSetting.TOKEN, "{{secret.token}}"),
                        Map.entry(ConnectionSetting.USER, "clerk"),
                        Map.entry(ConnectionSetting.PASSWORD, "{{secret.password}}"),
                        Map.entry(ConnectionSetting.KEY_NAME, "X-Key"),
                        Map.entry(ConnectionSetting.KEY, "{{secret.key}}"),
                        Map.entry(ConnectionSetting.KEY_IN, "query"),
                        Map.entry(ConnectionSetting.AUTHORIZATION_URL, "https://example.com/authorize"),
                        Map.entry(ConnectionSetting.TOKEN_URL, "https://example.com/token"),
                        Map.entry(ConnectionSetting.CLIENT_ID, "shop"),
                        Map.entry(ConnectionSetting.CLIENT_SECRET, "{{secret.client}}"),
                        Map.entry(ConnectionSetting.SCOPE, "read"),
                        Map.entry(ConnectionSetting.AUDIENCE, "orders"),
                        Map.entry(ConnectionSetting.REDIRECT_PORT, "8765"),
                        Map.entry(ConnectionSetting.ACCESS_KEY_ID, "{{env.AWS_ID}}"),
                        Map.entry(ConnectionSetting.SECRET_ACCESS_KEY, "{{env.AWS_SECRET}}"),
                        Map.entry(ConnectionSetting.SESSION_TOKEN, "{{env.AWS_TOKEN:none}}"),
                        Map.entry(ConnectionSetting.REGION, "eu-north-1"),
                        Map.entry(ConnectionSetting.SERVICE, "appsync"),
                        Map.entry(ConnectionSetting.AUTHORITIES, "ca.pem"),
                        Map.entry(ConnectionSetting.CERTIFICATE, "me.pem"),
                        Map.entry(ConnectionSetting.PRIVATE_KEY, "me.key"),
                        Map.entry(ConnectionSetting.KEY_PASSWORD, "{{secret.pem}}"),
                        Map.entry(ConnectionSetting.INSECURE, "true"),
                        Map.entry(ConnectionSetting.PROXY, "http://proxy.example.com:3128"),
                        Map.entry(ConnectionSetting.PROXY_USER, "gate"),
                        Map.entry(ConnectionSetting.PROXY_PASSWORD, "{{secret.proxy}}"),
                        Map.entry(ConnectionSetting.PROXY_BYPASS, "localhost")));
    }

    @Test
    void savingOneValueLeavesTheRestOfTheFileAsItWas() throws IOException {
        Path file = stored.workspace().resolve("sextant.yaml");
        String before = Files.readString(file);

        workspace.save(List.of(new TreeChange(List.of("environments", "staging", "timeout"), new ValueTree(30))));

        assertThat(Files.readString(file)).isEqualTo(before.replace("timeout: 15", "timeout: 30"));
    }

    private static HistoryEntry run(int id, HistoryEntry.RunStatus outcome, int status) {
        return new HistoryEntry(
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
