package dev.sextant.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import dev.sextant.app.project.schemas.SchemaSource;
import dev.sextant.app.storage.Version;
import dev.sextant.peers.Conditions;
import dev.sextant.peers.Peer;
import dev.sextant.peers.ScriptedProvider;
import dev.sextant.peers.ScriptedServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.List;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uses the package as someone with no Java would. A feature that needs a module of the JDK or a native library belongs here. */
@Tag("installed")
class InstalledProductTest {
    private static final String PASSWORD = "for-tests";

    @TempDir
    Path folder;

    private Shell shell;

    @BeforeEach
    void logIn() throws IOException {
        shell = Installed.shellWithoutJava(folder);
    }

    @Test
    void withNoDisplayItAnswersTheSample() {
        Shell.Outcome outcome = shell.pipe("", Installed.launcher());

        assertThat(outcome.out()).contains("\"name\": \"Bergen\"");
        assertThat(outcome.err()).startsWith("There is no display").hasLineCount(2);
        assertThat(outcome.code()).isZero();
    }

    @Test
    void thePortableArchiveRunsFromAnywhereWithItsArchiveOfClasses() throws IOException {
        Path elsewhere = Files.createDirectories(folder.resolve("my programs"));
        new Shell(folder).output("tar", "-C", elsewhere, "-xf", Installed.artifact(".tar.gz"));

        String output = shell.with("JAVA_OPTS", "-Xshare:on -Xlog:class+load")
                .output(elsewhere.resolve("sextant/bin/sextant"), "--version");

        assertThat(output)
                .contains("dev.sextant.app.Main source: shared objects file", "sextant " + Version.number() + "\n");
    }

    @Test
    void itReadsWindows1252AndKeepsAccentsInAnAsciiLocale() throws IOException {
        Files.write(folder.resolve("schema"), "\"Caf\u00e9\" type Query { a: ID }".getBytes("windows-1252"));

        Shell.Outcome outcome = shell.pipe("", Installed.launcher(), "schema", "schema");

        assertThat(outcome.code()).isZero();
        assertThat(outcome.out()).startsWith("\"Café\"\n");
        assertThat(outcome.err())
                .startsWith("schema:1:5: warning: This is not UTF-8, and was read as Windows-1252.")
                .contains(" 1 | \"Café\" type Query");
    }

    @Test
    void itQueriesOverHttpsAndVerifiesTheCertificate() throws IOException, GeneralSecurityException {
        Path keys = folder.resolve("keys.p12");
        new Shell(folder)
                .pipe(
                        "",
                        Path.of(System.getProperty("java.home"), "bin/keytool"),
                        "-genkeypair",
                        "-keyalg",
                        "EC",
                        "-dname",
                        "CN=test",
                        "-ext",
                        "san=ip:127.0.0.1",
                        "-keystore",
                        keys,
                        "-storepass",
                        PASSWORD);
        HttpsServer server = serve(keys, "{\"data\":{\"safe\":true}}");
        try {
            Object[] command = {
                Installed.launcher(),
                "run",
                "-",
                "--endpoint",
                "https://127.0.0.1:" + server.getAddress().getPort() + "/"
            };

            assertThat(shell.pipe("{ safe }", command).err()).contains("certificate");
            shell.with(
                    "JAVA_OPTS",
                    "-Djavax.net.ssl.trustStore=" + keys + " -Djavax.net.ssl.trustStorePassword=" + PASSWORD);
            assertThat(shell.pipe("{ safe }", command).out()).isEqualToIgnoringWhitespace("{\"data\":{\"safe\":true}}");
        } finally {
            server.stop(0);
        }
    }

    @Test
    void itSignsForAws() throws IOException {
        try (var server = ScriptedServer.replying(200, "application/json", "{\"data\":{}}")) {
            Shell.Outcome outcome = shell.pipe(
                    "{ a }",
                    Installed.launcher(),
                    "run",
                    "-",
                    "--endpoint",
                    server.url(),
                    "--aws-key=ID:s",
                    "--aws-region=r");

            assertThat(outcome.err()).isEmpty();
            assertThat(server.exchanges().get(0).header("Authorization")).startsWith("AWS4-HMAC-SHA256 Credential=ID/");
        }
    }

    @Test
    void itListensForTheBrowserOfSomeoneSigningIn() throws IOException {
        try (var provider = new ScriptedProvider();
                var taken = ScriptedServer.replying(200, "text/plain", "")) {
            String port = taken.authority().replaceFirst(".*:", "");
            Shell.Outcome outcome = shell.pipe(
                    "{ a }",
                    Installed.launcher(),
                    "run",
                    "-",
                    "--endpoint=" + provider.url("graphql"),
                    "--oauth-client=" + ScriptedProvider.CLIENT,
                    "--oauth-token-url=" + provider.url("token"),
                    "--oauth-authorize-url=" + provider.url("authorize"),
                    "--oauth-port=" + port);

            assertThat(outcome.err()).startsWith("sextant: Cannot wait for the browser on port " + port);
        }
    }

