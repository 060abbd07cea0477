package dev.sextant.app.desktop.state.environments;

import dev.sextant.app.project.environments.Environment;
import dev.sextant.app.project.files.ProjectFolder;
import javafx.util.Subscription;

/** Where requests go, and with what settings. Work that repeats by itself holds only while this stays the same. */
public record RequestTarget(
        EnvironmentsModel.EnvironmentKey key, Environment environment, boolean embedded, boolean trusted) {

    /** Unlike the resolved environment, it does not change when a value is captured. */
    public static RequestTarget of(EnvironmentsModel environments) {
        return new RequestTarget(
                EnvironmentsModel.EnvironmentKey.of(environments.resolved()),
                environments.effective(),
                environments.embedded().get(),
                environments.workspace().folder().map(ProjectFolder::trusted).orElse(true));
    }

    /** Calls back whenever the target is no longer this one. */
    public Subscription whenLeft(EnvironmentsModel environments, Runnable left) {
        Runnable check = () -> {
            if (!equals(of(environments))) {
                left.run();
            }
        };
        return Subscription.combine(
                environments.resolvedProperty().subscribe((before, now) -> check.run()),
                environments.embedded().subscribe((before, now) -> check.run()));
    }
}
