package dev.sextant.benchmarks.engine;

import dev.sextant.benchmarks.inputs.Inputs;
import dev.sextant.benchmarks.inputs.Ship;
import dev.sextant.core.execution.Introspection;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The four jobs, for JMH. {@code engine.js} has the same for graphql-js. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 10, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(
        value = 3,
        jvmArgsAppend = {"-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch"})
@SuppressWarnings("NullAway.Init") // JMH calls setUp first.
public class EngineBenchmark {
    static final String SEXTANT = "Sextant";
    static final String GRAPHQL_JAVA = "graphql-java";
    static final int LINES = 1_100;
    static final String RECORDS = "records";
    static final String MAPS = "maps";

    @Param({SEXTANT, GRAPHQL_JAVA})
    String engine = SEXTANT;

    @Param({RECORDS, MAPS})
    String objects = RECORDS;

    private final String sdl = Inputs.schema();
    private final String operation = Inputs.operation(LINES);
    private final String introspection = Introspection.query();
    private Contender contender;

    /** Builds the schemas. */
    @Setup
    public void setUp() {
        List<?> ships = objects.equals(MAPS) ? Ship.maps() : Ship.records();
        contender = engine.equals(SEXTANT) ? new Sextant(sdl, ships) : new GraphQlJava(sdl, ships);
    }

    /** SDL text to schema. */
    @Benchmark
    public Object schema() {
        return contender.schema(sdl);
    }

    /** Parse and validate. */
    @Benchmark
    public Object validate() {
        return contender.validate(operation);
    }

    /** Execute the introspection query. */
    @Benchmark
    public Object introspect() {
        return contender.introspect(introspection);
    }

    /** Execute a long list. */
    @Benchmark
    public Object list() {
        return contender.list(Ship.QUERY);
    }

    static void requireNone(List<?> errors) {
        if (!errors.isEmpty()) {
            throw new IllegalStateException("The work would not be equal: " + errors);
        }
    }
}
