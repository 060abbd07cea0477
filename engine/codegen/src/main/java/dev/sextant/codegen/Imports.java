package dev.sextant.codegen;

import com.palantir.javapoet.ClassName;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** The imports of a piece of Java. Of two classes with one name, the second is written in full. */
final class Imports {
    private final Map<String, ClassName> bySimpleName = new HashMap<>();

    String of(ClassName type) {
        return bySimpleName.computeIfAbsent(type.simpleName(), name -> type).equals(type)
                ? type.simpleName()
                : type.canonicalName();
    }

    String lines() {
        return bySimpleName.values().stream()
                .filter(type -> !type.packageName().equals("java.lang"))
                .map(type -> "import " + type.canonicalName() + ";\n")
                .sorted()
                .collect(Collectors.joining());
    }
}
