package dev.sextant.core.document;

import static dev.sextant.core.ast.TypeRef.BOOLEAN;
import static dev.sextant.core.ast.TypeRef.INT;
import static dev.sextant.core.ast.TypeRef.STRING;
import static dev.sextant.core.document.Documents.variable;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.sextant.core.ast.Document;
import dev.sextant.core.language.Parser;
import dev.sextant.core.print.Printer;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class DocumentBuilderTest {
    private static final Fragment CREW = Documents.fragment(
            "Crew", "Ship", f -> f.field("crew", crew -> crew.argument("first", variable("n", INT))));

    @Test
    void aFragmentThatSeveralOperationsSpreadIsDefinedOnce() {
        Document document = Documents.document(d -> d.query("A", q -> q.spread(CREW))
                .mutation("B", m -> m.spread(CREW))
                .subscription("C", s -> s.select("tide"))
                .add(CREW));

        assertThat(Printer.compact(document))
                .isEqualTo("query A($n:Int){...Crew}mutation B($n:Int){...Crew}subscription C{tide}"
                        + "fragment Crew on Ship{crew(first:$n)}");
    }

    @Test
    void aSpreadByNameBringsTheVariablesOfAllThatItReaches() {
        Document document = Documents.document(d -> d.query("A", q -> q.spread("Outer"))
                .query(
                        "B",
                        q -> q.field("port", p -> p.argument("code", variable("code", STRING)))
                                .spread(CREW))
                .fragment("Outer", "Ship", f -> f.spread("Crew", "skip", Map.of("if", variable("brief", BOOLEAN)))));

        assertThat(document.operations())
                .map(Printer::compact)
                .containsExactly(
                        "query A($brief:Boolean$n:Int){...Outer}",
                        "query B($code:String$n:Int){port(code:$code)...Crew}");
    }

    @Test
    void fragmentsThatSpreadEachOtherAreLeftToTheValidator() {
        Document document = Documents.document(d -> d.query("A", q -> q.spread("F"))
                .fragment("F", "T", f -> f.spread("G"))
                .fragment("G", "T", f -> f.spread("F")));

        assertThat(Printer.compact(document)).isEqualTo("query A{...F}fragment F on T{...G}fragment G on T{...F}");
    }

    @Test
    void aFragmentFromElsewhereNeedsItsVariablesDefined() {
        Document document =
                Documents.query("A", q -> q.define(variable("n", INT)).spread("Crew"));

        assertThat(Printer.compact(document)).isEqualTo("query A($n:Int){...Crew}");
    }

    @Test
    void whatWouldMakeTheDocumentInvalidIsRefused() {
        assertRefused(d -> {}, "The document is empty. Add an operation or a fragment.");
        assertRefused(
                d -> d.query("A", q -> q.select("a")).mutation("A", m -> m.select("b")),
                "Two operations are called \"A\". Rename one.");
        assertRefused(
                d -> d.query("A", q -> q.select("a")).add(Documents.query(q -> q.select("b"))),
                "A query needs a name, because the document has other operations.");
        assertRefused(
                d -> d.add(CREW).fragment("Crew", "Ship", f -> f.select("name")),
                "Two different fragments are called \"Crew\". Rename one.");
        assertRefused(
                d -> d.add(CREW).query("A", q -> q.define(variable("n", STRING)).spread("Crew")),
                "One variable is defined both as \"$n: String\" and as \"$n: Int\". Rename one.");
        assertRefused(d -> d.query("A", q -> q.spread("on")), "A fragment cannot be called \"on\".");
        assertRefused(
                d -> d.add(Parser.parseStrict("scalar Date")),
                "Only operations and fragments can be added, not: scalar Date");
    }

    private static void assertRefused(Consumer<DocumentBuilder> body, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Documents.document(body))
                .withMessage(message);
    }
}
