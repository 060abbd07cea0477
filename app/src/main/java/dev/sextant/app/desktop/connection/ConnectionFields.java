package dev.sextant.app.desktop.connection;

import dev.sextant.app.desktop.code.TextBuffer;
import dev.sextant.app.desktop.environments.EnvironmentsModel;
import dev.sextant.app.desktop.toolkit.Threads;
import dev.sextant.app.workspace.connection.ConnectionSettings;
import dev.sextant.app.workspace.connection.Setting;
import dev.sextant.app.workspace.environments.Environment;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;

/** The chosen environment's connection as it is typed. What is typed edits the environment, and the other way round. */
final class ConnectionFields {
    final StringProperty endpoint = new SimpleStringProperty("");
    final ObjectProperty<ConnectionSettings> settings = new SimpleObjectProperty<>(ConnectionSettings.EMPTY);
    final TextBuffer headers;

    private final EnvironmentsModel environments;
    private EnvironmentsModel.@Nullable Key shown;

    ConnectionFields(EnvironmentsModel environments, Threads threads) {
        this.environments = environments;
        headers = new TextBuffer("", threads);
        environments.scopeProperty().subscribe(scope -> show());
        endpoint.subscribe((before, url) -> settings.set(settings.get().with(Setting.ENDPOINT, url)));
        settings.subscribe(now -> {
            if (!now.get(Setting.ENDPOINT).equals(environments.current().endpoint())) {
                environments.embedded().set(false);
            }
            environments.edit(this::withSettings);
            endpoint.set(now.get(Setting.ENDPOINT));
        });
        headers.textProperty().subscribe((before, text) -> environments.edit(this::withHeaders));
    }

    /** A text that already means what the environment says stays as it was typed. */
    private void show() {
        EnvironmentsModel.Key key = EnvironmentsModel.Key.of(environments.scope());
        boolean another = !key.equals(shown);
        shown = key;
        Environment environment = environments.current();
        if (another || !withSettings(environment).equals(environment)) {
            settings.set(environment.settings().withHeaders(List.of()));
        }
        if (another || !withHeaders(environment).equals(environment)) {
            // Undo must not bring back a credential, nor carry one to another server.
            headers.reset(HeaderLines.write(environment));
        }
    }

    private Environment withSettings(Environment environment) {
        return environment.withSettings(
                settings.get().withHeaders(environment.settings().headers()));
    }

    private Environment withHeaders(Environment environment) {
        HeaderLines lines = HeaderLines.read(headers.text());
        return environment.withHeaders(lines.headers()).withDisabledHeaders(lines.disabled());
    }
}
