package dev.sextant.core.definition;

import dev.sextant.core.ast.Argument;
import dev.sextant.core.ast.Directive;
import dev.sextant.core.ast.Name;
import dev.sextant.core.ast.Origin;
import dev.sextant.core.ast.StringValue;
import dev.sextant.core.ast.Values;
import dev.sextant.core.schema.Member;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes the SDL nodes for what other sources state directly. */
final class Sdl {
    private Sdl() {}

    static @Nullable StringValue description(@Nullable String text) {
        return text == null ? null : new StringValue(text, true, Origin.NONE);
    }

    static Directive deprecated(@Nullable String reason) {
        if (reason == null || reason.equals(Member.DEFAULT_DEPRECATION_REASON)) {
            return directive("deprecated", Map.of());
        }
        return directive("deprecated", Map.of("reason", new StringValue(reason, false, Origin.NONE)));
    }

    static Directive specifiedBy(String url) {
        return directive("specifiedBy", Map.of("url", new StringValue(url, false, Origin.NONE)));
    }

    static Directive oneOf() {
        return directive("oneOf", Map.of());
    }

    static Directive directive(String name, Map<String, ?> arguments) {
        List<Argument> nodes = new ArrayList<>();
        arguments.forEach((key, value) -> nodes.add(new Argument(Name.of(key), Values.of(value), Origin.NONE)));
        return new Directive(Name.of(name), nodes, Origin.NONE);
    }
}
