package dev.sextant.core.ast;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/**
 * Gives nodes their {@code toString}. The printer depends on this package, so it is looked up by name: an import would
 * make the packages a cycle, and a second printer could disagree with the first.
 */
final class NodeText {
    private static final MethodHandle PRINT = findPrinter();

    private NodeText() {}

    static String of(Node node) {
        try {
            return (String) PRINT.invokeExact(node);
        } catch (RuntimeException | Error e) {
            throw e;
        } catch (Throwable e) {
            throw new IllegalStateException("The printer declares no checked exceptions.", e);
        }
    }

    private static MethodHandle findPrinter() {
        try {
            return MethodHandles.lookup()
                    .findStatic(
                            Class.forName("dev.sextant.core.print.Printer"),
                            "print",
                            MethodType.methodType(String.class, Node.class));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Printer.print(Node) is missing from sextant-core.", e);
        }
    }
}
