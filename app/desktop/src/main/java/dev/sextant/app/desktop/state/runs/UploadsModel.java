package dev.sextant.app.desktop.state.runs;

import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.state.tabs.OperationTab;
import dev.sextant.app.run.SelectedOperation;
import dev.sextant.assist.Analysis;
import dev.sextant.assist.variables.UploadPlaces;
import dev.sextant.client.ClientException;
import dev.sextant.core.ast.OperationDefinition;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** The files of one tab, each under a dotted path into the variables. */
public final class UploadsModel {
    private final OperationTab tab;
    private final ObservableList<Upload> uploads = FXCollections.observableArrayList();

    /** A file, and its path in the variables. */
    public record Upload(StringProperty path, Path file) {}

    public UploadsModel(OperationTab tab) {
        this.tab = tab;
    }

    /** The files as they are now, for the variables that an operation declares. Any thread may call the result. */
    public Function<SelectedOperation, Map<String, Path>> files() {
        List<Map.Entry<String, Path>> given = uploads.stream()
                .map(upload -> Map.entry(upload.path().get().strip().replaceFirst("^\\$", ""), upload.file()))
                .toList();
        return selected -> filesFor(selected, given);
    }

    public ObservableList<Upload> uploads() {
        return uploads;
    }

    /** Whether the text has an operation that takes files. */
    public ObservableValue<Boolean> wanted() {
        return tab.analysis()
                .map(analysis -> analysis.parsed().document().operations().stream()
                        .anyMatch(operation ->
                                !UploadPlaces.in(operation, analysis).isEmpty()));
    }

    /** Adds a file at the first free upload variable of the operation at the caret. */
    public void add(Path file) {
        Analysis analysis = tab.analysis().getValue();
        Set<String> taken = uploads.stream().map(upload -> upload.path().get()).collect(Collectors.toSet());
        String path = analysis.operationAt(tab.operation().caret()).stream()
                .flatMap(operation -> UploadPlaces.in(operation, analysis).stream())
                .flatMap(place -> place.paths(taken.size() + 1))
                .filter(candidate -> !taken.contains(candidate))
                .findFirst()
                .orElse("");
        uploads.add(new Upload(new SimpleStringProperty(path), file));
    }

    /** A file for another operation of the tab stays behind; one for no operation at all is a mistake. */
    private static Map<String, Path> filesFor(SelectedOperation selected, List<Map.Entry<String, Path>> given) {
        List<OperationDefinition> operations = selected.parsed().document().operations();
        var files = new LinkedHashMap<String, Path>();
        for (var upload : given) {
            String variable = upload.getKey().replaceFirst("\\..*", "");
            List<OperationDefinition> takers = operations.stream()
                    .filter(operation -> operation.variables().stream()
                            .anyMatch(declared ->
                                    declared.variable().name().value().equals(variable)))
                    .toList();
            if (takers.isEmpty()) {
                throw invalid(Messages.text("uploads.unknown", upload.getValue().getFileName(), upload.getKey()));
            }
            if (takers.stream().anyMatch(operation -> operation.equals(selected.operation()))
                    && files.put(upload.getKey(), upload.getValue()) != null) {
                throw invalid(Messages.text("uploads.twice", upload.getKey()));
            }
        }
        return files;
    }

    private static ClientException invalid(String message) {
        return new ClientException(ClientException.Kind.INVALID_INPUT, message, Messages.text("uploads.advice"));
    }
}
