package dev.sextant.codegen;

import dev.sextant.core.error.GraphQLException;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import javax.lang.model.SourceVersion;

/**
 * How to generate a client.
 *
 * @param packageName the package of the context, the entities, the enums and the inputs
 * @param contextName the name of the context's class
 * @param scalars the Java type of each custom scalar; one that is not here is a {@code JsonNode}
 * @param roots coordinates of root fields, such as {@code Query.viewer}: only these and the types that they reach are
 *     generated. Empty for the whole schema
 * @param discriminator the key under which an object's type is selected and read
 * @param switches what is switched on
 */
public record ClientOptions(
        String packageName,
        String contextName,
        Map<String, Scalar> scalars,
        Set<String> roots,
        String discriminator,
        Set<Switch> switches) {
    /** The usual discriminator. */
    public static final String TYPENAME = "__typename";

    /** What is off unless it is asked for. */
    public enum Switch {
        /** A DTO refuses JSON with keys that it has no field for. */
        REJECT_UNKNOWN_KEYS,
        /** An input's absent fields are sent with their defaults. */
        ENCODE_DEFAULTS,
        /** Operations and the mapper's JSON are indented. */
        PRETTY_PRINT,
        /** Every field with optional arguments is treated as if it had {@code @selection}. */
        SELECTION_EVERYWHERE
    }

    /**
     * What a custom scalar is in Java.
     *
     * @param type the full name of a class, with its type arguments if it is generic
     * @param serializer the full name of a {@code ScalarCoercion} of that class, with a public constructor that takes
     *     nothing; empty to leave it to Jackson
     */
    public record Scalar(String type, String serializer) {
        /** Checks the names. */
        public Scalar {
            JavaTypes.parse(type);
            if (!serializer.isEmpty()) {
                JavaTypes.named(serializer);
            }
        }
    }

    /**
     * Copies the collections, in an order that does not vary.
     *
     * @throws GraphQLException if a name is not one
     */
    public ClientOptions {
        require(SourceVersion.isName(packageName), packageName, "the name of a Java package, as com.example.api is");
        require(
                !packageName.matches("java(\\..*)?"),
                packageName,
                "a package of your own: only the JDK may define classes in java.*");
        require(
                SourceVersion.isName(contextName) && contextName.matches("[A-Z]\\w*"),
                contextName,
                "the name of a Java class, as ShopContext is");
        require(
                discriminator.equals(TYPENAME) || discriminator.matches("(?!__)[_A-Za-z]\\w*"),
                discriminator,
                "a GraphQL name");
        scalars = Collections.unmodifiableMap(new TreeMap<>(scalars));
        roots = Collections.unmodifiableSet(new TreeSet<>(roots));
        switches = Collections.unmodifiableSet(new TreeSet<>(switches));
    }

    /** The whole schema, with the context named after the package: {@code ShopContext} in {@code com.example.shop}. */
    public static ClientOptions of(String packageName) {
        String last = packageName.substring(packageName.lastIndexOf('.') + 1).replaceAll("^[^A-Za-z]+|\\W", "");
        return new ClientOptions(packageName, Names.capital(last) + "Context", Map.of(), Set.of(), TYPENAME, Set.of());
    }

    /** With another name for the context. */
    public ClientOptions withContextName(String name) {
        return new ClientOptions(packageName, name, scalars, roots, discriminator, switches);
    }

    /**
     * With one more scalar, written as {@code Date=java.time.LocalDate} or, with a serializer,
     * {@code Date=java.time.LocalDate:com.example.Dates}.
     */
    public ClientOptions withScalar(String mapping) {
        String[] parts = mapping.strip().split("\\s*[=:]\\s*", -1);
        require(
                mapping.matches("[^=:]+=[^=:]+(:[^=:]+)?"),
                mapping,
                "a scalar and its class, as Date=java.time.LocalDate is");
        Map<String, Scalar> more = new HashMap<>(scalars);
        more.put(parts[0], new Scalar(parts[1], parts.length > 2 ? parts[2] : ""));
        return new ClientOptions(packageName, contextName, more, roots, discriminator, switches);
    }

    /** With more scalars, each written as for {@link #withScalar}. A text may hold several, with commas between. */
    public ClientOptions withScalars(Collection<String> mappings) {
        return mappings.stream()
                .flatMap(text -> JavaTypes.split(text).stream())
                .filter(mapping -> !mapping.isEmpty())
                .reduce(this, ClientOptions::withScalar, (one, other) -> other);
    }

    /** With only these root fields. */
    public ClientOptions withRoots(Collection<String> coordinates) {
        return new ClientOptions(packageName, contextName, scalars, Set.copyOf(coordinates), discriminator, switches);
    }

    /** With another discriminator. */
    public ClientOptions withDiscriminator(String key) {
        return new ClientOptions(packageName, contextName, scalars, roots, key, switches);
    }

    /** With a switch on or off. */
    public ClientOptions with(Switch which, boolean on) {
        Set<Switch> changed = new HashSet<>(switches);
        changed.remove(which);
        if (on) {
            changed.add(which);
        }
        return new ClientOptions(packageName, contextName, scalars, roots, discriminator, changed);
    }

    private static void require(boolean holds, String given, String expected) {
        if (!holds) {
            throw new GraphQLException("\"" + given + "\" is not " + expected + ".");
        }
    }
}
