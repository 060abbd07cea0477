package dev.sextant.core.traversal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.core.Fixtures;
import dev.sextant.core.Marked;
import dev.sextant.core.ast.Field;
import dev.sextant.core.ast.InlineFragment;
import dev.sextant.core.language.Parser;
import dev.sextant.core.print.Printer;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class WalkerTest {
    @Test
    void callbacksCanSkipAndStop() {
        List<String> calls = new ArrayList<>();

        Walker.walk(Parser.parseStrict("{ a { b } skipped { c } last { d } never }"), new Visitor() {
            @Override
            public Step enter(Cursor cursor) {
                return note("+", cursor).equals("skipped") ? Step.SKIP : Step.CONTINUE;
            }

            @Override
            public Step leave(Cursor cursor) {
                return note("-", cursor).equals("d") ? Step.STOP : Step.CONTINUE;
            }

            private String note(String sign, Cursor cursor) {
                if (cursor.node() instanceof Field field) {
                    calls.add(sign + field.name());
                    return field.name().value();
                }
                return "";
            }
        });

        assertThat(calls).containsExactly("+a", "+b", "-b", "-a", "+skipped", "+last", "+d", "-d");
    }

    @Test
    void aCursorKnowsItsAncestorsAndTypes() {
        Cursor cursor = at("{ sights { ... on Owl { keeper { animals(filter: {any: [{diet: MI‸CE}]}) { id } } } } }");

        assertThat(cursor.ancestors().subList(0, 3))
                .map(Printer::compact)
                .containsExactly("diet:MICE", "{diet:MICE}", "[{diet:MICE}]");
        assertThat(cursor.nearest(InlineFragment.class).typeCondition()).hasToString("Owl");
        assertThat(List.of(cursor.parentType(), cursor.field(), cursor.type(), cursor.inputValue(), cursor.inputType()))
                .map(Object::toString)
                .containsExactly("Keeper", "Keeper.animals", "[Animal]!", "Filter.diet", "Diet");
    }

    @Test
    void theArgumentsOfAnUnknownDirectiveAreNotTheFields() {
        assertThat(at("{ echo @skip(if: tr‸ue) }").inputValue()).hasToString("@skip(if:)");
        assertThat(at("{ echo @nope(text: 1‸) }").inputValue()).isNull();
    }

    @Test
    void aHalfTypedArgumentHasItsType() {
        assertThat(at("{ echo(count:‸ ) }").inputType()).hasToString("Int!");
    }

    private static Cursor at(String marked) {
        Marked text = Marked.of(marked);
        return Walker.at(
                Fixtures.ZOO,
                Parser.parse(text.text()).document(),
                text.offsets().get(0));
    }
}
