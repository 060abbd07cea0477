package dev.sextant.app.desktop.shell;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import dev.sextant.app.desktop.command.Command;
import dev.sextant.app.desktop.command.Commands;
import dev.sextant.app.desktop.command.MenuGroup;
import java.util.List;
import javafx.application.Application;
import javafx.application.ColorScheme;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.image.Image;
import javafx.scene.text.Font;
import javafx.stage.Stage;

/** The look of the window: Primer, light or dark, under our own style sheet and fonts. */
public final class Theme {
    private static final String FONTS = "/com/formdev/flatlaf/fonts/";
    private static final List<String> FONT_FILES =
            List.of("inter/Inter-Regular.otf", "inter/Inter-Bold.otf", "jetbrains_mono/JetBrainsMono-Regular.ttf");

    private final BooleanProperty dark =
            new SimpleBooleanProperty(Platform.getPreferences().getColorScheme() == ColorScheme.DARK);

    public Theme(Commands commands) {
        commands.add(Command.of("lightTheme", MenuGroup.VIEW_THEME, () -> dark.set(false))
                .enabledWhile(dark));
        commands.add(Command.of("darkTheme", MenuGroup.VIEW_THEME, () -> dark.set(true))
                .enabledWhile(dark.not()));
    }

    /** Loads the fonts that the style sheet names; once, before the first window. */
    public static void loadFonts() {
        FONT_FILES.forEach(file -> Font.loadFont(resource(FONTS + file), 13));
    }

    public void applyTo(Stage stage) {
        stage.getIcons().add(new Image(resource("icon.png")));
        dark.subscribe(on -> {
            Application.setUserAgentStylesheet((on ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
            stage.getScene()
                    .getStylesheets()
                    .setAll(
                            resource(on ? "dark.css" : "light.css"),
                            resource("controls.css"),
                            resource("code.css"),
                            resource("panes.css"));
        });
    }

    private static String resource(String name) {
        return requireNonNull(Theme.class.getResource(name), name).toExternalForm();
    }
}
