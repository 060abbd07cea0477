package dev.sextant.app.cli;

import dev.sextant.client.ClientException;
import dev.sextant.core.ast.OperationKind;
import java.util.Locale;
import picocli.CommandLine.Option;

/** The options of {@code run} that concern what is printed. */
final class OutputOptions {
    @Option(
            names = "--output",
            paramLabel = "json|csv",
            description = "json (default), or csv: the result's main list, one row for each item.")
    OutputFormat format = OutputFormat.JSON;

    @Option(names = "--bom", description = "Start CSV with a byte order mark, which Excel needs to read accents.")
    boolean byteOrderMark;

    @Option(
            names = "--all-pages",
            description =
                    "Pagination: follow the Relay connection whose after argument is a variable, and join the pages.")
    boolean allPages;

    @Option(names = "--max-pages", paramLabel = "N", description = "With --all-pages: stop after N pages.")
    long maxPages = Long.MAX_VALUE;

    /** How a response is printed. */
    enum OutputFormat {
        JSON,
        CSV;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    void check(OperationKind kind) {
        if (maxPages < 1) {
            throw ClientException.invalidInput("--max-pages must be at least 1.", "");
        }
        if (maxPages != Long.MAX_VALUE && !allPages) {
            throw ClientException.invalidInput(
                    "--max-pages limits --all-pages, which is not given.", "Add --all-pages.");
        }
        if (byteOrderMark && format != OutputFormat.CSV) {
            throw ClientException.invalidInput("--bom is for CSV only.", "Add --output csv.");
        }
        if (allPages && kind != OperationKind.QUERY) {
            throw ClientException.invalidInput(
                    "--all-pages repeats the operation, so it takes a query, not a " + kind.keyword() + ".", "");
        }
    }
}
