package dev.sextant.client;

import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.ast.OperationKind;
import dev.sextant.core.language.Parser;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A document, the operation in it to run, and what goes with it. Immutable. */
public final class Request {
    private final String document;
    private final @Nullable String operationName;
    private final Map<String, @Nullable Object> variables;
    private final Map<String, @Nullable Object> extensions;
    private final Map<String, Path> files;
    private final @Nullable Consumer<WireEvent> trace;
    private final @Nullable String documentId;

    private Request(
            String document,
            @Nullable String operationName,
            Map<String, @Nullable Object> variables,
            Map<String, @Nullable Object> extensions,
            Map<String, Path> files,
            @Nullable Consumer<WireEvent> trace,
            @Nullable String documentId) {
        this.documentId = documentId;
        this.document = document;
        this.operationName = operationName;
        this.variables = variables;
        this.extensions = extensions;
        this.files = files;
        this.trace = trace;
    }

    /** A request for the document's only operation, without variables. */
    public static Request of(String document) {
        return new Request(document, null, Map.of(), Map.of(), Map.of(), null, null);
    }

    /** The same request with another text. */
    public Request withDocument(String text) {
        return new Request(text, operationName, variables, extensions, files, trace, documentId);
    }

    /** Picks an operation by name; null stands for the only one. */
    public Request withOperationName(@Nullable String name) {
        return new Request(document, name, variables, extensions, files, trace, documentId);
    }

    /** Sets the variables: maps, lists, strings, numbers, booleans and nulls. */
    public Request withVariables(Map<String, ? extends @Nullable Object> values) {
        return new Request(document, operationName, copy(values), extensions, files, trace, documentId);
    }

    /** Sets the request's {@code extensions}, which are made of the same values as variables. */
    public Request withExtensions(Map<String, ? extends @Nullable Object> values) {
        return new Request(document, operationName, variables, copy(values), files, trace, documentId);
    }

    /** Sets the files to upload, each under a dotted path into the variables, such as {@code input.photos.0}. */
    public Request withFiles(Map<String, Path> uploads) {
        var copied = Collections.unmodifiableMap(new LinkedHashMap<>(uploads));
        return new Request(document, operationName, variables, extensions, copied, trace, documentId);
    }

    /** Has a remote adapter report what it sends and receives. The listener is called on any of its threads. */
    public Request withTrace(Consumer<WireEvent> listener) {
        return new Request(document, operationName, variables, extensions, files, listener, documentId);
    }

    /**
     * Sends the ID of a persisted document to a server, in place of the text. The text still tells the kind of the operation;
     * with an empty one, the request is treated as a mutation.
     */
    public Request withDocumentId(String id) {
        return new Request(document, operationName, variables, extensions, files, trace, id);
    }

    /** The ID that is sent in place of the text, if there is one. */
    public Optional<String> documentId() {
        return Optional.ofNullable(documentId);
    }

    /** The GraphQL text. Lines and columns in a response's errors refer to it. */
    public String document() {
        return document;
    }

    /** The operation to run, if one was picked. */
    public Optional<String> operationName() {
        return Optional.ofNullable(operationName);
    }

    /** The variables, in the order given. */
    public Map<String, @Nullable Object> variables() {
        return variables;
    }

    /** The extensions, in the order given. */
    public Map<String, @Nullable Object> extensions() {
        return extensions;
    }

    /** The files to upload, by their paths in the variables. */
    public Map<String, Path> files() {
        return files;
    }

    /** The listener for what is sent and received, if there is one. */
    public Optional<Consumer<WireEvent>> trace() {
        return Optional.ofNullable(trace);
    }

    /** Parses the document for the kind of the operation to run; empty if there is not exactly one such operation. */
    public Optional<OperationKind> kind() {
        List<OperationDefinition> candidates = Parser.parse(document).document().operations().stream()
                .filter(operation -> operationName == null
                        || (operation.name() != null
                                && operationName.equals(operation.name().value())))
                .toList();
        return candidates.size() == 1 ? Optional.of(candidates.get(0).kind()) : Optional.empty();
    }

    /** The request as GraphQL over HTTP spells it, without the keys that would be empty. */
    public Map<String, Object> toMap() {
        var map = new LinkedHashMap<String, Object>();
        if (documentId == null) {
            map.put("query", document);
        } else {
            map.put("documentId", documentId);
        }
        if (operationName != null) {
            map.put("operationName", operationName);
        }
        if (!variables.isEmpty()) {
            map.put("variables", variables);
        }
        if (!extensions.isEmpty()) {
            map.put("extensions", extensions);
        }
        return map;
    }

    private static Map<String, @Nullable Object> copy(Map<String, ? extends @Nullable Object> values) {
        return Collections.unmodifiableMap(new LinkedHashMap<>(values));
    }
}
