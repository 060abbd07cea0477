package dev.sextant.app.run;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What all the requests of one run have in common.
 *
 * @param login the one to run when needed; empty for the login itself
 */
record RunPlan(Destination destination, Scripts scripts, Optional<Login> login, RunPolicy policy) {
    /** A copy is for the server even while the embedded engine stands in for it. */
    RunPlan onServerIfAny() {
        return new RunPlan(
                Destination.of(destination.connection(), Destination.Target.BY_ENDPOINT, destination.engine()),
                scripts,
                login,
                policy);
    }

    String adviceOnRefusedMutation(Map<String, @Nullable Object> typedVariables) {
        return "The server refused the credentials. The mutation was not sent again; run it once more, and it gets new ones."
                + login.filter(each ->
                                each.neededBy(destination, typedVariables).isEmpty())
                        .map(each -> " A command forgets its cookies, so there name " + each.name() + " before it.")
                        .orElse("");
    }
}
