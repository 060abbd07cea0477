package dev.sextant.example;

import static dev.sextant.core.ast.TypeRef.FLOAT;
import static dev.sextant.core.ast.TypeRef.STRING;
import static dev.sextant.core.ast.TypeRef.ref;

import dev.sextant.core.ast.Document;
import dev.sextant.core.definition.Schemas;
import dev.sextant.core.document.Documents;
import dev.sextant.core.execution.Engine;
import dev.sextant.core.execution.ExecutionRequest;
import dev.sextant.core.schema.Schema;

/** Defines a schema, builds a query and runs it. */
public final class Tides {
    private Tides() {}

    record Tide(String port, double metres) {}

    /** Prints the result of one query. */
    public static void main(String[] arguments) {
        Schema schema = Schemas.define(s -> {
            s.object("Tide", Tide.class, t -> {
                t.field("port", STRING);
                t.field("metres", FLOAT);
            });
            s.query(q -> q.field("tide", ref("Tide"))
                    .argument("port", STRING.nonNull())
                    .resolve((root, context) -> new Tide(context.argument("port"), 1.5)));
        });
        Document query = Documents.query(
                q -> q.field("tide", tide -> tide.argument("port", "Bergen").select("port", "metres")));

        System.out.println(
                Engine.of(schema).execute(ExecutionRequest.of(query)).join().toMap());
    }
}
