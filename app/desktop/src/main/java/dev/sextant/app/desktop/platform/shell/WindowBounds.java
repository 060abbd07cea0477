package dev.sextant.app.desktop.platform.shell;

import dev.sextant.app.storage.UserSettings;
import java.util.List;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;

/** Brings the window back as it was closed: its position, its size and its panes. */
public final class WindowBounds {
    private static final String BOUNDS = "window.bounds";
    private static final String MAXIMIZED = "window.maximized";

    /** On a narrower screen, a window with room around it would cut the toolbar's texts short. */
    private static final double ROOMY_SCREEN = 1200;

    private final Stage stage;
    private final UserSettings settings;
    private final PaneLayout layout;

    public WindowBounds(Stage stage, Shell shell, UserSettings settings) {
        this.stage = stage;
        this.settings = settings;
        this.layout = shell.layout();
    }

    /** Call before the window is shown. */
    public void restore() {
        List<Rectangle2D> screens =
                Screen.getScreens().stream().map(Screen::getVisualBounds).toList();
        settings.numbers(BOUNDS, 4)
                .filter(saved -> saved[2] > 0 && saved[3] > 0)
                .ifPresent(saved -> {
                    Rectangle2D bounds = onScreen(
                            new Rectangle2D(
                                    saved[0],
                                    saved[1],
                                    Math.max(saved[2], stage.getMinWidth()),
                                    Math.max(saved[3], stage.getMinHeight())),
                            screens);
                    stage.setX(bounds.getMinX());
                    stage.setY(bounds.getMinY());
                    stage.setWidth(bounds.getWidth());
                    stage.setHeight(bounds.getHeight());
                });
        stage.setMaximized(startsMaximized(settings, screens.get(0)));
        layout.restore(settings);
    }

    /** Call before the window is hidden. */
    public void remember() {
        settings.put(MAXIMIZED, Boolean.toString(stage.isMaximized()));
        if (!stage.isMaximized() && !stage.isFullScreen() && !stage.isIconified()) {
            settings.putNumbers(BOUNDS, stage.getX(), stage.getY(), stage.getWidth(), stage.getHeight());
        }
        layout.rememberDividers(settings);
    }

    static boolean startsMaximized(UserSettings settings, Rectangle2D screen) {
        return settings.get(MAXIMIZED).map(Boolean::parseBoolean).orElse(screen.getWidth() < ROOMY_SCREEN);
    }

    /** The bounds, shrunk and moved as far as needed to lie on one screen, as the one they were on may be gone or smaller. */
    static Rectangle2D onScreen(Rectangle2D bounds, List<Rectangle2D> screens) {
        double centreX = bounds.getMinX() + bounds.getWidth() / 2;
        double centreY = bounds.getMinY() + bounds.getHeight() / 2;
        Rectangle2D screen = screens.stream()
                .filter(candidate -> candidate.contains(centreX, centreY))
                .findFirst()
                .orElse(screens.get(0));
        double width = Math.min(bounds.getWidth(), screen.getWidth());
        double height = Math.min(bounds.getHeight(), screen.getHeight());
        double x = Math.max(screen.getMinX(), Math.min(bounds.getMinX(), screen.getMaxX() - width));
        double y = Math.max(screen.getMinY(), Math.min(bounds.getMinY(), screen.getMaxY() - height));
        return new Rectangle2D(x, y, width, height);
    }
}
