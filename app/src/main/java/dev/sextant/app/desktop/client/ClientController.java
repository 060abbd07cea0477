package dev.sextant.app.desktop.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sextant.app.desktop.command.Command;
import dev.sextant.app.desktop.command.CommandId;
import dev.sextant.app.desktop.reading.Takeaway;
import dev.sextant.app.desktop.shell.Shell;
import dev.sextant.app.desktop.tabs.OperationTab;
import dev.sextant.app.desktop.tabs.TabsModel;
import dev.sextant.app.desktop.toolkit.Messages;
import dev.sextant.app.desktop.toolkit.Prompts;
import dev.sextant.app.desktop.toolkit.Threads;
import dev.sextant.app.run.SelectedOperation;
import dev.sextant.app.workspace.Settings;
import dev.sextant.app.workspace.Variables;
import dev.sextant.app.workspace.connection.Filling;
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
public final class ClientController {
    private final ObservableValue<@Nullable Schema> schema;
    private final TabsModel tabs;
    private final Takeaway takeaway;
    private final Prompts prompts;
    private final ClientForm form;
    private final Threads threads;
    private @Nullable ClientPanel panel;

    public ClientController(
            ObservableValue<@Nullable Schema> schema,
            TabsModel tabs,
            Takeaway takeaway,
            Prompts prompts,
            Settings settings,
            Threads threads) {
        this.schema = schema;
        this.tabs = tabs;
        this.takeaway = takeaway;
        this.prompts = prompts;
        this.form = new ClientForm(settings);
        this.threads = threads;
    }

    /**
     * Adds the commands that generate a client and copy a call on it.
     *
     * @param fillings gives what fills placeholders but for credentials, which do not belong in source code
     */
    public void addTo(Shell shell, Supplier<Filling> fillings) {
        ObservableValue<Boolean> hasSchema = schema.map(present -> true).orElse(false);
        shell.commands()
                .add(Command.of(CommandId.GENERATE_CLIENT, () -> {
                            if (panel == null) {
                                panel = new ClientPanel(
                                        form, schema, shell.root().getScene().getWindow(), prompts, threads);
                            }
                            panel.show();
                        })
                        .enabledWhile(hasSchema));
        shell.commands()
                .add(Command.of(CommandId.COPY_TYPED_JAVA, () -> copy(fillings.get()))
                        .enabledWhile(hasSchema));
    }

    private void copy(Filling filling) {
        Schema current = Objects.requireNonNull(schema.getValue());
        OperationTab tab = tabs.current();
        Supplier<SelectedOperation> chosen = tab.selected();
        String variables = tab.variables().text();
        takeaway.copy(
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
                                    filling.json(Variables.parse(variables)))
                            .getBytes(UTF_8));
                },
                Messages.text("client.copied"));
    }
}
