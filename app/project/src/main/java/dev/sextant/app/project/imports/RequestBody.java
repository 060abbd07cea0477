package dev.sextant.app.project.imports;

import dev.sextant.app.project.yaml.ValueTree;
import dev.sextant.client.json.Json;
import dev.sextant.client.json.JsonException;
import dev.sextant.client.schema.FileContent;
import dev.sextant.core.ast.Name;
import dev.sextant.core.language.Parser;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The GraphQL of a request. */
record RequestBody(String query, String variables, String operationName, boolean hasExtensions) {
    private static final Pattern STRING_OR_BARE_PLACEHOLDER =
            Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|(\\{\\{[^{}\"]++}})");

    static RequestBody of(String query, String variables) {
        return new RequestBody(query, quoted(variables), "", false);
    }

    /** The requests in a body as Postman and Bruno export it: GraphQL in its parts, or JSON under a key. */
    static List<RequestBody> inExported(ValueTree body, String jsonKey) {
        return body.get("mode").text().equals("graphql")
                ? List.of(of(
                        body.get("graphql", "query").text(),
                        body.get("graphql", "variables").text()))
                : inText(body.get(jsonKey).text());
    }

    /** The requests in a JSON body; none if it is anything else. */
    static List<RequestBody> inText(String json) {
        try {
            return in(new ValueTree(Json.parse(quoted(json))));
        } catch (JsonException notJson) {
            return List.of();
        }
    }

    static List<RequestBody> in(ValueTree body) {
        return body.items().stream()
                .filter(each -> each.get("query").value() instanceof String query
                        && FileContent.of(query) == FileContent.OPERATIONS)
                .map(each -> {
                    ValueTree variables = each.get("variables");
                    return new RequestBody(
                            each.get("query").text(),
                            !variables.isMap()
                                    ? variables.text()
                                    : variables.asMap().isEmpty() ? "" : Json.pretty(variables.value()),
                            each.get("operationName").text(),
                            !each.get("extensions").asMap().isEmpty());
                })
                .toList();
    }

    /** What to call it where nobody has named it. */
    String name() {
        return operationName.isEmpty()
                ? Parser.parse(query).document().operations().stream()
                        .flatMap(operation -> Stream.ofNullable(operation.name()))
                        .map(Name::value)
                        .findFirst()
                        .orElse("Imported")
                : operationName;
    }

    /** Other tools fill placeholders before they parse. Here one that is a whole string takes its value's type. */
    private static String quoted(String json) {
        return STRING_OR_BARE_PLACEHOLDER
                .matcher(json)
                .replaceAll(found ->
                        Matcher.quoteReplacement(found.group(1) == null ? found.group() : '"' + found.group() + '"'));
    }
}
