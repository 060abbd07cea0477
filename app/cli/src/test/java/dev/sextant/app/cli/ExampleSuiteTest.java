package dev.sextant.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.peers.Peer;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** {@code examples/orders-tests}, on GraphQL Yoga. */
@Tag("interop")
class ExampleSuiteTest {
    private static final Path EXAMPLE = Path.of(System.getProperty("sextant.root"), "examples/orders-tests");

    @Test
    void itIsValidAndPasses() {
        assertThat(Outcome.of("check", EXAMPLE))
                .isEqualTo(new Outcome(0, "", "Checked 6 files: 0 errors, 0 warnings.\n"));
        try (Peer server = Peer.orders(false)) {
            Outcome outcome = Outcome.of("test", EXAMPLE, "--env", "local", "--endpoint", server.url(), "--jobs", 2);

            assertThat(outcome.out()).startsWith("2 passed, in ");
            assertThat(outcome.code()).isZero();
        }
    }

    @Test
    void itFindsABug() {
        try (Peer server = Peer.orders(true)) {
            Outcome outcome = Outcome.of("test", EXAMPLE, "--env", "local", "--endpoint", server.url());

            assertThat(outcome.out())
                    .contains(
                            "checkout.test.yaml, row 2\n",
                            "checkout.test.yaml:14: step 2 (Create): $.data.createOrder.total: The value is not as expected.\n    expected: 24.75\n    actual:   16.5\n1 passed, 1 failed");
            assertThat(outcome.code()).isEqualTo(1);
        }
    }
}
