package dev.sextant.codegen;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/** Gives GraphQL's names Java's. One that Java or the base classes have a use for gets an underscore. */
final class Names {
    private static final Set<String> MEMBERS = Set.of(
            "clone",
            "equals",
            "finalize",
            "getClass",
            "hashCode",
            "notify",
            "notifyAll",
            "toString",
            "wait",
            "yield",
            "as",
            "build",
            "builder",
            "context",
            "dropImplied",
            "selectLeaf",
            "selectObject",
            "selectOn",
            "selectWith",
            "spread",
            "toDto",
            "toMap",
            "typename",
            "withDirective");

    /** What generated code uses unqualified or nests, and what Windows allows no file to be called. */
    private static final List<String> CLASSES = List.of(
            "Boolean",
            "Builder",
            "Deprecated",
            "Double",
            "Integer",
            "Object",
            "Override",
            "Parameter",
            "String",
            "Aux",
            "Con",
            "Nul",
            "Prn",
            "Com1",
            "Lpt1");

    /** In lower case, as two files on most disks may not differ in case alone. */
    private final Set<String> taken = new HashSet<>();

    Names(Stream<String> reserved) {
        Stream.concat(CLASSES.stream(), reserved).forEach(name -> taken.add(name.toLowerCase(Locale.ROOT)));
    }

    /** A class name that no other has. */
    String claim(String wanted) {
        String name = wanted.equals("_") ? "__" : capital(wanted);
        while (!taken.add(name.toLowerCase(Locale.ROOT))) {
            name += "_";
        }
        return name;
    }

    /** The same wherever the name appears, so that methods override each other, and never that of another name. */
    static String member(String name) {
        return MEMBERS.contains(stem(name)) ? name + "_" : constant(name);
    }

    /** For an enum's value or a parameter, which only keywords get in the way of. */
    static String constant(String name) {
        return stem(name).isEmpty() || SourceVersion.isKeyword(stem(name)) ? name + "_" : name;
    }

    /** The wanted name or, if it is among the others, a longer one. */
    static String besides(String wanted, Collection<String> others) {
        String name = wanted;
        while (others.contains(name)) {
            name += "_";
        }
        return name;
    }

    static String capital(String name) {
        return name.isEmpty() ? name : Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }

    private static String stem(String name) {
        return name.replaceFirst("_+$", "");
    }
}
