package dev.sextant.app.run;

import dev.sextant.assist.shared.SharedFragments;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a user wants to run, as it was typed.
 *
 * @param files the uploads, by their paths in the variables
 * @param fragments those of the project's other files; asked only if the operation spreads any
 */
public record OperationInput(
        SelectedOperation operation,
        Map<String, @Nullable Object> variables,
        Map<String, Path> files,
        Supplier<SharedFragments> fragments) {}
