package dev.sextant.benchmarks.inputs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** An object with ten fields, for executing a long list. */
public record Ship(
        String id,
        String name,
        String flag,
        String port,
        int built,
        int crew,
        double tonnage,
        double draught,
        boolean afloat,
        boolean insured) {
    /** The schema of a list of ships. */
    public static final String SCHEMA = """
            type Query { ships: [Ship!]! }
            type Ship {
              id: ID!, name: String!, flag: String, port: String, built: Int!
              crew: Int, tonnage: Float!, draught: Float, afloat: Boolean!, insured: Boolean
            }
            """;

    /** Selects all ten fields. */
    public static final String QUERY = "{ ships { id name flag port built crew tonnage draught afloat insured } }";

    private static final int COUNT = 10_000;

    /** Ten thousand ships. */
    public static List<Ship> records() {
        return IntStream.range(0, COUNT).mapToObj(Ship::numbered).toList();
    }

    /** The same ships, as a JSON parser would give them. */
    public static List<Map<String, Object>> maps() {
        return records().stream().map(Ship::toMap).toList();
    }

    private static Ship numbered(int n) {
        return new Ship(
                "S" + n,
                "Albatross " + n,
                n % 2 == 0 ? "NO" : "FI",
                "Port " + n % 97,
                1950 + n % 70,
                4 + n % 30,
                n + 0.5,
                n % 12 + 0.25,
                n % 5 != 0,
                n % 3 != 0);
    }

    private Map<String, Object> toMap() {
        Map<String, Object> map = new LinkedHashMap<>();
        map.put("id", id);
        map.put("name", name);
        map.put("flag", flag);
        map.put("port", port);
        map.put("built", built);
        map.put("crew", crew);
        map.put("tonnage", tonnage);
        map.put("draught", draught);
        map.put("afloat", afloat);
        map.put("insured", insured);
        return map;
    }
}
