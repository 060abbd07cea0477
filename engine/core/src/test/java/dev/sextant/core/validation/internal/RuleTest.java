package dev.sextant.core.validation.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.core.Marked;
import dev.sextant.core.ast.Document;
import dev.sextant.core.error.Diagnostic;
import dev.sextant.core.error.Severity;
import dev.sextant.core.language.Parser;
import java.util.List;

/** The base of a rule's tests, which finds the rule's name in the class's. In the texts, {@code ‸} marks each expected place. */
public abstract class RuleTest {
    protected abstract List<Diagnostic> validate(Document document);

    protected final void accepts(String text) {
        assertThat(findings(text)).isEmpty();
    }

    protected final void reports(String marked, String... messages) {
        expect(Severity.ERROR, marked, messages);
    }

    protected final void warns(String marked, String... messages) {
        expect(Severity.WARNING, marked, messages);
    }

    private void expect(Severity severity, String marked, String... messages) {
        String text = Marked.of(marked).text();
        List<Diagnostic> found = findings(text);
        assertThat(found).map(Diagnostic::message).containsExactly(messages);
        assertThat(found).map(Diagnostic::severity).containsOnly(severity);
        assertThat(Marked.show(text, found)).isEqualTo(marked);
    }

    private List<Diagnostic> findings(String text) {
        String rule = getClass().getSimpleName().replace("RuleTest", "");
        return validate(Parser.parse(text).document()).stream()
                .filter(found -> found.rule().equals(rule))
                .toList();
    }
}
