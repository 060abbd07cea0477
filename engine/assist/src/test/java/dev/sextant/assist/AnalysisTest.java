package dev.sextant.assist;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.error.Diagnostic;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnalysisTest {
    @Test
    void aMisspeltFieldIsFoundAtItsPlace() {
        List<Diagnostic> found =
                Analysis.of(Fixtures.SCHEMA, "{ vessel { nmae } }").diagnostics();

        assertThat(found).hasSize(1);
        assertThat(found.get(0).suggestions()).containsExactly("name");
        assertThat(found.get(0).locations().get(0).text()).isEqualTo("nmae");
    }

    @Test
    void aHalfTypedTextIsStillValidated() {
        assertThat(Analysis.of(Fixtures.SCHEMA, "{ vessel { nmae } clock(zone: ) }")
                        .diagnostics())
                .extracting(Diagnostic::rule)
                .containsExactly("FieldsOnCorrectType", "Syntax");
    }

    @Test
    void withoutASchemaOnlySyntaxIsChecked() {
        assertThat(Analysis.of(null, "{ anything }").diagnostics()).isEmpty();
        assertThat(Analysis.of(null, "{ anything").diagnostics())
                .extracting(Diagnostic::rule)
                .containsExactly("Syntax");
    }

    @Test
    void anEmptyTextHasNoProblemsAndNoOperation() {
        Analysis analysis = Analysis.of(Fixtures.SCHEMA, "# nothing yet\n");

        assertThat(analysis.diagnostics()).isEmpty();
        assertThat(analysis.operationAt(3)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '=', textBlock = """
            query Hot { t|ea } query Cold { ice }                       = Hot
            query Hot { tea } |query Cold { ice }                       = Cold
            query Hot { tea } | ⏎query Cold { ice }                     = Hot
            query Hot { tea }⏎|⏎query Cold { ice }                      = Hot
            query Hot { tea }⏎⏎|# iced⏎query Cold { ice }               = Cold
            |⏎query Hot { tea } query Cold { ice }                      = Hot
            query Hot { tea } query Cold { ice }⏎⏎|                     = Cold
            query Hot { ...F } query Cold { ice } fragment F on T { |a } = Hot
            """)
    void theCaretChoosesTheOperation(String line, String expected) {
        String marked = line.replace('⏎', '\n');

        OperationDefinition chosen = Analysis.of(null, Fixtures.text(marked))
                .operationAt(Fixtures.caret(marked))
                .orElseThrow();

        assertThat(chosen.name()).hasToString(expected);
    }
}
