package dev.sextant.packaging;

import java.util.regex.Pattern;

/** Sorts out the native code of the libraries, whose jars hold it for every platform. */
final class Natives {
    private static final Pattern NATIVE = Pattern.compile(".*\\.(so|a|dll|dylib|jnilib)");

    private Natives() {}

    /** SQLite is loaded from the runtime's own folder, so that no start has to unpack it. */
    static boolean goesInRuntime(String entry) {
        String system = is("Windows") ? "Windows" : is("Mac") ? "Mac" : "Linux";
        return entry.startsWith("org/sqlite/native/" + system + "/" + (isArm() ? "aarch64" : "x86_64") + "/")
                && NATIVE.matcher(entry).matches();
    }

    /** The keychains of macOS and Windows are reached by code that its libraries look for among their classes. */
    static boolean staysInModule(String entry) {
        String jna = "com/sun/jna/" + (is("Mac") ? "darwin" : "win32") + (isArm() ? "-aarch64/" : "-x86-64/");
        return !NATIVE.matcher(entry).matches()
                || ((is("Mac") || is("Windows")) && entry.startsWith(jna))
                || (is("Mac") && entry.equals("osxkeychain.so"));
    }

    private static boolean is(String system) {
        return System.getProperty("os.name").startsWith(system);
    }

    private static boolean isArm() {
        return System.getProperty("os.arch").equals("aarch64");
    }
}
