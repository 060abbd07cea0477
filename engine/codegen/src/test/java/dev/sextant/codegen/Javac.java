package dev.sextant.codegen;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Compiles sources into a folder with every warning on, and loads what comes of it. */
final class Javac {
    private final Path folder;

    Javac(Path folder) {
        this.folder = folder;
    }

    /** A client, with its Javadoc checked too, read as ASCII. */
    Javac with(GeneratedClient client) throws IOException {
        client.writeTo(folder);
        List<Path> files = client.files().keySet().stream().map(folder::resolve).toList();
        assertThat(compile(files, "-Xdoclint:all,-missing")).isEmpty();
        return this;
    }

    /** What the compiler says of a program; empty if it compiles. */
    String complaintsAbout(String className, String source) throws IOException {
        return compile(
                List.of(Files.writeString(folder.resolve(className + ".java"), source)),
                "-Xlint:-missing-explicit-ctor");
    }

    Class<?> load(String className, String source) throws IOException, ClassNotFoundException {
        assertThat(complaintsAbout(className, source)).as(source).isEmpty();
        return new URLClassLoader(new URL[] {folder.toUri().toURL()}, Javac.class.getClassLoader())
                .loadClass(className);
    }

    private String compile(List<Path> files, String option) {
        var said = new ByteArrayOutputStream();
        String path = folder + File.pathSeparator + System.getProperty("java.class.path");
        Stream<String> options = Stream.of(
                "-Xlint:all,-path",
                option,
                "-Werror",
                "-proc:none",
                "-encoding",
                "US-ASCII",
                "-cp",
                path,
                "-d",
                folder.toString());
        int code = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        said,
                        said,
                        Stream.concat(options, files.stream().map(Path::toString))
                                .toArray(String[]::new));
        return code == 0 ? said.toString(UTF_8) : said.toString(UTF_8) + "failed";
    }
}
