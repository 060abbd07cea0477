package dev.sextant.assist.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class VariableKeysTest {
    @Test
    void aNewKeyFollowsTheLayout() {
        assertThat(put("")).isEqualTo("{\n  \"k\": 1\n}");
        assertThat(put("{ }")).isEqualTo("{\n  \"k\": 1\n}");
        assertThat(put("{\"a\": [2]}")).isEqualTo("{\"a\": [2], \"k\": 1}");
        assertThat(put("{\n\t\"a\": 2\n}\n")).isEqualTo("{\n\t\"a\": 2,\n\t\"k\": 1\n}\n");
    }

    @Test
    void aKeyThatIsThereGetsTheValueAndNestedOnesAreLeftAlone() {
        assertThat(put("{\"a\": {\"k\": 3}, \"\\u006b\": [2]}")).isEqualTo("{\"a\": {\"k\": 3}, \"k\": 1}");
        assertThat(put("{\"k\": }")).isEqualTo("{\"k\": 1 }");
        assertThat(put("[2]")).isEqualTo("[2]");
    }

    @Test
    void aKeyIsRemovedWithItsComma() {
        assertThat(remove("{\"k\": 1, \"a\": 2}")).isEqualTo("{\"a\": 2}");
        assertThat(remove("{\n  \"a\": 2,\n  \"k\": {}\n}")).isEqualTo("{\n  \"a\": 2\n}");
        assertThat(remove("{\"k\": 1}")).isEmpty();
        assertThat(remove("{\"a\": 1}")).isEqualTo("{\"a\": 1}");
    }

    @Test
    void aRenamedKeyNeverAppearsTwice() {
        String json = "{\"a\": 1, \"b\": 2}";

        assertThat(VariableKeys.rename(json, "a", "c").applyTo(json)).isEqualTo("{\"c\": 1, \"b\": 2}");
        assertThat(VariableKeys.rename(json, "a", "b").applyTo(json)).isEqualTo("{\"b\": 1}");
    }

    @Test
    void commentsAreNoKeysAndOutliveEveryEdit() {
        assertThat(VariableKeys.of("# \"a\": 1\n{ /* \"b\": 2, } */ \"c//\": \"#\\\"\", // \"d\"\n \"e\": 3, }"))
                .containsExactly("c//", "e");
        assertThat(put("// none yet")).isEqualTo("// none yet\n{\n  \"k\": 1\n}");
        assertThat(put("{\n  // \"k\": 2\n}")).isEqualTo("{\n  // \"k\": 2\n  \"k\": 1\n}");
        assertThat(put("{\n  \"a\": 2 // cups\n}")).isEqualTo("{\n  \"a\": 2, // cups\n  \"k\": 1\n}");
        assertThat(put("{\n  \"a\": 2, # cups\n}")).isEqualTo("{\n  \"a\": 2, # cups\n  \"k\": 1\n}");
        assertThat(put("{\n  \"a\": 2,\n}")).isEqualTo("{\n  \"a\": 2,\n  \"k\": 1,\n}");
        assertThat(remove("{\n  \"k\": 1,\n  // cups\n  \"a\": 2\n}")).isEqualTo("{\n  // cups\n  \"a\": 2\n}");
        assertThat(remove("{\"a\": 2, /* b */ \"k\": 1 /* c */, \"d\": 3}"))
                .isEqualTo("{\"a\": 2, /* b */  /* c */ \"d\": 3}");
        assertThat(remove("{\n  // cups\n  \"k\": 1\n}")).isEqualTo("{\n  // cups\n}");
    }

    private static String put(String json) {
        return VariableKeys.put(json, "k", "1").applyTo(json);
    }

    private static String remove(String json) {
        return VariableKeys.remove(json, "k").applyTo(json);
    }
}
