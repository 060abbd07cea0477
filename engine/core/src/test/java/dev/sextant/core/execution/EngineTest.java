package dev.sextant.core.execution;

import static dev.sextant.core.execution.Running.engine;
import static dev.sextant.core.execution.Running.run;
import static dev.sextant.core.execution.Running.summary;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sextant.core.Fixtures;
import dev.sextant.core.Json;
import dev.sextant.core.error.GraphQLException;
import dev.sextant.core.metadata.Key;
import dev.sextant.core.schema.WiringBuilder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EngineTest {
    private static final Key<String> USER = Key.named("user");

    record Crate(String label, List<Crate> inside) {}

    /** Has the methods of a bean, and one that a field must not call. */
    static final class Bean {
        public String getLabel() {
            return "bean";
        }

        public boolean isOpen() {
            return true;
        }

        public String delete() {
            throw new AssertionError("Not a getter.");
        }
    }

    @Test
    void fieldsWithoutResolversReadMapsRecordsAndGetters() {
        Engine engine = engine(
                "type Query { all: [Thing] } type Thing { label: String open: Boolean key: String delete: String class: String }",
                wiring -> wiring.resolve(
                        "Query.all",
                        (root, context) -> List.of(
                                Map.of("label", "map"),
                                new Crate("record", List.of()),
                                new Bean(),
                                Map.entry("k", 1))));

        assertThat(run(engine, "{ all { label } }"))
                .isEqualTo("{'all':[{'label':'map'},{'label':'record'},{'label':'bean'},{'label':null}]}");
        assertThat(run(engine, "{ all { open key delete class } }"))
                .endsWith(
                        "{'open':true,'key':null,'delete':null,'class':null},{'open':null,'key':'k','delete':null,'class':null}]}");
    }

    @Test
    void aListIsAnIterableAStreamOrAnArrayAndOptionalsAreOpened() {
        Engine engine = engine(
                "type Query { a: [[Int]] b: [Int] }",
                wiring -> wiring.root((kind, context) -> Map.of(
                        "a",
                        List.of(Set.of(1), IntStream.of(2), new int[] {3}, Optional.empty(), List.of(Optional.of(4))),
                        "b",
                        5)));

        assertThat(run(engine, "{ a b }"))
                .isEqualTo(
                        "{'a':[[1],[2],[3],null,[4]],'b':null} [b] Field \"Query.b\" is a list, but its resolver gave something else.");
    }

    @Test
    void aNullGoesUpToTheNearestNullablePlace() {
        Crate broken = new Crate("outer", List.of(new Crate("whole", List.of()), new Crate(null, List.of())));
        Engine engine = engine(
                "type Query { soft: Crate hard: Crate! } type Crate { label: String! inside: [Crate!]! }",
                wiring -> wiring.root((kind, context) -> Map.of("soft", broken, "hard", broken)));

        assertThat(Json.text(
                        engine.execute("{ soft { inside { label } } }").join().toMap()))
                .isEqualTo(
                        "{'errors':[{'message':'Field \\'Crate.label\\' cannot be null, but its resolver gave null.','locations':[{'line':1,'column':19}],'path':['soft','inside',1,'label']}],'data':{'soft':null}}");
        assertThat(engine.execute("{ hard { inside { label } } }").join().toMap())
                .containsEntry("data", null);
    }

    @Test
    void anAbstractTypeIsToldByClassTypenameOrResolver() {
        String sdl =
                "type Query { all: [Any] } union Any = Box | Bean | Other type Box { a: ID } type Bean { a: ID } type Other { a: ID }";
        Consumer<WiringBuilder> values = wiring -> wiring.objectClass("Box", Crate.class)
                .resolve(
                        "Query.all",
                        (root, context) -> List.of(
                                new Crate("", List.of()),
                                new Bean(),
                                Map.of("__typename", "Other"),
                                Map.of("__typename", "Query")));

        assertThat(run(engine(sdl, values), "{ all { t: __typename } }"))
                .isEqualTo(
                        "{'all':[{'t':'Box'},{'t':'Bean'},{'t':'Other'},null]} [all, 3] Field \"Query.all\" got a value that is of none of the object types of \"Any\".");
        assertThat(run(
                        engine(sdl, values.andThen(wiring -> wiring.typeResolver("Any", (value, context) -> "Other"))),
                        "{ all { t: __typename } }"))
                .isEqualTo("{'all':[{'t':'Other'},{'t':'Other'},{'t':'Other'},{'t':'Other'}]}");
    }

    @Test
    void queryFieldsResolveConcurrentlyAndKeepTheirOrder() {
        Map<String, CompletableFuture<String>> started = new LinkedHashMap<>();
        Engine engine = engine(
                "type Query { a: String b: String }",
                wiring -> wiring.defaultResolver((root, context) ->
                        started.computeIfAbsent(context.field().name(), name -> new CompletableFuture<>())));

        CompletableFuture<ExecutionResult> result = engine.execute("{ a b }");
        started.get("b").complete("first");
        assertThat(result).isNotDone();
        started.get("a").complete("second");

        assertThat(summary(result.join())).isEqualTo("{'a':'second','b':'first'}");
    }

    @Test
    void aMutationsFieldIsFinishedWithItsSubfieldsBeforeTheNextStarts() {
        List<Object> started = new ArrayList<>();
        CompletableFuture<Integer> slow = new CompletableFuture<>();
        Engine engine = engine(
                "type Query { n: Int } type Mutation { step: Query }",
                wiring -> wiring.resolve("Query.n", (parent, context) -> slow)
                        .resolve("Mutation.step", (root, context) -> started.add(context.path())));

        CompletableFuture<ExecutionResult> result = engine.execute("mutation { a: step { n } b: step { n } }");
        assertThat(started).containsExactly(List.of("a"));
        slow.complete(1);

        assertThat(summary(result.join())).isEqualTo("{'a':{'n':1},'b':{'n':1}}");
    }

    @Test
    void noMoreMutationsRunOnceTheDataIsLostOrTheResultCancelled() {
        AtomicInteger runs = new AtomicInteger();
        CompletableFuture<Integer> slow = new CompletableFuture<>();
        Engine engine = engine(
                "type Query { a: ID } type Mutation { fail: Int! slow: Int count: Int }",
                wiring -> wiring.resolve("Mutation.slow", (root, context) -> slow)
                        .resolve("Mutation.count", (root, context) -> runs.incrementAndGet()));

        engine.execute("mutation { count fail again: count }").join();
        engine.execute("mutation { slow count }").cancel(false);
        slow.complete(1);

        assertThat(runs).hasValue(1);
    }

    @Test
    void middlewareWrapsEveryFieldInOrderAndSeesTheContext() {
        Engine engine = engine(
                "type Query { a: String }",
                wiring -> wiring.root((kind, context) -> Map.of("a", kind))
                        .middleware((parent, context, next) -> context.get(USER) + "(" + next.call() + ")")
                        .middleware((parent, context, next) ->
                                context.parentType() + "." + context.field().name() + "=" + next.call()));

        assertThat(summary(
                        engine.execute(ExecutionRequest.of("{ a __typename }").withContext(USER, "ada"))
                                .join()))
                .isEqualTo("{'a':'ada(Query.a=QUERY)','__typename':'Query'}");
    }

    @Test
    void theOperationIsChosenByName() {
        Engine engine = engine("type Query { tea: ID ice: ID }", wiring -> {});
        ExecutionRequest request = ExecutionRequest.of("query Hot { tea } query Cold { ice }");

        assertThat(summary(engine.execute(request.withOperationName("Cold")).join()))
                .isEqualTo("{'ice':null}");
        assertThat(summary(engine.execute(request).join()))
                .isEqualTo("refused [] The document has several operations. Choose \"Hot\" or \"Cold\".");
        assertThat(summary(engine.execute(request.withOperationName("Warm")).join()))
                .isEqualTo("refused [] The document has no operation \"Warm\". Choose \"Hot\" or \"Cold\".");
    }

    @Test
    void anInvalidRequestHasErrorsAndNoData() {
        Engine engine = Engine.of(Fixtures.ZOO);

        assertThat(engine.execute("{ nope }").join().toMap()).containsOnlyKeys("errors");
        assertThat(run(engine, "{ echo(")).isEqualTo("refused [] The \"(\" on line 1 is never closed. Add a \")\".");
        assertThat(run(engine, "subscription { splashes }"))
                .isEqualTo("refused [] A subscription has many results. Subscribe to it instead of executing it.");
    }

    @Test
    void anEndlessListStopsAtTheLimit() {
        Engine engine = engine(
                        "type Query { all: [Int] }",
                        wiring -> wiring.resolve("Query.all", (root, context) -> Stream.iterate(0, n -> n + 1)))
                .withValueLimit(1000);

        assertThatThrownBy(() -> engine.execute("{ all }").join())
                .cause()
                .isInstanceOfSatisfying(
                        GraphQLException.class,
                        limit -> assertThat(limit.errors().get(0).extensions())
                                .containsEntry("code", Engine.LIMIT_EXCEEDED));
    }

    @Test
    void introspectionHidesWhatIsDeprecatedUnlessAsked() {
        assertThat(
                        run(
                                Engine.of(Fixtures.ZOO),
                                "{ d: __type(name: \"Diet\") { enumValues { name } fields { name } } n: __type(name: \"Nope\") { name } }"))
                .isEqualTo(
                        "{'d':{'enumValues':[{'name':'FISH'},{'name':'MICE'},{'name':'SEEDS'}],'fields':null},'n':null}");
    }
}
