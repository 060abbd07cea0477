package dev.sextant.app.desktop.settings.connection;

import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Prompts;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.desktop.state.placeholders.PlaceholderAssist;
import dev.sextant.app.project.connection.ConnectionSetting;
import dev.sextant.app.project.connection.ConnectionSettings;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.PasswordField;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Makes the control that edits a setting. An edit takes effect at once. */
public final class SettingFields {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{[^{}]*}}");

    private final ObjectProperty<ConnectionSettings> settings;
    private final PlaceholderAssist placeholders;
    private final Prompts prompts;
    private final Map<ConnectionSetting, Field> made = new EnumMap<>(ConnectionSetting.class);

    /** A setting's row, and the part of it that takes the focus. */
    public record Field(Node row, Node input) {}

    public SettingFields(ObjectProperty<ConnectionSettings> settings, PlaceholderAssist placeholders, Prompts prompts) {
        this.placeholders = placeholders;
        this.settings = settings;
        this.prompts = prompts;
    }

    public Field of(ConnectionSetting setting) {
        return made.computeIfAbsent(setting, this::make);
    }

    public static String label(ConnectionSetting setting) {
        return Messages.text("setting." + setting.key());
    }

    private Field make(ConnectionSetting setting) {
        return switch (setting.form()) {
            case TEXT, NUMBER -> alone(bound(new TextField(), setting));
            case JSON -> alone(bound(Views.jsonArea(), setting));
            case SWITCH -> alone(toggle(setting));
            case CHOICE -> alone(choice(setting));
            case CREDENTIAL -> credential(setting);
            case FILE -> file(setting);
        };
    }

    private static Field alone(Node control) {
        return new Field(control, control);
    }

    private <T extends TextInputControl> T bound(T field, ConnectionSetting setting) {
        named(field, setting).setPromptText(Messages.text("setting." + setting.key() + ".hint"));
        HBox.setHgrow(field, Priority.ALWAYS);
        placeholders.assist(field);
        follow(setting, text -> {
            if (!text.equals(field.getText())) {
                field.setText(text);
            }
        });
        field.textProperty().subscribe((old, text) -> set(setting, text));
        return field;
    }

    private CheckBox toggle(ConnectionSetting setting) {
        CheckBox box = named(new CheckBox(label(setting)), setting);
        settings.subscribe(now -> box.setSelected(now.isOn(setting)));
        box.setOnAction(event -> set(setting, box.isSelected() ? "true" : ""));
        return box;
    }

    private ChoiceBox<String> choice(ConnectionSetting setting) {
        List<String> ids = setting.choices();
        ChoiceBox<String> box = named(new ChoiceBox<>(), setting);
        ids.forEach(id -> box.getItems().add(Messages.text("setting." + setting.key() + "." + id)));
        Function<String, Integer> indexOf = text -> text.isBlank() ? 0 : ids.indexOf(text);
        follow(setting, text -> box.getSelectionModel().select((int) indexOf.apply(text)));
        box.getSelectionModel().selectedIndexProperty().subscribe((old, chosen) -> {
            int index = chosen.intValue();
            if (index >= 0 && index != indexOf.apply(settings.get().get(setting))) {
                set(setting, index == 0 ? "" : ids.get(index));
            }
        });
        return box;
    }

    /** Hidden until asked for. A placeholder is no secret, and says where the secret is. */
    private Field credential(ConnectionSetting setting) {
        TextField hidden = bound(new PasswordField(), setting);
        TextField shown = bound(new TextField(), setting);
        ToggleButton reveal = Views.rigid(new ToggleButton("", new FontIcon(Feather.EYE)));
        Views.name(reveal, "reveal-" + idOf(setting), Messages.text("setting.reveal", label(setting)));
        reveal.setTooltip(new Tooltip(reveal.getAccessibleText()));
        follow(setting, text -> {
            if (!hidden.isFocused() && !shown.isFocused()) {
                reveal.setSelected(PLACEHOLDER.matcher(text).matches());
            }
        });
        Views.showWhile(shown, reveal.selectedProperty());
        Views.showWhile(hidden, reveal.selectedProperty().not());
        return new Field(row(hidden, shown, reveal), hidden);
    }

    private Field file(ConnectionSetting setting) {
        TextField name = bound(new TextField(), setting);
        Button choose = Views.rigid(new Button(Messages.text("setting.choose")));
        choose.setId("choose-" + idOf(setting));
        choose.setOnAction(event -> prompts.fileToUse().ifPresent(file -> name.setText(file.toString())));
        return new Field(row(name, choose), name);
    }

    private void follow(ConnectionSetting setting, Consumer<String> show) {
        settings.map(now -> now.get(setting)).subscribe(show);
    }

    private void set(ConnectionSetting setting, String text) {
        if (!text.equals(settings.get().get(setting))) {
            settings.set(settings.get().with(setting, text));
        }
    }

    private static HBox row(Node... parts) {
        HBox row = Views.styled(new HBox(parts), "setting-row");
        return row;
    }

    private static <T extends Node> T named(T control, ConnectionSetting setting) {
        Views.name(control, "setting-" + idOf(setting), label(setting));
        return control;
    }

    private static String idOf(ConnectionSetting setting) {
        return setting.key().replace('.', '-');
    }
}
