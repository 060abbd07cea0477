package dev.sextant.assist;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.assist.completion.Completion;
import dev.sextant.assist.completion.Proposal;
import dev.sextant.assist.fix.Fix;
import dev.sextant.assist.fix.Fixes;
import dev.sextant.assist.internal.VariableKeys;
import dev.sextant.assist.navigation.Symbols;
import dev.sextant.assist.refactor.SharedRename;
import dev.sextant.assist.text.CaretEdit;
import dev.sextant.assist.text.Lines;
import dev.sextant.assist.text.Pairs;
import dev.sextant.assist.text.Span;
import dev.sextant.assist.variables.Skeleton;
import dev.sextant.assist.variables.VariablesCheck;
import dev.sextant.core.ast.Document;
import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.language.Parser;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Every aid, at every caret of texts that are cut short or damaged, gives edits that fit the text. */
class AnyCaretTest {
    private static final String DOCUMENT = """
            "About" query Q($c: ID! = 1, $t: [Tide] @x) { # note
              p: port(code: $c) { ...F ships(frist: 2) @skip(if: $no) }
              ports(near: {lat: 1.5}, tags: ["a", “b”]) { ... on Port { twin } }
            }
            fragment F on Port { name { a } name: radio }
            """;
    private static final String JSON =
            "{\"input\": {\"at\": {\"lat\": 1e3}, \"tide\": \"LOW\"},\n \"t\": [\"HIGH\", null], \"c\": \"\\u0041\"}";
    private static final Document USER =
            Parser.parseStrict("query($input: Booking!, $t: [Tide], $by: Lookup!) { clock }");

    @Test
    void inEveryPrefixOfADocument() {
        IntStream.rangeClosed(0, DOCUMENT.length()).forEach(length -> tryDocument(DOCUMENT.substring(0, length)));
    }

    @Test
    void inEveryPrefixOfTheVariables() {
        IntStream.rangeClosed(0, JSON.length()).forEach(length -> tryVariables(JSON.substring(0, length)));
    }

    @Test
    void inDamagedTexts() {
        Random random = new Random(4);
        for (int i = 0; i < 60; i++) {
            tryDocument(damage(DOCUMENT, random));
            tryVariables(damage(JSON, random));
        }
    }

    @Test
    void everyRefactoringOfAValidDocumentLeavesItValid() {
        String text = """
                query Q($c: ID!, $tide: Tide = LOW) {
                  port(code: $c) { ...F # why
                    ships(first: 2) { name } }
                  ports(near: {lat: 1.5, lon: 2}, tide: $tide, tags: ["a"]) { ... on Port { twin { name } } }
                  find(by: {code: 1}) { ...F }
                }
                fragment F on Port { name, more: ships(first: 1) { name } }
                """;
        Analysis analysis = Analysis.of(Fixtures.SCHEMA, text);
        Set<String> titles = new HashSet<>();
        for (int caret = 0; caret <= text.length(); caret++) {
            for (Fix fix : Fixes.at(analysis, "{\"c\": 1}", new Span(caret, caret))) {
                Analysis after = Analysis.of(
                        Fixtures.SCHEMA, fix.rewrite().document().edit().applyTo(text));
                String json = fix.rewrite().variables().applyTo("{\"c\": 1}");
                titles.add(fix.title());

                assertThat(after.diagnostics())
                        .as(after.parsed().source().text())
                        .isEmpty();
                assertThat(after.parsed().comments()).hasSize(1);
                assertThat(VariablesCheck.of(
                                Fixtures.SCHEMA,
                                after.parsed().document(),
                                after.operationAt(0).orElseThrow(),
                                json))
                        .isEmpty();
            }
        }
        assertThat(titles).hasSize(4);
    }

    private static void tryDocument(String text) {
        Analysis analysis = Analysis.of(Fixtures.SCHEMA, text);
        Symbols symbols = new Symbols(Fixtures.SCHEMA, analysis.parsed());
        for (int caret = 0; caret <= text.length(); caret++) {
            Span here = new Span(caret, caret);
            Completion.inDocument(Fixtures.SCHEMA, text, caret).forEach(proposal -> fits(text, proposal));
            Fixes.at(analysis, JSON, here)
                    .forEach(fix -> fits(text, fix.rewrite().document()));
            symbols.at(caret)
                    .map(symbols::usages)
                    .ifPresent(spans -> assertThat(spans).as(text).isNotEmpty());
            SharedRename.at(analysis.parsed(), JSON, caret, "n", List.of())
                    .map(changes -> fits(text, changes.own().document()));
            "{}\"".chars().forEach(key -> Pairs.type(text, here, (char) key).ifPresent(edit -> fits(text, edit)));
            fits(text, CaretEdit.after(Lines.toggleComment(text, here)));
        }
    }

    private static void tryVariables(String json) {
        OperationDefinition operation = USER.operations().get(0);
        VariablesCheck.of(Fixtures.SCHEMA, USER, operation, json)
                .forEach(flaw -> assertThat(flaw.span().end()).isLessThanOrEqualTo(json.length()));
        fits(json, CaretEdit.after(Skeleton.fill(Fixtures.SCHEMA, operation, json)));
        fits(json, CaretEdit.after(VariableKeys.rename(json, "t", "c")));
        for (int caret = 0; caret <= json.length(); caret++) {
            Completion.inVariables(Fixtures.SCHEMA, operation, json, caret).forEach(proposal -> fits(json, proposal));
        }
    }

    private static String damage(String text, Random random) {
        String junk = "{}()[]$@:.\"#! \na";
        StringBuilder damaged = new StringBuilder(text);
        for (int i = 0; i < 3; i++) {
            int at = random.nextInt(damaged.length());
            damaged.replace(at, at + random.nextInt(6), "" + junk.charAt(random.nextInt(junk.length())));
        }
        return damaged.toString();
    }

    private static void fits(String text, Proposal proposal) {
        proposal.stops().forEach(stop -> fits(text, new CaretEdit(proposal.edit(), stop.end())));
    }

    private static CaretEdit fits(String text, CaretEdit edit) {
        assertThat(edit.caret()).as(text).isBetween(0, edit.edit().applyTo(text).length());
        return edit;
    }
}
