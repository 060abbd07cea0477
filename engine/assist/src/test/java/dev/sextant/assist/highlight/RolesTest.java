package dev.sextant.assist.highlight;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.StringJoiner;
import org.junit.jupiter.api.Test;

class RolesTest {
    @Test
    void eachTokenGetsItsRole() {
        assertThat(
                        roles(
                                "query Q($a: [ID!] = null) { p(x: $a, y: {z: HIGH}) @skip(if: true) { ...F ... on T { query } } } # c"))
                .isEqualTo("query=KEYWORD Q=DEFINITION $=VARIABLE a=VARIABLE ID=TYPE null=LITERAL p=FIELD x=ARGUMENT"
                        + " $=VARIABLE a=VARIABLE y=ARGUMENT z=ARGUMENT HIGH=LITERAL @=DIRECTIVE skip=DIRECTIVE"
                        + " if=ARGUMENT true=LITERAL F=DEFINITION on=KEYWORD T=TYPE query=FIELD # c=COMMENT");
    }

    @Test
    void aHalfTypedTextIsScannedToItsEnd() {
        assertThat(roles("} fragment F on T { a(s: \"open\n) b"))
                .isEqualTo("fragment=KEYWORD F=DEFINITION on=KEYWORD T=TYPE a=FIELD s=ARGUMENT \"open=LITERAL b=FIELD");
    }

    private static String roles(String text) {
        StringJoiner found = new StringJoiner(" ");
        Roles.scan(text, (start, end, role) -> found.add(text.substring(start, end) + "=" + role));
        return found.toString();
    }
}
