package dev.sextant.app.desktop.state.tabs;

import dev.sextant.app.desktop.platform.toolkit.LatestTask;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Notice;
import dev.sextant.app.desktop.platform.toolkit.Threads;
import dev.sextant.app.desktop.state.environments.EnvironmentsModel;
import dev.sextant.app.desktop.state.environments.SecretsModel;
import dev.sextant.app.project.environments.Environment;
import dev.sextant.app.project.environments.EnvironmentCredentials;
import dev.sextant.app.project.environments.RequestSettingsText;
import dev.sextant.app.project.environments.ResolvedEnvironment;
import dev.sextant.app.project.environments.TypedCredential;
import dev.sextant.app.storage.database.WithheldSecrets;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** Secrets in the texts of tabs: those that were typed into variables, and those that were withheld from a stored draft. */
public final class TabSecrets {
    private final TabsModel tabs;
    private final EnvironmentsModel environments;
    private final SecretsModel secrets;
    private final Threads threads;
    private final Consumer<Notice> announce;
    private final LatestTask searching;
    private final ObjectProperty<SecretsInTab> found =
            new SimpleObjectProperty<>(new SecretsInTab(List.of(), List.of(), Set.of()));

    /** The values that the user has chosen to leave as they were typed. */
    private final Set<String> leftAsTyped = new HashSet<>();

    /** The names of what the current tab lacks, and of the credentials that it has. */
    private record SecretsInTab(List<String> withheld, List<String> typed, Set<String> inSettings) {}

    public TabSecrets(
            TabsModel tabs,
            EnvironmentsModel environments,
            SecretsModel secrets,
            Threads threads,
            Consumer<Notice> announce) {
        this.tabs = tabs;
        this.environments = environments;
        this.secrets = secrets;
        this.threads = threads;
        this.announce = announce;
        searching = new LatestTask(threads.compute(), threads.ui());
        ObservableValue<OperationTab> tab = tabs.currentProperty();
        Stream.of(
                        tab.flatMap(each -> each.operation().textProperty()),
                        tab.flatMap(each -> each.variables().textProperty()),
                        tab.flatMap(OperationTab::settings),
                        tab)
                .forEach(part -> part.subscribe((before, now) -> search()));
    }

    /** What there is to decide about the current tab; null if nothing. */
    public ObservableValue<@Nullable Notice> notice() {
        return found.map(this::explain);
    }

    /** Moves the credentials that were typed into a tab's variables and request settings to the keychain, then calls back. */
    public void keep(OperationTab tab, Runnable then) {
        keepVariables(tab, () -> keepSettings(tab, then));
    }

    private void keepSettings(OperationTab tab, Runnable then) {
        String yaml = tab.settings().get();
        Environment edited = RequestSettingsText.readLeniently(yaml);
        secrets.keepIn(edited, writtenSettings(tab), clean -> {
            if (!yaml.equals(tab.settings().get())) {
                keepSettings(tab, then);
                return;
            }
            if (!clean.equals(edited)) {
                tab.settings().set(RequestSettingsText.write("", yaml, clean));
            }
            then.run();
        });
    }

    private static Environment writtenSettings(OperationTab tab) {
        return RequestSettingsText.readLeniently(
                tab.file().isPresent() ? tab.saved().settings() : "");
    }

    private void keepVariables(OperationTab tab, Runnable then) {
        List<TypedCredential> typed = typedInto(tab).get();
        if (typed.isEmpty()) {
            then.run();
            return;
        }
        secrets.keep(typed, names -> {
            tab.variables()
                    .follow(TypedCredential.withPlaceholders(tab.variables().text(), names));
            then.run();
        });
    }

    /** The same for each tab in turn. */
    public void keepAll(Iterator<OperationTab> rest, Runnable then) {
        if (rest.hasNext()) {
            keep(rest.next(), () -> keepAll(rest, then));
        } else {
            then.run();
        }
    }

    private @Nullable Notice explain(SecretsInTab now) {
        if (!now.withheld().isEmpty()) {
            return Notice.failure(
                    Messages.text("withheld", String.join(", ", now.withheld())),
                    Messages.text("withheld.detail"),
                    Notice.Action.of("withheld.insert", () -> insertValues(tabs.current(), now.withheld())));
        }
        if (!now.inSettings().isEmpty()) {
            return Notice.hint(
                    Messages.text("requestSettings.credentials", String.join(", ", now.inSettings())),
                    Messages.text("requestSettings.credentials.detail"),
                    Notice.Action.of("variables.credentials.keep", () -> keepSettings(tabs.current(), () -> {})));
        }
        return now.typed().isEmpty()
                ? null
                : Notice.hint(
                        Messages.text("variables.credentials", String.join(", ", now.typed())),
                        Messages.text("variables.credentials.detail"),
                        Notice.Action.of("variables.credentials.keep", () -> keep(tabs.current(), () -> {})),
                        Notice.Action.of("variables.credentials.leave", this::leaveAsTyped));
    }

    private void search() {
        OperationTab tab = tabs.current();
        String text = tab.operation().text();
        String variables = tab.variables().text();
        Supplier<List<TypedCredential>> typed = typedInto(tab);
        String settings = tab.settings().get();
        String written = tab.file().isPresent() ? tab.saved().settings() : "";
        searching.submit(
                () -> new SecretsInTab(
                        WithheldSecrets.namesIn(text, variables),
                        typed.get().stream()
                                .map(TypedCredential::name)
                                .distinct()
                                .toList(),
                        settings.equals(written)
                                ? Set.of()
                                : EnvironmentCredentials.in(
                                                RequestSettingsText.readLeniently(settings),
                                                EnvironmentCredentials.in(RequestSettingsText.readLeniently(written))
                                                        .secrets()
                                                        .values())
                                        .secrets()
                                        .keySet()),
                now -> {
                    if (!now.equals(found.get())) {
                        found.set(now);
                    }
                });
    }

    /** A credential that the tab's file already has in plain text is not reported. */
    private Supplier<List<TypedCredential>> typedInto(OperationTab tab) {
        String variables = tab.variables().text();
        String written = tab.file().isPresent() ? tab.saved().variables() : "";
        Set<String> spared = new HashSet<>(leftAsTyped);
        return () -> {
            TypedCredential.in(written).forEach(old -> spared.add(old.value()));
            return TypedCredential.in(variables).stream()
                    .filter(typed -> !spared.contains(typed.value()))
                    .toList();
        };
    }

    private void leaveAsTyped() {
        typedInto(tabs.current()).get().forEach(typed -> leftAsTyped.add(typed.value()));
        search();
    }

    private void insertValues(OperationTab tab, List<String> names) {
        ResolvedEnvironment resolved = environments.resolved();
        threads.inBackground(
                () -> names.stream().collect(Collectors.toMap(name -> name, name -> resolved.text("{{" + name + "}}"))),
                values -> Stream.of(tab.operation(), tab.variables())
                        .forEach(buffer -> buffer.follow(WithheldSecrets.filled(buffer.text(), values))),
                cause -> announce.accept(Notice.failure(Messages.text("withheld.failed"), Messages.cause(cause))));
    }
}
