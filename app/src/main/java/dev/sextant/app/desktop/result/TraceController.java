package dev.sextant.app.desktop.result;

import dev.sextant.app.desktop.command.CommandId;
import dev.sextant.app.desktop.run.Reply;
import dev.sextant.app.desktop.run.RunModel;
import dev.sextant.app.desktop.shell.Shell;
import dev.sextant.app.desktop.shell.SidePane;
import dev.sextant.app.desktop.tabs.PerTab;
import dev.sextant.app.desktop.toolkit.Lists;
import dev.sextant.app.desktop.toolkit.Messages;
import dev.sextant.app.desktop.toolkit.Refresh;
import dev.sextant.app.desktop.toolkit.Threads;
import dev.sextant.app.desktop.toolkit.Views;
import dev.sextant.app.workspace.result.Figures;
import dev.sextant.app.workspace.result.Tracing;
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

    private final ObservableValue<@Nullable Reply> shown;
    private final ListView<Tracing.Span> spans = new ListView<>();
    private final Label total = Views.label("", "pane-caption");
    private final VBox root = new VBox(total, spans);
    private long duration = 1;

    TraceController(PerTab<RunModel> runs, Consumer<JsonValue> reveal, Threads threads) {
        shown = runs.currentProperty().flatMap(RunModel::shown);
        root.setId("trace");
        VBox.setVgrow(spans, Priority.ALWAYS);
        spans.setAccessibleText(Messages.text("command.trace"));
        spans.setFixedCellSize(26);
        Lists.draw(spans, Bar::new);
        Lists.keepThumb(spans);
        Lists.onChosen(spans, span -> {
            Reply reply = shown.getValue();
            if (reply != null && !span.path().isEmpty()) {
                reveal.accept(reply.dataAt(span.path()));
            }
        });
        Refresh<Tracing> refresh = new Refresh<>(threads, this::show, cause -> total.setText(Messages.cause(cause)));
        Views.whileShown(root, shown, reply -> {
            if (reply != null && Tracing.isIn(reply.json())) {
                refresh.soon(() -> Tracing.of(reply.json()));
            } else {
                refresh.cancel();
                spans.getItems().clear();
                total.setText("");
            }
        });
    }

    void addTo(Shell shell) {
        ObservableValue<Boolean> traced =
                shown.map(reply -> Tracing.isIn(reply.json())).orElse(false);
        shell.addPane(
                Shell.Side.RIGHT,
                SidePane.of(CommandId.TRACE, root, spans::requestFocus).availableWhile(traced));
    }

    private void show(Tracing tracing) {
        duration = Math.max(1, tracing.duration());
        total.setText(Messages.text(
                "trace.total", Figures.fineTime(tracing.duration()), tracing.resolvers(), tracing.leftOut()));
        spans.getItems().setAll(tracing.spans());
    }

    /** A span's name, a bar where it lies in the whole, and its length. */
    private final class Bar extends Region {
        private final Tracing.Span span;
        private final Label name;
        private final Label time;
        private final Region bar = new Region();

        Bar(Tracing.Span span) {
            this.span = span;
            name = Views.label(span.name(), "span-name");
            time = Views.label(Figures.fineTime(span.duration()), "span-time");
            bar.getStyleClass().add("span-bar");
            Views.state(bar, "phase", span.path().isEmpty());
            name.setTooltip(new Tooltip(
                    Messages.text("trace.span", span.name(), span.field(), Figures.fineTime(span.start()))));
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
