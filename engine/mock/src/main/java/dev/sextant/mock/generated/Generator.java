package dev.sextant.mock.generated;

import dev.sextant.client.json.Json;
import dev.sextant.core.ast.OperationKind;
import dev.sextant.core.schema.CompositeType;
import dev.sextant.core.schema.EnumType;
import dev.sextant.core.schema.ListType;
import dev.sextant.core.schema.NamedType;
import dev.sextant.core.schema.NonNullType;
import dev.sextant.core.schema.ObjectType;
import dev.sextant.core.schema.OutputField;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.schema.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Makes the value of one field. */
final class Generator {
    private static final int MOST_SERIAL = 90_000;
    private static final Pattern REFERENCE = Pattern.compile("(.+)(?:Id|_id)");

    private final Schema schema;
    private final DataSettings settings;
    private final Overrides overrides;
    private final SeededRandom world;
    private final Map<OutputField, Function<Slot, Object>> scalars = new ConcurrentHashMap<>();
    private final Map<OutputField, Optional<ObjectType>> wrappers = new ConcurrentHashMap<>();

    Generator(Schema schema, DataSettings settings, Overrides overrides) {
        this.schema = schema;
        this.settings = settings;
        this.overrides = overrides;
        this.world = new SeededRandom(settings.seed());
    }

    /** A root object. Each event of a subscription has another number. */
    MockObject root(OperationKind kind, long number) {
        return MockObject.of(Objects.requireNonNull(schema.rootType(kind)), world.derive(number), Map.of());
    }

    @Nullable
    Object value(MockObject owner, OutputField field, Map<String, @Nullable Object> arguments) {
        overrides.failIfToldTo(field);
        Object settled = owner.settled().get(field.name());
        if (settled != null) {
            return settled;
        }
        SeededRandom dice = diceFor(owner, field, arguments);
        Object given = owner.given().get(field.name());
        if (owner.given().containsKey(field.name()) && InputEcho.fits(given, field.type(), schema)) {
            return shaped(given, field.type(), dice);
        }
        if (overrides.has(field)) {
            return shaped(overrides.pick(field, dice), field.type(), dice);
        }
        if (!(field.type() instanceof NonNullType) && dice.derive("null").chance(settings.nulls())) {
            return null;
        }
        if (field.type().named() instanceof CompositeType) {
            return composite(owner, field, arguments, dice);
        }
        if (isMutation(owner) && Payloads.isFlag(field)) {
            return true;
        }
        return referenced(owner, field)
                .orElseGet(() -> each(
                        field.type(),
                        dice,
                        serial(dice),
                        arguments,
                        (own, serial) -> leaf(
                                field,
                                new Slot(
                                        field.type().nullable() instanceof ListType ? own : owner.dice(),
                                        own,
                                        serial))));
    }

    private @Nullable Object composite(
            MockObject owner, OutputField field, Map<String, @Nullable Object> arguments, SeededRandom dice) {
        CompositeType type = (CompositeType) field.type().named();
        Optional<ObjectType> wrapper = wrappers.computeIfAbsent(field, Pages::wrapperOf);
        if (wrapper.isPresent()) {
            return page(field, wrapper.get(), arguments, dice);
        }
        if (isMutation(owner) && Pages.holdsItems(field)) {
            Optional<List<@Nullable MockObject>> rows = rows(field, InputEcho.flattened(arguments, type), dice);
            if (rows.isPresent()) {
                return rows.get();
            }
        }
        if (field.type().nullable() instanceof ListType) {
            return arguments.get("ids") instanceof List<?> ids
                    ? ids.stream()
                            .map(id -> thing(type, dice, serial(dice), Collections.singletonMap(Ids.FIELD, id), false))
                            .toList()
                    : each(
                            field.type(),
                            dice,
                            serial(dice),
                            arguments,
                            (own, serial) -> thing(type, own, serial, Map.of(), false));
        }
        if (isMutation(owner)) {
            MockObject result = thing(type, dice, serial(dice), InputEcho.flattened(arguments, type), false);
            return result == null || Ids.has(result.type()) ? result : payload(result);
        }
        Object reference = InputEcho.reference(owner.given(), field.name());
        Map<String, @Nullable Object> given = new HashMap<>(owner.handsOn() ? owner.given() : arguments);
        if (reference != null) {
            given.put(Ids.FIELD, reference);
        }
        return thing(type, dice, serial(dice), given, !owner.handsOn());
    }

    private boolean isMutation(MockObject owner) {
        return owner.type().equals(schema.rootType(OperationKind.MUTATION));
    }

    /** A payload reports success, wherever the settings do not say otherwise. */
    private MockObject payload(MockObject plain) {
        Map<String, Object> settled = Payloads.success(plain, schema);
        Payloads.rows(plain.type())
                .ifPresent(field -> rows(field, plain.given(), plain.dice()).ifPresent(rows -> {
                    settled.put(field.name(), rows);
                    Payloads.counts(plain.type()).forEach(count -> settled.put(count.name(), rows.size()));
                }));
        plain.type().fields().stream()
                .filter(field -> overrides.has(field) || plain.given().containsKey(field.name()))
                .forEach(field -> settled.remove(field.name()));
        return new MockObject(plain.type(), plain.dice(), settled, plain.given(), plain.handsOn());
    }

    /** The objects that a mutation made or changed, if its values describe them. */
    private Optional<List<@Nullable MockObject>> rows(
            OutputField list, Map<String, @Nullable Object> given, SeededRandom dice) {
        CompositeType type = (CompositeType) list.type().named();
        List<@Nullable MockObject> rows = new ArrayList<>();
        for (Map<String, @Nullable Object> input : Payloads.inputs(given, list, dice)) {
            rows.add(thing(type, dice.derive(rows.size()), serial(dice) + rows.size(), input, false));
        }
        return rows.isEmpty() ? Optional.empty() : Optional.of(rows);
    }

