package dev.sextant.core.ast;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.core.language.Parser;
import dev.sextant.core.print.Printer;
import dev.sextant.core.traversal.Visitor;
import dev.sextant.core.traversal.Walker;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NodeTextTest {
    @Test
    void aNodesStringIsItsGraphqlText() {
        Document document = Parser.parseStrict("{port(near:{lat:60}){name}}");
        Field port =
                (Field) document.operations().get(0).selectionSet().selections().get(0);

        assertThat(port).hasToString("port(near: { lat: 60 }) {\n  name\n}");
        assertThat(port.arguments()).hasToString("[near: { lat: 60 }]");
    }

    @Test
    void everyKindOfNodePrintsItselfEvenWithASyntaxError() {
        Document document = Parser.parse("""
                        query Q($v: [Int!] = [1]) @d { a(b: {c: 1.5, d: "e", f: true, g: null, h: I, j: $v}) ...F ... { k } }
                        fragment F on T { l(missing: ) }
                        schema { query: T } type T { m(n: Int): Int } enum E { V } directive @d on QUERY
                        """).document();
        Set<Class<?>> seen = new HashSet<>();

        Walker.walk(document, cursor -> {
            assertThat(cursor.node()).hasToString(Printer.print(cursor.node()));
            seen.add(cursor.node().getClass());
            return Visitor.Step.CONTINUE;
        });

        assertThat(seen).containsAll(recordsOf(Node.class).toList());
    }

    private static Stream<Class<?>> recordsOf(Class<?> type) {
        return type.isSealed()
                ? Arrays.stream(type.getPermittedSubclasses()).flatMap(NodeTextTest::recordsOf)
                : Stream.of(type);
    }
}
