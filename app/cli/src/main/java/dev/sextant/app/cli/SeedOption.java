package dev.sextant.app.cli;

import dev.sextant.app.project.environments.EnvironmentConnection;
import dev.sextant.app.run.MockSetting;
import dev.sextant.mock.generated.DataSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --seed}. */
final class SeedOption {
    @Option(names = "--seed", paramLabel = "N", description = "For mock data: the same seed gives the same data.")
    @Nullable
    Long seed;

    /** The environment's settings, with the seed that was given. */
    DataSettings settings(EnvironmentConnection connection) {
        DataSettings settings = MockSetting.read(connection.resolved().environment());
        return seed == null ? settings : settings.withSeed(seed);
    }
}
