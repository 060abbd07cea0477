package dev.sextant.app.run.scripts;

import dev.sextant.client.ClientException;
import dev.sextant.client.json.Json;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Callable;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.NativeArray;
import org.mozilla.javascript.ScriptRuntime;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.ScriptableObject;
import org.mozilla.javascript.Undefined;

/** Converts between JSON's values and JavaScript's. A number that comes back unchanged has the digits that it went in with. */
final class JsValues {
    private static final int DEEPEST = 500;
    private static final double LARGEST_EXACT = 1L << 53;

    private final Context context;
    private final Scriptable scope;

    /** Numbers that JavaScript cannot tell from their neighbours, for when a script moves one to another place. */
    private final Map<Double, Number> large = new HashMap<>();

    JsValues(Context context, Scriptable scope) {
        this.context = context;
        this.scope = scope;
    }

    @Nullable
    Object toJs(@Nullable Object plain) {
        if (plain instanceof Map<?, ?> map) {
            ScriptableObject object = (ScriptableObject) context.newObject(scope);
            map.forEach((key, member) -> {
                ScriptRuntime.StringIdOrIndex id = ScriptRuntime.toStringIdOrIndex(String.valueOf(key));
                if (id.getStringId() == null) {
                    object.put(id.getIndex(), object, toJs(member));
                } else {
                    object.defineProperty(id.getStringId(), toJs(member), ScriptableObject.EMPTY);
                }
            });
            return object;
        }
        if (plain instanceof List<?> items) {
            return context.newArray(scope, items.stream().map(this::toJs).toArray());
        }
        if (plain instanceof Number number) {
            if (Math.abs(number.doubleValue()) >= LARGEST_EXACT) {
                large.putIfAbsent(number.doubleValue(), number);
            }
            return number.doubleValue();
        }
        return plain;
    }

    /** As {@code JSON.stringify} reads it. The original is what stood in its place before. */
    @Nullable
    Object toPlain(@Nullable Object js, @Nullable Object original) {
        return toPlain(js, original, 0);
    }

    private @Nullable Object toPlain(@Nullable Object js, @Nullable Object original, int depth) {
        if (depth > DEEPEST) {
            throw ClientException.invalidInput(
                    "A value holds itself, or is nested deeper than the limit of " + DEEPEST + ".", "");
        }
        if (js == null || isLeftOut(js)) {
            return null;
        }
        if (js instanceof Number number) {
            return number(number, original);
        }
        if (!(js instanceof Scriptable object)) {
            return js instanceof Boolean ? js : js.toString();
        }
        if (ScriptableObject.getProperty(object, "toJSON") instanceof Callable toJson) {
            return toPlain(toJson.call(context, scope, object, new Object[0]), original, depth + 1);
        }
        if (object instanceof NativeArray array) {
            List<?> before = original instanceof List<?> list ? list : List.of();
            List<@Nullable Object> items = new ArrayList<>();
            for (int i = 0; i < array.getLength(); i++) {
                items.add(toPlain(
                        ScriptableObject.getProperty(array, i), i < before.size() ? before.get(i) : null, depth + 1));
            }
            return items;
        }
        Map<?, ?> before = original instanceof Map<?, ?> map ? map : Map.of();
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        for (Object id : object.getIds()) {
            Object member = id instanceof Integer index ? object.get(index, object) : object.get(id.toString(), object);
            if (!isLeftOut(member)) {
                members.put(id.toString(), toPlain(member, before.get(id.toString()), depth + 1));
            }
        }
        return members.equals(before) && original != null ? original : members;
    }

    private @Nullable Object number(Number number, @Nullable Object original) {
        double value = number.doubleValue();
        if (number instanceof BigInteger) {
            return number;
        }
        if (original instanceof Number before && before.doubleValue() == value) {
            return before;
        }
        if (!Double.isFinite(value)) {
            throw ClientException.invalidInput(Context.toString(number) + " is not a number that JSON can hold.", "");
        }
        return large.containsKey(value) ? large.get(value) : Json.parse(Context.toString(number));
    }

    private static boolean isLeftOut(@Nullable Object js) {
        return Undefined.isUndefined(js) || Scriptable.NOT_FOUND.equals(js) || js instanceof Callable;
    }
}
