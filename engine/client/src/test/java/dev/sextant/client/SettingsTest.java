package dev.sextant.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
    @ParameterizedTest
    @ValueSource(strings = {"X-Key: secret\r\nX-Other: 1", "X-Key: secret\n", "X-Key: a\rb"})
    void aHeaderWithALineBreakIsRefusedWithoutRepeatingIt(String header) {
        assertThatThrownBy(() -> Header.parse(header)).hasMessage("The value of the header X-Key holds a line break.");
    }

    @Test
    void aPastedCurlyQuoteInAHeaderIsNamed() {
        assertThatThrownBy(() -> Header.parse("X-Key: “k”"))
                .hasMessage("The value of the header X-Key holds the character U+201C.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Bearer secret", "Bearer secret: x", ": x"})
    void aHeaderWithoutAValidNameIsRefused(String header) {
        assertThatThrownBy(() -> Header.parse(header))
                .isInstanceOf(ClientException.class)
                .hasMessageNotContaining("secret");
    }

    @Test
    void theSocketUrlIsTheEndpointsUnlessSet() {
        Endpoint endpoint = Endpoint.of(" HTTPS://example.com/a b?k=1#top ");

        assertThat(endpoint.socketUrl()).hasToString("wss://example.com/a%20b?k=1");
        assertThat(endpoint.withSocketUrl("ws://[::1]:8/s").socketUrl()).hasToString("ws://[::1]:8/s");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "example.com/graphql", "ftp://example.com", "http://", "http://a:99999"})
    void whatIsNotAnHttpUrlIsRefused(String url) {
        assertThatThrownBy(() -> Endpoint.of(url)).hasMessage("\"" + url + "\" is not the URL of a server.");
    }
}
