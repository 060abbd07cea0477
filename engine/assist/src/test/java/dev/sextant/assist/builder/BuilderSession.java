package dev.sextant.assist.builder;

import dev.sextant.assist.Fixtures;
import dev.sextant.assist.refactor.Rewrite;
import dev.sextant.assist.text.CaretEdit;
import dev.sextant.assist.text.TextEdit;
import dev.sextant.core.definition.Schemas;
import dev.sextant.core.error.Result;
import dev.sextant.core.language.Parser;
import dev.sextant.core.schema.Schema;
import dev.sextant.peers.HasuraSchema;
import java.util.function.Function;

/** A text and its variables, which clicks in the builder change as they do in the window. A path is written with slashes. */
final class BuilderSession {
    static final Schema HASURA = Schemas.fromSdl(HasuraSchema.SDL).orThrow();

    String marked;
    String json;
    private final Schema schema;

    BuilderSession(Schema schema, String marked, String json) {
        this.schema = schema;
        this.marked = marked;
        this.json = json;
    }

    Builder builder() {
        return Builder.of(schema, Parser.parse(text()), Fixtures.caret(marked)).withVariables(json);
    }

    String text() {
        return Fixtures.text(marked);
    }

    BuilderSession toggle(String steps) {
        TextEdit inVariables = builder().toggleInVariables(Clicks.path(steps));
        return apply(
                inVariables.isEmpty()
                        ? Rewrite.of(builder().toggle(Clicks.path(steps)))
                        : new Rewrite(CaretEdit.after(new TextEdit(0, 0, "")), inVariables));
    }

    BuilderSession set(String steps, String input) {
        return apply(builder().setValue(Clicks.path(steps), input, json).orThrow());
    }

    BuilderSession change(Function<Builder, Result<RowEdit>> edit) {
        return apply(Rewrite.of(edit.apply(builder()).orThrow().operation()));
    }

    BuilderSession allToVariables() {
        return apply(
                OperationEdits.toVariables(builder(), RowPath.of("query"), json).orThrow());
    }

    BuilderSession apply(Rewrite rewrite) {
        if (!rewrite.document().edit().isEmpty()) {
            marked = Fixtures.marked(marked, rewrite.document());
        }
        json = rewrite.variables().applyTo(json);
        return this;
    }

    Row row(String steps) {
        return Clicks.find(builder(), Clicks.path(steps)).orElseThrow();
    }
}
