package dev.sextant.app.desktop.authoring.editor;

import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Notice;
import dev.sextant.app.desktop.state.tabs.TabFiles;
import dev.sextant.app.desktop.state.tabs.TabsModel;
import dev.sextant.app.project.ProjectSnapshot;
import dev.sextant.assist.shared.SharedFragments;
import dev.sextant.assist.text.TextEdit;
import dev.sextant.core.ast.Name;
import dev.sextant.core.source.Source;
import java.util.Map;
import java.util.function.Consumer;

/** Applies an editor's edits to the other files of the workspace. */
record CrossFileEdits(TabsModel tabs, TabFiles files, Consumer<Notice> announce) {
    /** Opens the file of a fragment, at its name. */
    void show(SharedFragments.Shared fragment) {
        Name name = fragment.definition().name();
        tabs.snapshot()
                .getValue()
                .pathOf(fragment.file())
                .ifPresent(file -> files.open(file, tab -> tab.operation().reveal(name.start(), name.end())));
    }

    /** Makes edits in tabs, and not on disk, so that they can be looked at and undone. */
    void edit(ProjectSnapshot snapshot, Map<Source, TextEdit> edits) {
        edits.forEach(
                (source, edit) -> snapshot.pathOf(source).ifPresent(file -> files.edit(file, source.text(), edit)));
        if (!edits.isEmpty()) {
            announce.accept(Notice.hint(
                    Messages.text("renamed", edits.size()), "", Notice.Action.of("command.saveAll", files::saveAll)));
        }
    }
}
