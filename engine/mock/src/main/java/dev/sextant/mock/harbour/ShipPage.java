package dev.sextant.mock.harbour;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sextant.core.error.GraphQLException;
import java.util.Base64;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One page of a Relay connection of ships. A cursor names a ship, so it stays good while ships come and go. */
record ShipPage(List<Edge> edges, int totalCount, Info pageInfo) {
    record Edge(String cursor, Ship node) {}

    record Info(
            boolean hasPreviousPage,
            boolean hasNextPage,
            @Nullable String startCursor,
            @Nullable String endCursor) {}

    static ShipPage of(List<Ship> fleet, Predicate<Ship> wanted, int first, @Nullable String after) {
        if (first < 0) {
            throw new GraphQLException("The argument \"first\" cannot be negative.");
        }
        int start = after == null
                ? 0
                : fleet.stream().map(ShipPage::cursorOf).toList().indexOf(after) + 1;
        if (after != null && start == 0) {
            throw new GraphQLException("\"" + after + "\" is not a cursor. Pass the endCursor of the page before.");
        }
        int before = (int) fleet.subList(0, start).stream().filter(wanted).count();
        List<Ship> rest = fleet.stream().skip(start).filter(wanted).toList();
        List<Edge> edges = rest.stream()
                .limit(first)
                .map(ship -> new Edge(cursorOf(ship), ship))
                .toList();
        var info = new Info(
                before > 0,
                rest.size() > first,
                edges.isEmpty() ? null : edges.get(0).cursor(),
                edges.isEmpty() ? null : edges.get(edges.size() - 1).cursor());
        return new ShipPage(edges, before + rest.size(), info);
    }

    private static String cursorOf(Ship ship) {
        return Base64.getUrlEncoder()
                .withoutPadding()
                .encodeToString(ship.name().getBytes(UTF_8));
    }
}
