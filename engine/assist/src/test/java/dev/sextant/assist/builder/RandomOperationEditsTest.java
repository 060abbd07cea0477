package dev.sextant.assist.builder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.sextant.assist.Analysis;
import dev.sextant.assist.internal.JsonNode;
import dev.sextant.assist.internal.JsonReader;
import dev.sextant.assist.refactor.Rewrite;
import dev.sextant.core.ast.StringValue;
import dev.sextant.core.error.Result;
import dev.sextant.core.execution.Engine;
import dev.sextant.core.execution.ExecutionRequest;
import dev.sextant.core.execution.ExecutionResult;
import dev.sextant.core.schema.ListType;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.schema.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded walks through filters, variables and fragments. The engine says what the resolvers would be given. */
class RandomOperationEditsTest {
    private static final RowPath QUERY = RowPath.of("query");
    private static final List<String> VALUES = List.of(
            "7",
            "a \"b\" \\ # c",
            "[1, 2]",
            "{\"k\": [1]}",
            "",
            "} {",
            "desc",
            "true",
            "a text long enough to break the line that it is in");
    private static final String START =
            "query Main {\n  article(order_by: { title: asc }) {\n    id # stays\n    author {\n      articles {\n        id\n      }\n    }\n  }\n}\n";

    private Random random = new Random(0);
    private final BuilderSession session = new BuilderSession(BuilderSession.HASURA, START, "");

    static IntStream seeds() {
        return IntStream.range(0, 60);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void restructuringNeverChangesWhatIsAskedFor(int seed) {
        random = new Random(seed);
        for (int round = 0; round < 6; round++) {
            for (int click = 0; click < 5; click++) {
                editAValue();
            }
            List<String> asked = resolverCalls();
            String before = session.marked + session.json;

            restructure("N" + round);

            assertThat(resolverCalls())
                    .as("from\n%s\nto\n%s%s", before, session.text(), session.json)
                    .isEqualTo(asked);
            assertThat(session.text()).contains("# stays");
        }
    }

    /** Whether the value is in the text or in the variables, the row shows the click, and the operation stays valid. */
    private void editAValue() {
        Row row = pick(each -> each.kind() == Row.Kind.INPUT
                || each.kind() == Row.Kind.ITEM
                || (each.kind() == Row.Kind.FIELD && !each.ticked() && !each.expandable()));
        String steps = String.join("/", row.path().steps());
        String story = steps + " in\n" + session.text() + session.json;
        if (row.value() != null && random.nextBoolean()) {
            session.builder().setValue(row.path(), any(VALUES), session.json).map(session::apply);
        } else if (!row.ticked() && isUnderTickedFields(row)) {
            assertThat(session.toggle(steps).row(steps).ticked()).as(story).isTrue();
        } else if (row.ticked() && !row.about().required()) {
            String before = session.text() + session.json;
            session.toggle(steps);
            assertThat(session.text() + session.json).as(story).isNotEqualTo(before);
        }
        assertThat(Analysis.of(BuilderSession.HASURA, session.text()).diagnostics())
                .as(story)
                .isEmpty();
    }

    /** Any other row could write a field without its selection, or one that a fragment has with other arguments. */
    private boolean isUnderTickedFields(Row row) {
        return !row.name().equals("path")
                && session.builder().rows(each -> Clicks.isAbove(each.path(), row.path())).stream()
                        .filter(each -> each.kind() == Row.Kind.FIELD && Clicks.isAbove(each.path(), row.path()))
                        .allMatch(Row::ticked);
    }

    private void restructure(String name) {
        Builder builder = session.builder();
        Result<Rewrite> rewrite = switch (random.nextInt(5)) {
            case 0 -> OperationEdits.toVariables(builder, QUERY, session.json);
            case 1 ->
                builder.toggleVariable(
                        pick(row -> row.ticked() && row.actions().contains(Action.VARIABLE))
                                .path(),
                        session.json);
            case 2 ->
                rewrite(OperationEdits.extractFragment(
                        builder,
                        pick(row -> row.actions().contains(Action.CLEAR)).path(),
                        name));
            case 3 -> rewrite(OperationEdits.duplicate(builder, QUERY));
            default -> rewrite(OperationEdits.rename(builder, QUERY, name));
        };
        rewrite.map(session::apply);
    }

    private static Result<Rewrite> rewrite(Result<RowEdit> edit) {
        return edit.map(each -> Rewrite.of(each.operation()));
    }

    private List<String> resolverCalls() {
        List<String> calls = new ArrayList<>();
        Schema recording = BuilderSession.HASURA.wire(wiring -> wiring.middleware((parent, context, next) -> {
            calls.add(context.path() + " " + context.arguments());
            Type type = context.field().type();
            return type.isLeaf() ? (Object) 1 : type.nullable() instanceof ListType ? List.of(Map.of()) : Map.of();
        }));
        Map<String, Object> variables = new HashMap<>();
        JsonReader.read(session.json)
                .ifPresent(root -> root.entries().forEach(entry -> variables.put(entry.key(), plain(entry.value()))));
        ExecutionResult result = Engine.of(recording)
                .execute(ExecutionRequest.of(session.text())
                        .withOperationName(session.row("query").name())
                        .withVariables(variables))
                .join();
        assertThat(result.errors()).as(session.text() + session.json).isEmpty();
        return calls;
    }

    private Object plain(JsonNode node) {
        if (node.isObject()) {
            Map<String, Object> object = new LinkedHashMap<>();
            node.entries().forEach(entry -> object.put(entry.key(), plain(entry.value())));
            return object;
        }
        if (node.isArray()) {
            return node.items().stream().map(this::plain).toList();
        }
        String written = node.span().in(session.json);
        if (node.literal(session.json).orElseThrow() instanceof StringValue text) {
            return text.value();
        }
        return written.matches("true|false") ? (Object) Boolean.valueOf(written) : Integer.valueOf(written);
    }

    private Row pick(Predicate<Row> wanted) {
        List<Row> rows = session.builder()
                .rows(row -> row.path().steps().get(0).equals("query") && (row.ticked() || random.nextInt(5) == 0));
        List<Row> fitting = rows.stream().filter(wanted).toList();
        return fitting.isEmpty() ? rows.get(0) : any(fitting);
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
