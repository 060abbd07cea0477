package dev.sextant.app.desktop.results.captures;

import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.toolkit.Dialogs;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Notice;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.desktop.results.tests.TestAuthoring;
import dev.sextant.app.desktop.results.view.ResultViewContext;
import dev.sextant.app.desktop.state.AppState;
import dev.sextant.app.desktop.state.requests.TabSettingsModel;
import dev.sextant.app.desktop.state.tabs.OperationTab;
import dev.sextant.app.project.environments.BearerLogin;
import dev.sextant.app.project.environments.Environment;
import dev.sextant.app.project.environments.RequestSettingsText;
import dev.sextant.app.project.placeholders.Placeholder;
import dev.sextant.client.ClientException;
import dev.sextant.client.Header;
import dev.sextant.client.json.JsonValue;
import dev.sextant.client.jsonpath.JsonPath;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** Capture As and Use as Bearer Token. Each also keeps the value that is at hand, so the next request has it. */
public final class CaptureSetup implements ResultViewContext.ValueUses {
    private final AppState state;

    public CaptureSetup(AppState state) {
        this.state = state;
    }

    @Override
    public void captureAs(JsonValue value) {
        OperationTab tab = state.tabs.current();
        String path = JsonPath.textOf(value.path());
        TextField name = new TextField(suggestion(value.path()));
        Views.name(name, "captureName", Messages.text("capture.name"));
        CheckBox secret = new CheckBox(Messages.text("capture.secret"));
        secret.setId("captureSecret");
        secret.setSelected(Header.isCredential(name.getText()));
        Label hint = Views.label(Messages.text("capture.hint", path), "form-hint");
        hint.setMinHeight(Region.USE_PREF_SIZE);
        VBox content = Views.styled(new VBox(name, secret, hint), "name-dialog");
        Dialog<ButtonType> dialog = Dialogs.of(
                state.shell.root(), Messages.text("capture.title"), content, Messages.text("capture.confirm"));
        Dialogs.onConfirm(dialog, () -> {
            try {
                capture(
                        tab,
                        (secret.isSelected() ? Placeholder.Namespace.SECRET.prefix() : "")
                                + name.getText().strip(),
                        path,
                        value);
                dialog.close();
            } catch (ClientException e) {
                hint.setText(e.describe());
                Views.state(hint, "failure", true);
            }
        });
        dialog.show();
        name.requestFocus();
        name.selectAll();
    }

    @Override
    public void useAsBearerToken(JsonValue value) {
        if (value.kind() != JsonValue.Kind.STRING) {
            state.shell.announce(Notice.failure(Messages.text("bearer.notText"), ""));
            return;
        }
        OperationTab tab = state.tabs.current();
        Environment effective = state.environments.effective();
        Optional<String> login = state.workspace
                .folder()
                .flatMap(folder -> tab.file()
                        .filter(file -> file.startsWith(folder.root()))
                        .map(folder::nameOf))
                .filter(any -> tab.analysis()
                                .getValue()
                                .parsed()
                                .document()
                                .operations()
                                .size()
                        == 1);
        String secret = BearerLogin.secretName(effective);
        state.environments.edit(written -> BearerLogin.addTo(written, effective, JsonPath.textOf(value.path()), login));
        keepAtHand(Placeholder.Namespace.SECRET.prefix() + secret, value);
        if (state.workspace.edited().getValue()) {
            state.shell.commands().run(CommandId.SAVE_ENVIRONMENTS);
        }
        if (login.isPresent() && tab.edited().getValue()) {
            state.files.save(tab);
        }
        state.shell.announce(Notice.hint(
                Messages.text("bearer.done", Placeholder.secret(secret)),
                login.map(file -> Messages.text("bearer.login", file)).orElse(Messages.text("bearer.noLogin"))));
    }

    @Override
    public void expect(JsonValue value) {
        new TestAuthoring(state).expect(value);
    }

    private void capture(OperationTab tab, String fullName, String path, JsonValue value) {
        if (!Placeholder.isName(fullName)
                || fullName.endsWith(".")
                || fullName.startsWith(Placeholder.Namespace.PROCESS.prefix())) {
            throw ClientException.invalidInput(Messages.text("environments.badName", fullName), "");
        }
        tab.settings()
                .set(RequestSettingsText.edit(
                        TabSettingsModel.nameOf(tab), tab.settings().get(), own -> {
                            Map<String, String> captures = own.captures();
                            captures.put(fullName, path);
                            return own.withCaptures(captures);
                        }));
        keepAtHand(fullName, value);
        state.shell.announce(Notice.hint(Messages.text("captured", "{{" + fullName + "}}"), ""));
    }

    /** Not one from another environment, nor mock data that stands in for a server's answer. */
    private void keepAtHand(String fullName, JsonValue value) {
        boolean hasServer = !state.environments.effective().endpoint().isBlank();
        Object plain = value.toPlain();
        if (plain != null
                && (!hasServer
                        || (state.connection.remote().getValue()
                                && state.runs
                                        .current()
                                        .environment()
                                        .getValue()
                                        .equals(state.connection.label().getValue())))) {
            state.secrets.capture(fullName, plain);
        }
    }

    /** An {@code id} is named after what it is of. */
    private static String suggestion(List<Object> path) {
        List<String> keys = path.stream()
                .filter(String.class::isInstance)
                .map(String::valueOf)
                .toList();
        String last = keys.isEmpty() ? "value" : keys.get(keys.size() - 1);
        return last.equals("id") && keys.size() > 2 ? keys.get(keys.size() - 2) + "Id" : last;
    }
}
