package dev.sextant.app.project.secrets;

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

    @Test
    void aSecretIsFoundUnderAnyEscapeAndTheTextStaysJson() {
        redactor.add("ab+cd/12\"", "token");

        assertThat(redactor.redact("""
                {"a": "ab\\u002Bcd\\/12\\"", "b": "{\\"c\\": \\"ab\\\\u002bcd/12\\\\\\"\\"}", "d": "ab&#43;cd/12&quot;", "e": "ab+cd/12"}""")).isEqualTo("""
                {"a": "{{secret.token}}", "b": "{\\"c\\": \\"{{secret.token}}\\"}", "d": "{{secret.token}}", "e": "ab+cd/12"}""");
    }

    @Test
    void aSecretIsFoundInABlockStringAndAsAKeyThatIsNoWord() {
        redactor.add("tok-4711", "token");

        assertThat(redactor.redact("{ a(b: \"\"\"\n  \"x\" tok-4711\n\"\"\") }"))
                .isEqualTo("{ a(b: \"\"\"\n  \"x\" {{secret.token}}\n\"\"\") }");
        assertThat(redactor.redact("{\"tok-4711\": 1}")).isEqualTo("{\"{{secret.token}}\": 1}");
    }

    @Test
    void aSecretThatIsLearnedLaterIsFoundInBasicAuthenticationToo() {
        redactor.add("another", "token");
        assertThat(redactor.redactAnywhere("Basic YW5uaWU6c3dvcmRmaXNo")).isEqualTo("Basic YW5uaWU6c3dvcmRmaXNo");

        redactor.add("swordfish", "pw");

        assertThat(redactor.redactAnywhere("Basic YW5uaWU6c3dvcmRmaXNo")).isEqualTo("Basic YW5uaWU6{{secret.pw}}");
    }
}
