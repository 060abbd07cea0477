package dev.sextant.app.desktop.platform.toolkit;

import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** Asks with the platform's file choosers and with dialogs over the window. */
public final class DialogPrompts implements Prompts {
    private final Window owner;
    private final Consumer<String> browser;
    private @Nullable File lastFolder;

    public DialogPrompts(Window owner, Consumer<String> browser) {
        this.browser = browser;
        this.owner = owner;
    }

    @Override
    public Optional<Path> schemaToOpen() {
        FileChooser chooser = chooser("prompt.schema", "*.graphql", "*.graphqls", "*.gql", "*.json");
        return ask(chooser::showOpenDialog);
    }

    @Override
    public Optional<Path> operationToOpen() {
        return ask(chooser("prompt.operation", "*.graphql", "*.gql")::showOpenDialog);
    }

    @Override
    public Optional<Path> folder(String command) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(Messages.text("command." + command).replace("…", ""));
        // GTK would start among the recent files, where it neither makes a folder nor takes a typed path.
        Stream.of(lastFolder, new File(System.getProperty("user.home")))
                .filter(folder -> folder != null && folder.isDirectory())
                .findFirst()
                .ifPresent(chooser::setInitialDirectory);
        return ask(chooser::showDialog);
    }

    @Override
    public Optional<Path> fileToImport() {
        return ask(chooser("prompt.import", "*.json", "*.yaml", "*.yml", "*.bru", "*.agq", "*.agc")::showOpenDialog);
    }

    @Override
    public void startIn(Path folder) {
        lastFolder = folder.toFile();
    }

    @Override
    public Optional<Path> placeToSave(String suggestedName) {
        FileChooser chooser = chooser("prompt.save", "*.graphql", "*.gql");
        chooser.setInitialFileName(suggestedName);
        return ask(chooser::showSaveDialog);
    }

    @Override
    public Unsaved aboutUnsaved(String tabTitle) {
        ButtonType save = new ButtonType(Messages.text("unsaved.save"), ButtonBar.ButtonData.YES);
        ButtonType discard = new ButtonType(Messages.text("unsaved.discard"), ButtonBar.ButtonData.NO);
        ButtonType cancel = new ButtonType(Messages.text("action.cancel"), ButtonBar.ButtonData.CANCEL_CLOSE);
        Alert alert = new Alert(Alert.AlertType.NONE, Messages.text("unsaved.detail"), save, discard, cancel);
        ModalDialogs.over(owner, alert);
        alert.setTitle(Messages.text("unsaved.title"));
        alert.setHeaderText(Messages.text("unsaved.question", tabTitle));
        return Map.of(save, Unsaved.SAVE, discard, Unsaved.DISCARD)
                .getOrDefault(alert.showAndWait().orElse(cancel), Unsaved.CANCEL);
    }

    @Override
    public Optional<Path> placeToExport(String suggestedName) {
        FileChooser chooser = chooser("prompt.export", "*" + suggestedName.substring(suggestedName.lastIndexOf('.')));
        chooser.setInitialFileName(suggestedName);
        return ask(chooser::showSaveDialog);
    }

    @Override
    public Optional<Path> fileToUse() {
        FileChooser chooser = chooser("prompt.file", "*");
        chooser.getExtensionFilters().clear();
        return ask(chooser::showOpenDialog);
    }

    @Override
    public void browse(URI address) {
        browser.accept(address.toASCIIString());
    }

    private FileChooser chooser(String titleKey, String... patterns) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(Messages.text(titleKey));
        if (lastFolder != null && lastFolder.isDirectory()) {
            chooser.setInitialDirectory(lastFolder);
        }
        String kind = patterns[0].equals("*.graphql") ? Messages.text("prompt.graphql") : patterns[0];
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter(kind, patterns));
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter(Messages.text("prompt.all"), "*"));
        return chooser;
    }

    private Optional<Path> ask(Function<Window, @Nullable File> chooser) {
        File file = ModalDialogs.choose(owner, chooser);
        if (file != null) {
            lastFolder = file.getParentFile();
        }
        return Optional.ofNullable(file).map(File::toPath);
    }
}
