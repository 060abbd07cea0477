package dev.sextant.app.cli;

import dev.sextant.app.workspace.Api;
import dev.sextant.mock.generated.DataSettings;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --seed}. */
final class SeedOption {
    @Option(names = "--seed", paramLabel = "N", description = "For generated data: the same seed, the same data.")
    @Nullable
    Long seed;

    /** The environment's settings, if there is one, with the seed that was given. */
    DataSettings settings(Optional<NamedEnvironment> environment) {
        DataSettings settings = environment.map(NamedEnvironment::data).orElse(DataSettings.seeded(Api.DEFAULT_SEED));
        return seed == null ? settings : settings.withSeed(seed);
    }
}
