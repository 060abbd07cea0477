package dev.sextant.app.workspace.imports;

import dev.sextant.app.workspace.yaml.Tree;
import dev.sextant.app.workspace.yaml.Yaml;
import dev.sextant.client.ClientException;
import dev.sextant.client.text.TextFile;
import dev.sextant.core.source.Source;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** The ways into the importers. Each failure is a {@link ClientException}. */
public final class Imports {
    private static final Pattern CURL = Pattern.compile("\\s*+(?:[$>] )?curl(?:\\.exe)?\\s");
    private static final Pattern BODY =
            Pattern.compile("\\s*+\\[?\\s*+\\{\\s*+\"(?:query|operationName|variables|extensions)\"\\s*+:");

    private Imports() {}

    public static boolean isCurl(String text) {
        return CURL.matcher(text).lookingAt();
    }

    /** Whether a text starts as a curl command or as the body of a request does, and so is not GraphQL. */
    public static boolean isPasted(String text) {
        return isCurl(text) || BODY.matcher(text).lookingAt();
    }

    /** Reads a curl command, or the body of one request or of a batch. */
    public static Imported pasted(String text) {
        Harvest harvest = new Harvest("imported");
        if (isCurl(text)) {
            new CurlCommand(ShellWords.of(text.strip().replaceFirst("^[$>] ", "")), harvest).read();
        } else if (isPasted(text)) {
            RequestBody.in(Yaml.readEither(new Source("The request", text)))
                    .forEach(body -> harvest.add(body.name(), body));
        }
        return finish(harvest, "This is neither a curl command with a GraphQL request nor the body of one.");
    }

    /** Reads an export, or a Bruno collection by its {@code bruno.json}. The content tells which tool wrote it. */
    public static Imported file(Path file) {
        String text = TextFile.read(file, TextFile.SCHEMA_MEGABYTES).text();
        String fileName = String.valueOf(file.getFileName());
        if (text.isBlank()) {
            throw ClientException.invalidInput(fileName + " is empty.", "Export it again.");
        }
        if (isPasted(text)) {
            return pasted(text);
        }
        if (fileName.equals("bruno.json") || fileName.endsWith(".bru")) {
            return finish(Bruno.read(BruFiles.collection(file)), fileName + " holds no GraphQL requests.");
        }
        Tree export = Yaml.readEither(new Source(file.toString(), text));
        Harvest harvest;
        if (export.get("info").isMap() && export.get("item").isList()) {
            harvest = Postman.collection(export);
        } else if (export.get("values").isList()) {
            harvest = Postman.environment(export);
        } else if (export.get("resources").isList() || export.get("type").text().contains("insomnia")) {
            harvest = Insomnia.read(export);
        } else if (export.get("items").isList() && !export.get("opencollection").isPresent()) {
            harvest = Bruno.read(export);
        } else if (export.get("type").text().matches("window|collection")) {
            harvest = Altair.read(export);
        } else {
            throw ClientException.invalidInput(
                    fileName + " is not an export that Sextant knows.",
                    "It reads Postman 2.1, Insomnia 4 and 5, Bruno's JSON and .bru files, and Altair's .agq and .agc.");
        }
        return finish(harvest, fileName + " holds no GraphQL requests.");
    }

    private static Imported finish(Harvest harvest, String ifEmpty) {
        Imported imported = harvest.finish();
        if (imported.operations().isEmpty() && !harvest.isEnvironment()) {
            throw ClientException.invalidInput(ifEmpty, String.join("\n", imported.losses()));
        }
        return imported;
    }
}
