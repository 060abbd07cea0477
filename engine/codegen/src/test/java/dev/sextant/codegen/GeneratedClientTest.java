package dev.sextant.codegen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sextant.client.Adapter;
import dev.sextant.client.Request;
import dev.sextant.client.Response;
import dev.sextant.client.adapter.Adapters;
import dev.sextant.client.json.Json;
import dev.sextant.core.ast.Document;
import dev.sextant.core.language.Parser;
import dev.sextant.core.schema.ListType;
import dev.sextant.core.schema.OutputField;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.schema.Type;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.Flow;
import java.util.concurrent.SubmissionPublisher;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.platform.commons.support.ReflectionSupport;

/** Programs against one generated client. */
class GeneratedClientTest {
    @TempDir
    static Path folder;

    private static Javac javac;

    @BeforeAll
    static void generate() throws IOException {
        javac = new Javac(folder).with(ClientGenerator.generate(Fixtures.HARBOUR, Fixtures.OPTIONS));
    }

    @TestFactory
    Stream<DynamicTest> scenarios() throws Exception {
        List<Method> methods = Stream.of(javac.load("Scenarios", Fixtures.resource("Scenarios.java.txt"))
                        .getMethods())
                .filter(method -> method.getDeclaringClass() != Object.class)
                .toList();
        assertThat(methods).isNotEmpty();
        return methods.stream()
                .map(method ->
                        DynamicTest.dynamicTest(method.getName(), () -> ReflectionSupport.invokeMethod(method, null)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            q.search("a", h -> h.onPort(p -> p.name()))  | ''
            q.search("a", h -> h.onPort(p -> p.nmae()))  | cannot find symbol
            q.search(5, h -> h.onPort(p -> p.name()))    | int cannot be converted to String
            q.search(h -> h.onPort(p -> p.name()))       | cannot be applied to given types
            q.search("a", h -> h.onTug(t -> t.name()))   | cannot find symbol
            q.search("a", h -> h.onPort(p -> p.old()))   | has been deprecated
            q.search("a", h -> h.onFerry(f -> f.withoutId())) | cannot find symbol
            q.berths("1", with -> with.last(1), p -> p.name()) | cannot find symbol
            q.berths("1", null, null, p -> p.depth(null).ships(null, s -> s.id())) | ''
            com.example.harbour.Berthing.stagedBuilder().port("1").nights(1).build() | ''
            com.example.harbour.Berthing.stagedBuilder().port("1").build() | location: class NeedsNights
            com.example.harbour.Berthing.stagedBuilder().nights(1).build() | location: class NeedsPort
            """)
    void aMistakeDoesNotCompile(String selection, String complaint) throws IOException {
        String said = javac.complaintsAbout(
                "Mistake",
                "class Mistake { Object run(com.example.harbour.HarbourContext c) { return c.query(q -> " + selection
                        + "); } }");

        assertThat(said)
                .contains(complaint)
                .satisfies(text -> assertThat(text.isEmpty()).isEqualTo(complaint.isEmpty()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            { ports(tide: HIGH, limit: 3) { name a: depth b: depth(tide: HIGH) width(metric: true) } } | {}
            query($t: Tide!, $n: Int = 2, $no: String) { ports(tide: $t, limit: $n, name: $no) { name } } | {"t": "LOW"}
            { port(key: {name: "\\"\\\\u é\\n*/"}, near: 1) { name ships(first: null) { __typename id escort { __typename id } } } } | {}
            { search(text: "x") { __typename ... on Vessel { id ...V } ... on Port { tide } } } fragment V on Vessel { name crew(limit: 1) { name } } | {}
            query($on: Boolean!) { ports(tide: LOW) { name @skip(if: $on) ... @include(if: $on) { grid } } } | {"on": true}
            mutation($w: Window!) { book(window: $w, fee: "NOK 1.50") { name } } | {"w": {"from": "2030-01-01", "note": null, "tides": [null], "blob": {"n": 9007199254740993}}}
            subscription { arrived(port: 7) { __typename id name ... on Ferry { crew(rank: "mate") { name } } } } | {}
            """)
    void anOperationCopiedAsTypedJavaMeansTheSame(String text, String json) throws Exception {
        Document document = Parser.parseStrict(text);
        Map<String, Object> variables = Json.parseObject(json);
        String[] parts = TypedCall.of(
                        Fixtures.HARBOUR,
                        Fixtures.OPTIONS,
                        document,
                        document.operations().get(0),
                        variables)
                .split("\n\n", 2);
        Class<?> copied = javac.load(
                "Copied",
                parts[0] + "\npublic class Copied { public static void run(dev.sextant.client.Adapter adapter) {\n"
                        + "var client = com.example.harbour.HarbourContext.of(adapter);\n" + parts[1] + "} }");
        List<Request> sent = new ArrayList<>();
        Adapter recording = (request, listener) -> {
            sent.add(request);
            return Fixtures.answering("{\"data\": {}}").send(request, listener);
        };

        copied.getMethod("run", Adapter.class).invoke(null, recording);

        assertThat(meaningOf(sent.get(0))).isEqualTo(meaningOf(Request.of(text).withVariables(variables)));
    }

    @Test
    void aCopiedCallIsLaidOutToBeRead() {
        Document document = Parser.parseStrict(
                "{ ports(tide: HIGH, limit: 5) { name opened ships(first: 2) { id ... on Ferry { decks } } } }");

        assertThat(TypedCall.of(
                        Fixtures.HARBOUR,
                        Fixtures.OPTIONS,
                        document,
                        document.operations().get(0),
                        Map.of()))
                .isEqualTo("""
                import com.example.harbour.Query;
                import com.example.harbour.Tide;
                import dev.sextant.client.typed.Maybe;

                Query result = client.query(query -> query
                        .ports(Tide.HIGH, port -> port
                            .limit(5)
                            .name()
                            .opened()
                            .ships(Maybe.of(2), vessel -> vessel.id().onFerry(ferry -> ferry.decks()).withoutName())));
                """);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            query($t: Tide!) { ports(tide: $t) { name } } | Query.ports(tide:) needs a value. Give its variable one.
            query($n: String!) { search(text: $n) { __typename } } | Query.search(text:) is of type String!, and cannot take 5.
            { ports(tide: LOW, far: 1) { name } }         | Field "Query.ports" has no argument "far".
            { __schema { description } }                  | The client has no method for Query.__schema.
            """)
    void whatCannotBeCopiedIsNamed(String text, String message) {
        Document document = Parser.parseStrict(text);

        assertThatThrownBy(() -> TypedCall.of(
                        Fixtures.HARBOUR,
                        Fixtures.OPTIONS,
                        document,
                        document.operations().get(0),
                        Map.of("n", 5)))
                .hasMessage(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            60   | ...F%2$d ...F%2$d | has more than 100,000 selections, which is the limit.
            5000 | ...F%2$d          | is nested more than 500 levels deep, which is the limit.
            """)
    void fragmentsThatAreTooMuchToWriteOutAreRefused(int count, String spreads, String limit) {
        Document document = Parser.parseStrict(IntStream.range(0, count)
                .mapToObj(n -> String.format(Locale.ROOT, "fragment F%1$d on Query { " + spreads + " }", n, n + 1))
                .collect(Collectors.joining(" ", "{ ...F0 } ", "fragment F" + count + " on Query { __typename }")));

        assertThatThrownBy(() -> TypedCall.of(
                        Fixtures.HARBOUR,
                        Fixtures.OPTIONS,
                        document,
                        document.operations().get(0),
                        Map.of()))
                .hasMessageEndingWith(limit);
    }

    /** What the engine answers, and the arguments that each resolver is called with on the way. */
    private static Object meaningOf(Request request) {
        Set<String> calls = new TreeSet<>();
        Schema watched = Fixtures.HARBOUR.wire(wiring -> wiring.defaultTypeResolver(
                        (value, context) -> context.field().name().equals("escort") ? "Tug" : (String) value)
                .defaultEventSource((root, context) -> {
                    calls.add(context.path() + Json.write(new TreeMap<>(context.arguments())));
                    return new OneFerry();
                })
                .defaultResolver((parent, context) -> {
                    calls.add(context.path() + Json.write(new TreeMap<>(context.arguments())));
                    return stand(context.field());
                }));
        Response response = Adapters.embedded(watched).fetch(request).join();
        assertThat(response.errors()).isEmpty();
        return List.of(response.toMap(), calls);
    }

    private static Object stand(OutputField field) {
        Object one = switch (field.type().named().name()) {
            case "Int", "Float" -> 1;
            case "Tide" -> "LOW";
            default -> "Ferry";
        };
        for (Type type = field.type().nullable();
                type instanceof ListType list;
                type = list.item().nullable()) {
            one = field.name().equals("search") ? List.of("Ferry", "Port") : List.of(one);
        }
        return one;
    }

    /** One event, of a ferry. */
    private static final class OneFerry implements Flow.Publisher<Object> {
        @Override
        public void subscribe(Flow.Subscriber<? super Object> subscriber) {
            try (var events = new SubmissionPublisher<Object>()) {
                events.subscribe(subscriber);
                events.submit("Ferry");
            }
        }
    }
}
