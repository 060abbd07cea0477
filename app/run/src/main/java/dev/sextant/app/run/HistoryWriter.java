package dev.sextant.app.run;

import dev.sextant.app.project.environments.ResolvedEnvironment;
import dev.sextant.app.project.secrets.Redactor;
import dev.sextant.app.storage.database.HistoryEntry;
import dev.sextant.app.storage.database.HistoryStore;
import java.util.HashSet;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.Executor;

/** Writes runs into the history, without the secrets that are known. Any thread may use it. */
public final class HistoryWriter {
    private final HistoryStore history;
    private final Executor inOrder;

    /** The secrets that older runs have been searched for. */
    private final Set<String> withheld = new HashSet<>();

    /** The executor does the writes one after another, and deals with their failures. */
    public HistoryWriter(HistoryStore history, Executor inOrder) {
        this.history = history;
        this.inOrder = inOrder;
    }

    /** Takes secrets that have only now become known out of the runs that are stored. */
    public void withholdSecrets(Redactor redactor) {
        inOrder.execute(() -> withhold(redactor));
    }

    PendingEntry newEntry(ResolvedEnvironment resolved) {
        return new PendingEntry(resolved);
    }

    private void withhold(Redactor redactor) {
        for (String secret : redactor.secrets()) {
            if (!withheld.contains(secret)) {
                Redactor.searchTerms(secret).forEach(term -> history.withhold(term, redactor));
                withheld.add(secret);
            }
        }
    }

    /** The row of one run. The first write adds it, and later ones replace its response. */
    final class PendingEntry {
        private final ResolvedEnvironment resolved;
        private OptionalLong id = OptionalLong.empty();

        private PendingEntry(ResolvedEnvironment resolved) {
            this.resolved = resolved;
        }

        void write(HistoryEntry run, HistoryEntry.Exchange exchange) {
            inOrder.execute(() -> {
                Redactor redactor = resolved.redactor();
                withhold(redactor);
                HistoryEntry.Exchange clean = new HistoryEntry.Exchange(
                        exchange.sent().redacted(redactor), exchange.response().map(redactor::redact));
                if (id.isPresent()) {
                    history.replaceResponse(id.getAsLong(), run, clean);
                } else {
                    id = OptionalLong.of(
                            history.add(resolved.placeholderSources().workspaceKey(), run, clean));
                }
            });
        }
    }
}
