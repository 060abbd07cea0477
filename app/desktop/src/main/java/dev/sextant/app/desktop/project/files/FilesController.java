package dev.sextant.app.desktop.project.files;

import static java.util.Objects.requireNonNull;

import dev.sextant.app.desktop.platform.commands.Command;
import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.commands.Commands;
import dev.sextant.app.desktop.platform.shell.Shell;
import dev.sextant.app.desktop.platform.shell.SidePane;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Notice;
import dev.sextant.app.desktop.platform.toolkit.NoticeView;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.desktop.state.AppState;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;

/** The Files pane, and the commands for what is selected in it. */
public final class FilesController {
    private static final List<CommandId> MENU = List.of(
            CommandId.NEW_FILE,
            CommandId.NEW_FOLDER,
            CommandId.RENAME_FILE,
            CommandId.DUPLICATE_FILE,
            CommandId.DELETE_FILE,
            CommandId.RESTORE_FILE,
            CommandId.FOLDER_SETTINGS);

    private final FilesModel model;
    private final FileActions actions;
    private final AppState state;
    private final ObjectProperty<@Nullable FileRow> selected = new SimpleObjectProperty<>();
    private final Set<Path> collapsed = new HashSet<>();
    private final Map<Path, TreeItem<FileRow>> items = new HashMap<>();

    @FXML
    private HBox filesTop;

    @FXML
    private TextField filesSearch;

    @FXML
    private Button newFile;

    @FXML
    private Button newFolder;

    @FXML
    private TreeView<FileRow> files;

    @FXML
    private NoticeView noFiles;

    public FilesController(AppState state, FilesModel model, FileActions actions) {
        this.state = state;
        this.model = model;
        this.actions = actions;
    }

    public void addTo(Shell shell) {
        Commands commands = shell.commands();

        ObservableValue<Boolean> any = selected.map(entry -> true).orElse(false);
        commands.add(Command.of(CommandId.NEW_FILE, () -> actions.newFile(selection()))
                .enabledWhile(state.workspace.isOpen()));
        commands.add(Command.of(CommandId.FOLDER_SETTINGS, () -> actions.editFolderSettings(selection()))
                .enabledWhile(state.workspace.isOpen()));
        commands.add(Command.of(CommandId.NEW_FOLDER, () -> actions.newFolder(selection()))
                .enabledWhile(state.workspace.isOpen()));
        commands.add(Command.of(CommandId.RENAME_FILE, () -> selection().ifPresent(actions::rename))
                .enabledWhile(any));
        commands.add(Command.of(CommandId.DUPLICATE_FILE, () -> selection().ifPresent(actions::duplicate))
                .enabledWhile(any));
        commands.add(Command.of(CommandId.DELETE_FILE, () -> selection().ifPresent(actions::delete))
                .enabledWhile(any));
        commands.add(Command.of(CommandId.RESTORE_FILE, actions::restore).enabledWhile(state.workspace.isOpen()));
        Node pane = Views.whenShown(() -> build(commands));
        pane.sceneProperty().subscribe((before, scene) -> {
            model.setShown(scene != null);
            showSelection();
        });
        Commands.claim(pane, CommandId.RENAME, () -> commands.run(CommandId.RENAME_FILE));
        Commands.claim(pane, CommandId.FIND, () -> filesSearch.requestFocus());
        shell.addPane(Shell.Side.LEFT, SidePane.of(CommandId.FILES, pane, this::focus));
    }

    private Optional<FileRow> selection() {
        return Optional.ofNullable(selected.get());
    }

    private void focus() {
        (state.workspace.folder().isPresent() ? files : requireNonNull(noFiles.lookup(".button"))).requestFocus();
    }

