package dev.sextant.app.desktop.state.requests;

import dev.sextant.app.desktop.platform.editor.TextBuffer;
import dev.sextant.app.desktop.platform.toolkit.Threads;
import dev.sextant.app.desktop.state.environments.HeaderLines;
import dev.sextant.app.desktop.state.tabs.OperationTab;
import dev.sextant.app.project.environments.Environment;
import dev.sextant.app.project.environments.RequestSettingsText;
import dev.sextant.client.ClientException;

/** One tab's own headers as lines. What is typed edits the tab's request settings, and the other way round. */
public final class OwnHeaders {
    private final OperationTab tab;
    private final TextBuffer lines;
    private String refusal = "";
    private boolean writing;

    public OwnHeaders(OperationTab tab, Threads threads) {
        this.tab = tab;
        lines = new TextBuffer("", threads);
        tab.settings().subscribe(yaml -> show());
        lines.textProperty().subscribe((before, text) -> write());
    }

    public TextBuffer lines() {
        return lines;
    }

    /** Call the result before a run: it refuses lines that have not reached the settings, since the request would go without them. */
    public Runnable check() {
        String text = lines.text();
        String reason = refusal;
        return () -> {
            HeaderLines.read(text).orThrow();
            if (!reason.isEmpty()) {
                throw ClientException.invalidInput(reason, "");
            }
        };
    }

    private void write() {
        if (!writing) {
            writing = true;
            try {
                tab.settings()
                        .set(RequestSettingsText.edit(
                                TabSettingsModel.nameOf(tab),
                                tab.settings().get(),
                                HeaderLines.read(lines.text())::applyTo));
                refusal = "";
            } catch (ClientException e) {
                refusal = e.describe();
            } finally {
                writing = false;
            }
        }
    }

    /** Lines that already mean what the settings say stay as they were typed. Undo must not bring back a credential. */
    private void show() {
        Environment own = RequestSettingsText.readLeniently(tab.settings().get());
        if (!writing && !HeaderLines.read(lines.text()).applyTo(own).equals(own)) {
            writing = true;
            lines.reset(HeaderLines.write(own));
            refusal = "";
            writing = false;
        }
    }
}
