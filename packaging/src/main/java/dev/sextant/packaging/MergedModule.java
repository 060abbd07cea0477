package dev.sextant.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * Sextant and its libraries as one module, so that jlink can take them although some have no descriptor. An archive of
 * classes from a class path is void once the jars move; one from the runtime image works wherever that is unpacked.
 */
final class MergedModule {
    private static final String SERVICES = "META-INF/services/";

    /** What describes one jar, and would be false of the whole. Licences are collected apart. */
    private static final Pattern LEFT_OUT = Pattern.compile(
            "module-info\\.class|(about|plugin|modeling32)\\.\\w+|OSGI-INF/.*|META-INF/([^/]+|(maven|versions|proguard|native-image|com\\.android\\.tools)/.*)");

    /** The JDK would make each of these while it looks for its own. Bouncy Castle's is slow to make, and is used directly. */
    private static final String SECURITY_PROVIDERS = SERVICES + "java.security.Provider";

    /** Services that a library looks for although nothing provides them. In a module, even looking must be declared. */
    private static final List<String> SOUGHT = List.of(
            "org.freedesktop.dbus.spi.message.ISocketProvider",
            "org.mozilla.javascript.NullabilityDetector",
            "org.mozilla.javascript.config.RhinoPropertiesLoader",
            "org.mozilla.javascript.xml.XMLLoader");

    private final Map<String, Set<String>> providers = new TreeMap<>();
    private final Map<String, Path> written = new HashMap<>();

    private MergedModule() {}

    /** Writes the contents of the jars into one, which still lacks its descriptor. */
    static MergedModule write(List<Path> jars, Path merged) throws IOException {
        MergedModule module = new MergedModule();
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(merged))) {
            for (Path jar : jars) {
                module.add(jar, out);
            }
        }
        return module;
    }

    /** The source of the descriptor. The module is open, as FXML and picocli work by reflection. */
    String descriptor(List<String> required) {
        StringBuilder text = new StringBuilder("open module dev.sextant {\n");
        required.forEach(name -> text.append("    requires ").append(name).append(";\n"));
        providers.forEach((service, classes) -> text.append("    uses %1$s;\n    provides %1$s with %2$s;\n"
                .formatted(service, String.join(", ", classes))
                .replace('$', '.')));
        SOUGHT.stream()
                .filter(service -> written.containsKey(service.replace('.', '/') + ".class"))
                .forEach(service -> text.append("    uses ").append(service).append(";\n"));
        return text + "}\n";
    }

    private void add(Path jar, ZipOutputStream out) throws IOException {
        try (JarFile file = new JarFile(jar.toFile(), false, ZipFile.OPEN_READ, Runtime.version())) {
            for (JarEntry entry :
                    file.versionedStream().filter(entry -> !entry.isDirectory()).toList()) {
                try (InputStream in = file.getInputStream(entry)) {
                    add(entry.getName(), in, jar, out);
                }
            }
        }
    }

    private void add(String name, InputStream in, Path jar, ZipOutputStream out) throws IOException {
        if (name.startsWith(SERVICES) && !name.equals(SECURITY_PROVIDERS)) {
            new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .map(line -> line.replaceFirst("#.*", "").strip())
                    .filter(line -> !line.isEmpty())
                    .forEach(provider -> providers
                            .computeIfAbsent(name.substring(SERVICES.length()), service -> new LinkedHashSet<>())
                            .add(provider));
        } else if (!name.startsWith(SERVICES) && !LEFT_OUT.matcher(name).matches() && Natives.staysInModule(name)) {
            Path other = written.putIfAbsent(name, jar);
            if (other != null) {
                throw new IOException(other.getFileName() + " and " + jar.getFileName() + " both have " + name + ".");
            }
            out.putNextEntry(new ZipEntry(name));
            in.transferTo(out);
        }
    }
}
