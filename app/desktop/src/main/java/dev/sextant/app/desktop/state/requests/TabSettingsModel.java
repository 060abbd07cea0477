package dev.sextant.app.desktop.state.requests;

import dev.sextant.app.desktop.platform.toolkit.LatestTask;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Threads;
import dev.sextant.app.desktop.state.environments.EnvironmentsModel;
import dev.sextant.app.desktop.state.tabs.OperationTab;
import dev.sextant.app.desktop.state.tabs.TabsModel;
import dev.sextant.app.project.environments.Environment;
import dev.sextant.app.project.environments.RequestSettings;
import dev.sextant.app.project.environments.RequestSettingsText;
import dev.sextant.app.project.environments.ResolvedEnvironment;
import dev.sextant.app.project.files.OperationDocument;
import java.nio.file.Path;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** All the settings that apply to the current tab. The files of its folders are read off the UI thread. */
public final class TabSettingsModel {
    private final TabsModel tabs;
    private final EnvironmentsModel environments;
    private final LatestTask reading;
    private final ObjectProperty<AppliedSettings> applied = new SimpleObjectProperty<>();

    /**
     * What applies to a tab.
     *
     * @param inherited the levels outside the operation
     * @param error why some of the settings cannot be used
     */
    public record AppliedSettings(
            ResolvedEnvironment resolved, RequestSettings inherited, Environment own, Optional<Throwable> error) {
        static AppliedSettings of(ResolvedEnvironment environment, Optional<Throwable> error) {
            return new AppliedSettings(environment, environment.settings(), Environment.named(""), error);
        }
    }

    public TabSettingsModel(TabsModel tabs, EnvironmentsModel environments, Threads threads) {
        this.tabs = tabs;
        this.environments = environments;
        reading = new LatestTask(threads.compute(), threads.ui());
        environments.resolvedProperty().subscribe(resolved -> read());
        tabs.currentProperty().subscribe((before, now) -> read());
        tabs.currentProperty().flatMap(OperationTab::settings).subscribe((before, now) -> read());
        tabs.currentProperty()
                .flatMap(OperationTab::savedProperty)
                .map(OperationDocument::file)
                .subscribe((before, now) -> read());
    }

    /** What a message calls a tab's settings. */
    public static String nameOf(OperationTab tab) {
        return tab.file()
                .map(file -> String.valueOf(OperationDocument.settingsFile(file).getFileName()))
                .orElse(Messages.text("requestSettings.name"));
    }

    public ObservableValue<AppliedSettings> applied() {
        return applied;
    }

    /** Switches an inherited header off, or on again, for the current tab. */
    public void drop(String header, boolean dropped) {
        OperationTab tab = tabs.current();
        tab.settings()
                .set(RequestSettingsText.edit(
                        nameOf(tab), tab.settings().get(), own -> own.withHeaderDropped(header, dropped)));
    }

    private void read() {
        ResolvedEnvironment environment = environments.resolved();
        Optional<Path> file = tabs.current().file().filter(each -> !OperationDocument.isPlainText(each));
        String own = tabs.current().settings().get();
        if (file.isEmpty() && own.isEmpty()) {
            reading.cancel();
            applied.set(AppliedSettings.of(environment, Optional.empty()));
            return;
        }
        if (applied.get() == null) {
            applied.set(AppliedSettings.of(environment, Optional.empty()));
        }
        reading.submit(
                () -> new AppliedSettings(
                        environment.forOperation(file, Optional.of(own)),
                        environment.forOperation(file, Optional.of("")).settings(),
                        RequestSettingsText.readLeniently(own),
                        Optional.empty()),
                applied::set,
                cause -> applied.set(AppliedSettings.of(environment, Optional.of(cause))));
    }
}
