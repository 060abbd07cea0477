package dev.sextant.app.project.environments;

import dev.sextant.app.project.yaml.ValueTree;
import dev.sextant.app.project.yaml.Yaml;
import dev.sextant.client.ClientException;
import dev.sextant.core.source.Location;
import dev.sextant.core.source.Source;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The settings of one level: the defaults, an environment, a folder or an operation.
 *
 * @param origin what to call the level
 * @param file where it is written, if anywhere
 * @param source the text of that file, read only to locate an error
 * @param keys the path to the tree in that text
 */
public record SettingsLayer(
        String origin, ValueTree tree, Optional<Path> file, Supplier<Source> source, List<String> keys) {
    /** Reads and checks the request settings of a folder or an operation. */
    public static SettingsLayer parse(String origin, Optional<Path> file, Source source) {
        SettingsLayer layer =
                new SettingsLayer(origin, Yaml.read(source).or(ValueTree.EMPTY), file, () -> source, List.of());
        SettingsCheck.ofRequest(layer);
        return layer;
    }

    /** A failure that starts with the file and line of a key. */
    public ClientException error(List<String> path, String message, String advice) {
        Source text = source.get();
        Location place =
                Yaml.locate(text, Stream.concat(keys.stream(), path.stream()).toList());
        return new ClientException(
                ClientException.Kind.INVALID_INPUT,
                (text.text().isEmpty() ? text.name() : place) + ": " + message,
                advice,
                file.map(each -> new FileLine(each, place.line())).orElse(null));
    }
}
