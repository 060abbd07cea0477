package dev.sextant.benchmarks.engine;

import java.util.Map;

/** An engine that is set up for the four jobs. Each job throws if the engine found an error. */
interface Contender {
    /** Parses SDL, builds the schema and checks both. */
    Object schema(String sdl);

    /** Parses an operation and validates it against GitHub's schema. */
    Object validate(String operation);

    /** Parses, validates and executes an operation on GitHub's schema, and gives the data. */
    Map<String, ?> introspect(String query);

    /** Parses, validates and executes an operation on the ships, and gives the data. */
    Map<String, ?> list(String query);
}
