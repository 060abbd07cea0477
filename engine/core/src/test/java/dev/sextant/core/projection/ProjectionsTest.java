package dev.sextant.core.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sextant.core.Fixtures;
import dev.sextant.core.ast.Document;
import dev.sextant.core.ast.TypeRef;
import dev.sextant.core.document.Documents;
import dev.sextant.core.document.OperationVariable;
import dev.sextant.core.print.Printer;
import dev.sextant.core.validation.Validator;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class ProjectionsTest {
    enum Diet {
        FISH
    }

    static final class Root extends Projection<Root> {
        Root() {
            super("Root");
        }

        Root born(Diet diet, Consumer<AnimalFields> animal) {
            return object("born", new AnimalFields(), animal, optional("diet", diet));
        }

        Root echo(String text) {
            return scalar("echo", argument("text", text));
        }
    }

    static final class AnimalFields extends Projection<AnimalFields> {
        AnimalFields() {
            super("Animal");
        }

        AnimalFields name(OperationVariable upper) {
            return scalar("name", argument("upper", upper));
        }

        AnimalFields onOtter(Consumer<OtterFields> otter) {
            return on(new OtterFields(), otter);
        }
    }

    static final class OtterFields extends Projection<OtterFields> {
        OtterFields() {
            super("Otter");
        }

        OtterFields stones() {
            return scalar("stones");
        }
    }

    @Test
    void aTypedSubscriptionWithAFragmentIsValid() {
        TypedFragment<AnimalFields> named = Projections.fragment(
                "Named", new AnimalFields(), animal -> animal.name(Documents.variable("loud", TypeRef.BOOLEAN)));

        Document document = Projections.subscription(
                "Births",
                new Root(),
                root -> root.born(
                        Diet.FISH, animal -> animal.typename().spread(named).onOtter(OtterFields::stones)));

        assertThat(Printer.compact(document))
                .isEqualTo(
                        "subscription Births($loud:Boolean){born(diet:FISH){__typename...Named...on Otter{stones}}}fragment Named on Animal{name(upper:$loud)}");
        assertThat(Validator.validate(Fixtures.ZOO, document)).isEmpty();
    }

    @Test
    void aliasesAndDirectivesGoToTheNextFieldOnly() {
        Document document = Projections.query(
                "Q",
                new Root(),
                root -> root.as("first")
                        .withDirective("skip", Map.of("if", true))
                        .echo("a")
                        .echo("b"));

        assertThat(Printer.compact(document))
                .isEqualTo("query Q{first:echo(text:\"a\")@skip(if:true)echo(text:\"b\")}");
    }

    @Test
    void nullIsSentOrLeftOutAsDeclared() {
        Document document =
                Projections.mutation("M", new Root(), root -> root.echo(null).born(null, AnimalFields::typename));

        assertThat(Printer.compact(document)).isEqualTo("mutation M{echo(text:null)born{__typename}}");
    }

    @Test
    void anEmptyChoiceOrADanglingAliasIsRefused() {
        assertThatThrownBy(() -> new Root().born(null, animal -> {}))
                .hasMessage("Field \"Root.born\" selects nothing. Select at least one field.");
        assertThatThrownBy(() -> Projections.query(
                        "Q", new Root(), root -> root.echo("a").as("b")))
                .hasMessage("In \"Root\", an alias or a directive must be followed by the field that it is for.");
    }
}
