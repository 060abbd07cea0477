package dev.sextant.app.desktop.schema.codegen;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sextant.app.desktop.platform.commands.Command;
import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.shell.Shell;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.state.AppState;
import dev.sextant.app.desktop.state.tabs.OperationTab;
import dev.sextant.app.project.connection.PlaceholderResolver;
import dev.sextant.app.project.files.VariablesParser;
import dev.sextant.app.run.SelectedOperation;
import dev.sextant.app.storage.UserSettings;
import dev.sextant.codegen.TypedCall;
import dev.sextant.core.ast.Document;
import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.error.GraphQLException;
import dev.sextant.core.schema.Schema;
import java.util.Objects;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** The commands for typed Java. */
public final class CodegenController {
    private final ObservableValue<@Nullable Schema> schema;
    private final AppState state;
    private final CodegenForm form;
    private @Nullable CodegenPanel panel;

    public CodegenController(AppState state, ObservableValue<@Nullable Schema> schema, UserSettings settings) {
        this.state = state;
        this.schema = schema;
        this.form = new CodegenForm(settings);
    }

    /**
     * Adds the commands that generate a client and copy a call on it.
     *
     * @param resolvers gives what fills placeholders but for credentials, which do not belong in source code
     */
    public void addTo(Shell shell, Supplier<PlaceholderResolver> resolvers) {
        ObservableValue<Boolean> hasSchema = schema.map(present -> true).orElse(false);
        shell.commands()
                .add(Command.of(CommandId.GENERATE_CLIENT, () -> {
                            if (panel == null) {
                                panel = new CodegenPanel(
                                        form,
                                        schema,
                                        shell.root().getScene().getWindow(),
                                        state.prompts,
                                        state.threads);
                            }
                            panel.show();
                        })
                        .enabledWhile(hasSchema));
        shell.commands()
                .add(Command.of(CommandId.COPY_TYPED_JAVA, () -> copy(resolvers.get()))
                        .enabledWhile(hasSchema));
    }

    private void copy(PlaceholderResolver resolver) {
        Schema current = Objects.requireNonNull(schema.getValue());
        OperationTab tab = state.tabs.current();
        Supplier<SelectedOperation> chosen = tab.selected();
        String variables = tab.variables().text();
        state.exporter.copy(
                out -> {
                    SelectedOperation selected = chosen.get();
                    Document document = selected.parsed().toResult().orThrow();
                    OperationDefinition operation = selected.operation();
                    if (operation == null) {
                        throw new GraphQLException(Messages.text("run.nothing"));
                    }
                    out.write(TypedCall.of(
                                    current,
                                    form.options(),
                                    document,
                                    operation,
                                    resolver.json(VariablesParser.parse(variables)))
                            .getBytes(UTF_8));
                },
                Messages.text("client.copied"));
    }
}
