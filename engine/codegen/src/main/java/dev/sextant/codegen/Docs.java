package dev.sextant.codegen;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.sextant.core.print.Printer;
import dev.sextant.core.schema.InputValue;
import dev.sextant.core.schema.Member;
import dev.sextant.core.schema.NamedType;
import dev.sextant.core.schema.Type;
import java.util.Objects;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Descriptions as Javadoc. They stay text: nothing in one can end the comment, or be a tag, markup or an escape. */
final class Docs {
    private static final String SPECIAL = "&<>@\\{}";

    private Docs() {}

    static CodeBlock of(NamedType type, String lead) {
        return block(paragraphs(type.description()) + escaped(lead) + " <code>" + escaped(type.name()) + "</code>.\n");
    }

    /** The description, then the member as the schema has it. */
    static CodeBlock of(Member member, @Nullable Type type) {
        return block(paragraphs(member.description()) + signature(member, type) + "\n");
    }

    static CodeBlock parameter(String name, InputValue argument) {
        String description =
                Objects.toString(argument.description(), "").strip().replaceAll("\\s+", " ");
        String note = argument.isDeprecated() ? " Deprecated: " + escaped(reason(argument)) : "";
        return block(("@param " + name + " " + signature(argument, argument.type()) + " " + escaped(description) + note)
                        .strip()
                + "\n");
    }

    /** A public method with a member's description. Call {@link #deprecate} when the rest of its Javadoc is there. */
    static MethodSpec.Builder method(String name, Member member, Type type) {
        return MethodSpec.methodBuilder(name).addModifiers(Modifier.PUBLIC).addJavadoc(of(member, type));
    }

    static MethodSpec.Builder deprecate(MethodSpec.Builder method, Member member) {
        return member.isDeprecated() ? method.addJavadoc(deprecation(member)).addAnnotation(Deprecated.class) : method;
    }

    static CodeBlock deprecation(Member member) {
        return block("@deprecated " + escaped(reason(member)) + "\n");
    }

    private static String reason(Member member) {
        return Objects.toString(member.deprecationReason(), Member.DEFAULT_DEPRECATION_REASON)
                .strip()
                .replaceAll("\\s+", " ");
    }

    private static String signature(Member member, @Nullable Type type) {
        String initial = member instanceof InputValue input && input.defaultValue() != null
                ? " = " + Printer.inline(input.defaultValue())
                : "";
        return "<code>" + escaped(member.name() + (type == null ? "" : ": " + type) + initial) + "</code>";
    }

    private static String paragraphs(@Nullable String description) {
        return description == null || description.isBlank()
                ? ""
                : escaped(description.strip().replaceAll("\\r\\n?", "\n")).replaceAll("\\n\\s*\\n\\s*", "\n\n<p>")
                        + "\n\n<p>";
    }

    /** In ASCII, so that the files compile whatever encoding the compiler assumes. */
    private static String escaped(String text) {
        return text.codePoints()
                .mapToObj(point -> {
                    if (point == '\n' || (point >= ' ' && point <= '~' && SPECIAL.indexOf(point) < 0)) {
                        return Character.toString(point);
                    }
                    return Character.isISOControl(point) || Character.getType(point) == Character.SURROGATE
                            ? " "
                            : "&#" + point + ";";
                })
                .collect(Collectors.joining())
                .replace("*/", "*&#47;")
                .replaceAll("(?m)^(\\s*)/", "$1&#47;");
    }

    private static CodeBlock block(String text) {
        return CodeBlock.of("$L", text);
    }
}
