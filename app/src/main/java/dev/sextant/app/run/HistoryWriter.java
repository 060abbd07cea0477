package dev.sextant.app.run;

import dev.sextant.app.workspace.environments.Scope;
import dev.sextant.app.workspace.secrets.Redactor;
import dev.sextant.app.workspace.store.History;
import dev.sextant.app.workspace.store.Run;
import java.util.HashSet;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.Executor;

/** Writes runs into the history, without the secrets that are known. Any thread may use it. */
public final class HistoryWriter {
    private final History history;
    private final Executor inOrder;

    /** The secrets that older runs have been searched for. */
    private final Set<String> withheld = new HashSet<>();

    /** The executor does the writes one after another, and deals with their failures. */
    public HistoryWriter(History history, Executor inOrder) {
        this.history = history;
        this.inOrder = inOrder;
    }

    /** Takes secrets that have only now become known out of the runs that are stored. */
    public void withholdSecrets(Redactor redactor) {
        inOrder.execute(() -> withhold(redactor));
    }

    Entry newEntry(Scope scope) {
        return new Entry(scope);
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
    final class Entry {
        private final Scope scope;
        private OptionalLong id = OptionalLong.empty();

        private Entry(Scope scope) {
            this.scope = scope;
        }

        void write(Run run, Run.Exchange exchange) {
            inOrder.execute(() -> {
                Redactor redactor = scope.redactor();
                withhold(redactor);
                Run.Exchange clean = new Run.Exchange(
                        exchange.sent().redacted(redactor), exchange.response().map(redactor::redact));
                if (id.isPresent()) {
                    history.replaceResponse(id.getAsLong(), run, clean);
                } else {
                    id = OptionalLong.of(history.add(scope.surroundings().place(), run, clean));
                }
            });
        }
    }
}
