package dev.sextant.client.internal.net;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sextant.client.ClientException;
import dev.sextant.client.Route;
import java.util.Map;
import java.util.Optional;
import okhttp3.HttpUrl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProxyResolverTest {
    private static final Route SYSTEM = new Route.SystemProxy("", "", "");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            example.com             | https://api.example.com | true
            .example.com            | https://example.com     | true
            a.test, *.EXAMPLE.com   | https://api.example.com | true
            example.com             | https://badexample.com  | false
            example.com:8443        | https://example.com     | false
            example.com:443         | https://example.com     | true
            *                       | http://10.1.2.3         | true
            10.0.0.0/8              | http://10.1.2.3         | true
            10.0.0.0/16             | http://10.1.2.3         | false
            2.3                     | http://10.1.2.3         | false
            fd00::/8                | http://[fd00::2]:4000   | true
            [fd00:0::2]:4000        | http://[fd00::2]:4000   | true
            10.0.0.0/8              | http://example.com      | false
            """)
    void noProxyIsReadAsOtherToolsReadIt(String list, String url, boolean direct) {
        Map<String, String> variables = Map.of("NO_PROXY", list, "ALL_PROXY", "proxy.test:3128");

        assertThat(choose(SYSTEM, url, variables).isEmpty()).isEqualTo(direct);
        assertThat(choose(new Route.Via("other.test:1", "", "", ""), url, variables)
                        .isEmpty())
                .isEqualTo(direct);
    }

    @Test
    void eachSchemeHasItsVariableAndLowerCaseWins() {
        Map<String, String> variables = Map.of(
                "https_proxy", "http://secure.test:80/", "HTTPS_PROXY", "loser.test", "HTTP_PROXY", "plain.test");

        assertThat(choose(SYSTEM, "https://example.com", variables)).asString().isEqualTo("Optional[secure.test:80]");
        assertThat(choose(SYSTEM, "http://example.com", variables)).asString().isEqualTo("Optional[plain.test:1080]");
        assertThat(choose(new Route.Direct(), "http://example.com", variables)).isEmpty();
    }

    @Test
    void loopbackGoesThroughTheSystemsProxyOnlyIfThatIsOnLoopbackToo() {
        assertThat(choose(SYSTEM, "http://localhost:4000", Map.of("http_proxy", "proxy.test:3128")))
                .isEmpty();
        assertThat(choose(SYSTEM, "http://localhost:4000", Map.of("http_proxy", "127.0.0.1:3128")))
                .isPresent();
    }

    @ParameterizedTest
    @ValueSource(strings = {"socks", "socks5", "SOCKS5H"})
    void socksMeansVersionFive(String scheme) {
        assertThat(choose(SYSTEM, "https://example.com", Map.of("all_proxy", scheme + "://proxy.test:9050/")))
                .contains(new ProxyConfig(true, "proxy.test", 9050, ""));
    }

    @ParameterizedTest
    @CsvSource({"all_proxy, socks4://proxy.test", "HTTP_PROXY, http://", "ALL_PROXY, socks://u:planted@proxy.test"})
    void aBadValueNamesItsVariableAndLeavesLoopbackAlone(String name, String value) {
        assertThatThrownBy(() -> choose(SYSTEM, "http://example.com", Map.of(name, value)))
                .message()
                .contains("the environment variable " + name)
                .doesNotContain("planted");
        assertThat(choose(SYSTEM, "http://localhost:4000", Map.of(name, value))).isEmpty();
    }

    @Test
    void theSystemsProxyTakesTheUsersPassword() {
        assertThat(choose(
                                new Route.SystemProxy("a", "b", ""),
                                "http://example.com",
                                Map.of("http_proxy", "proxy.test:3128"))
                        .orElseThrow()
                        .authorization())
                .isEqualTo("Basic YTpi");
    }

    @ParameterizedTest
    @ValueSource(strings = {"https://u:planted@proxy.test", "http://u:planted@", "socks5://u:planted@proxy.test"})
    void anUnusableProxyIsRefusedWithoutItsPassword(String proxy) {
        assertThatThrownBy(() -> choose(new Route.Via(proxy, "", "", ""), "http://example.com", Map.of()))
                .isInstanceOf(ClientException.class)
                .message()
                .contains("proxy")
                .doesNotContain("planted");
    }

    private static Optional<ProxyConfig> choose(Route route, String url, Map<String, String> variables) {
        return ProxyResolver.choose(route, HttpUrl.get(url), variables::get);
    }
}
