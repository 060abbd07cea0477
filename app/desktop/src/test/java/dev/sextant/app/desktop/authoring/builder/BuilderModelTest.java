package dev.sextant.app.desktop.authoring.builder;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.desktop.Library;
import dev.sextant.app.desktop.ManualThreads;
import dev.sextant.app.desktop.platform.toolkit.Threads;
import dev.sextant.app.desktop.state.tabs.OperationTab;
import dev.sextant.app.desktop.state.tabs.TabsModel;
import dev.sextant.assist.builder.Row;
import dev.sextant.assist.builder.RowPath;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.junit.jupiter.api.Test;

class BuilderModelTest {
    private final ManualThreads manual = new ManualThreads();
    private final OperationTab tab =
            new TabsModel(new SimpleObjectProperty<>(Library.schema()), manual.threads).current();
    private final BuilderModel model = new BuilderModel(tab, new SimpleBooleanProperty(), manual.threads);
    private final BuilderEdits clicks = new BuilderEdits(tab, model);

    @Test
    void clicksMadeBeforeTheTreeHasCaughtUpAllCount() {
        manual.runAll();

        clicks.toggle(RowPath.of("query", "hours"));
        clicks.toggle(RowPath.of("query", "books"));
        manual.runAll();

        assertThat(tab.operation().text()).isEqualTo("query {\n  hours\n  books\n}\n");
    }

    @Test
    void typingIsListedAfterAPauseAndAClickAtOnce() {
        List<Runnable> waiting = new ArrayList<>();
        Threads now = manual.threads;
        BuilderModel patient = new BuilderModel(
                tab, new SimpleBooleanProperty(), new Threads(now.ui(), now.compute(), waiting::add, now.io()));
        Supplier<List<String>> ticked = () -> patient.lines().stream()
                .map(BuilderLine::row)
                .filter(row -> row.ticked() && row.kind() == Row.Kind.FIELD)
                .map(Row::name)
                .toList();
        manual.runAll();

        tab.operation().replace("{ hours }");
        manual.runAll();
        assertThat(ticked.get()).isEmpty();
        waiting.forEach(Runnable::run);
        manual.runAll();
        assertThat(ticked.get()).containsExactly("hours");

        new BuilderEdits(tab, patient).toggle(RowPath.of("query", "books"));
        manual.runAll();
        assertThat(ticked.get()).containsExactlyInAnyOrder("hours", "books");
    }

    @Test
    void untickingDoesNotCloseTheRowsAboveIt() {
        tab.operation().replace("{ hours books { title } }");
        manual.runAll();

        clicks.toggle(RowPath.of("query", "books", "title"));
        manual.runAll();

        assertThat(tab.operation().text()).isEqualTo("{ hours }");
        assertThat(row("query", "books", "title").ticked()).isFalse();
    }

    @Test
    void aClosedRowStaysClosedWhenTheTextChanges() {
        tab.operation().replace("{ books { title } }");
        model.expand(RowPath.of("query", "books"), false);
        tab.operation().replace("{ books { title pages } }");
        manual.runAll();

        assertThat(model.lines()).extracting(line -> line.row().name()).containsExactly("", "book", "books", "hours");
    }

    private Row row(String... path) {
        return model.lines().stream()
                .filter(line -> line.path().equals(RowPath.of(path)))
                .findFirst()
                .orElseThrow()
                .row();
    }
}
