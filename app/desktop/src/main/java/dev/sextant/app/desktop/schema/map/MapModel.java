package dev.sextant.app.desktop.schema.map;

import dev.sextant.app.desktop.platform.toolkit.LatestTask;
import dev.sextant.app.desktop.platform.toolkit.Threads;
import dev.sextant.app.desktop.schema.map.layout.Diagram;
import dev.sextant.app.desktop.schema.map.layout.DiagramLayout;
import dev.sextant.assist.map.Neighbourhood;
import dev.sextant.assist.map.TypeGraph;
import dev.sextant.core.ast.OperationKind;
import dev.sextant.core.schema.NamedType;
import dev.sextant.core.schema.Schema;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;

/** What the map shows, and the diagram of that. */
final class MapModel {
    private final LatestTask layingOut;
    private final BooleanProperty foldsRelay = new SimpleBooleanProperty(true);
    private final ObjectProperty<@Nullable Drawn> drawn = new SimpleObjectProperty<>();
    private final ObservableList<Neighbourhood> earlier = FXCollections.observableArrayList();
    private @Nullable Schema schema;
    private @Nullable TypeGraph graph;
    private @Nullable Neighbourhood wanted;

    /** A neighbourhood and its diagram. */
    record Drawn(Neighbourhood neighbourhood, Diagram diagram) {}

    private record Done(TypeGraph graph, Drawn drawn) {}

    MapModel(Threads threads) {
        layingOut = new LatestTask(threads.io(), threads.ui());
        foldsRelay.subscribe((old, folds) -> {
            graph = null;
            change(same -> same);
        });
    }

    BooleanProperty foldsRelay() {
        return foldsRelay;
    }

    ObservableValue<@Nullable Drawn> drawn() {
        return drawn;
    }

    ObservableValue<Boolean> canGoBack() {
        return Bindings.isNotEmpty(earlier);
    }

    /** Starts over, at the given type or else at the schema's first root. */
    void open(Schema next, Optional<String> type) {
        graph = next.equals(schema) ? graph : null;
        schema = next;
        earlier.clear();
        show(Neighbourhood.of(type.filter(name -> next.type(name) != null)
                .or(() -> Stream.of(OperationKind.values())
                        .map(next::rootType)
                        .filter(Objects::nonNull)
                        .map(NamedType::name)
                        .findFirst())
                .orElse(next.types().get(0).name())));
    }

    Optional<String> centre() {
        return Optional.ofNullable(wanted).map(Neighbourhood::centre);
    }

    void centreOn(String type) {
        if (wanted != null && !wanted.centre().equals(type)) {
            earlier.add(wanted);
            show(Neighbourhood.of(type));
        }
    }

    void goBack() {
        if (!earlier.isEmpty()) {
            show(earlier.remove(earlier.size() - 1));
        }
    }

    void change(UnaryOperator<Neighbourhood> change) {
        if (wanted != null) {
            show(change.apply(wanted));
        }
    }

    private void show(Neighbourhood neighbourhood) {
        wanted = neighbourhood;
        TypeGraph known = graph;
        Schema current = Objects.requireNonNull(schema);
        boolean folds = foldsRelay.get();
        layingOut.submit(
                () -> {
                    TypeGraph links = known != null ? known : TypeGraph.of(current, folds);
                    return new Done(links, new Drawn(neighbourhood, DiagramLayout.of(neighbourhood, links)));
                },
                done -> {
                    graph = done.graph();
                    drawn.set(done.drawn());
                });
    }
}
