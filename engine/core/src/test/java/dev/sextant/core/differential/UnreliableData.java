package dev.sextant.core.differential;

import dev.sextant.core.generation.Dice;
import dev.sextant.core.schema.CompositeType;
import dev.sextant.core.schema.EnumType;
import dev.sextant.core.schema.ListType;
import dev.sextant.core.schema.NonNullType;
import dev.sextant.core.schema.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Resolvers for any schema that give both engines the same values: each depends only on the seed and the path. Some
 * throw, some give null, some answer later, and strings repeat the arguments, which brings input coercion into the result.
 */
record UnreliableData(int seed) {
    Object resolve(Type type, List<Object> path, Map<String, Object> arguments) {
        Random random = Dice.seeded(31L * seed + path.hashCode());
        Supplier<Object> answer = () -> {
            if (random.nextInt(25) == 0) {
                throw new IllegalStateException("Planted.");
            }
            return value(type, random, canonical(arguments));
        };
        return random.nextInt(6) == 0
                ? CompletableFuture.supplyAsync(answer, Runnable::run).thenApplyAsync(value -> value, LATER)
                : answer.get();
    }

    private static final Executor LATER = Executors.newFixedThreadPool(2, task -> {
        Thread thread = new Thread(task);
        thread.setDaemon(true);
        return thread;
    });

    private static Object value(Type type, Random random, String arguments) {
        if (random.nextInt(type instanceof NonNullType ? 40 : 12) == 0) {
            return null;
        }
        if (type.nullable() instanceof ListType list) {
            return IntStream.range(0, random.nextInt(4))
                    .mapToObj(i -> value(list.item(), random, arguments))
                    .toList();
        }
        if (type.named() instanceof CompositeType composite) {
            return Map.of(
                    "__typename", Dice.pick(random, composite.possibleTypes()).name(), "arguments", arguments);
        }
        boolean unfit = random.nextInt(40) == 0;
        if (type.named() instanceof EnumType enumType) {
            return unfit ? "unheard of" : Dice.pick(random, enumType.values()).name();
        }
        return switch (type.named().name()) {
            case "Int" -> unfit ? (Object) 1.5 : (Object) random.nextInt();
            case "Float" -> unfit ? "much" : random.nextInt(1000) / 4.0;
            case "Boolean" -> random.nextBoolean();
            default -> arguments;
        };
    }

    private static String canonical(Object value) {
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> entry.getKey() + "=" + canonical(entry.getValue()))
                    .sorted()
                    .collect(Collectors.joining(",", "{", "}"));
        }
        if (value instanceof List<?> list) {
            return list.stream().map(UnreliableData::canonical).collect(Collectors.joining(",", "[", "]"));
        }
        return value == null ? "null" : value.getClass().getSimpleName() + ":" + value;
    }

    /** Hands the arguments of an object's field down, so that the strings below it show them too. */
    static Map<String, Object> withInherited(Map<String, Object> arguments, Object parent) {
        Map<String, Object> all = new HashMap<>(arguments);
        all.put("^", parent instanceof Map<?, ?> map ? map.get("arguments") : null);
        return all;
    }
}
