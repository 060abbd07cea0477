package dev.sextant.client.internal.http;

import dev.sextant.client.ClientException;
import dev.sextant.client.Request;
import dev.sextant.client.internal.net.Payload;
import dev.sextant.client.json.Json;
import dev.sextant.client.text.FileFaults;
import java.io.IOException;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import okhttp3.MediaType;
import okhttp3.MultipartBody;
import okhttp3.RequestBody;
import org.jspecify.annotations.Nullable;

/** The body of a request with files, by the GraphQL multipart request specification. Files are read as they are sent. */
final class Uploads {
    private static final Pattern PATH = Pattern.compile("[_A-Za-z]\\w*(\\.([_A-Za-z]\\w*|\\d{1,4}))*");

    private Uploads() {}

    static Payload bodyOf(Request request) {
        Map<String, @Nullable Object> variables = request.variables();
        var map = new LinkedHashMap<String, List<String>>();
        for (String path : request.files().keySet()) {
            if (!PATH.matcher(path).matches()) {
                throw misplaced(path, "Write it as in \"file\" or \"input.photos.0\".");
            }
            variables = inObject(variables, List.of(path.split("\\.", -1)), path);
            map.put(String.valueOf(map.size()), List.of("variables." + path));
        }
        var body = new MultipartBody.Builder().setType(MultipartBody.FORM);
        var shown = new StringJoiner("\n");
        for (var field :
                List.of(Map.entry("operations", request.withVariables(variables).toMap()), Map.entry("map", map))) {
            String json = Json.write(field.getValue());
            body.addFormDataPart(field.getKey(), json);
            shown.add(field.getKey() + ": " + json);
        }
        int number = 0;
        for (Path file : request.files().values()) {
            long size = sizeOf(file);
            String name = String.valueOf(file.getFileName());
            String type = Objects.requireNonNullElse(
                    URLConnection.guessContentTypeFromName(name), "application/octet-stream");
            body.addFormDataPart(String.valueOf(number), name, RequestBody.create(file.toFile(), MediaType.get(type)));
            shown.add(String.format(Locale.ROOT, "%d: the file %s, %s, %,d bytes", number++, name, type, size));
        }
        return new Payload(body.build(), shown.toString());
    }

    private static long sizeOf(Path file) {
        // Opened now, so that a file that cannot be read is not reported as a broken connection.
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                throw new IOException("it is not a regular file");
            }
            Files.newInputStream(file).close();
            return Files.size(file);
        } catch (IOException e) {
            throw FileFaults.of("upload", file.toString(), e);
        }
    }

    /** A copy with null at the path, and whatever is missing on the way there. */
    private static @Nullable Object withNullAt(@Nullable Object value, List<String> steps, String path) {
        if (steps.isEmpty()) {
            return null;
        }
        boolean isIndex = Character.isDigit(steps.get(0).charAt(0));
        if (!isIndex && (value == null || value instanceof Map)) {
            return inObject(value instanceof Map<?, ?> object ? object : Map.of(), steps, path);
        }
        if (!isIndex || !(value == null || value instanceof List)) {
            throw misplaced(
                    path,
                    "The variables have something other than " + (isIndex ? "a list" : "an object") + " before \""
                            + steps.get(0) + "\".");
        }
        var items = new ArrayList<@Nullable Object>(value instanceof List<?> list ? list : List.of());
        int index = Integer.parseInt(steps.get(0));
        while (items.size() <= index) {
            items.add(null);
        }
        items.set(index, withNullAt(items.get(index), steps.subList(1, steps.size()), path));
        return items;
    }

    private static Map<String, @Nullable Object> inObject(Map<?, ?> object, List<String> steps, String path) {
        var copy = new LinkedHashMap<String, @Nullable Object>();
        object.forEach((key, value) -> copy.put(String.valueOf(key), value));
        copy.put(steps.get(0), withNullAt(copy.get(steps.get(0)), steps.subList(1, steps.size()), path));
        return copy;
    }

    private static ClientException misplaced(String path, String advice) {
        return ClientException.invalidInput("A file cannot go to \"" + path + "\" in the variables.", advice);
    }
}
