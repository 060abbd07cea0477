package dev.sextant.app.desktop.platform.shell;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import dev.sextant.app.desktop.platform.commands.Command;
import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.commands.Commands;
import dev.sextant.app.storage.UserSettings;
import java.util.List;
import java.util.Map;
import javafx.application.Application;
import javafx.application.ColorScheme;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.image.Image;
import javafx.scene.text.Font;
import javafx.stage.Stage;

/** The window's theme: Primer, light or dark, under our own style sheet and fonts. */
public final class Theme {
    private static final String FONTS = "/com/formdev/flatlaf/fonts/";
    private static final List<String> FONT_FILES = List.of(
            "inter/Inter-Regular.otf",
            "inter/Inter-Bold.otf",
            "inter/Inter-Italic.otf",
            "jetbrains_mono/JetBrainsMono-Regular.ttf");

    private static final String SETTING = "theme";
    private static final String SYSTEM = "system";
    private static final List<String> CHOICES = List.of(SYSTEM, "light", "dark");

    private final StringProperty choice;
    private final ObservableValue<Boolean> dark;

    /** A theme that follows the system's scheme until the user chooses one, which the settings keep. */
    public Theme(UserSettings settings, ObservableValue<ColorScheme> system) {
        choice = new SimpleStringProperty(
                settings.get(SETTING).filter(CHOICES::contains).orElse(SYSTEM));
        choice.subscribe((before, now) -> settings.put(SETTING, now));
        dark = Bindings.createBooleanBinding(
                () -> choice.get().equals(SYSTEM)
                        ? system.getValue() == ColorScheme.DARK
                        : choice.get().equals("dark"),
                choice,
                system);
    }

    public void addTo(Commands commands) {
        Map.of(CommandId.SYSTEM_THEME, SYSTEM, CommandId.LIGHT_THEME, "light", CommandId.DARK_THEME, "dark")
                .forEach((id, name) ->
                        commands.add(Command.of(id, () -> choice.set(name)).tickedWhile(choice.isEqualTo(name))));
    }

    ObservableValue<Boolean> dark() {
        return dark;
    }

    /** The icon, scaled smoothly to a square of the given pixels. */
    public static Image icon(double pixels) {
        return new Image(resource("icon.png"), pixels, pixels, true, true);
    }

    /** Loads the fonts that the style sheet names; once, before the first window. */
    public static void loadFonts() {
        FONT_FILES.forEach(file -> Font.loadFont(resource(FONTS + file), 13));
    }

    /** Call before the first control is made, for which JavaFX would load its own theme. */
    public void install() {
        dark.subscribe(on -> Application.setUserAgentStylesheet(
                (on ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet()));
    }

    public void applyTo(Stage stage) {
        stage.getIcons().add(new Image(resource("icon.png")));
        dark.subscribe(on -> {
            stage.getScene()
                    .getStylesheets()
                    .setAll(
                            resource(on ? "dark.css" : "light.css"),
                            resource("controls.css"),
                            resource("code.css"),
                            resource("editor.css"),
                            resource("panes.css"),
                            resource("workspace.css"));
        });
    }

    private static String resource(String name) {
        return requireNonNull(Theme.class.getResource(name), name).toExternalForm();
    }
}
