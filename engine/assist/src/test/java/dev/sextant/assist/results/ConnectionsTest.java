package dev.sextant.assist.results;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.core.language.Parsed;
import dev.sextant.core.language.Parser;
import dev.sextant.core.print.Printer;
import dev.sextant.core.schema.Schema;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConnectionsTest {
    private static final Schema SCHEMA = Schema.unchecked(Parser.parseStrict("""
            scalar Cursor
            type Query { ships(first: Int, last: Int, after: Cursor): Ships, ports: [Port] }
            type Mutation { ships(first: Int, after: Cursor): Ships }
            type Port { ships(first: Int, after: Cursor): Ships }
            type Ships { count: Int, nodes: [Ship], pageInfo: PageInfo }
            type Ship { name: String }
            type PageInfo { hasNextPage: Boolean, endCursor: Cursor }"""));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            { ships { nodes { name } } } | query($after:Cursor){ships(after:$after){nodes{name} pageInfo{hasNextPage endCursor}}}
            query Q($after: Int) { ships(first: $after, after: "x") { nodes { name } pageInfo { more: hasNextPage } } } | query Q($after:Int $after2:Cursor="x"){ships(first:$after after:$after2){nodes{name} pageInfo{more:hasNextPage endCursor}}}
            { ...F } fragment F on Query { ships { nodes { name } } } | query($after:Cursor){...F} fragment F on Query{ships(after:$after){nodes{name} pageInfo{hasNextPage endCursor}}}
            """)
    void whatPagingLacksIsAdded(String before, String after) {
        Connections connections = of(before);

        String completed =
                connections.complete(connections.all().get(0), 0).edit().applyTo(before);

        assertThat(Printer.print(Parser.parseStrict(completed))).isEqualTo(Printer.print(Parser.parseStrict(after)));
        assertThat(of(completed).all().get(0).canBePaged()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{ ports { ships { nodes { name } } } }",
                "{ ships(last: 2) { nodes { name } } }",
                "{ ships { count } }",
                "mutation { ships { nodes { name } } }",
                "{ ...F } fragment F on Query { ...F }"
            })
    void whatCannotBeFollowedForwardIsNoConnection(String operation) {
        assertThat(of(operation).all()).isEmpty();
    }

    @Test
    void theOneThatCanBePagedComesFirst() {
        assertThat(
                        of("query($c: Cursor) { a: ships { nodes { name } } b: ships(after: $c) { nodes { name } pageInfo { hasNextPage endCursor } } }")
                                .all())
                .extracting(Connection::path)
                .containsExactly(List.of("b"), List.of("a"));
    }

    private static Connections of(String text) {
        Parsed parsed = Parser.parse(text);
        return Connections.of(SCHEMA, parsed, parsed.document().operations().get(0));
    }
}
