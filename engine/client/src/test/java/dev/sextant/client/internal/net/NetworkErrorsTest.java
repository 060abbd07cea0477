package dev.sextant.client.internal.net;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.client.internal.call.SecretMasker;
import java.net.URI;
import java.net.UnknownHostException;
import org.junit.jupiter.api.Test;

class NetworkErrorsTest {
    @Test
    void anUnknownHostIsNamed() {
        assertThat(new NetworkErrors(new SecretMasker())
                        .connecting(URI.create("http://typo.invalid:81/"), new UnknownHostException(), null, null)
                        .describe())
                .isEqualTo(
                        "The host typo.invalid is unknown.\nCheck its spelling, your network or VPN, and whether you need a proxy.");
    }
}
