package dev.sextant.app.project.environments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sextant.app.project.config.ProjectConfig;
import dev.sextant.app.project.connection.ConnectionSetting;
import dev.sextant.app.project.connection.ConnectionSettings;
import dev.sextant.app.project.files.ProjectFolder;
import dev.sextant.app.project.secrets.Keychain;
import dev.sextant.app.project.secrets.MemoryKeychain;
import dev.sextant.app.project.secrets.Secrets;
import dev.sextant.client.Body;
import dev.sextant.client.Header;
import dev.sextant.client.Response;
import dev.sextant.client.json.Json;
import dev.sextant.core.source.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResolvedEnvironmentTest {
    private static final String YAML = """
            environments:
              test:
                variables:
                  pageSize: 20
                  quote: 'say "hi"'
                  filter: {size: "{{pageSize}}"}
                  bearer: "{{secret.token}}"
                  hen: "{{egg}}"
                  egg: "{{hen}}"
                headers:
                  Authorization: "Bearer {{bearer}}"
                captures:
                  id: $.data.made.id
                  secret.login: $.data.made.token
            """;

    private final Environment environment =
            SextantYaml.read(Source.of(YAML)).environments().get(0);
    private final MemoryKeychain keychain = new MemoryKeychain();

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"a":"{{pageSize}}"}            | {"a":20}
            {"a":["n={{ pageSize }}"]}      | {"a":["n=20"]}
            {"a":"{{quote}}!"}              | {"a":"say \\"hi\\"!"}
            {"a":"{{filter}}"}              | {"a":{"size":20}}
            {"a":"{{env.ODD}}"}             | {"a":"{{pageSize}}"}
            {"a":"{{env.UNSET:http://x:1}}"}| {"a":"http://x:1"}
            {"a":"{{!name}} {{#each x}}"}   | {"a":"{{name}} {{#each x}}"}
            {"a":"{{!0} {{pageSize}}"}      | {"a":"{{!0} 20"}
            {"{{pageSize}}":1}              | {"{{pageSize}}":1}
            """)
    void aValueIsAlwaysData(String typed, String sent) {
        assertThat(Json.write(resolved(true).json(Json.parseObject(typed)))).isEqualTo(sent);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {{pagesize}}     | The environment has no variable "pagesize". Did you mean "pageSize"?
            {{env.UNSET}}    | The environment variable UNSET is not set.
            {{secret.token}} | The environment test has no secret "token".
            {{id}}           | The variable "id" has not been captured yet.
            {{hen}}          | The variable "hen" needs its own value: hen → egg → hen.
            """)
    void whatCannotBeFilledStopsTheRequest(String typed, String message) {
        assertThatThrownBy(() -> resolved(true).text(typed)).hasMessage(message);
    }

    @Test
    void variablesThatDoubleEachOtherAreRefused() {
        Map<String, @Nullable Object> variables = new HashMap<>(Map.of("v0", "x".repeat(100)));
        IntStream.range(1, 45).forEach(n -> variables.put("v" + n, "{{v%d}}{{v%1$d}}".formatted(n - 1)));
        ResolvedEnvironment resolved = new ResolvedEnvironment(
                environment.withVariables(variables), resolved(true).placeholderSources(), Map.of());

        assertThatThrownBy(() -> resolved.text("{{v44}}"))
                .hasMessage("The placeholders expand to more than the limit of 16 MB.");
    }

    @Test
    void aFolderThatIsNotTrustedReachesNothingOutsideItself() throws IOException {
        ResolvedEnvironment resolved = resolved(false);
        Files.createSymbolicLink(
                Files.createDirectories(folder.resolve("shop")).resolve("link.pem"),
                Files.createFile(folder.resolve("key.pem")));

        assertThat(resolved.text("{{pageSize}}")).isEqualTo("20");
        assertThatThrownBy(() -> resolved.text("{{env.ODD}}"))
                .hasMessage("The folder shop may not read the environment variable ODD, until you trust it.");
        assertThatThrownBy(() -> resolved.text("{{bearer}}")).hasMessageContaining("may not read the secret token");
        assertThatThrownBy(() -> resolved.file("../key.pem")).hasMessageContaining("which is outside it");
        assertThatThrownBy(() -> resolved.file("link.pem")).hasMessageContaining("may not read link.pem");
        assertThatThrownBy(() -> SchemaLocator.find(
                        new ResolvedEnvironment(
                                environment.withSchema(List.of("../*.graphql")),
                                resolved.placeholderSources(),
                                Map.of()),
                        url -> {
                            throw new AssertionError(url);
                        }))
                .hasMessageContaining("which is outside it");
    }

    @Test
    void capturesGoToVariablesAndToTheKeychain() {
        Response response =
                Response.of(Body.of("{\"data\":{\"made\":{\"id\":7,\"token\":\"t-12345\"}}}"), Duration.ZERO);

        assertThat(resolved(true).captures().takeFrom(response))
                .isEqualTo(new Captures.CapturedValues(Map.of("id", 7), Map.of("login", Secrets.Kept.IN_KEYCHAIN)));
        assertThat(resolved(true).text("{{secret.login}}")).isEqualTo("t-12345");
    }

    @Test
    void whatNeedsAValueThatIsStillToBeCapturedIsLeftOutUntilThen() {
        Environment environment = Environment.named("shop")
                .withVariables(Map.of("whole", "Bearer {{pass}}"))
                .withCaptures(Map.of("pass", "$.data.pass"));
        PlaceholderSources placeholderSources = PlaceholderSources.ofUser(new Secrets(Keychain.NONE), Map.of());
        ConnectionSettings typed = ConnectionSettings.EMPTY
                .with(ConnectionSetting.AUTH_TYPE, "bearer")
                .with(ConnectionSetting.TOKEN, "{{pass}}")
                .with(ConnectionSetting.INIT_PAYLOAD, "{\"a\": \"{{pass}}\"}")
                .withHeaders(List.of(new Header("A", "{{whole}}"), new Header("B", "{{misspelt}}")));

        assertThat(new ResolvedEnvironment(environment, placeholderSources, Map.of())
                        .captures()
                        .withoutPending(typed, Set.of()))
                .isEqualTo(new ConnectionSettings(
                        Map.of(ConnectionSetting.TOKEN, "{{pass}}"), List.of(new Header("B", "{{misspelt}}"))));
        assertThat(new ResolvedEnvironment(environment, placeholderSources, Map.of("pass", "p"))
                        .captures()
                        .withoutPending(typed, Set.of()))
                .isEqualTo(typed);
    }

    @Test
    void aConcealingScopeLeavesCredentialsAsPlaceholders() {
        assertThat(resolved(true).concealing().text("{{bearer}} {{secret.token}} {{pageSize}}"))
                .isEqualTo("{{bearer}} {{secret.token}} 20");
    }

    @Test
    void aCommandTakesASecretFromTheProcessFirst() {
        Map<String, String> process = Map.of("SEXTANT_SECRET_TOKEN", "from-ci");
        PlaceholderSources placeholderSources = ProjectConfig.open(ProjectFolder.at(folder, true))
                .placeholderSources(new Secrets(keychain), process)
                .withSecretsFromProcess();
        placeholderSources.secrets().put(placeholderSources.key("test", "token"), "stored");

        assertThat(new ResolvedEnvironment(environment, placeholderSources, Map.of()).text("{{secret.token}}"))
                .isEqualTo("from-ci");
    }

    private ResolvedEnvironment resolved(boolean trusted) {
        Map<String, String> process = Map.of("ODD", "{{pageSize}}");
        return new ResolvedEnvironment(
                environment,
                ProjectConfig.open(ProjectFolder.at(folder.resolve("shop"), trusted))
                        .placeholderSources(new Secrets(keychain), process),
                Map.of());
    }
}
