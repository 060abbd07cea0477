package dev.sextant.core.differential;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.core.Fixtures;
import dev.sextant.core.ast.Document;
import dev.sextant.core.ast.ObjectValue;
import dev.sextant.core.definition.Schemas;
import dev.sextant.core.error.Diagnostic;
import dev.sextant.core.generation.Dice;
import dev.sextant.core.generation.Faults;
import dev.sextant.core.generation.OperationGenerator;
import dev.sextant.core.language.Parser;
import dev.sextant.core.schema.NonNullType;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.traversal.Cursor;
import dev.sextant.core.traversal.Walker;
import dev.sextant.core.validation.Validator;
import dev.sextant.core.validation.internal.operation.OperationRules;
import dev.sextant.peers.Oracle;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("interop")
class ValidationAgainstGraphqlJsTest {
    private static final int OPERATIONS_PER_SCHEMA = 3000;

    @Test
    void everyRuleFiresWhereItDoesInGraphqlJs() throws IOException {
        List<List<String>> findings = new ArrayList<>(compare(Fixtures.ZOO));
        findings.addAll(compare(Fixtures.github()));

        Set<String> fired = findings.stream()
                .flatMap(List::stream)
                .map(finding -> finding.replaceAll(" .*", "Rule"))
                .collect(Collectors.toSet());
        assertThat(fired)
                .containsExactlyInAnyOrderElementsOf(OperationRules.ALL.stream()
                        .map(rule -> rule.getClass().getSimpleName())
                        .toList());
        assertThat(findings.stream().filter(List::isEmpty).count())
                .as("valid operations")
                .isGreaterThan(1000);
    }

    private static List<List<String>> compare(Schema schema) throws IOException {
        List<String> texts = new ArrayList<>();
        for (int seed = 0; seed < OPERATIONS_PER_SCHEMA; seed++) {
            Random random = Dice.seeded(seed);
            String text = OperationGenerator.generate(schema, random).text();
            for (int faults = seed % 3; faults > 0; faults--) {
                text = Faults.plant(schema, text, random);
            }
            texts.add(text);
        }
        List<List<String>> theirs = Oracle.ask("validate", Schemas.toSdl(schema), texts);
        Oracle.assertAgreement(texts, theirs, text -> {
            Document document = Parser.parseStrict(text);
            return Validator.validate(schema, document).stream()
                    .filter(found -> !isAboutNonNullOneOf(found, schema, document))
                    .map(Answers::finding)
                    .toList();
        });
        return theirs;
    }

    /** A deliberate difference: graphql-js lets a nullable variable into a OneOf input object whose own type is non-null. */
    private static boolean isAboutNonNullOneOf(Diagnostic found, Schema schema, Document document) {
        if (!found.message().contains("to be the one field")) {
            return false;
        }
        Cursor place = Walker.at(schema, document, found.locations().get(1).start());
        while (!(place.node() instanceof ObjectValue)) {
            place = place.parent();
        }
        return place.inputType() instanceof NonNullType;
    }
}
