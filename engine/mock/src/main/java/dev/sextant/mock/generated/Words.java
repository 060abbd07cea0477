package dev.sextant.mock.generated;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import net.datafaker.Faker;

/** A list of words from Datafaker. It is drawn when first needed, and is the same every time. */
final class Words {
    static final Words FIRST_NAMES = new Words(1, faker -> faker.name().firstName());
    static final Words LAST_NAMES = new Words(2, faker -> faker.name().lastName());
    static final Words JOBS = new Words(3, faker -> faker.job().title());
    static final Words COMPANIES = new Words(4, faker -> faker.company().name());
    static final Words PRODUCTS = new Words(5, faker -> faker.commerce().productName());
    static final Words DEPARTMENTS = new Words(6, faker -> faker.commerce().department());
    static final Words PHRASES = new Words(7, faker -> faker.company().catchPhrase());
    static final Words STREETS = new Words(8, faker -> faker.address().streetAddress());
    static final Words CITIES = new Words(9, faker -> faker.address().city());
    static final Words STATES = new Words(10, faker -> faker.address().state());
    static final Words ADJECTIVES = new Words(11, faker -> faker.word().adjective());
    static final Words NOUNS = new Words(12, faker -> faker.word().noun());

    private static final int DRAWN = 300;

    private final long seed;
    private final Function<Faker, String> draw;
    private volatile List<String> drawn = List.of();

    private Words(long seed, Function<Faker, String> draw) {
        this.seed = seed;
        this.draw = draw;
    }

    String pick(SeededRandom dice) {
        if (drawn.isEmpty()) {
            Faker faker = new Faker(Locale.ENGLISH, new Random(seed));
            drawn = Stream.generate(() -> draw.apply(faker))
                    .limit(DRAWN)
                    .distinct()
                    .toList();
        }
        return dice.derive(-seed).pick(drawn);
    }
}
