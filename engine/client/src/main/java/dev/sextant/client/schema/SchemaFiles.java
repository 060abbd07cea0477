package dev.sextant.client.schema;

import dev.sextant.client.ClientException;
import dev.sextant.client.ClientException.Kind;
import dev.sextant.client.json.Json;
import dev.sextant.client.json.JsonException;
import dev.sextant.client.text.GraphQLFiles;
import dev.sextant.client.text.TextFile;
import dev.sextant.core.definition.Schemas;
import dev.sextant.core.error.GraphQLError;
import dev.sextant.core.source.Source;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Loads schemas from disk, and names what a file is when it is not one. */
final class SchemaFiles {
    private static final String WHAT_A_SCHEMA_IS = "A schema file holds SDL or the JSON result of introspection.";
    private static final String SAVE_AGAIN =
            "The download probably needed credentials. Fetch the schema again with them.";

    private SchemaFiles() {}

    static LoadedSchema loadFile(Path file) {
        List<GraphQLError> caveats = new ArrayList<>();
        return load(read(file, caveats)).after(caveats);
    }

    static LoadedSchema loadFolder(Path folder) {
        return loadAll(GraphQLFiles.under(folder), folder.toString());
    }

    static LoadedSchema loadAll(List<Path> files, String folder) {
        List<GraphQLError> caveats = new ArrayList<>();
        return loadAll(files, file -> read(file, caveats), folder).after(caveats);
    }

    /** Reads one file at a time, so that it stops at the limit. */
    static <T> LoadedSchema loadAll(List<T> files, Function<T, Source> reader, String folder) {
        var parts = new ArrayList<Source>();
        long size = 0;
        for (T file : files) {
            Source source = reader.apply(file);
            FileContent content = FileContent.of(source.text());
            if (content != FileContent.OPERATIONS && content != FileContent.EMPTY) {
                parts.add(source);
                size += source.text().length();
            }
            if (size > TextFile.SCHEMA_MEGABYTES << 20) {
                throw new ClientException(
                        Kind.TOO_LARGE,
                        "The schema in " + folder + " is larger than the limit of " + TextFile.SCHEMA_MEGABYTES
                                + " MB.",
                        "");
            }
        }
        if (parts.isEmpty()) {
            throw ClientException.invalidInput(
                    folder + " holds no SDL files.",
                    "In a folder, the files that end in .graphql, .graphqls, .gql or .gqls are taken.");
        }
        return parts.size() == 1 ? load(parts.get(0)) : LoadedSchema.of(Schemas.fromSdl(parts), folder);
    }

    private static Source read(Path file, List<GraphQLError> caveats) {
        TextFile read = TextFile.read(file, TextFile.SCHEMA_MEGABYTES);
        Source source = new Source(file.toString(), read.text());
        read.caveat().ifPresent(caveat -> caveats.add(LoadedSchema.caveat(caveat, source)));
        return source;
    }

    private static LoadedSchema load(Source file) {
        return switch (FileContent.of(file.text())) {
            case EMPTY ->
                throw ClientException.invalidInput(
                        file + (file.text().isBlank() ? " is empty." : " has only comments."), WHAT_A_SCHEMA_IS);
            case HTML -> throw ClientException.invalidInput(file + " is an HTML page, not a schema.", SAVE_AGAIN);
            case OPERATIONS ->
                throw ClientException.invalidInput(file + " holds operations, not a schema.", WHAT_A_SCHEMA_IS);
            case JSON -> loadJson(file);
            case SDL, UNKNOWN -> LoadedSchema.of(Schemas.fromSdl(List.of(file)), file.name());
        };
    }

    private static LoadedSchema loadJson(Source file) {
        Map<String, @Nullable Object> json;
        try {
            json = Json.parseObject(file.text());
        } catch (JsonException e) {
            throw new ClientException(
                    e.isPastLimit() ? Kind.TOO_LARGE : Kind.INVALID_INPUT,
                    "%s:%s:%s: %s".formatted(file, e.line(), e.column(), e.reason()),
                    WHAT_A_SCHEMA_IS,
                    e);
        }
        Map<?, ?> data = json.get("data") instanceof Map<?, ?> wrapped ? wrapped : json;
        if (data.get("__schema") != null || data.get("types") != null) {
            return LoadedSchema.of(Schemas.fromIntrospection(json), file.name());
        }
        if (json.get("errors") instanceof List<?> errors && !errors.isEmpty()) {
            Object first = errors.get(0) instanceof Map<?, ?> error ? error.get("message") : errors.get(0);
            throw ClientException.invalidInput(
                    file + " holds only errors, not a schema. The first is: " + Json.write(first), SAVE_AGAIN);
        }
        throw ClientException.invalidInput(file + " is JSON, but has no \"__schema\".", WHAT_A_SCHEMA_IS);
    }
}
