package dev.sextant.app.cli;

import dev.sextant.client.ClientException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;

/** {@code --file}. */
final class UploadOption {
    @Option(
            names = "--file",
            paramLabel = "VARIABLE=PATH",
            description = "A file to upload. VARIABLE is a dotted path, as in input.photos.0. May be repeated.")
    List<String> uploads = new ArrayList<>();

    Map<String, Path> files() {
        var files = new LinkedHashMap<String, Path>();
        for (String upload : uploads) {
            String[] halves = upload.split("=", 2);
            if (halves.length < 2 || halves[0].isEmpty() || halves[1].isEmpty()) {
                throw invalid("--file " + upload + " does not name both a variable and a file.");
            }
            if (files.put(halves[0], Path.of(halves[1])) != null) {
                throw invalid("--file names the variable " + halves[0] + " twice.");
            }
        }
        return files;
    }

    private static ClientException invalid(String message) {
        return ClientException.invalidInput(
                message,
                "Write it as in --file photo=a.png, or for a list --file photos.0=a.png --file photos.1=b.png.");
    }
}