    private Node build(Commands commands) {
        Parent root = Views.load(this, "files.fxml");
        filesSearch.textProperty().bindBidirectional(model.query());
        filesSearch.addEventFilter(KeyEvent.KEY_PRESSED, this::steer);
        commands.get(CommandId.NEW_FILE).attachTo(newFile);
        commands.get(CommandId.NEW_FOLDER).attachTo(newFolder);
        files.setRoot(new TreeItem<>());
        files.setCellFactory(tree -> new FileRowCell(model.problemsByFile(), actions));
        files.setContextMenu(
                new ContextMenu(MENU.stream().map(commands::plainItem).toArray(MenuItem[]::new)));
        files.getSelectionModel().selectedItemProperty().subscribe((before, now) -> showSelection());
        files.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                openSelected();
            } else if (event.getCode() == KeyCode.DELETE) {
                commands.run(CommandId.DELETE_FILE);
            }
        });
        Views.showWhile(filesTop, state.workspace.isOpen());
        model.entries().subscribe(entries -> show(entries, commands));
        model.query().subscribe((before, now) -> explainAbsence(commands));
        state.workspace.folderProperty().subscribe((before, now) -> explainAbsence(commands));
        model.problemsByFile().subscribe((before, now) -> files.refresh());
        state.tabs.currentProperty().subscribe((before, tab) -> tab.file().ifPresent(this::select));
        return root;
    }

    private void steer(KeyEvent event) {
        switch (event.getCode()) {
            case UP -> files.getSelectionModel().selectPrevious();
            case DOWN -> files.getSelectionModel().selectNext();
            // Behind the search for what was typed just now, so that a quick Enter does not take an old result.
            case ENTER ->
                state.threads.compute().execute(() -> state.threads.ui().execute(this::openSelected));
            case ESCAPE -> filesSearch.clear();
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void openSelected() {
        selection().filter(entry -> !entry.folder()).ifPresent(actions::open);
    }

    private void show(List<FileRow> entries, Commands commands) {
        Optional<Path> before = selection().map(FileRow::path);
        Set<Path> known = Set.copyOf(items.keySet());
        boolean searching = !model.query().get().isBlank();
        files.getSelectionModel().clearSelection();
        items.clear();
        TreeItem<FileRow> root = new TreeItem<>();
        for (FileRow entry : entries) {
            TreeItem<FileRow> item = new TreeItem<>(entry);
            item.setExpanded(!collapsed.contains(entry.path()));
            item.expandedProperty().subscribe((was, open) -> {
                if (open) {
                    collapsed.remove(entry.path());
                } else {
                    collapsed.add(entry.path());
                }
            });
            items.getOrDefault(entry.path().getParent(), root).getChildren().add(item);
            items.put(entry.path(), item);
        }
        files.setRoot(root);
        List<Path> added = entries.stream()
                .map(FileRow::path)
                .filter(path -> !known.contains(path))
                .toList();
        if (searching) {
            files.getSelectionModel().selectFirst();
        } else {
            Optional.of(added)
                    .filter(paths -> paths.size() == 1)
                    .map(paths -> paths.get(0))
                    .or(() -> before.filter(items::containsKey))
                    .or(() -> state.tabs.current().file())
                    .ifPresent(this::select);
        }
        explainAbsence(commands);
    }

    private void select(Path path) {
        TreeItem<FileRow> item = items.get(path);
        if (item != null) {
            files.getSelectionModel().select(item);
            if (files.lookup(".virtual-flow") instanceof VirtualFlow<?> flow && flow.getHeight() > 0) {
                flow.scrollTo(files.getRow(item));
            }
        }
    }

    private void showSelection() {
        TreeItem<FileRow> item = files.getSelectionModel().getSelectedItem();
        selected.set(item == null || files.getScene() == null ? null : item.getValue());
    }

    private void explainAbsence(Commands commands) {

        if (state.workspace.folder().isEmpty()) {
            noFiles.show(Notice.hint(
                    Messages.text("files.noWorkspace"),
                    Messages.text("files.noWorkspace.detail"),
                    commands.action(CommandId.OPEN_FOLDER),
                    commands.action(CommandId.SAVE_WORKSPACE)));
        } else if (!model.entries().getValue().isEmpty()
                || (model.query().get().isBlank()
                        && !state.workspace.index().files().isEmpty())) {
            noFiles.show(null);
        } else if (model.query().get().isBlank()) {
            noFiles.show(Notice.hint(
                    Messages.text("files.none"),
                    Messages.text("files.none.detail"),
                    commands.action(CommandId.NEW_FILE),
                    commands.action(CommandId.IMPORT_FILE)));
        } else {
            noFiles.show(Notice.hint(Messages.text("files.noMatch"), ""));
        }
    }
}
