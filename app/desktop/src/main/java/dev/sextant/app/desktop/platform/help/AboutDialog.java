package dev.sextant.app.desktop.platform.help;

import dev.sextant.app.desktop.platform.commands.Command;
import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.shell.Shell;
import dev.sextant.app.desktop.platform.shell.Theme;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.storage.ErrorLog;
import dev.sextant.app.storage.Version;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.layout.VBox;

/** The About dialog, with the version and the licence. */
public final class AboutDialog {
    private static final double ICON_SIZE = 64;

    private AboutDialog() {}

    public static void addTo(Shell shell) {
        shell.commands().add(Command.of(CommandId.ABOUT, () -> show(shell)));
    }

    private static void show(Shell shell) {
        ImageView icon = new ImageView(Theme.icon(2 * ICON_SIZE));
        icon.setFitWidth(ICON_SIZE);
        icon.setFitHeight(ICON_SIZE);
        VBox content = Views.styled(
                new VBox(
                        icon,
                        Views.label("Sextant " + Version.number(), "title-3"),
                        new Label(Messages.text("about.summary")),
                        Views.label(Messages.text("about.licence"), "muted"),
                        Views.label(ErrorLog.platform(), "muted")),
                "about");
        HelpDialog.show(shell, CommandId.ABOUT, content);
    }
}
