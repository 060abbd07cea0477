package dev.sextant.app.project.imports;

import dev.sextant.app.project.yaml.ValueTree;
import dev.sextant.app.project.yaml.Yaml;
import dev.sextant.client.ClientException;
import dev.sextant.client.text.TextFile;
import dev.sextant.core.source.Source;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** The entry points of the importers. Each failure is a {@link ClientException}. */
public final class ImportReader {
    private static final Pattern CURL = Pattern.compile("\\s*+(?:[$>] )?curl(?:\\.exe)?\\s");
    private static final Pattern BODY =
            Pattern.compile("\\s*+\\[?\\s*+\\{\\s*+\"(?:query|operationName|variables|extensions)\"\\s*+:");

    private ImportReader() {}

    public static boolean isCurl(String text) {
        return CURL.matcher(text).lookingAt();
    }

    /** Whether a text starts as a curl command or as the body of a request does, and so is not GraphQL. */
    public static boolean isPasted(String text) {
        return isCurl(text) || BODY.matcher(text).lookingAt();
    }

    /** Reads a curl command, or the body of one request or of a batch. */
    public static ImportResult pasted(String text) {
        ImportCollector collector = new ImportCollector("imported");
        if (isCurl(text)) {
            new CurlCommand(ShellWords.of(text.strip().replaceFirst("^[$>] ", "")), collector).read();
        } else if (isPasted(text)) {
            RequestBody.in(Yaml.readEither(new Source("The request", text)))
                    .forEach(body -> collector.add(body.name(), body));
        }
        return finish(collector, "This is neither a curl command with a GraphQL request nor the body of one.");
    }

    /** Reads an export, or a Bruno collection by its {@code bruno.json}. The content tells which tool wrote it. */
    public static ImportResult file(Path file) {
        String text = TextFile.read(file, TextFile.SCHEMA_MEGABYTES).text();
        String fileName = String.valueOf(file.getFileName());
        if (text.isBlank()) {
            throw ClientException.invalidInput(fileName + " is empty.", "Export it again.");
        }
        if (isPasted(text)) {
            return pasted(text);
        }
        if (fileName.equals("bruno.json") || fileName.endsWith(".bru")) {
            return finish(BrunoReader.read(BruFileReader.collection(file)), fileName + " holds no GraphQL requests.");
        }
        ValueTree export = Yaml.readEither(new Source(file.toString(), text));
        ImportCollector collector;
        if (export.get("info").isMap() && export.get("item").isList()) {
            collector = PostmanReader.collection(export);
        } else if (export.get("values").isList()) {
            collector = PostmanReader.environment(export);
        } else if (export.get("resources").isList() || export.get("type").text().contains("insomnia")) {
            collector = InsomniaReader.read(export);
        } else if (export.get("items").isList() && !export.get("opencollection").isPresent()) {
            collector = BrunoReader.read(export);
        } else if (export.get("type").text().matches("window|collection")) {
            collector = AltairReader.read(export);
        } else {
            throw ClientException.invalidInput(
                    fileName + " is not an export that Sextant knows.",
                    "It reads Postman 2.1, Insomnia 4 and 5, Bruno's JSON and .bru files, and Altair's .agq and .agc.");
        }
        return finish(collector, fileName + " holds no GraphQL requests.");
    }

    private static ImportResult finish(ImportCollector collector, String ifEmpty) {
        ImportResult imported = collector.finish();
        if (imported.operations().isEmpty() && !collector.isEnvironment()) {
            throw ClientException.invalidInput(ifEmpty, String.join("\n", imported.losses()));
        }
        return imported;
    }
}
