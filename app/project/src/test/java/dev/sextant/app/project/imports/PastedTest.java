package dev.sextant.app.project.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sextant.app.project.yaml.ValueTree;
import dev.sextant.client.ClientException;
import dev.sextant.client.json.Json;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PastedTest {
    private static final String QUERY = "query Port($c: ID) {\n  port(code: $c, note: \"it's 100% a&b!\") { name }\n}";
    private static final String BODY = Json.write(ValueTree.EMPTY
            .with("query", QUERY)
            .with("variables", Map.of("c", "NOÅ"))
            .value());

    static Stream<String> commands() {
        String caret = BODY.replace("\\", "\\\\").replace("\"", "\\\"").replaceAll("[^\\w\\s:=+~'/.,?;()*-]", "^$0");
        return Stream.of(
                "curl 'https://x.test/graphql' \\\n  -H 'accept: */*' \\\n  -H 'x-team: a b' \\\n  --data-raw $'"
                        + BODY.replace("\\", "\\\\")
                                .replace("'", "\\'")
                                .replace("!", "\\u0021")
                                .replace("Å", "\\xc5") + "' \\\n  --compressed",
                "$ curl -sS -XPOST -H\"x-team: a b\" -d '" + BODY.replace("'", "'\\''")
                        + "' https://x.test/graphql | jq .",
                "curl ^\"https://x.test/graphql^\" ^\r\n  -H ^\"x-team: a b^\" ^\r\n  --data-raw ^\"" + caret + "^\"",
                "curl \"https://x.test/graphql\" ^\n  -H \"x-team: a b\" ^\n  --data-raw \"" + caret + "\"",
                "curl.exe \"https://x.test/graphql\" -H \"x-team: a b\" --data-raw \""
                        + BODY.replace("\\", "\\\\").replace("\"", "\"\"") + "\"");
    }

    @ParameterizedTest
    @MethodSource("commands")
    void eachWayOfQuotingGivesTheSameRequest(String command) {
        ImportResult imported = ImportReader.pasted(command);

        assertThat(imported.operations())
                .containsExactly(new ImportResult.Operation("Port", QUERY, "{\n  \"c\": \"NOÅ\"\n}"));
        assertThat(imported.environments().get(0).tree().text())
                .isEqualTo("{\"headers\":{\"x-team\":\"a b\"},\"endpoint\":\"https://x.test/graphql\"}");
        assertThat(imported.losses()).isEmpty();
    }

    @Test
    void aQueryInTheUrlAndCurlsOwnOptionsAreUnderstood() {
        ImportResult imported =
                ImportReader.pasted("curl -k -u me:p:w -b 'a=1' --ntlm 'https://x.test/?v=2&query=%7B+a+%7D'");

        assertThat(imported.operations()).containsExactly(new ImportResult.Operation("Imported", "{ a }", ""));
        assertThat(imported.environments().get(0).tree().text())
                .isEqualTo(
                        "{\"tls\":{\"insecure\":true},\"auth\":{\"type\":\"basic\",\"user\":\"me\",\"password\":\"p:w\"},"
                                + "\"headers\":{\"Cookie\":\"a=1\"},\"get\":true,\"endpoint\":\"https://x.test/?v=2\"}");
        assertThat(imported.losses()).containsExactly("The command: the option --ntlm is left out.");
    }

    @Test
    void aPlaceholderThatIsNeverClosedDoesNotChangeTheNext() {
        ImportResult imported =
                ImportReader.pasted("{\"query\": \"{ a }\", \"variables\": {\"v\": \"{{process.env.A} {{b}}\"}}");

        assertThat(imported.operations().get(0).variables()).contains("\"{{process.env.A} {{b}}\"");
    }

    @Test
    void aBatchOfBodiesGivesAnOperationEach() {
        assertThat(ImportReader.pasted("[" + BODY + ", {\"query\": \"{ a }\", \"variables\": {}}]")
                        .operations())
                .extracting(ImportResult.Operation::path)
                .containsExactly("Port", "Imported");
    }

    @Test
    void whatCannotBeImportedSaysWhy() {
        assertThatThrownBy(() -> ImportReader.pasted("curl 'http://x"))
                .hasMessage("The command has a quote that is not closed.");
        assertThatThrownBy(() -> ImportReader.pasted("curl -d @body.json http://x"))
                .isInstanceOfSatisfying(
                        ClientException.class,
                        e -> assertThat(e.advice())
                                .isEqualTo("The command: the option -d, which names a file, is left out."));
    }

    @Test
    void aCommandThatIsCutAnywhereIsImportedOrRefusedInWords() {
        commands()
                .forEach(command -> IntStream.range(0, command.length()).forEach(length -> {
                    try {
                        assertThat(ImportReader.pasted(command.substring(0, length))
                                        .operations())
                                .hasSize(1);
                    } catch (ClientException refusal) {
                        assertThat(refusal.kind()).isEqualTo(ClientException.Kind.INVALID_INPUT);
                    }
                }));
    }
}
