package dev.sextant.app.run;

import dev.sextant.app.project.environments.Captures;
import dev.sextant.app.project.environments.ResolvedEnvironment;
import dev.sextant.client.Response;
import dev.sextant.client.ResponseEvent;
import java.util.Map;

/** What the captures and scripts of a run leave behind: values in the session, and lines for the front end. */
record RunEffects(EnvironmentSession session, RunPlan plan) implements Scripts.Effects {
    /** A capture that fails is only advice, since the response is still good. */
    void capture(ResolvedEnvironment resolved, Response response, RequestCall call) {
        try {
            if (plan.destination().feedsCaptures()) {
                keep(resolved, resolved.captures().takeFrom(response));
            }
        } catch (RuntimeException | Error e) {
            call.emit(new ResponseEvent.Advice("Nothing was captured from the response: "
                    + resolved.redactor().redactAnywhere(e.toString())));
        }
    }

    @Override
    public void log(String script, String line) {
        plan.policy().log(script, line);
    }

    @Override
    public void keep(ResolvedEnvironment origin, Map<String, Object> values) {
        if (plan.destination().feedsCaptures()) {
            keep(origin, origin.captures().keep(values));
        }
    }

    private void keep(ResolvedEnvironment origin, Captures.CapturedValues found) {
        if (!found.isEmpty()) {
            session.keep(origin, found);
            plan.policy().captured(found);
        }
    }
}
