package dev.sextant.assist.refactor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.assist.Fixtures;
import dev.sextant.core.error.Result;
import dev.sextant.core.language.Parser;
import java.util.List;
import org.junit.jupiter.api.Test;

class RenameTest {
    @Test
    void aVariableIsRenamedWithItsKeyButNotInStringsOrComments() {
        assertThat(rename("query($z: String) { clock(zone: $|z, z: \"$z\") } # $z", "{\"z\": 1}", "$zone"))
                .containsExactly("query($zone: String) { clock(zone: $zone|, z: \"$z\") } # $z", "{\"zone\": 1}");
    }

    @Test
    void aKeyThatAnotherOperationNeedsIsCopied() {
        assertThat(rename("query A($|z: ID) { a } query B($z: ID) { a }", "{\"z\": 1}", "y"))
                .containsExactly("query A($y|: ID) { a } query B($z: ID) { a }", "{\"z\": 1, \"y\": 1}");
    }

    @Test
    void fragmentsAndOperationsAreRenamedInAHalfTypedDocument() {
        assertThat(rename("query F { ...F } fragment |F on Query { port(", "", "Parts"))
                .containsExactly("query F { ...Parts } fragment Parts| on Query { port(", "");
        assertThat(rename("query F| { ...F }", "", "Main")).containsExactly("query Main| { ...F }", "");
    }

    @Test
    void aNameThatCannotBeHadIsRefusedWithTheReason() {
        String fragments = "fragment |A on T { a } fragment B on T { a }";

        assertThat(rename(fragments, "", "B")).containsExactly("The name \"B\" is taken.");
        assertThat(rename(fragments, "", "on")).containsExactly("A fragment cannot be called \"on\".");
        assertThat(rename(fragments, "", "a b"))
                .containsExactly("A name has ASCII letters, digits and underscores, and no digit first.");
        assertThat(rename("{ cl|ock }", "", "a"))
                .containsExactly("Only variables, fragments and operations can be renamed.");
    }

    private static List<String> rename(String marked, String json, String name) {
        Result<Rewrite> result = Rename.at(Parser.parse(Fixtures.text(marked)), json, Fixtures.caret(marked), name);
        return result instanceof Result.Success<Rewrite> done
                ? List.of(
                        Fixtures.marked(marked, done.value().document()),
                        done.value().variables().applyTo(json))
                : List.of(result.errors().get(0).message());
    }
}
