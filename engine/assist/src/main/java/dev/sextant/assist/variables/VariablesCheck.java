package dev.sextant.assist.variables;

import dev.sextant.assist.internal.JsonNode;
import dev.sextant.assist.internal.JsonReader;
import dev.sextant.assist.internal.JsonValues;
import dev.sextant.assist.internal.Literals;
import dev.sextant.assist.internal.VariableKey;
import dev.sextant.assist.text.Span;
import dev.sextant.core.ast.Document;
import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.ast.StringValue;
import dev.sextant.core.ast.Value;
import dev.sextant.core.ast.Values;
import dev.sextant.core.error.Diagnostic;
import dev.sextant.core.error.GraphQLException;
import dev.sextant.core.error.Severity;
import dev.sextant.core.error.Suggestions;
import dev.sextant.core.language.TokenKind;
import dev.sextant.core.schema.EnumType;
import dev.sextant.core.schema.InputObjectType;
import dev.sextant.core.schema.ListType;
import dev.sextant.core.schema.NonNullType;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.schema.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Checks the variables' JSON against an operation, as a server would coerce it. Its syntax is not checked here. */
public final class VariablesCheck {
    private final Schema schema;
    private final String json;
    private final List<Flaw> flaws = new ArrayList<>();

    private VariablesCheck(Schema schema, String json) {
        this.schema = schema;
        this.json = json;
    }

    /** The problems, in the order of the text. A key that only another operation of the document defines is none. */
    public static List<Flaw> of(Schema schema, Document document, OperationDefinition operation, String json) {
        VariablesCheck check = new VariablesCheck(schema, json);
        JsonNode root = JsonReader.read(json)
                .filter(JsonNode::isObject)
                .orElse(new JsonNode(TokenKind.BRACE_OPEN, new Span(0, 0), List.of(), List.of()));
        Set<String> defined = document.operations().stream()
                .flatMap(each -> each.variables().stream())
                .map(variable -> variable.variable().name().value())
                .collect(Collectors.toSet());
        List<VariableKey> slots = VariableKey.of(schema, operation);
        check.entries(root, slots, "$");
        for (JsonNode.Entry entry : root.entries()) {
            if (!defined.contains(entry.key())) {
                check.unknown(
                        entry, root, slots, Severity.WARNING, "No operation here defines \"$" + entry.key() + "\".");
            }
        }
        return check.flaws.stream()
                .sorted(Comparator.comparingInt(flaw -> flaw.span().start()))
                .toList();
    }

    private void entries(JsonNode object, List<VariableKey> slots, String path) {
        for (VariableKey slot : slots) {
            // A file travels beside the variables, which have null or nothing in its place.
            if (UploadPlaces.takesFiles(slot.type())) {
                continue;
            }
            JsonNode.Entry entry = object.entry(slot.name()).orElse(null);
            JsonNode value = entry == null ? null : entry.value();
            if (value != null) {
                value(value, slot.type(), path + slot.name());
            } else if (entry == null && slot.required()) {
                error(opening(object), subject(path + slot.name(), slot.type()) + " needs a value.");
            }
        }
    }

    private void value(JsonNode node, Type type, String path) {
        if (node.kind() == TokenKind.NAME && node.span().in(json).equals("null")) {
            if (type instanceof NonNullType) {
                error(node.span(), subject(path, type) + " cannot be null.");
            }
        } else if (type.nullable() instanceof ListType list) {
            List<JsonNode> items = node.isArray() ? node.items() : List.of(node);
            for (int i = 0; i < items.size() && flaws.size() < Diagnostic.LIMIT; i++) {
                value(items.get(i), list.item(), node.isArray() ? path + "[" + i + "]" : path);
            }
        } else if (type.named() instanceof InputObjectType input) {
            object(node, input, path, subject(path, type));
        } else {
            leaf(node, type, subject(path, type));
        }
    }

    private void object(JsonNode node, InputObjectType type, String path, String subject) {
        if (!node.isObject()) {
            error(node.span(), subject + " must be an object, between braces.");
            return;
        }
        List<VariableKey> slots = VariableKey.of(type);
        entries(node, slots, path + ".");
        for (JsonNode.Entry entry : node.entries()) {
            if (type.field(entry.key()) == null) {
                unknown(
                        entry,
                        node,
                        slots,
                        Severity.ERROR,
                        "Input type \"" + type + "\" has no field \"" + entry.key() + "\".");
            }
        }
        JsonNode only = node.entries().size() == 1 ? node.entries().get(0).value() : null;
        if (type.isOneOf() && (only == null || only.span().in(json).equals("null"))) {
            error(opening(node), subject + " takes exactly one field, which may not be null.");
        }
    }

    private void leaf(JsonNode node, Type type, String subject) {
        Value literal = JsonValues.toLiteral(json, node, null).orElse(null);
        if (literal == null) {
            return;
        }
        try {
            schema.wiring().coercion(type.named()).parseValue(Objects.requireNonNull(Values.toPlain(literal)));
        } catch (NumberFormatException beyondAnyExponent) {
            error(node.span(), subject + " cannot take a number of this size.");
        } catch (GraphQLException refusal) {
            List<String> meant = literal instanceof StringValue text
                    ? Suggestions.closest(
                            text.value(), type.named() instanceof EnumType ? Literals.choices(type) : List.of())
                    : List.of();
            add(
                    node.span(),
                    Severity.ERROR,
                    subject + " cannot take this value. "
                            + refusal.errors().get(0).message(),
                    meant);
        }
    }

    private void unknown(
            JsonNode.Entry entry, JsonNode object, List<VariableKey> slots, Severity severity, String message) {
        if (flaws.size() < Diagnostic.LIMIT) {
            List<String> meant = Suggestions.closest(
                    entry.key(),
                    slots.stream()
                            .map(VariableKey::name)
                            .filter(name -> object.entry(name).isEmpty())
                            .toList());
            add(
                    entry.keySpan(),
                    severity,
                    meant.isEmpty() ? message : message + " Did you mean \"" + meant.get(0) + "\"?",
                    meant);
        }
    }

    private void error(Span span, String message) {
        add(span, Severity.ERROR, message, List.of());
    }

    private void add(Span span, Severity severity, String message, List<String> meant) {
        flaws.add(new Flaw(
                span, severity, message, meant.stream().map(JsonValues::quote).toList()));
    }

    private static Span opening(JsonNode object) {
        return new Span(
                object.span().start(),
                Math.min(object.span().start() + 1, object.span().end()));
    }

    private static String subject(String path, Type type) {
        return "\"" + path + "\" of type \"" + type + "\"";
    }
}
