package dev.sextant.app.project.environments;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.project.connection.ConnectionSetting;
import dev.sextant.app.project.yaml.Yaml;
import dev.sextant.core.source.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EnvironmentCredentialsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            headers: {Authorization: Bearer PLANTED}               | "Bearer {{secret.authorization}}"
            disabledHeaders: {X-Api-Key: PLANTED}                  | "{{secret.api_key}}"
            headers: {X-Odd: Bearer PLANTED}                       | "Bearer {{secret.odd}}"
            headers: {Cookie: [PLANTED, PLANTED]}                  | ["{{secret.cookie}}","{{secret.cookie}}"]
            auth: {password: PLANTED}                              | "{{secret.password}}"
            {auth: {token: PLANTED, key: '{{secret.token}}'}}      | "{{secret.token2}}"
            endpoint: https://me:PLANTED@x.test/a@b                | "https://me:{{secret.endpoint_password}}@x.test/a@b"
            endpoint: https://x.test/?v=1&api_key=PLANTED          | "https://x.test/?v=1&api_key={{secret.api_key}}"
            proxy: {url: 'me:PLANTED@proxy:80'}                    | "me:{{secret.proxy_password}}@proxy:80"
            subscriptions: {initPayload: {a: {authToken: PLANTED}}}| "{{secret.authtoken}}"
            {headers: {Cookie: '{{a}}'}, variables: {a: '{{b}}', b: PLANTED}} | "b":"{{secret.b}}"
            """)
    void eachCredentialGivesWayToAPlaceholder(String yaml, String written) {
        EnvironmentCredentials found = EnvironmentCredentials.in(environment(yaml));

        assertThat(found.environment().tree().text()).contains(written).doesNotContain("PLANTED");
        assertThat(found.secrets().values()).containsExactly("PLANTED");
    }

    @Test
    void aTokenBesideAPlaceholderIsFound() {
        assertThat(EnvironmentCredentials.in(environment("headers: {Cookie: 'a={{a}}; sid=0123456789abcdef01=='}"))
                        .environment()
                        .tree()
                        .text())
                .isEqualTo("{\"headers\":{\"Cookie\":\"a={{a}}; sid={{secret.cookie}}\"}}");
    }

    @Test
    void aPayloadThatIsHalfTypedIsNotWritten() {
        Environment typing = Environment.named("a").with(ConnectionSetting.INIT_PAYLOAD, "{\"token\": \"PLANTED");

        assertThat(EnvironmentCredentials.in(typing).environment().tree().text())
                .isEqualTo("{}");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "headers: {Authorization: 'Bearer {{secret.a_rather_long_name}}', X-Team: ports}",
                "headers: {Authorization: Bear}",
                "endpoint: https://x.test:8443/@scope?v=1",
                "variables: {nextToken: abc, pageSize: 20}"
            })
    void allElseStaysAsItIs(String yaml) {
        assertThat(EnvironmentCredentials.in(environment(yaml)).environment()).isEqualTo(environment(yaml));
    }

    private static Environment environment(String yaml) {
        return new Environment("test", Yaml.read(Source.of(yaml)));
    }
}
