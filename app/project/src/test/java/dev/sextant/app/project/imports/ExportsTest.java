package dev.sextant.app.project.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.sextant.app.project.environments.Environment;
import dev.sextant.client.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportsTest {
    private static final ImportResult.Operation TEAS =
            new ImportResult.Operation("Shop/Stock/Teas loose", "{ teas }", "{\"n\": \"{{size}}\"}");
    private static final String STAGING =
            "{\"auth\":{\"type\":\"bearer\",\"token\":\"{{key}}\"},\"endpoint\":\"{{base}}/graphql\",\"variables\":{\"size\":\"5\",\"base\":\"https://s.test\"}}";

    @TempDir
    Path folder;

    @Test
    void postman() throws IOException {
        ImportResult imported = read("shop.json", """
                {"info": {"name": "Shop"},
                 "auth": {"type": "bearer", "bearer": [{"key": "token", "value": "{{key}}"}]},
                 "variable": [{"key": "size", "value": "5"}, {"key": "base", "value": "https://s.test"}],
                 "item": [
                  {"name": "Stock", "item": [{"name": "Teas: loose",
                    "event": [{"listen": "test", "script": {"exec": ["pm.test()"]}}, {"listen": "prerequest", "script": {"exec": [""]}}],
                    "request": {"url": {"raw": "{{base}}/graphql"}, "body": {"mode": "graphql", "graphql": {"query": "{ teas }", "variables": "{\\"n\\": {{size}}}"}}}}]},
                  {"name": "../Raw", "request": {"url": "https://other.test", "auth": {"type": "ntlm"},
                    "header": [{"key": "X-Id", "value": "{{$guid}}{{$randomBankAccount}}", "disabled": true}], "body": {"mode": "raw", "raw": "{\\"query\\": \\"{ a }\\"}"}}},
                  {"name": "Health", "request": {"method": "GET", "url": "https://s.test/health"}}]}""");

        assertThat(imported.operations()).containsExactly(TEAS, new ImportResult.Operation("Shop/Raw", "{ a }", ""));
        assertThat(imported.environments()).extracting(Environment::name).containsExactly("Shop", "Shop 2");
        assertThat(imported.environments().get(0).tree().text()).isEqualTo(STAGING);
        assertThat(imported.losses())
                .containsExactly(
                        "Shop/Stock/Teas loose: its test script is left out.",
                        "Shop/Raw: its ntlm authentication is left out.",
                        "Shop/Raw: the computed value {{$randomBankAccount … is not filled.",
                        "Shop/Health: it is not a GraphQL request.",
                        "Shop/Raw: it has a connection of its own, so run it in the environment \"Shop 2\".");
    }

    @Test
    void aPostmanEnvironment() throws IOException {
        ImportResult imported = read("env.json", """
                {"name": "Live", "values": [{"key": "base", "value": "https://l.test"}, {"key": "off", "value": "1", "enabled": false}]}""");

        assertThat(imported.environments())
                .containsExactly(Environment.named("Live").withVariables(Map.of("base", "https://l.test")));
    }

    @Test
    void insomnia4() throws IOException {
        assertIsTheShop(read("shop.json", """
                {"_type": "export", "resources": [
                 {"_id": "r", "parentId": "f", "_type": "request", "name": "Teas: loose", "url": "{{ _.base }}/graphql", "authentication": {},
                  "body": {"mimeType": "application/graphql", "text": "{\\"query\\": \\"{ teas }\\", \\"variables\\": {\\"n\\": {{ _.size }}}}"}},
                 {"_id": "f", "parentId": "w", "_type": "request_group", "name": "Stock", "authentication": {"type": "bearer", "token": "{{ _.key }}"}},
                 {"_id": "w", "parentId": null, "_type": "workspace", "name": "Shop"},
                 {"_id": "b", "parentId": "w", "_type": "environment", "data": {"size": "5"}},
                 {"_id": "s", "parentId": "b", "_type": "environment", "name": "staging", "data": {"base": "https://s.test"}}]}"""));
    }

    @Test
    void insomnia5() throws IOException {
        assertIsTheShop(read("shop.yaml", """
                type: collection.insomnia.rest/5.0
                name: Shop
                collection:
                  - name: Stock
                    authentication: {type: bearer, token: "{{ _.key }}"}
                    children:
                      - url: "{{ _.base }}/graphql"
                        name: "Teas: loose"
                        body:
                          mimeType: application/graphql
                          text: '{"query": "{ teas }", "variables": {"n": "{{ _.size }}"}}'
                environments:
                  data: {size: "5"}
                  subEnvironments:
                    - name: staging
                      data: {base: https://s.test}
                """));
    }

    @Test
    void brunosExport() throws IOException {
        assertIsTheShop(read("shop.json", """
                {"name": "Shop", "version": "1",
                 "root": {"request": {"auth": {"mode": "bearer", "bearer": {"token": "{{key}}"}}}},
                 "items": [{"type": "folder", "name": "Stock", "items": [{"type": "graphql", "name": "Teas: loose", "request": {
                   "url": "{{base}}/graphql", "auth": {"mode": "inherit"}, "script": {}, "assertions": [], "tests": "",
                   "body": {"mode": "graphql", "graphql": {"query": "{ teas }", "variables": "{\\"n\\": {{size}}}"}}}}]}],
                 "environments": [{"name": "staging", "variables": [{"name": "size", "value": "5"}, {"name": "base", "value": "https://s.test"}]}]}"""));
    }

    @Test
    void brunosOwnFiles() throws IOException {
        write("collection.bru", "auth {\n  mode: bearer\n}\n\nauth:bearer {\n  token: {{key}}\n}\n");
        write("environments/staging.bru", "vars {\n  size: 5\n  base: https://s.test\n  ~off: 1\n}\n");
        write("Stock/teas.bru", """
                meta {
                  name: Teas: loose
                }

                post {
                  url: {{base}}/graphql
                  body: graphql
                  auth: inherit
                }

                body:graphql {
                  { teas }
                }

                body:graphql:vars {
                  {
                    "n": {{size}}
                  }
                }
                """);

        assertIsTheShop(read("bruno.json", "{\"name\": \"Shop\", \"type\": \"collection\"}"));
    }

    @Test
    void altair() throws IOException {
        ImportResult imported = read("shop.agc", """
                {"version": 1, "type": "collection", "title": "Shop", "queries": [], "collections": [{"title": "Stock", "queries": [
                 {"type": "window", "windowName": "Teas: loose", "query": "{ teas }", "variables": "{\\"n\\": {{size}}}", "apiUrl": "https://s.test",
                  "subscriptionUrl": "wss://s.test", "subscriptionConnectionParams": "{}", "preRequestScript": "altair.log(1)",
                  "headers": [{"key": "X-A", "value": "1", "enabled": false}, {"key": "", "value": ""}]}]}]}""");

        assertThat(imported.operations()).containsExactly(TEAS);
        assertThat(imported.environments().get(0).tree().text())
                .isEqualTo(
                        "{\"endpoint\":\"https://s.test\",\"disabledHeaders\":{\"X-A\":\"1\"},\"subscriptions\":{\"endpoint\":\"wss://s.test\"}}");
        assertThat(imported.losses()).containsExactly("Shop/Stock/Teas loose: its scripts are left out.");
    }

    @Test
    void anyOtherFileIsRefusedByName() {
        assertThatThrownBy(() -> read("a.json", "{\"a\": 1}"))
                .hasMessage("a.json is not an export that Sextant knows.");
        assertThatThrownBy(() -> read("b.json", "")).hasMessage("b.json is empty.");
    }

    private static void assertIsTheShop(ImportResult imported) {
        assertThat(imported.operations()).singleElement().satisfies(operation -> {
            assertThat(List.of(operation.path(), operation.text())).containsExactly(TEAS.path(), TEAS.text());
            assertThat(Json.parse(operation.variables())).isEqualTo(Json.parse(TEAS.variables()));
        });
        assertThat(imported.environments())
                .extracting(Environment::name, each -> each.tree().text())
                .containsExactly(tuple("staging", STAGING));
        assertThat(imported.losses()).isEmpty();
    }

    private ImportResult read(String name, String text) throws IOException {
        return ImportReader.file(write(name, text));
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }
}
