package dev.sextant.app.workspace.secrets;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RedactorTest {
    private final Redactor redactor = new Redactor();

    @Test
    void aSecretGivesWayToItsPlaceholderHoweverJsonSpellsIt() {
        redactor.add("a/b\"c-123", "token");

        assertThat(redactor.redact(
                        "{\"x\": \"Bearer a/b\\\"c-123\", \"y\": \"a\\/b\\\"c-123\", \"z\": \"?t=a%2Fb%22c-123\"}"))
                .isEqualTo(
                        "{\"x\": \"Bearer {{secret.token}}\", \"y\": \"{{secret.token}}\", \"z\": \"?t={{secret.token}}\"}");
    }

    @Test
    void namesAndKeysStayEvenIfOneIsThePassword() {
        redactor.add("password", "pw");

        assertThat(redactor.redact("{ in(password: \"password\") } # password"))
                .isEqualTo("{ in(password: \"{{secret.pw}}\") } # {{secret.pw}}");
        assertThat(redactor.redact("{\"password\": 1}")).isEqualTo("{\"password\": 1}");
    }
}
