package dev.sextant.app.desktop.schema.codegen;

import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.storage.UserSettings;
import dev.sextant.client.ClientException;
import dev.sextant.codegen.ClientOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The code generator's options. They are kept with the window's settings, so that Copy As matches the client. */
final class CodegenForm {
    private static final String USUAL_PACKAGE = "com.example.api";

    private final UserSettings settings;

    /** The texts of the form, in its order. */
    enum Text {
        FOLDER,
        PACKAGE,
        CONTEXT,
        SCALARS,
        ROOTS,
        DISCRIMINATOR
    }

    CodegenForm(UserSettings settings) {
        this.settings = settings;
    }

    /** The key of a text or a switch, in the settings and in the messages. */
    static String keyOf(Enum<?> part) {
        return "client." + part.name().toLowerCase(Locale.ROOT);
    }

    String get(Enum<?> part) {
        return settings.get(keyOf(part)).orElse("");
    }

    void set(Enum<?> part, String value) {
        settings.put(keyOf(part), value);
    }

    /** The options as they are now, checked. */
    ClientOptions options() {
        ClientOptions options = ClientOptions.of(given(Text.PACKAGE).orElse(USUAL_PACKAGE))
                .withScalars(List.of(get(Text.SCALARS)))
                .withRoots(items(Text.ROOTS))
                .withDiscriminator(given(Text.DISCRIMINATOR).orElse(ClientOptions.TYPENAME));
        for (ClientOptions.Switch each : ClientOptions.Switch.values()) {
            options = options.with(each, Boolean.parseBoolean(get(each)));
        }
        return given(Text.CONTEXT).map(options::withContextName).orElse(options);
    }

    Path folder() {
        return given(Text.FOLDER)
                .map(Path::of)
                .filter(Path::isAbsolute)
                .orElseThrow(() ->
                        new ClientException(ClientException.Kind.INVALID_INPUT, Messages.text("client.noFolder"), ""));
    }

    private Optional<String> given(Text text) {
        return Optional.of(get(text).strip()).filter(typed -> !typed.isEmpty());
    }

    private List<String> items(Text text) {
        return Stream.of(get(text).split(",", -1))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }
}
