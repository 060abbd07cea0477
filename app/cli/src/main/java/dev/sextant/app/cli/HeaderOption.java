package dev.sextant.app.cli;

import dev.sextant.client.Header;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** {@code -H}, for every command that takes a URL. */
final class HeaderOption {
    // Strings, because picocli's message about a value that does not convert would repeat the secret in it.
    @Option(
            names = {"-H", "--header"},
            paramLabel = "'Name: value'",
            description = "A header to send to the URL. May be repeated.")
    List<String> lines = new ArrayList<>();

    List<Header> headers() {
        return lines.stream().map(Header::parse).toList();
    }
}