    private MockObject page(
            OutputField field, ObjectType wrapper, Map<String, @Nullable Object> arguments, SeededRandom dice) {
        int usual = Pages.isPaged(field)
                ? dice.between(Slice.LEAST_TOTAL, Slice.MOST_TOTAL)
                : Slice.ofList(Map.of(), dice).total();
        Slice slice = Slice.ofPage(arguments, overrides.total(wrapper, dice).orElse(usual), dice);
        return Pages.of(
                wrapper,
                dice,
                slice,
                (type, index) -> type.nullable() instanceof CompositeType item
                        ? thing(item, dice.derive(index), serial(dice) + index, Map.of(), false)
                        : null);
    }

    /** One value or, for a list, as many as are asked for. */
    private static @Nullable Object each(
            Type type,
            SeededRandom dice,
            int serial,
            Map<String, @Nullable Object> arguments,
            BiFunction<SeededRandom, Integer, @Nullable Object> one) {
        if (!(type.nullable() instanceof ListType list)) {
            return one.apply(dice, serial);
        }
        boolean nested = list.item().nullable() instanceof ListType;
        return Slice.ofList(arguments, dice).map(index -> {
            SeededRandom own = dice.derive(index);
            return each(list.item(), own, nested ? serial(own) : serial + index, Map.of(), one);
        });
    }

    /**
     * An object, which shows what it is given.
     *
     * @param lookedUp whether the given values belong to it for good, and not just in this response
     */
    private @Nullable MockObject thing(
            CompositeType wanted,
            SeededRandom dice,
            int serial,
            Map<String, @Nullable Object> given,
            boolean lookedUp) {
        List<ObjectType> possible = wanted.possibleTypes();
        if (possible.isEmpty()) {
            return null;
        }
        Object asked = InputEcho.id(given, wanted);
        ObjectType type = possible.stream()
                .filter(each -> each.name().equals(given.get("__typename")))
                .findFirst()
                .or(() -> asked == null ? Optional.empty() : Ids.typeIn(asked, possible))
                .orElseGet(() -> (asked == null ? dice : world.derive(asked.toString()))
                        .derive("type")
                        .pick(possible));
        if (!Ids.has(type)) {
            return new MockObject(type, dice, Map.of(), given, !lookedUp && !given.isEmpty());
        }
        Map<String, @Nullable Object> shown = new HashMap<>(lookedUp && asked != null ? Map.of() : given);
        OutputField idField = Objects.requireNonNull(type.field(Ids.FIELD));
        Object id = asked != null && InputEcho.fits(asked, idField.type(), schema) ? asked : null;
        if (id == null && overrides.has(idField)) {
            id = overrides.pick(idField, dice);
        }
        if (id == null) {
            id = Ids.make(type, serial, lookedUp ? InputEcho.keys(given, type, schema) : Map.of());
        }
        if (asked != null) {
            Ids.keysIn(id).forEach(shown::putIfAbsent);
        }
        return new MockObject(
                type, world.derive(type.name()).derive(id.toString()), Map.of(Ids.FIELD, id), shown, false);
    }

    /** A plain value, with objects in place of its maps. */
    private @Nullable Object shaped(@Nullable Object plain, Type type, SeededRandom dice) {
        if (type.nullable() instanceof ListType list && plain instanceof List<?> items) {
            return new Slice(0, items.size(), items.size())
                    .map(index -> shaped(items.get(index), list.item(), dice.derive(index)));
        }
        return type.nullable() instanceof CompositeType composite && plain instanceof Map<?, ?> fields
                ? thing(composite, dice, serial(dice), InputEcho.members(fields), false)
                : plain;
    }

    /** For {@code ownerId}, the id of the object in {@code owner}. */
    private Optional<Object> referenced(MockObject owner, OutputField field) {
        Matcher name = REFERENCE.matcher(field.name());
        OutputField sibling = name.matches() ? owner.type().field(name.group(1)) : null;
        return sibling != null && holdsOneObject(sibling) && value(owner, sibling, Map.of()) instanceof MockObject other
                ? Optional.ofNullable(other.settled().get(Ids.FIELD))
                        .filter(id -> InputEcho.fits(id, field.type(), schema))
                : Optional.empty();
    }

    private boolean holdsOneObject(OutputField field) {
        return field.type().nullable() instanceof CompositeType && !overrides.fails(field);
    }

    private @Nullable Object leaf(OutputField field, Slot slot) {
        NamedType type = field.type().named();
        if (overrides.has(type)) {
            return overrides.pick(type, slot.dice());
        }
        if (type instanceof EnumType choices) {
            return choices.values().isEmpty()
                    ? null
                    : slot.dice().pick(choices.values()).name();
        }
        return scalars.computeIfAbsent(field, any -> Scalars.of(field.owner().name(), field.name(), type.name()))
                .apply(slot);
    }

    /** Paging arguments do not affect the random values, so that the pages are parts of one list. */
    private static SeededRandom diceFor(MockObject owner, OutputField field, Map<String, @Nullable Object> arguments) {
        SeededRandom dice = owner.dice().derive(field.name());
        if (arguments.isEmpty()) {
            return dice;
        }
        Map<String, @Nullable Object> telling = new TreeMap<>(arguments);
        telling.entrySet().removeIf(argument -> argument.getValue() == null || Slice.isPaging(argument.getKey()));
        return telling.isEmpty() ? dice : dice.derive(Json.write(telling));
    }

    private static int serial(SeededRandom dice) {
        return dice.derive("serial").between(1, MOST_SERIAL);
    }
}
