package dev.sextant.app.desktop.tabs;

import dev.sextant.app.desktop.toolkit.Threads;
import dev.sextant.app.workspace.Draft;
import dev.sextant.core.schema.Schema;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;

/** The open tabs, of which there is always at least one, and the one in front. */
public final class TabsModel {
    private static final Draft EMPTY = new Draft("", "", "", Optional.empty());

    private final ObservableValue<@Nullable Schema> schema;
    private final Threads threads;
    private final ObservableList<OperationTab> tabs = FXCollections.observableArrayList();
    private final ObservableList<OperationTab> readOnlyTabs = FXCollections.unmodifiableObservableList(tabs);
    private final ObjectProperty<OperationTab> current = new SimpleObjectProperty<>();

    public TabsModel(ObservableValue<@Nullable Schema> schema, Threads threads) {
        this.schema = schema;
        this.threads = threads;
        current.set(add(EMPTY));
    }

    public ObservableList<OperationTab> all() {
        return readOnlyTabs;
    }

    public OperationTab current() {
        return current.get();
    }

    public ObservableValue<OperationTab> currentProperty() {
        return current;
    }

    public void select(OperationTab tab) {
        current.set(tab);
    }

    /** Selects the tab some places to the right, going round at the ends. */
    public void selectNeighbour(int distance) {
        select(tabs.get(Math.floorMod(tabs.indexOf(current()) + distance, tabs.size())));
    }

    public void openEmpty() {
        select(add(EMPTY));
    }

    /** Opens drafts and selects the first. One that is open already keeps its tab; a lone empty tab makes way. */
    public void open(List<Draft> drafts) {
        if (drafts.isEmpty()) {
            return;
        }
        OperationTab previous = current();
        boolean makesWay = tabs.size() == 1
                && previous.isUntouched()
                && previous.operation().text().isEmpty();
        List<OperationTab> opened = new ArrayList<>();
        drafts.forEach(draft -> opened.add(find(draft).orElseGet(() -> add(draft))));
        select(opened.get(0));
        if (makesWay) {
            remove(previous);
        }
    }

    /** Closes the examples that were not edited, which mean nothing under another schema. */
    public void closeExamples() {
        for (OperationTab tab : List.copyOf(tabs)) {
            if (tab.isUntouched() && !tab.operation().text().isEmpty()) {
                remove(tab);
            }
        }
    }

    /** Closes a tab without asking. */
    void remove(OperationTab tab) {
        int index = tabs.indexOf(tab);
        if (index < 0) {
            return;
        }
        if (tabs.size() == 1) {
            add(EMPTY);
        }
        if (tab.equals(current())) {
            select(tabs.get(index + 1 < tabs.size() ? index + 1 : index - 1));
        }
        tabs.remove(tab);
        tab.close();
    }

    private Optional<OperationTab> find(Draft draft) {
        return tabs.stream()
                .filter(tab -> draft.file().isPresent()
                        ? tab.file()
                                .map(TabsModel::absolute)
                                .equals(draft.file().map(TabsModel::absolute))
                        : tab.saved().equals(draft))
                .findFirst();
    }

    private static Path absolute(Path file) {
        return file.toAbsolutePath().normalize();
    }

    private OperationTab add(Draft draft) {
        OperationTab tab = new OperationTab(draft, schema, threads);
        tabs.add(tab);
        return tab;
    }
}
