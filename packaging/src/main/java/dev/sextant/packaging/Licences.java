package dev.sextant.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sextant.client.json.Json;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Gathers what must go with the libraries: a list of them, the licence files inside each, and the standard texts. */
final class Licences {
    private static final Pattern OWN_FILE =
            Pattern.compile("(?i)(.*/)?[^/.]*(licen[cs]e|notice|ofl)[^/.]*(\\.(txt|md))?");

    private final List<Library> libraries = new ArrayList<>();

    private record Library(String prefix, List<String> licences, String notice) {}

    /** Takes the rows of {@code libraries.tsv}. */
    Licences(List<String> rows) {
        for (String row : rows) {
            String[] cells = row.split("\t", 3);
            libraries.add(new Library(cells[0], List.of(cells[1].split(" ", -1)), cells[2]));
        }
    }

    void write(List<Path> jars, Path folder) throws IOException {
        Files.createDirectories(folder);
        StringBuilder list = new StringBuilder(
                "The libraries in Sextant. The texts of their licences are in this folder, and the licence\nfiles that they bring themselves are in the folders named after them.\n");
        for (Path jar : jars) {
            String name = jar.getFileName().toString().replaceFirst("\\.jar$", "");
            if (!name.startsWith("sextant-")) {
                Library library = find(name);
                list.append(
                        "\n%s\n  %s\n  %s\n".formatted(name, library.notice(), String.join(", ", library.licences())));
                Jars.extract(jar, OWN_FILE.asMatchPredicate(), folder.resolve(name));
                for (String licence : library.licences()) {
                    Files.writeString(folder.resolve(licence + ".txt"), standardText(licence));
                }
            }
        }
        Files.writeString(folder.resolve("LIBRARIES.txt"), list);
    }

    private Library find(String jar) throws IOException {
        return libraries.stream()
                .filter(library -> jar.startsWith(library.prefix() + "-") || jar.startsWith(library.prefix() + "."))
                .max(Comparator.comparingInt(library -> library.prefix().length()))
                .orElseThrow(() ->
                        new IOException("The licence of " + jar + " is not known. Add it to packaging/libraries.tsv."));
    }

    private static String standardText(String id) throws IOException {
        try (InputStream in = Licences.class.getResourceAsStream("/resources/stdlicenses/" + id + ".json")) {
            if (in == null) {
                throw new IOException(id + " is not the SPDX identifier of a licence.");
            }
            Map<String, ?> licence = Json.parseObject(new String(in.readAllBytes(), UTF_8));
            return String.valueOf(
                    licence.get(licence.containsKey("licenseText") ? "licenseText" : "licenseExceptionText"));
        }
    }
}
