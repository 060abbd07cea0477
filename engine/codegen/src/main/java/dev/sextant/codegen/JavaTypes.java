package dev.sextant.codegen;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.sextant.core.error.GraphQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;

/** Reads the Java type that a scalar is mapped to, such as {@code java.util.Map<java.lang.String, ?>}. */
final class JavaTypes {
    private static final Pattern GENERIC = Pattern.compile("([^<>]+)<(.+)>");
    private static final TypeName ANY = WildcardTypeName.subtypeOf(Object.class);

    private JavaTypes() {}

    /**
     * A generic class of the JDK that is given no arguments gets wildcards. No other classes are at hand to be asked.
     *
     * @throws GraphQLException if the text is no such type
     */
    static TypeName parse(String text) {
        Matcher generic = GENERIC.matcher(text.strip());
        ClassName erased = erased(text);
        OptionalInt parameters = parametersOf(erased);
        List<TypeName> arguments = generic.matches()
                ? split(generic.group(2)).stream()
                        .map(each -> each.equals("?") ? ANY : parse(each))
                        .toList()
                : Collections.nCopies(parameters.orElse(0), ANY);
        if (parameters.isPresent() && parameters.getAsInt() != arguments.size()) {
            throw new GraphQLException("\"" + text + "\" has the wrong number of type arguments: " + erased.simpleName()
                    + " takes " + parameters.getAsInt() + ".");
        }
        return arguments.isEmpty() ? erased : ParameterizedTypeName.get(erased, arguments.toArray(TypeName[]::new));
    }

    /** The class of a type, as a class literal names it. */
    static ClassName erased(String text) {
        Matcher generic = GENERIC.matcher(text.strip());
        return named(generic.matches() ? generic.group(1).strip() : text);
    }

    static ClassName named(String name) {
        if (!SourceVersion.isName(name) || !name.matches("([a-z]\\w*\\.)+[A-Z]\\w*(\\.[A-Z]\\w*)*")) {
            throw new GraphQLException("\"" + name + "\" is not the full name of a class, as java.time.LocalDate is.");
        }
        return ClassName.bestGuess(name);
    }

    /** Splits at the commas that are not between angle brackets. */
    static List<String> split(String list) {
        List<String> items = new ArrayList<>();
        int start = 0;
        int depth = 0;
        for (int i = 0; i < list.length(); i++) {
            char c = list.charAt(i);
            depth += c == '<' ? 1 : c == '>' ? -1 : 0;
            if (c == ',' && depth == 0) {
                items.add(list.substring(start, i).strip());
                start = i + 1;
            }
        }
        items.add(list.substring(start).strip());
        return items;
    }

    private static OptionalInt parametersOf(ClassName type) {
        try {
            return OptionalInt.of(Class.forName(type.reflectionName(), false, ClassLoader.getPlatformClassLoader())
                    .getTypeParameters()
                    .length);
        } catch (ClassNotFoundException theUsersOwn) {
            return OptionalInt.empty();
        }
    }
}
