package dev.sextant.app.desktop.authoring.editor;

import dev.sextant.app.desktop.state.tabs.OperationTab;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tells open files of one name apart, by the fewest folders that do so. */
final class TabTitles {
    private TabTitles() {}

    static String of(OperationTab tab, List<OperationTab> open) {
        String title = tab.title().getValue();
        Path folder = folderOf(tab).orElse(null);
        if (folder == null) {
            return title;
        }
        List<Path> others = open.stream()
                .filter(other -> other.title().getValue().equals(title))
                .flatMap(other -> folderOf(other).stream())
                .filter(other -> !other.equals(folder))
                .toList();
        if (others.isEmpty()) {
            return title;
        }
        int end = folder.getNameCount();
        int start = Math.max(0, end - 1);
        while (start > 0 && anyEndsWith(others, folder.subpath(start, end))) {
            start--;
        }
        return IntStream.range(start, end)
                .mapToObj(index -> folder.getName(index) + "/")
                .collect(Collectors.joining("", "", title));
    }

    private static boolean anyEndsWith(List<Path> folders, Path ending) {
        return folders.stream().anyMatch(folder -> folder.endsWith(ending));
    }

    private static Optional<Path> folderOf(OperationTab tab) {
        return tab.file().map(file -> file.toAbsolutePath().normalize().getParent());
    }
}
