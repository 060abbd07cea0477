package dev.sextant.app.desktop.results.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sextant.app.desktop.platform.toolkit.Dialogs;
import dev.sextant.app.desktop.platform.toolkit.Exporter;
import dev.sextant.app.desktop.platform.toolkit.LatestTask;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.desktop.results.view.ResultViewContext;
import dev.sextant.app.results.UnitFormatter;
import dev.sextant.client.json.JsonValue;
import dev.sextant.client.jsonpath.JsonPath;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.stream.Stream;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.layout.StackPane;
import javafx.stage.Window;

/** A dialog with all of a value: a string's characters as they are, or other values indented. Long ones come in pages. */
public final class ValueDialog {
    /** A text area lays out all that it holds. */
    static final int PAGE = 20_000;

    private final JsonValue value;
    private final Exporter exporter;
    private final LatestTask filteredResult;
    private final Parent root;
    private int page;

    @FXML
    private TextArea wholeText;

    @FXML
    private Label wholeRange;

    @FXML
    private Button earlier;

    @FXML
    private Button later;

    private record Page(String text, boolean last) {}

    private ValueDialog(JsonValue value, ResultViewContext viewContext) {
        this.value = value;
        exporter = viewContext.exporter();
        filteredResult =
                new LatestTask(viewContext.threads().io(), viewContext.threads().ui());
        root = Views.load(this, "whole.fxml");
        turnTo(0);
    }

    public static void show(JsonValue value, Window owner, ResultViewContext viewContext) {
        ValueDialog whole = new ValueDialog(value, viewContext);
        Dialog<ButtonType> dialog =
                Dialogs.toRead(owner, Messages.shortened(JsonPath.textOf(value.path())), new StackPane(whole.root));
        dialog.setOnHidden(event -> whole.filteredResult.cancel());
        dialog.show();
    }

    @FXML
    void back() {
        turnTo(page - 1);
    }

    @FXML
    void on() {
        turnTo(page + 1);
    }

    @FXML
    void copy() {
        exporter.copy(Exporter.contentOf(value), Messages.text("export.valueCopied"));
    }

    @FXML
    void save() {
        exporter.export(value.kind() == JsonValue.Kind.STRING ? "value.txt" : "value.json", Exporter.contentOf(value));
    }

    private void turnTo(int wanted) {
        filteredResult.submit(() -> read(wanted), read -> {
            page = wanted;
            wholeText.setText(read.text());
            earlier.setDisable(page == 0);
            later.setDisable(read.last());
            Stream.of(earlier, later).forEach(button -> Views.show(button, page > 0 || !read.last()));
            long first = (long) page * PAGE;
            long end = first + read.text().codePointCount(0, read.text().length());
            String size = UnitFormatter.size(value.end() - value.start());
            wholeRange.setText(earlier.isVisible() ? Messages.text("whole.page", first + 1, end, size) : size);
        });
    }

    private Page read(int wanted) throws IOException {
        if (value.isContainer() && value.end() - value.start() < PAGE) {
            ByteArrayOutputStream indented = new ByteArrayOutputStream();
            value.writeTo(indented, true);
            return new Page(indented.toString(UTF_8), true);
        }
        long first = (long) wanted * PAGE;
        long[] seen = {0};
        StringBuilder text = new StringBuilder();
        value.read(next -> {
            if (seen[0] >= first && seen[0] < first + PAGE) {
                text.appendCodePoint(next);
            }
            return ++seen[0] <= first + PAGE;
        });
        return new Page(text.toString(), seen[0] <= first + PAGE);
    }
}
