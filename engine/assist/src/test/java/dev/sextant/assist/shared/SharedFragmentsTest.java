package dev.sextant.assist.shared;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.sextant.assist.Analysis;
import dev.sextant.assist.builder.Builder;
import dev.sextant.assist.builder.RowPath;
import dev.sextant.assist.completion.Completion;
import dev.sextant.assist.completion.Proposal;
import dev.sextant.assist.refactor.SharedRename;
import dev.sextant.assist.text.TextEdit;
import dev.sextant.core.definition.Schemas;
import dev.sextant.core.error.Diagnostic;
import dev.sextant.core.error.GraphQLError;
import dev.sextant.core.language.Parsed;
import dev.sextant.core.language.Parser;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.source.Source;
import java.util.List;
import org.junit.jupiter.api.Test;

class SharedFragmentsTest {
    private static final Schema SCHEMA = Schemas.fromSdl("""
            type Query { order(id: ID): Order }
            type Order { id: ID, total(in: String): Money, note(in: String): String }
            type Money { amount: Int }
            """).orThrow();
    private static final Parsed MONEY =
            file("money.graphql", "fragment Cash on Money { amount }\nfragment Spare on Money { amount }");
    private static final Parsed TOTAL =
            file("total.graphql", "fragment Total on Order { total(in: $unit) { ...Cash } }");
    private static final SharedFragments SHARED = SharedFragments.of(List.of(MONEY, TOTAL));
    private static final Parsed ORDER = file("order.graphql", "query ($unit: String) { order { ...Total } }");

    @Test
    void onlyTheFragmentsThatAreNeededAreAppended() {
        assertThat(SHARED.supplement(ORDER).orThrow())
                .isEqualTo(
                        "\n\nfragment Total on Order { total(in: $unit) { ...Cash } }\n\nfragment Cash on Money { amount }");
        assertThat(SHARED.supplement(Parser.parse("{ order { id } }")).orThrow())
                .isEmpty();
    }

    @Test
    void aDocumentsOwnFragmentHidesASharedOne() {
        Parsed own = Parser.parse("{ order { ...Total } } fragment Total on Order { id }");

        assertThat(SHARED.supplement(own).orThrow()).isEmpty();
        assertThat(messages(own, SHARED))
                .containsExactly("Fragment \"Total\" is also defined in total.graphql. Rename one of them.");
    }

    @Test
    void aFileDoesNotMeetItsOwnOlderText() {
        assertThat(messages(Parser.parse(TOTAL.source().text()), SHARED.seenFrom("total.graphql")))
                .isEmpty();
    }

    @Test
    void validationSeesThroughSharedFragments() {
        assertThat(messages(ORDER, SHARED)).isEmpty();
        assertThat(Analysis.of(SCHEMA, Parser.parse("{ order { ...Total } }"), SHARED)
                        .diagnostics())
                .extracting(Diagnostic::rule)
                .containsExactly("NoUndefinedVariables");
        assertThat(Analysis.of(SCHEMA, Parser.parse("{ order { ...Totl } }"), SHARED)
                        .diagnostics()
                        .get(0)
                        .suggestions())
                .containsExactly("Total");
    }

    @Test
    void aNameThatTwoLibrariesDefineDifferentlyIsAnErrorWhereItIsNeeded() {
        var doubtful =
                SharedFragments.of(List.of(MONEY, TOTAL, file("b.graphql", "fragment Cash on Money { a: amount }")));
        String message = "Fragment \"Cash\" is defined in both money.graphql and b.graphql. Rename one of them.";

        assertThat(messages(ORDER, doubtful)).containsExactly(message);
        assertThat(doubtful.supplement(ORDER).errors())
                .extracting(GraphQLError::message)
                .containsExactly(message);
    }

    @Test
    void completionOffersSharedFragmentsThatApplyAndMakeNoCycle() {
        assertThat(Completion.inDocument(SCHEMA, "{ order { ...T } }", 14, SHARED))
                .extracting(Proposal::label)
                .containsExactly("Total");
        var cyclic = SharedFragments.of(List.of(file("a.graphql", "fragment Top on Order { ...Own }")));
        assertThat(Completion.inDocument(SCHEMA, "fragment Own on Order { ...To }", 29, cyclic))
                .isEmpty();
    }

    @Test
    void theBuilderTicksASharedFragmentAndKeepsTheVariablesThatItUses() {
        assertThat(toggle("{ order { id } }", "...Total")).isEqualTo("{ order { id ...Total } }");
        assertThat(toggle("query ($unit: String) { order { note(in: $unit) ...Total } }", "note"))
                .isEqualTo("query ($unit: String) { order { ...Total } }");
        assertThat(toggle("query Q($unit: String) { order { id ...Total } }", "...Total"))
                .isEqualTo("query Q { order { id } }");
    }

    @Test
    void aFragmentIsRenamedInEachFileThatMeansIt() {
        Parsed rival = file("own.graphql", "{ order { total { ...Cash } } } fragment Cash on Money { amount }");

        var changes = SharedRename.at(
                        TOTAL, "", TOTAL.source().text().indexOf("Cash"), "Coins", List.of(MONEY, ORDER, rival))
                .orThrow();

        assertThat(changes.own().document().edit().applyTo(TOTAL.source().text()))
                .contains("...Coins");
        assertThat(changes.others()).containsExactly(entry(MONEY.source(), new TextEdit(9, 13, "Coins")));
    }

    @Test
    void aRenameThatWouldBreakAnotherFileIsRefused() {
        assertThat(SharedRename.at(TOTAL, "", 10, "Spare", List.of(MONEY))
                        .errors()
                        .get(0)
                        .message())
                .isEqualTo("The name \"Spare\" is taken, in money.graphql.");
        assertThat(SharedRename.at(ORDER, "", 9, "u", List.of(MONEY, TOTAL))
                        .errors()
                        .get(0)
                        .message())
                .isEqualTo("\"$unit\" is also used in total.graphql, through a shared fragment.");
        assertThat(SharedRename.at(TOTAL, "", 38, "u", List.of(MONEY, ORDER))
                        .errors()
                        .get(0)
                        .message())
                .isEqualTo("\"$unit\" is also used in order.graphql, through a shared fragment.");
    }

    private static String toggle(String text, String row) {
        return Builder.of(SCHEMA, Parser.parse(text), 0)
                .sharing(SHARED)
                .toggle(RowPath.of("query", "order", row))
                .edit()
                .applyTo(text);
    }

    private static List<String> messages(Parsed file, SharedFragments shared) {
        return Analysis.of(SCHEMA, file, shared).diagnostics().stream()
                .map(Diagnostic::message)
                .toList();
    }

    private static Parsed file(String name, String text) {
        return Parser.parse(new Source(name, text));
    }
}
