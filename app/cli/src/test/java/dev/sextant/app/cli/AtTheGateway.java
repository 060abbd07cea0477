package dev.sextant.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.peers.OrdersGateway;
import dev.sextant.peers.OrdersProject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a gateway and a project for it. */
abstract class AtTheGateway {
    final OrdersGateway gateway = new OrdersGateway();
    OrdersProject project;

    @BeforeEach
    void choosePlace(@TempDir Path folder) throws IOException {
        project = new OrdersProject(folder.toRealPath(), gateway);
    }

    @AfterEach
    void stopGateway() {
        gateway.close();
    }

    /** Runs in the environment "dev". A word that ends in ".graphql" is a file of the project. */
    Outcome run(String... words) {
        return Outcome.of(Stream.of(
                        Stream.of("run", "--env", "dev"),
                        Stream.of(words).map(word -> word.endsWith(".graphql") ? project.file(word) : word))
                .flatMap(part -> part)
                .toArray());
    }

    Outcome runTimes(int times, String file) {
        return run(Collections.nCopies(times, file).toArray(String[]::new));
    }

    void assertRefused(Outcome outcome, String message) {
        assertThat(outcome.err()).contains("sextant: " + message);
        assertThat(outcome.code()).isEqualTo(2);
        assertThat(gateway.received()).isEmpty();
    }
}
