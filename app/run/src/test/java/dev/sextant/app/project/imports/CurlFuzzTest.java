package dev.sextant.app.project.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.project.files.VariablesParser;
import dev.sextant.app.results.copy.CredentialMasking;
import dev.sextant.app.results.copy.CurlWriter;
import dev.sextant.client.ClientException;
import dev.sextant.client.Endpoint;
import dev.sextant.client.Request;
import dev.sextant.peers.FuzzTarget;
import java.util.List;
import java.util.Map;

/** Any command is imported or refused in words, and a request that Sextant copies as curl comes back as it was. */
class CurlFuzzTest extends FuzzTarget {
    private static final Endpoint ENDPOINT = Endpoint.of("http://localhost/graphql");

    @Override
    protected void check(byte[] input) {
        String text = new String(input, UTF_8);
        importOrRefuse(ImportReader.isPasted(text) ? text : "curl " + text);
        // Line ends are made line feeds, and placeholders are translated, both on purpose.
        if (!text.contains("\r") && !text.contains("{{")) {
            assertThat(ShellWords.of("curl '" + text.replace("'", "'\\''") + "'"))
                    .isEqualTo(List.of("curl", text));
            Request request = Request.of("{ a } # " + text).withVariables(Map.of("v", text));
            ImportResult imported = ImportReader.pasted(CurlWriter.of(
                    ENDPOINT.withQueriesByGet(input.length % 2 == 0), request, CredentialMasking.INCLUDED));
            assertThat(imported.operations()).hasSize(1);
            assertThat(imported.operations().get(0).text()).isEqualTo(request.document());
            assertThat(VariablesParser.parse(imported.operations().get(0).variables()))
                    .isEqualTo(request.variables());
            assertThat(imported.environments().get(0).endpoint()).isEqualTo("http://localhost/graphql");
        }
    }

    private static void importOrRefuse(String command) {
        ImportResult imported;
        try {
            imported = ImportReader.pasted(command);
        } catch (ClientException refused) {
            assertThat(refused.getMessage()).isNotBlank();
            return;
        }
        assertThat(imported.operations()).isNotEmpty();
        imported.operations()
                .forEach(operation -> assertThat(operation.path())
                        .isNotBlank()
                        .doesNotContain("/", "\\")
                        .doesNotStartWith("."));
        imported.environments()
                .forEach(environment -> assertThat(
                                environment.withSettings(environment.settings()).settings())
                        .isEqualTo(environment.settings()));
    }
}
