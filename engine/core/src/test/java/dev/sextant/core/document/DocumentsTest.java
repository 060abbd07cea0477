package dev.sextant.core.document;

import static dev.sextant.core.ast.TypeRef.BOOLEAN;
import static dev.sextant.core.ast.TypeRef.ID;
import static dev.sextant.core.ast.TypeRef.INT;
import static dev.sextant.core.document.Documents.variable;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sextant.core.Fixtures;
import dev.sextant.core.ast.Document;
import dev.sextant.core.language.Parser;
import dev.sextant.core.print.Printer;
import dev.sextant.core.validation.Validator;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class DocumentsTest {
    private static final Fragment NAMED = Documents.fragment(
            "Named",
            "Animal",
            f -> f.field(
                    "name",
                    name -> name.argument("upper", variable("loud", BOOLEAN).withDefault(false))));

    @Test
    void variablesAndFragmentsAreDefinedOnceWhereverTheyAreUsed() {
        Fragment circle =
                Documents.fragment("Circle", "Animal", f -> f.field("friends", friends -> friends.spread(NAMED)));

        Document document = Documents.query(
                "Visit",
                q -> q.directive("tag", Map.of("name", "t"))
                        .field(
                                "animals",
                                f -> f.alias("all")
                                        .spread(circle)
                                        .spread(NAMED, "skip", Map.of("if", false))
                                        .on("Otter", otter -> otter.select("stones", "diet")))
                        .group(g -> g.directive("defer")
                                .field("echo", f -> f.argument("ids", List.of(variable("id", ID), 2)))));

        assertThat(Printer.compact(document))
                .isEqualTo(
                        "query Visit($loud:Boolean=false$id:ID)@tag(name:\"t\"){all:animals{...Circle...Named@skip(if:false)...on Otter{stones diet}}...@defer{echo(ids:[$id 2])}}"
                                + "fragment Circle on Animal{friends{...Named}}fragment Named on Animal{name(upper:$loud)}");
        assertThat(Validator.validate(Fixtures.ZOO, document)).isEmpty();
    }

    @Test
    void valuesStayValues() {
        List<Object> values = Arrays.asList(
                "\") { evil } #\n\\",
                'c',
                9007199254740993L,
                new BigDecimal("1.00000000000000000007"),
                1e21,
                true,
                null,
                Thread.State.NEW,
                new int[] {1},
                Map.of("k", Set.of()));

        Document document = Documents.mutation("M", m -> m.field("a", f -> f.argument("b", values)));

        assertThat(Printer.compact(document))
                .isEqualTo(
                        "mutation M{a(b:[\"\\\") { evil } #\\n\\\\\" \"c\" 9007199254740993 1.00000000000000000007 1.0E21 true null NEW[1]{k:[]}])}");
        assertThat(Parser.parseStrict(Printer.print(document))).isEqualTo(document);
    }

    @Test
    void whatCannotBeWrittenIsRefused() {
        assertRefused(q -> q.select("a } evil {"), "\"a } evil {\" is not a GraphQL name.");
        assertRefused(q -> q.field("a", f -> f.argument("b", Map.of("c-d", 1))), "\"c-d\" is not a GraphQL name.");
        assertRefused(
                q -> q.field("a", f -> f.argument("b", Double.NaN)), "GraphQL has no literal for the number NaN.");
        assertRefused(
                q -> q.field("a", f -> f.argument("b", LocalDate.EPOCH)),
                "GraphQL has no literal for a java.time.LocalDate.");
        assertRefused(
                q -> q.field("a", f -> f.argument("b", "\uD83D")),
                "A GraphQL string cannot hold half of a surrogate pair.");
        assertRefused(q -> q.field("a", f -> f.argument("b", 1).argument("b", 2)), "Argument \"b\" is given twice.");
        assertRefused(q -> {}, "The subscription selects nothing.");
        assertRefused(
                q -> q.spread(NAMED).field("a", f -> f.argument("b", variable("loud", INT))),
                "One variable is defined both as \"$loud: Boolean = false\" and as \"$loud: Int\".");
        assertRefused(
                q -> q.spread(NAMED).spread(Documents.fragment("Named", "A", f -> f.select("a"))),
                "Two different fragments are called \"Named\".");
    }

    private static void assertRefused(Consumer<OperationBuilder> body, String message) {
        assertThatThrownBy(() -> Documents.subscription("S", body))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageStartingWith(message);
    }
}