    @Test
    void itServesBelievableDataOnAWebSocket() throws IOException {
        Files.writeString(
                folder.resolve("served.graphql"), "type Query { a: Int } type Subscription { email: String }");
        try (Shell.Started server =
                shell.start("", Installed.launcher(), "serve", "--schema=served.graphql", "--port=0")) {
            Conditions.await("the server's line", () -> server.out().toFile().length() > 0);
            String url = Files.readString(server.out()).replaceFirst(".* ", "").strip();

            assertThat(shell.pipe(
                                    "subscription { email }",
                                    Installed.launcher(),
                                    "run",
                                    "-",
                                    "--endpoint",
                                    url,
                                    "--max-events=1")
                            .out())
                    .matches("\\{\"data\":\\{\"email\":\"[a-z.]+@example.com\"}}\n");
            assertThat(server.err()).isEmptyFile();
        }
    }

    @Test
    void itsRuntimeLaysOutAMap() {
        List<Object> command = new ArrayList<>(List.of(Installed.java(), "--add-modules=dev.sextant"));
        for (String name : List.of("app.desktop.schema.map.layout", "assist.map", "mock.harbour", "core.schema")) {
            command.add("--add-exports=dev.sextant/dev.sextant." + name + "=ALL-UNNAMED");
        }
        command.addAll(List.of("-cp", Path.of("target/test-classes").toAbsolutePath(), MapProbe.class.getName()));

        assertThat(shell.output(command.toArray())).contains(">Port</text>", ">[ships]</text>");
    }

    @Test
    void itSubscribes() {
        try (Peer peer = Peer.graphqlJava()) {
            Shell.Outcome outcome = shell.pipe(
                    "subscription { count(to: 2) }", Installed.launcher(), "run", "-", "--endpoint", peer.url());

            assertThat(outcome)
                    .isEqualTo(new Shell.Outcome(0, "{\"data\":{\"count\":1}}\n{\"data\":{\"count\":2}}\n", ""));
        }
    }

    @Test
    void theWindowOpensADoubleClickedFileAndQuitsWithNoWarning() throws Exception {
        Path file = Files.writeString(folder.resolve("my schema.graphql"), "type Query { a: ID }");
        try (Screen screen = new Screen(folder);
                Shell.Started sextant = shell.with("DISPLAY", screen.display()).start("", Installed.launcher(), file)) {
            screen.awaitWindow(file.getFileName() + " — Sextant");

            screen.press("ctrl+q");

            assertThat(sextant.finish()).isEqualTo(new Shell.Outcome(0, "", ""));
        }
        assertThat(Installed.userHome().resolve(".local/share/sextant"))
                .isDirectoryContaining("glob:**/settings.properties")
                .isDirectoryNotContaining("glob:**/sextant.log");
    }

    @Test
    void theWindowIntrospectsAndSubscribes() throws Exception {
        try (Peer peer = Peer.graphqlJava();
                Screen screen = new Screen(folder);
                Shell.Started sextant =
                        shell.with("DISPLAY", screen.display()).start("", Installed.launcher(), "open", peer.url())) {
            screen.awaitWindow(
                    SchemaSource.parse(peer.url().toString(), List.of()).name() + " — Sextant");

            screen.type("subscription { count }");
            screen.press("ctrl+Return");
            peer.awaitActiveSubscriptions(1);
            screen.press("ctrl+period");

            peer.awaitActiveSubscriptions(0);
            assertThat(sextant.err()).isEmptyFile();
        }
    }

    private static HttpsServer serve(Path keys, String reply) throws IOException, GeneralSecurityException {
        KeyManagerFactory managers = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        managers.init(KeyStore.getInstance(keys.toFile(), PASSWORD.toCharArray()), PASSWORD.toCharArray());
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(managers.getKeyManagers(), null, null);
        HttpsServer server = HttpsServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.setHttpsConfigurator(new HttpsConfigurator(tls));
        server.createContext("/", exchange -> {
            exchange.getRequestBody().readAllBytes();
            exchange.getResponseHeaders().add("Content-Type", "application/json");
            exchange.sendResponseHeaders(200, reply.length());
            exchange.getResponseBody().write(reply.getBytes(StandardCharsets.UTF_8));
            exchange.close();
        });
        server.start();
        return server;
    }
}
