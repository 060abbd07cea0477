package dev.sextant.app.desktop.state.tabs;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.collections.ListChangeListener;

/** A value for each tab, created when first needed and released when the tab closes. */
public final class PerTab<T> {
    private final Map<OperationTab, T> values = new HashMap<>();
    private final Function<OperationTab, T> create;
    private final ObservableValue<T> current;

    public PerTab(TabsModel tabs, Function<OperationTab, T> create, Consumer<T> dispose) {
        this.create = create;
        current = tabs.currentProperty().map(this::of);
        tabs.all().addListener((ListChangeListener<OperationTab>) change -> {
            while (change.next()) {
                change.getRemoved().stream()
                        .map(values::remove)
                        .filter(Objects::nonNull)
                        .forEach(dispose);
            }
        });
    }

    /** The one for a tab that is open. */
    public T of(OperationTab tab) {
        return values.computeIfAbsent(tab, create);
    }

    /** The one for the current tab. */
    public T current() {
        return current.getValue();
    }

    /** All that have been made. */
    public List<T> all() {
        return List.copyOf(values.values());
    }

    public ObservableValue<T> currentProperty() {
        return current;
    }
}
