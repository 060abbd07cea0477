package dev.sextant.core.traversal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sextant.core.ast.Document;
import dev.sextant.core.ast.Field;
import dev.sextant.core.ast.FieldDefinition;
import dev.sextant.core.ast.IntValue;
import dev.sextant.core.ast.ListValue;
import dev.sextant.core.ast.Name;
import dev.sextant.core.ast.OperationKind;
import dev.sextant.core.ast.Origin;
import dev.sextant.core.ast.Value;
import dev.sextant.core.ast.Values;
import dev.sextant.core.definition.Schemas;
import dev.sextant.core.language.Parser;
import dev.sextant.core.metadata.Key;
import dev.sextant.core.print.Printer;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class TransformerTest {
    private static final Key<Integer> COST = Key.named("cost");

    @Test
    void nodesAreReplacedAndRemovedAndTheRestIsShared() {
        Document before = Parser.parseStrict("query Q { x: a(b: 1) @c gone } fragment F on T { d }");

        Document after = Transformer.transform(before, cursor -> switch (Printer.compact(cursor.node())) {
            case "1" -> Values.of("one");
            case "Q", "x", "@c", "gone" ->
                cursor.parent().node() instanceof Field field && field.name() == cursor.node() ? cursor.node() : null;
            default -> cursor.node();
        });

        assertThat(Printer.compact(after)).isEqualTo("{a(b:\"one\")}fragment F on T{d}");
        assertThat(after.fragments().get(0)).isSameAs(before.fragments().get(0));
    }

    @Test
    void aChangeThatBreaksTheGrammarIsRefused() {
        Document document = Parser.parseStrict("{ a }");

        assertThatThrownBy(() ->
                        Transformer.transform(document, cursor -> cursor.node() instanceof Name ? null : cursor.node()))
                .hasMessage("The name of a Field cannot be removed.");
        assertThatThrownBy(() -> Transformer.transform(
                        document, cursor -> cursor.node() instanceof Field ? Values.of(1) : cursor.node()))
                .hasMessage("No IntValue can stand in the selections of a SelectionSet.");
    }

    @Test
    void metadataOnADefinitionReachesItsSchemaElementAndIsNoPartOfEquality() {
        Document plain = Parser.parseStrict("type Query { a: Int }");

        Document priced = Transformer.transform(
                plain,
                cursor -> cursor.node() instanceof FieldDefinition field
                        ? Transformer.attach(field, COST, 7)
                        : cursor.node());

        assertThat(priced).isEqualTo(plain);
        assertThat(Schemas.fromDocument(priced)
                        .orThrow()
                        .rootType(OperationKind.QUERY)
                        .field("a")
                        .metadata()
                        .get(COST))
                .isEqualTo(7);
    }

    @Test
    void aTreeOfAnyDepthIsWalkedAndTransformed() {
        Value deep = Values.of(1);
        for (int i = 0; i < 100_000; i++) {
            deep = new ListValue(List.of(deep), Origin.NONE);
        }
        List<Object> found = new ArrayList<>();

        Walker.walk(
                Transformer.transform(deep, cursor -> cursor.node() instanceof IntValue ? Values.of(2) : cursor.node()),
                cursor -> {
                    if (cursor.node() instanceof IntValue leaf) {
                        found.addAll(List.of(leaf.text(), cursor.ancestors().size()));
                    }
                    return Visitor.Step.CONTINUE;
                });

        assertThat(found).containsExactly("2", 100_000);
    }
}
