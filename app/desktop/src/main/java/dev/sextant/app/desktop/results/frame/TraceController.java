package dev.sextant.app.desktop.results.frame;

import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.shell.Shell;
import dev.sextant.app.desktop.platform.shell.SidePane;
import dev.sextant.app.desktop.platform.toolkit.ListViews;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.RefreshTask;
import dev.sextant.app.desktop.platform.toolkit.Threads;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.desktop.state.runs.ReceivedResponse;
import dev.sextant.app.desktop.state.runs.RunModel;
import dev.sextant.app.desktop.state.tabs.PerTab;
import dev.sextant.app.results.ApolloTracing;
import dev.sextant.app.results.UnitFormatter;
import dev.sextant.client.json.JsonValue;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The Trace pane: a waterfall of the timings in {@code extensions.tracing}. Choosing a resolver goes to its value. */
final class TraceController {
    private static final double NAME_SHARE = 0.42;
    private static final double TIME_WIDTH = 62;

    private final ObservableValue<@Nullable ReceivedResponse> shown;
    private final ListView<ApolloTracing.TraceSpan> spans = new ListView<>();
    private final Label total = Views.label("", "pane-caption");
    private final VBox root = new VBox(total, spans);
    private long duration = 1;

    TraceController(PerTab<RunModel> runs, Consumer<JsonValue> reveal, Threads threads) {
        shown = runs.currentProperty().flatMap(RunModel::shown);
        root.setId("trace");
        VBox.setVgrow(spans, Priority.ALWAYS);
        spans.setAccessibleText(Messages.text("command.trace"));
        spans.setFixedCellSize(26);
        ListViews.draw(spans, Bar::new);
        ListViews.keepThumb(spans);
        ListViews.onChosen(spans, span -> {
            ReceivedResponse reply = shown.getValue();
            if (reply != null && !span.path().isEmpty()) {
                reveal.accept(reply.dataAt(span.path()));
            }
        });
        RefreshTask<ApolloTracing> refresh =
                new RefreshTask<>(threads, this::show, cause -> total.setText(Messages.cause(cause)));
        Views.whileShown(root, shown, reply -> {
            if (reply != null && ApolloTracing.isIn(reply.json())) {
                refresh.soon(() -> ApolloTracing.of(reply.json()));
            } else {
                refresh.cancel();
                spans.getItems().clear();
                total.setText("");
            }
        });
    }

    void addTo(Shell shell) {
        ObservableValue<Boolean> traced =
                shown.map(reply -> ApolloTracing.isIn(reply.json())).orElse(false);
        shell.addPane(
                Shell.Side.RIGHT,
                SidePane.of(CommandId.TRACE, root, spans::requestFocus).availableWhile(traced));
    }

    private void show(ApolloTracing tracing) {
        duration = Math.max(1, tracing.duration());
        total.setText(Messages.text(
                "trace.total", UnitFormatter.fineTime(tracing.duration()), tracing.resolvers(), tracing.leftOut()));
        spans.getItems().setAll(tracing.spans());
    }

    /** A span's name, a bar where it lies in the whole, and its length. */
    private final class Bar extends Region {
        private final ApolloTracing.TraceSpan span;
        private final Label name;
        private final Label time;
        private final Region bar = new Region();

        Bar(ApolloTracing.TraceSpan span) {
            this.span = span;
            name = Views.label(span.name(), "span-name");
            time = Views.label(UnitFormatter.fineTime(span.duration()), "span-time");
            bar.getStyleClass().add("span-bar");
            Views.state(bar, "phase", span.path().isEmpty());
            name.setTooltip(new Tooltip(
                    Messages.text("trace.span", span.name(), span.field(), UnitFormatter.fineTime(span.start()))));
            getChildren().addAll(name, bar, time);
            setPrefSize(Short.MAX_VALUE, 16);
            setMinWidth(0);
        }

        @Override
        protected void layoutChildren() {
            double left = Math.rint(getWidth() * NAME_SHARE);
            double scale = Math.max(0, getWidth() - left - TIME_WIDTH - 2) / duration;
            name.resizeRelocate(0, 0, left - 8, getHeight());
            bar.resizeRelocate(left + span.start() * scale, 3, Math.max(2, span.duration() * scale), getHeight() - 6);
            time.resizeRelocate(getWidth() - TIME_WIDTH, 0, TIME_WIDTH, getHeight());
        }
    }
}
