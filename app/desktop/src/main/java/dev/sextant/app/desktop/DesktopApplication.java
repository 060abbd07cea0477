package dev.sextant.app.desktop;

import dev.sextant.app.desktop.platform.shell.Theme;
import dev.sextant.app.desktop.platform.toolkit.DialogPrompts;
import dev.sextant.app.desktop.platform.toolkit.LinkOpener;
import dev.sextant.app.desktop.platform.toolkit.Threads;
import dev.sextant.app.run.LoadedApi;
import dev.sextant.app.storage.UserData;
import dev.sextant.client.Header;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.stage.Stage;

/** What JavaFX starts. Use {@link Desktop}. */
public final class DesktopApplication extends Application {
    private final UserData userData = UserData.ofUser();

    /** JavaFX hands an application nothing but strings: here the target, empty for none, then a header each. */
    static String[] arguments(Optional<String> target, List<Header> headers) {
        Stream<String> lines = headers.stream().map(header -> header.name() + ": " + header.value());
        return Stream.concat(Stream.of(target.orElse("")), lines).toArray(String[]::new);
    }

    @Override
    public void init() {
        Theme.loadFonts();
    }

    @Override
    public void start(Stage stage) {
        MainWindow window = new MainWindow(
                stage,
                new DialogPrompts(stage, address -> LinkOpener.open(address, getHostServices()::showDocument)),
                LoadedApi::open,
                Threads.forWindow(),
                userData);
        Thread.setDefaultUncaughtExceptionHandler(window.errorHandler());
        List<String> arguments = getParameters().getRaw();
        window.show(
                arguments.stream().limit(1).filter(target -> !target.isEmpty()).findFirst(),
                arguments.stream().skip(1).map(Header::parse).toList());
    }
}
