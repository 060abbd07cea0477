package dev.sextant.app.desktop.settings.environments;

import dev.sextant.app.desktop.platform.toolkit.Dialogs;
import dev.sextant.app.desktop.platform.toolkit.ListViews;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.desktop.state.AppState;
import dev.sextant.app.desktop.state.environments.EnvironmentsModel;
import dev.sextant.app.project.environments.Environment;
import dev.sextant.app.project.environments.SextantYaml;
import dev.sextant.app.project.secrets.Secrets;
import dev.sextant.app.project.yaml.TreeChange;
import dev.sextant.client.ClientException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javafx.beans.binding.Bindings;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;

/** The dialog in which environments are added, edited and removed. Nothing changes until it is confirmed. */
final class EnvironmentsDialog {
    private final AppState state;
    private final SextantYaml start;
    private final List<Environment> listed;
    private final Set<Secrets.Key> listedSecrets = new HashSet<>();
    private final Parent root;

    @FXML
    private ListView<EnvironmentForm> environments;

    @FXML
    private Button addEnvironment;

    @FXML
    private Button duplicateEnvironment;

    @FXML
    private Button removeEnvironment;

    @FXML
    private ScrollPane form;

    @FXML
    private Label refusal;

    EnvironmentsDialog(AppState state) {
        this.state = state;
        start = state.environments.workspace().sextantYaml().getValue();
        listed = state.environments.all();
        listed.forEach(each ->
                state.secrets.namesOf(each).forEach(name -> listedSecrets.add(state.secrets.keyOf(each.name(), name))));
        root = Views.load(this, "environments.fxml");
        ListViews.draw(environments, each -> {
            Label name = new Label();
            name.textProperty().bind(each.name().textProperty());
            return name;
        });
        listed.forEach(each -> environments
                .getItems()
                .add(new EnvironmentForm(
                        each, Optional.of(each.name()), state.secrets, state.environments.workspace())));
        environments
                .getSelectionModel()
                .selectedItemProperty()
                .map(EnvironmentForm::root)
                .subscribe(form::setContent);
        environments.getSelectionModel().select(listed.indexOf(state.environments.current()));
        addEnvironment.setOnAction(
                event -> add(Environment.named(Messages.text("environments.new")), Optional.empty()));
        duplicateEnvironment.setOnAction(event ->
                read(selected()).ifPresent(original -> add(original, selected().secretsOf())));
        removeEnvironment.setOnAction(event -> environments.getItems().remove(selected()));
        removeEnvironment
                .disableProperty()
                .bind(Bindings.size(environments.getItems()).lessThan(2));
        Views.showWhile(refusal, refusal.textProperty().isNotEmpty());
    }

    /** Shows the dialog, and calls back once its edits have been made. */
    void show(Node anchor, Runnable then) {
        boolean saves = state.environments.workspace().folder().isPresent();
        Dialog<ButtonType> dialog = Dialogs.of(
                anchor,
                Messages.text("environments.title"),
                root,
                Messages.text(saves ? "command.save" : "environments.apply"));
        dialog.setResizable(true);
        Dialogs.onConfirm(
                dialog,
                () -> readAll().ifPresent(edited -> {
                    dialog.close();
                    apply(edited, then);
                }));
        dialog.show();
        environments.requestFocus();
    }

    private EnvironmentForm selected() {
        return environments.getSelectionModel().getSelectedItem();
    }

    private void add(Environment environment, Optional<String> secretsOf) {
        List<Environment> taken = environments.getItems().stream()
                .map(each -> Environment.named(each.name().getText()))
                .toList();
        EnvironmentForm added = new EnvironmentForm(
                environment.renamed(EnvironmentsModel.freeName(environment.name(), taken)),
                secretsOf,
                state.secrets,
                state.environments.workspace());
        environments.getItems().add(added);
        environments.getSelectionModel().select(added);
        root.applyCss();
        added.name().requestFocus();
        added.name().selectAll();
    }

    private Optional<Environment> read(EnvironmentForm each) {
        try {
            return Optional.of(each.read());
        } catch (ClientException e) {
            return refuse(each, e.describe());
        }
    }

    private <T> Optional<T> refuse(EnvironmentForm each, String why) {
        environments.getSelectionModel().select(each);
        refusal.setText(why);
        return Optional.empty();
    }

    private Optional<Map<EnvironmentForm, Environment>> readAll() {
        Map<EnvironmentForm, Environment> edited = new LinkedHashMap<>();
        Set<String> names = new HashSet<>();
        for (EnvironmentForm each : environments.getItems()) {
            Environment environment = read(each).orElse(null);
            if (environment == null) {
                return Optional.empty();
            }
            if (!names.add(environment.name())) {
                return refuse(each, Messages.text("environments.twice", environment.name()));
            }
            edited.put(each, environment);
        }
        return Optional.of(edited);
    }

    private void apply(Map<EnvironmentForm, Environment> edited, Runnable then) {
        Map<Secrets.Key, Secrets.Key> sources = new HashMap<>();
        Map<Secrets.Key, String> entered = new HashMap<>();
        edited.forEach((each, environment) -> {
            each.secrets().forEach((name, value) -> {
                Secrets.Key key = state.secrets.keyOf(environment.name(), name);
                if (value.isEmpty()) {
                    each.secretsOf().ifPresent(owner -> sources.put(key, state.secrets.keyOf(owner, name)));
                } else {
                    entered.put(key, value);
                }
            });
        });
        String chosen = edited.keySet().stream()
                .filter(each ->
                        each.startName().equals(state.environments.current().name()))
                .findFirst()
                .map(each -> each.name().getText().strip())
                .orElse("");
        List<Environment> wanted = List.copyOf(edited.values());
        List<TreeChange> changes = wanted.equals(listed)
                ? List.of()
                : start.withEnvironments(wanted).changesFrom(start);
        state.secrets.rearrange(listedSecrets, sources, entered, () -> {
            boolean embedded = state.environments.embedded().get();
            state.environments.workspace().edit(sextantYaml -> sextantYaml.after(changes));
            state.environments.choose(chosen);
            state.environments.embedded().set(embedded);
            then.run();
        });
    }
}
