package dev.sextant.app.storage.database;

import dev.sextant.app.project.secrets.Redactor;
import dev.sextant.app.project.yaml.ValueTree;
import dev.sextant.client.json.Json;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/**
 * A run in the history.
 *
 * @param name that of the operation, or its first fields
 * @param environment where it ran, for the user to read
 * @param status the HTTP status; 0 if there was none
 */
public record HistoryEntry(
        long id,
        boolean pinned,
        Instant sent,
        String name,
        String environment,
        RunStatus outcome,
        int status,
        Duration elapsed) {
    /** How a run ended. */
    public enum RunStatus {
        SUCCEEDED,
        HAD_ERRORS,
        FAILED,
        STOPPED
    }

    /**
     * All that was sent, with its placeholders unfilled and its credentials withheld.
     *
     * @param fragments the shared ones that were appended to the document
     * @param connection the environment's endpoint, headers and other settings, as {@code sextant.yaml} has them
     * @param settings the YAML of the request settings, those of the folders included
     * @param wire the request as it went out, with every value in it but the secrets: its first line, its headers, an empty line and its body
     */
    public record Sent(
            String document,
            String fragments,
            String operationName,
            String variables,
            ValueTree connection,
            String settings,
            String wire) {
        public Sent redacted(Redactor redactor) {
            return new Sent(
                    WithheldSecrets.from(document, redactor),
                    WithheldSecrets.from(fragments, redactor),
                    operationName,
                    WithheldSecrets.from(variables, redactor),
                    new ValueTree(Json.parse(redactor.redact(connection.text()))),
                    WithheldSecrets.fromYaml(settings, redactor),
                    redactor.redactAnywhere(wire));
        }

        String toJson() {
            return Json.write(ValueTree.EMPTY
                    .with("document", document)
                    .with("fragments", fragments)
                    .with("operationName", operationName)
                    .with("variables", variables)
                    .with("connection", connection.value())
                    .with("settings", settings.isEmpty() ? null : settings)
                    .with("wire", wire.isEmpty() ? null : wire)
                    .asMap());
        }

        static Sent fromJson(String json) {
            ValueTree sent = new ValueTree(Json.parse(json));
            return new Sent(
                    sent.get("document").text(),
                    sent.get("fragments").text(),
                    sent.get("operationName").text(),
                    sent.get("variables").text(),
                    sent.get("connection"),
                    sent.get("settings").text(),
                    sent.get("wire").text());
        }
    }

    /** What was sent, and the response if one came and was small enough. Of a subscription, that is the last. */
    public record Exchange(Sent sent, Optional<String> response) {}
}
