package dev.sextant.app.desktop.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.desktop.ManualThreads;
import dev.sextant.app.desktop.tabs.OperationTab;
import dev.sextant.app.desktop.tabs.TabsModel;
import dev.sextant.client.Adapter;
import dev.sextant.client.Body;
import dev.sextant.client.Request;
import dev.sextant.client.Response;
import dev.sextant.client.ResponseError;
import dev.sextant.client.ResponseEvent;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.beans.property.SimpleObjectProperty;
import org.junit.jupiter.api.Test;

class RunModelTest {
    private final ManualThreads manual = new ManualThreads();
    private final OperationTab tab = new TabsModel(new SimpleObjectProperty<>(), manual.threads).current();
    private final List<Request> requests = new ArrayList<>();
    private final List<Consumer<ResponseEvent>> listeners = new ArrayList<>();
    private final AtomicInteger cancelled = new AtomicInteger();
    private final Adapter adapter = (request, listener) -> {
        requests.add(request);
        listeners.add(listener);
        return cancelled::incrementAndGet;
    };
    private final RunModel model = new RunModel(tab, () -> () -> adapter, manual.threads, new EventLimit(3, 200));

    @Test
    void theOperationAtTheCaretIsSentWithEveryDigitOfItsVariables() {
        tab.variables().replace("{\"n\": 9007199254740993}");

        run("query Hot { tea } query Cold { ice }");

        assertThat(requests.get(0).operationName()).contains("Cold");
        assertThat(requests.get(0).variables()).isEqualTo(Map.of("n", 9007199254740993L));
    }

    @Test
    void anEmptyTextSendsNothing() {
        run("# only a note");

        assertThat(requests).isEmpty();
        assertThat(model.failure().getValue()).hasMessage("There is no operation to run.");
    }

    @Test
    void theReplyOfARunThatWasOvertakenIsDropped() {
        run("{ a }");
        run("{ b }");

        emit(0, "1");
        manual.runAll();

        assertThat(cancelled).hasValue(1);
        assertThat(model.replies()).isEmpty();
        assertThat(model.state().getValue()).isEqualTo(RunModel.State.WAITING);
    }

    @Test
    void aMutationUnderWayIsNotSentTwice() {
        run("mutation { pay }");
        run("mutation { pay }");

        assertThat(requests).hasSize(1);
    }

    @Test
    void stopBeforeTheRequestHasLeftKeepsItBack() {
        tab.operation().replace("mutation { pay }");
        model.run();
        while (model.state().getValue() != RunModel.State.WAITING) {
            manual.runNext();
        }

        model.stop();
        manual.runAll();

        assertThat(requests).isEmpty();
    }

    @Test
    void aFloodOfEventsIsOneBoundedUpdate() {
        run("subscription { n }");

        IntStream.rangeClosed(1, 1_000).forEach(n -> emit(0, Integer.toString(n)));

        assertThat(manual.waiting()).isEqualTo(1);
        manual.runAll();
        assertThat(model.replies())
                .extracting(Reply::preview)
                .containsExactly("{\"n\":998}", "{\"n\":999}", "{\"n\":1000}");
        assertThat(model.received()).isEqualTo(1_000);
    }

    @Test
    void largeEventsAreBoundedByTheirSize() {
        run("subscription { n }");

        for (int i = 0; i < 3; i++) {
            emit(0, "1".repeat(80));
            manual.runAll();
        }

        assertThat(model.replies()).extracting(Reply::number).containsExactly(2L, 3L);
    }

    @Test
    void anOlderEventThatWasChosenStaysOnShow() {
        run("subscription { n }");
        emit(0, "1");
        emit(0, "2");
        manual.runAll();
        assertThat(model.shown().get().number()).isEqualTo(2);

        model.shown().set(model.replies().get(0));
        emit(0, "3");
        manual.runAll();

        assertThat(model.shown().get().number()).isEqualTo(1);
    }

    @Test
    void anErrorFindsItsPlaceAfterTheTextHasMoved() {
        run("{\n  spill\n}");
        tab.operation().replace("# added\n{\n  spill\n}");

        model.reveal(new ResponseError.Position(2, 3));
        manual.runAll();

        assertThat(tab.operation().text().substring(tab.operation().caret())).isEqualTo("spill\n}");
    }

    private void run(String text) {
        tab.operation().replace(text);
        model.run();
        manual.runAll();
    }

    private void emit(int call, String value) {
        Response response = Response.of(Body.of("{\"data\":{\"n\":" + value + "}}"), Duration.ZERO);
        listeners.get(call).accept(new ResponseEvent.Received(response));
    }
}
