package dev.sextant.app.desktop.state.runs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.desktop.ManualThreads;
import dev.sextant.app.desktop.state.tabs.OperationTab;
import dev.sextant.app.desktop.state.tabs.TabsModel;
import dev.sextant.app.project.connection.ConnectionSetting;
import dev.sextant.app.project.environments.Environment;
import dev.sextant.app.project.environments.EnvironmentConnection;
import dev.sextant.app.project.environments.RequestSettings;
import dev.sextant.app.project.environments.ResolvedEnvironment;
import dev.sextant.app.project.environments.SextantYaml;
import dev.sextant.app.project.files.VariablesParser;
import dev.sextant.app.results.ResultFilter;
import dev.sextant.app.run.Destination;
import dev.sextant.app.run.EnvironmentSession;
import dev.sextant.app.run.OperationInput;
import dev.sextant.app.run.OperationRunner;
import dev.sextant.app.run.ProjectFiles;
import dev.sextant.app.run.RunPolicy;
import dev.sextant.app.run.SelectedOperation;
import dev.sextant.client.Adapter;
import dev.sextant.client.Body;
import dev.sextant.client.ClientException;
import dev.sextant.client.Request;
import dev.sextant.client.Response;
import dev.sextant.client.ResponseError;
import dev.sextant.client.ResponseEvent;
import dev.sextant.client.adapter.Session;
import dev.sextant.client.json.JsonValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.beans.property.SimpleObjectProperty;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
    private final RunModel model = new RunModel(tab, () -> on(adapter), manual.threads, new EventLimit(3, 200));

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
        assertThat(model.shown().getValue()).isNull();
        assertThat(model.state().getValue()).isEqualTo(RunModel.RunState.WAITING);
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
        while (model.state().getValue() != RunModel.RunState.WAITING) {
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
        assertThat(listed())
                .extracting(ReceivedResponse::preview)
                .containsExactly("{\"n\":998}", "{\"n\":999}", "{\"n\":1000}");
        assertThat(model.events().counts().getValue()).isEqualTo(new EventLog.Counts(1_000, 997, 0));
    }

    @Test
    void largeEventsAreBoundedByTheirSize() {
        run("subscription { n }");

        for (int i = 0; i < 3; i++) {
            emit(0, "1".repeat(80));
            manual.runAll();
        }

        assertThat(listed()).extracting(ReceivedResponse::number).containsExactly(2L, 3L);
    }

    @Test
    void anOlderEventThatWasChosenStaysOnShow() {
        run("subscription { n }");
        emit(0, "1");
        emit(0, "2");
        manual.runAll();
        assertThat(model.shown().getValue().number()).isEqualTo(2);

        model.events().choose(listed().get(0));
        emit(0, "3");
        manual.runAll();

        assertThat(model.shown().getValue().number()).isEqualTo(1);
        model.events().following().set(true);
        assertThat(model.shown().getValue().number()).isEqualTo(3);
    }

    @Test
    void aPauseHoldsTheListStillAndBoundsWhatWaitsBehindIt() {
        run("subscription { n }");
        emitAll(1, 2);
        model.events().paused().set(true);
        emitAll(3, 9);

        assertThat(listed()).extracting(ReceivedResponse::number).containsExactly(1L, 2L);
        assertThat(model.events().counts().getValue()).isEqualTo(new EventLog.Counts(9, 6, 7));
        model.events().paused().set(false);
        assertThat(listed()).extracting(ReceivedResponse::number).containsExactly(7L, 8L, 9L);
    }

    @Test
    void eventsThatWereClearedDoNotCountAsDropped() {
        run("subscription { n }");
        emitAll(1, 5);
        model.events().clear();
        assertThat(model.shown().getValue()).isNull();
        emitAll(6, 6);

        assertThat(listed()).extracting(ReceivedResponse::number).containsExactly(6L);
        assertThat(model.events().counts().getValue()).isEqualTo(new EventLog.Counts(1, 0, 0));
    }

    @Test
    void theFilterChoosesAmongEventsThatAreThereAndThatCome() {
        run("subscription { n }");
        emitAll(1, 2);
        model.events().filterBy(ResultFilter.parse("$[?@.n != 2 && @.n < 4]"));
        emitAll(3, 3);
        assertThat(listed()).extracting(ReceivedResponse::number).containsExactly(1L, 3L);

        emitAll(4, 4);
        assertThat(model.shown().getValue().number()).isEqualTo(3);
    }

    @Test
    void stopKeepsTheEventsThatWereOnTheirWayToTheList() {
        run("subscription { n }");
        emit(0, "1");
        model.stop();

        assertThat(listed()).extracting(ReceivedResponse::number).containsExactly(1L);
    }

    @Test
    void aRecordingHasEveryEventOnceWhateverTheListDrops(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("events.jsonl");
        run("subscription { n }");
        emitAll(1, 2);
        emit(0, "3");
        model.record(file, cause -> Assertions.fail(cause.getMessage()));
        emitAll(4, 50);
        model.stopRecording();
        manual.runAll();
        emitAll(51, 51);

        assertThat(Files.readAllLines(file))
                .allMatch(line -> line.matches("\\{\"receivedAt\":\"20[-\\d]+T[\\d:.]+Z\",\"data\":\\{\"n\":\\d+}}"))
                .extracting(
                        line -> JsonValue.of(line).find(List.of("data", "n")).toPlain())
                .containsExactlyElementsOf(IntStream.rangeClosed(1, 50).boxed().toList());
    }

    @Test
    void aRecordingThatFailsSaysWhyAndLeavesTheSubscriptionRunning(@TempDir Path folder) {
        List<ClientException> failures = new ArrayList<>();
        run("subscription { n }");
        model.record(folder.resolve("no/such.jsonl"), failures::add);
        emitAll(1, 2);

        assertThat(failures).singleElement().asString().contains("such.jsonl: there is no such file or folder");
        assertThat(model.recording().getValue()).isNull();
        assertThat(model.state().getValue()).isEqualTo(RunModel.RunState.LISTENING);
    }

    @Test
    void aLostConnectionIsReconnectingUntilItIsAcceptedAndLeavesOneGapHoweverManyTriesFail() {
        var lost = new ResponseEvent.Interrupted(
                new ClientException(ClientException.Kind.CUT_SHORT, "Lost.", ""), Duration.ZERO);
        run("subscription { n }");
        emit(0, "1");
        signal(lost);
        assertThat(model.state().getValue()).isEqualTo(RunModel.RunState.RECONNECTING);
        assertThat(model.interruption().getValue()).isEqualTo(lost);
        signal(lost);
        signal(lost);

        signal(new ResponseEvent.Accepted());
        assertThat(model.state().getValue()).isEqualTo(RunModel.RunState.LISTENING);
        emitAll(2, 2);
        assertThat(listed()).extracting(ReceivedResponse::gaps).containsExactly(0, 1);
        assertThat(model.interruption().getValue()).isNull();
    }

    @Test
    void partsAreShownAsTheyComeButOnlyAWholeResultBecomesThePreviousOne() {
        run("{ n }");
        signal(new ResponseEvent.Partial(response("1")));
        assertThat(model.shown().getValue().preview()).isEqualTo("{\"n\":1}");
        assertThat(model.state().getValue()).isEqualTo(RunModel.RunState.WAITING);

        listeners.get(0).accept(new ResponseEvent.Partial(response("2")));
        emit(0, "3");
        signal(new ResponseEvent.Completed());
        assertThat(model.shown().getValue().preview()).isEqualTo("{\"n\":3}");

        run("{ n }");
        signal(new ResponseEvent.Partial(response("4")));
        run("{ n }");
        assertThat(model.previous().getValue().response().body().text()).isEqualTo("{\"data\":{\"n\":3}}");
    }

    @Test
    void progressLastsUntilTheEndAndAdviceUntilTheNextRun() {
        run("{ n }");
        signal(new ResponseEvent.Progress(5, OptionalLong.of(10)));
        assertThat(model.progress().getValue().bytes()).isEqualTo(5);

        signal(new ResponseEvent.Advice("Wait a minute."));
        emit(0, "1");
        signal(new ResponseEvent.Completed());
        assertThat(model.progress().getValue()).isNull();
        assertThat(model.advice().getValue()).isEqualTo("Wait a minute.");

        run("{ n }");
        assertThat(model.advice().getValue()).isEmpty();
    }

    @Test
    void aStoredResponseIsShownInPlaceOfTheRunUnderWay() {
        run("{ a }");
        model.restore(new RestoredRun(
                SelectedOperation.atCaret("query A { a } query B { n }", 20), response("7"), "dev", false));
        manual.runAll();

        assertThat(cancelled).hasValue(1);
        assertThat(model.state().getValue()).isEqualTo(RunModel.RunState.DONE);
        assertThat(model.shown().getValue().preview()).isEqualTo("{\"n\":7}");
        assertThat(model.sent().getValue().name()).isEqualTo("B");
    }

    @Test
    void stoppingAllPagesKeepsThoseThatHaveComeAndCanGoOn() {
        AtomicInteger served = new AtomicInteger();
        AtomicReference<RunModel> paged = new AtomicReference<>();
        Adapter endless = (request, listener) -> {
            requests.add(request);
            if (served.incrementAndGet() == 4) {
                paged.get().paging().stop();
            } else {
                listener.accept(new ResponseEvent.Received(
                        response("{\"nodes\":[%1$d],\"pageInfo\":{\"hasNextPage\":true,\"endCursor\":\"{{c%1$d}}\"}}"
                                .formatted(served.get()))));
                listener.accept(new ResponseEvent.Completed());
            }
            return () -> {};
        };
        paged.set(new RunModel(tab, () -> on(endless), manual.threads));
        tab.operation().replace("query($c: String) { n(after: $c) { nodes pageInfo { hasNextPage endCursor } } }");
        paged.get().run();
        manual.runAll();

        paged.get().paging().fetch(100);
        assertThat(paged.get().state().getValue()).isEqualTo(RunModel.RunState.PAGING);
        manual.runAll();
        assertThat(paged.get().paging().status().getValue())
                .isEqualTo(new PagingModel.Status(PagingModel.Phase.MORE, 3, null));
        paged.get().paging().fetch(2);
        manual.runAll();

        assertThat(paged.get().shown().getValue().preview()).contains("\"nodes\":[1,2,3,5,6]");
        assertThat(paged.get().paging().status().getValue().phase()).isEqualTo(PagingModel.Phase.LIMIT);
        assertThat(paged.get().state().getValue()).isEqualTo(RunModel.RunState.DONE);
        assertThat(requests.get(4).variables().get("c"))
                .as("a cursor is never taken for a placeholder")
                .isEqualTo("{{c3}}");
    }

    @Test
    void anErrorFindsItsPlaceAfterTheTextHasMoved() {
        run("{\n  spill\n}");
        tab.operation().replace("# added\n{\n  spill\n}");

        ErrorLocator.reveal(model, new ResponseError.Position(2, 3));
        manual.runAll();

        assertThat(tab.operation().text().substring(tab.operation().caret())).isEqualTo("spill\n}");
    }

    @Test
    void anErrorWhileSendingEndsTheRunAndTheNextOneWorks() {
        AtomicInteger tries = new AtomicInteger();
        RunModel failing = new RunModel(
                tab,
                () -> on((request, listener) -> {
                    if (tries.incrementAndGet() == 1) {
                        throw new NoClassDefFoundError("okhttp3/Call");
                    }
                    return adapter.send(request, listener);
                }),
                manual.threads);
        tab.operation().replace("{ n }");
        failing.run();
        manual.runAll();
        assertThat(failing.state().getValue()).isEqualTo(RunModel.RunState.FAILED);
        assertThat(failing.failure().getValue()).hasMessage("okhttp3/Call");

        failing.run();
        manual.runAll();
        assertThat(requests).hasSize(1);
    }

    /** In an environment that fills placeholders. */
    private PendingRun on(Adapter scripted) {
        EnvironmentSession session = new EnvironmentSession(new Session());
        ResolvedEnvironment resolved = session.resolve(
                RequestSettings.of(
                        SextantYaml.EMPTY,
                        Environment.named("dev").with(ConnectionSetting.ENDPOINT, "http://localhost/unused"),
                        Optional.empty()),
                ResolvedEnvironment.literal().placeholderSources());
        Destination destination = new Destination(
                new EnvironmentConnection(resolved, session.http()),
                Destination.Target.SERVER,
                endpoint -> scripted,
                () -> scripted);
        String variables = tab.variables().text();
        return new PendingRun(
                "dev",
                true,
                () -> new OperationRunner(session, destination, RunPolicy.UNATTENDED, ProjectFiles.NONE),
                operation -> new OperationInput(operation, VariablesParser.parse(variables)));
    }

    private void run(String text) {
        tab.operation().replace(text);
        model.run();
        manual.runAll();
    }

    private void emit(int call, String value) {
        listeners.get(call).accept(new ResponseEvent.Received(response(value)));
    }

    private void emitAll(int first, int last) {
        IntStream.rangeClosed(first, last).forEach(n -> emit(0, Integer.toString(n)));
        manual.runAll();
    }

    private void signal(ResponseEvent event) {
        listeners.get(listeners.size() - 1).accept(event);
        manual.runAll();
    }

    private List<ReceivedResponse> listed() {
        return model.events().listed().getValue();
    }

    private static Response response(String value) {
        return Response.of(Body.of("{\"data\":{\"n\":" + value + "}}"), Duration.ZERO);
    }
}
