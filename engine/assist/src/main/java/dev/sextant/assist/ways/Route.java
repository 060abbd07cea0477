package dev.sextant.assist.ways;

import static java.util.Objects.requireNonNull;

import dev.sextant.core.ast.OperationKind;
import dev.sextant.core.schema.CompositeType;
import dev.sextant.core.schema.InputValue;
import dev.sextant.core.schema.NamedType;
import dev.sextant.core.schema.ObjectType;
import dev.sextant.core.schema.OutputField;
import dev.sextant.core.schema.SchemaElement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A way in the making: its last step, the type that this leads to, and what all of it costs. */
record Route(@Nullable Route before, String step, @Nullable OutputField field, NamedType type, int cost) {
    private static final int FIELD = 10;
    private static final int FRAGMENT = 6;
    /** The more types a value may have, the less likely it is the one wanted; each adds one, up to this. */
    private static final int WIDEST_CHOICE = 30;

    private static final int REQUIRED_ARGUMENT = 7;

    /** Of a connection's two ways to its items, {@code edges} is the one with nothing to add. */
    private static final int NEEDLESS_EDGES = 30;

    /** To read something, nobody wants to change something or wait for an event. */
    private static final int NOT_A_QUERY = 100;

    private static final int LAST_RESORT = 1_000;

    static Route from(OperationKind kind, ObjectType root) {
        return new Route(null, kind.keyword(), null, root, 0);
    }

    /** The end of a path that is written already. */
    static Route after(Way written, int cost) {
        Route route = null;
        for (String step : written.steps()) {
            route = new Route(route, step, null, (NamedType) written.target(), cost);
        }
        return requireNonNull(route);
    }

    Route through(OutputField next) {
        int toll = FIELD + REQUIRED_ARGUMENT * (int) required(next).count();
        toll += next.isDeprecated() || looksUpById(next) ? LAST_RESORT : 0;
        toll += next.name().equals("edges") && next.owner().field("nodes") != null ? NEEDLESS_EDGES : 0;
        toll += before != null && before.isOtherRoot() ? NOT_A_QUERY : 0;
        return new Route(this, next.name(), next, next.type().named(), cost + toll);
    }

    Route narrowedTo(ObjectType possible) {
        int toll = FRAGMENT
                + Math.min(WIDEST_CHOICE, ((CompositeType) type).possibleTypes().size())
                + (before != null && before.isOtherRoot() ? NOT_A_QUERY : 0);
        return new Route(this, "... on " + possible.name(), null, possible, cost + toll);
    }

    Route withArgument(InputValue argument) {
        return new Route(this, argument.name() + ":", null, argument.type().named(), cost);
    }

    Route cheaperBy(int discount) {
        return new Route(before, step, field, type, cost - discount);
    }

    boolean isLastResortAfter(Route earlier) {
        return cost - earlier.cost >= LAST_RESORT;
    }

    /** Whether the last step leads to a type that an earlier one has reached. */
    boolean loops() {
        return Stream.iterate(before, Objects::nonNull, Route::before).anyMatch(earlier -> earlier.type.equals(type));
    }

    Way to(SchemaElement target) {
        List<Route> routes = new ArrayList<>(
                Stream.iterate(this, Objects::nonNull, Route::before).toList());
        Collections.reverse(routes);
        List<OutputField> fields =
                routes.stream().map(Route::field).filter(Objects::nonNull).toList();
        return new Way(
                target,
                routes.stream().map(Route::step).toList(),
                fields.stream().flatMap(Route::required).map(InputValue::name).toList(),
                fields.stream().anyMatch(OutputField::isDeprecated));
    }

    private boolean isOtherRoot() {
        return before == null && !step.equals(OperationKind.QUERY.keyword());
    }

    private static Stream<InputValue> required(OutputField field) {
        return field.arguments().stream().filter(InputValue::isRequired);
    }

    /** Relay's {@code node(id:)} reaches nearly everything, but only for someone who has been there before. */
    private static boolean looksUpById(OutputField field) {
        return (field.name().equals("node") || field.name().equals("nodes"))
                && required(field).findAny().isPresent();
    }
}
