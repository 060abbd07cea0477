package dev.sextant.app.desktop.settings.environments;

import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.project.placeholders.Placeholder;
import dev.sextant.client.ClientException;
import dev.sextant.client.json.Json;
import dev.sextant.client.json.JsonException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Rows of a name and a value under a heading, with a button that adds one. Its texts are the messages {@code <id>.…}. */
public final class NameValueRows extends VBox {
    private final String id;
    private final Supplier<TextField> valueField;
    private final VBox lines = new VBox();
    private final List<NameValueRow> rows = new ArrayList<>();

    /** The two fields of one row. */
    public record NameValueRow(TextField name, TextField value) {}

    public NameValueRows(String id, Supplier<TextField> valueField) {
        this.id = id;
        this.valueField = valueField;
        setId(id);
        getStyleClass().add("pair-rows");
        Button add = new Button(Messages.text(id + ".add"), new FontIcon(Feather.PLUS));
        add.setId(id + "Add");
        add.getStyleClass().add("flat");
        add.setOnAction(event -> add("", "").name().requestFocus());
        Label heading = Views.label(Messages.text(id + ".title"), "notice-title");
        heading.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(heading, Priority.ALWAYS);
        Label hint = Views.label(Messages.text(id + ".hint"), "form-hint");
        hint.setMinHeight(USE_PREF_SIZE);
        getChildren().addAll(new HBox(heading, add), hint, lines);
    }

    public NameValueRow add(String name, String value) {
        NameValueRow row = new NameValueRow(new TextField(name), valueField.get());
        row.name().setPromptText(Messages.text(id + ".name"));
        row.name().setAccessibleText(Messages.text(id + ".name"));
        row.name().setPrefColumnCount(11);
        row.value().setText(value);
        row.value().setPromptText(Messages.text(id + ".value"));
        row.value().setAccessibleText(Messages.text(id + ".value"));
        HBox.setHgrow(row.value(), Priority.ALWAYS);
        Button remove = Views.styled(new Button("", new FontIcon(Feather.X)), "flat", "remove-row");
        remove.setAccessibleText(Messages.text("environments.remove"));
        HBox line = new HBox(row.name(), row.value(), remove);
        remove.setOnAction(event -> {
            rows.remove(row);
            lines.getChildren().remove(line);
        });
        rows.add(row);
        lines.getChildren().add(line);
        return row;
    }

    /**
     * The values by their names, but for empty rows.
     *
     * @throws ClientException if a name cannot stand in a placeholder, or is there twice
     */
    public Map<String, String> read() {
        Map<String, String> pairs = new LinkedHashMap<>();
        for (NameValueRow row : rows) {
            String name = row.name().getText().strip();
            if (name.isEmpty() && row.value().getText().isEmpty()) {
                continue;
            }
            if (!Placeholder.isName(name)) {
                throw refusal(Messages.text("environments.badName", name));
            }
            if (pairs.put(name, row.value().getText()) != null) {
                throw refusal(Messages.text("environments.twice", name));
            }
        }
        return pairs;
    }

    static ClientException refusal(String message) {
        return new ClientException(ClientException.Kind.INVALID_INPUT, message, "");
    }

    /** Adds a row for each JSON value. */
    public void addValues(Map<String, @Nullable Object> values) {
        values.forEach((name, value) -> add(name, write(value)));
    }

    /** As {@link #read}, where a value that is JSON keeps its type. */
    public Map<String, @Nullable Object> readValues() {
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        read().forEach((name, text) -> values.put(name, parse(text)));
        return values;
    }

    /** A string is shown bare, unless it would then be read as something else. */
    private static String write(@Nullable Object value) {
        return value instanceof String text
                        && text.equals(parse(text))
                        && text.chars().noneMatch(Character::isISOControl)
                ? text
                : Json.write(value);
    }

    private static @Nullable Object parse(String text) {
        try {
            return Json.parse(text);
        } catch (JsonException notJson) {
            return text;
        }
    }
}
