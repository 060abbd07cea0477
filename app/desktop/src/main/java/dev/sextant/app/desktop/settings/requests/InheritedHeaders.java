package dev.sextant.app.desktop.settings.requests;

import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Notice;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.desktop.state.AppState;
import dev.sextant.app.desktop.state.requests.TabSettingsModel;
import dev.sextant.app.project.connection.ConnectionSetting;
import dev.sextant.app.project.environments.Environment;
import dev.sextant.app.project.environments.EnvironmentCredentials;
import dev.sextant.app.project.environments.FileLine;
import dev.sextant.client.ClientException;
import dev.sextant.client.Header;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.DoubleExpression;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The headers that the current operation gets from its folders and the environment, each with its origin and a switch. */
final class InheritedHeaders extends ScrollPane {
    private static final double ROW_HEIGHT = 24;

    /** The rest of the pane is for typing. */
    private static final double LARGEST_SHARE = 0.4;

    private final AppState state;
    private final VBox rows = new VBox();
    private List<InheritedRow> shown = List.of();

    /** An own header of the same name takes the place of one that is {@code replaced}. */
    private record InheritedRow(String name, String value, String origin, boolean dropped, boolean replaced) {}

    InheritedHeaders(AppState state, DoubleExpression paneHeight) {
        this.state = state;
        setId("inheritedHeaders");
        setContent(rows);
        setFitToWidth(true);

        setMinHeight(0);
        prefViewportHeightProperty()
                .bind(Bindings.min(
                        paneHeight.multiply(LARGEST_SHARE),
                        Bindings.size(rows.getChildren()).multiply(ROW_HEIGHT).add(4)));
        state.tabSettings.applied().subscribe(this::show);
    }

    private void show(TabSettingsModel.AppliedSettings applied) {
        List<String> dropped = applied.own().droppedHeaders();
        List<Header> own = applied.own().settings().headers();
        List<InheritedRow> wanted = applied.inherited().headers().stream()
                .map(each -> new InheritedRow(
                        each.header().name(),
                        masked(each.header()),
                        each.origin(),
                        dropped.stream().anyMatch(each.header().name()::equalsIgnoreCase),
                        own.stream().map(Header::name).anyMatch(each.header().name()::equalsIgnoreCase)))
                .toList();
        List<Node> notes = notes(applied);
        boolean sameHeaders = wanted.stream()
                .map(InheritedRow::name)
                .toList()
                .equals(shown.stream().map(InheritedRow::name).toList());
        int focused = sameHeaders
                ? IntStream.range(0, shown.size())
                        .filter(index -> rows.getChildren().get(index).isFocusWithin())
                        .findFirst()
                        .orElse(-1)
                : -1;
        shown = wanted;
        rows.getChildren().setAll(wanted.stream().map(this::row).toList());
        rows.getChildren().addAll(notes);
        if (focused >= 0) {
            ((HBox) rows.getChildren().get(focused)).getChildren().get(0).requestFocus();
        }
        Views.show(this, !rows.getChildren().isEmpty());
    }

    private Node row(InheritedRow header) {
        CheckBox sent = new CheckBox(header.name() + ": " + header.value());
        sent.setId("inherited-" + header.name());
        sent.setMnemonicParsing(false);
        sent.setSelected(!header.dropped() && !header.replaced());
        sent.setDisable(header.replaced());
        sent.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(sent, Priority.ALWAYS);
        sent.setOnAction(event -> {
            try {
                state.tabSettings.drop(header.name(), !sent.isSelected());
            } catch (ClientException e) {
                sent.setSelected(!sent.isSelected());
                state.shell.announce(Notice.failure(e.getMessage(), e.advice()));
            }
        });
        Label origin = Views.rigid(Views.label(
                Messages.text(header.replaced() ? "headers.replaced" : "headers.from", header.origin()), "muted"));
        origin.setMnemonicParsing(false);
        return new HBox(sent, origin);
    }

    /** What else differs from the environment, so that no request goes elsewhere unseen. */
    private List<Node> notes(TabSettingsModel.AppliedSettings applied) {
        if (applied.error().isPresent()) {
            Throwable cause = applied.error().get();
            Hyperlink link = link(
                    Messages.cause(cause).replace('\n', ' '),
                    () -> FileLine.behind(cause).ifPresent(place -> state.files.openAt(place.file(), place.line())));
            Views.state(link, "failure", true);
            return List.of(link);
        }
        Environment inner = applied.resolved().settings().withinEnvironment().merged();
        List<String> keys = inner.tree().asMap().keySet().stream()
                .filter(key -> !key.toLowerCase(Locale.ROOT).endsWith("headers"))
                .map(key -> key.equals(ConnectionSetting.ENDPOINT.key())
                        ? key + " "
                                + EnvironmentCredentials.in(inner).environment().endpoint()
                        : key)
                .toList();
        return keys.isEmpty()
                ? List.of()
                : List.of(link(
                        Messages.text("headers.alsoSet", String.join(", ", keys)),
                        () -> state.shell.commands().run(CommandId.REQUEST_SETTINGS)));
    }

    private static Hyperlink link(String text, Runnable action) {
        Hyperlink link = new Hyperlink(text);
        link.setMnemonicParsing(false);
        link.setTooltip(new Tooltip(text));
        link.setOnAction(event -> action.run());
        return link;
    }

    private static String masked(Header header) {
        return header.isCredential() && !header.value().contains("{{") ? "••••••" : header.value();
    }
}
