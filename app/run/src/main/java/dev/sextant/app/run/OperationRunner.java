package dev.sextant.app.run;

import static java.util.Objects.requireNonNull;

import dev.sextant.app.project.environments.EnvironmentConnection;
import dev.sextant.app.project.environments.ResolvedEnvironment;
import dev.sextant.app.project.placeholders.ComputedValues;
import dev.sextant.app.project.schemas.SchemaSource;
import dev.sextant.app.project.secrets.Redactor;
import dev.sextant.app.storage.database.WithheldSecrets;
import dev.sextant.client.Adapter;
import dev.sextant.client.Call;
import dev.sextant.client.ClientException;
import dev.sextant.client.Endpoint;
import dev.sextant.client.Request;
import dev.sextant.client.ResponseEvent;
import dev.sextant.client.WireEvent;
import dev.sextant.client.json.Json;
import dev.sextant.core.ast.OperationKind;
import dev.sextant.core.error.Result;
import dev.sextant.core.language.Parsed;
import dev.sextant.core.language.Parser;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The request pipeline, for every front end:
 *
 * <pre>
 * select operation ► add fragments ► resolve settings ► confirm
 *   ► log in ► fill placeholders ► before scripts ► send ► capture ► after scripts ► record ► events
 * </pre>
 *
 * <p>The steps before the sending block, and throw a {@link ClientException} for whatever is wrong. From the sending on,
 * everything is reported as events. The second line is {@link Attempt}: a further page, a reconnection, and a query that is
 * repeated after its credentials were refused each go through it again.
 */
public final class OperationRunner {
    private final EnvironmentSession session;
    private final Destination destination;
    private final RunPolicy policy;
    private final ProjectFiles files;
    private final Optional<OperationRunner> logsIn;

    /** Gives the request its variables, from an environment's values. */
    private interface Variables extends Function<ResolvedEnvironment, Request> {}

    public OperationRunner(EnvironmentSession session, Destination destination, RunPolicy policy, ProjectFiles files) {
        this(session, destination, policy, files, Optional.empty());
    }

    private OperationRunner(
            EnvironmentSession session,
            Destination destination,
            RunPolicy policy,
            ProjectFiles files,
            Optional<OperationRunner> logsIn) {
        this.logsIn = logsIn;
        this.session = session;
        this.destination = destination;
        this.policy = policy;
        this.files = files;
    }

    /**
     * Does all that comes before the sending.
     *
     * @throws CancellationException if the user does not confirm it
     */
    public PreparedRun prepare(OperationInput input) throws InterruptedException {
        Request typed = selectOperation(input);
        Request whole = addFragments(typed, input);
        RunPlan plan = resolveSettings(input, policy);
        confirm(plan, input.operation());
        RunRecorder recorder = new RunRecorder(
                policy.history(), plan.destination(), input.operation().title(), typed, whole);
        Attempt first =
                new Attempt(plan, whole.variables(), variablesOf(whole, input, plan), recorder.around(policy.trace()));
        first.build(plan.destination().resolved());
        ResolvedEnvironment resolved = first.outgoing().resolved();
        Request filled = first.variables.apply(resolved);
        return new PreparedRun(
                filled,
                first.outgoing(),
                first::start,
                (request, listener) ->
                        new Attempt(plan, Map.of(), any -> request, policy.trace()).buildAndStart(resolved, listener),
                plan.destination().isServer() && policy.reconnects(),
                recorder);
    }

    /** A runner with captures of its own, as each test has. The cookies and the login stay shared. */
    public OperationRunner fork(RunPolicy other) {
        EnvironmentSession own = new EnvironmentSession(session);
        ResolvedEnvironment resolved = own.resolve(
                destination.resolved().settings(),
                destination.resolved().placeholderSources().withForkedSecrets());
        return new OperationRunner(own, destination.with(resolved), other, files, Optional.of(this));
    }

    /** Gives a placeholder a value, as a capture does. */
    public void set(String fullName, Object value) {
        session.set(destination.resolved(), fullName, value);
    }

    /** The values of a request, with what has been captured since. */
    public ResolvedEnvironment refresh(ResolvedEnvironment resolved) {
        return session.refresh(resolved, resolved.computed());
    }

    /** Knows the secrets that have been seen so far. */
    public Redactor redactor() {
        return destination.resolved().redactor();
    }

    /** Whether an operation is a mutation on a production server. */
    public boolean needsConfirmation(OperationInput input) {
        return resolveSettings(input, policy).destination().isProduction()
                && input.operation().mayMutate();
    }

    /** Throws for what is wrong with the files of an operation, and sends nothing. */
    public void check(OperationInput input) {
        addFragments(selectOperation(input), input);
        resolveSettings(input, policy);
    }

    /** The request that a run would send, for those who only copy it. It logs nobody in, and keeps nothing that a script sets. */
    public OutgoingRequest preview(OperationInput input, ComputedValues computed) throws InterruptedException {
        Request whole = addFragments(selectOperation(input), input);
        RunPlan plan = resolveSettings(input, policy).onServerIfAny();
        return plan.scripts()
                .before(
                        session.refresh(plan.destination().resolved(), computed),
                        now -> fillPlaceholders(plan, now, variablesOf(whole, input, plan)),
                        Scripts.Effects.NONE);
    }

    /** A URL as a source of the schema. Its requests have the environment's login and scripts too. */
    public SchemaSource.Remote serverAt(String url) {
        ResolvedEnvironment environment = destination.resolved();
        RunPlan plan = new RunPlan(
                destination.with(destination.connection().at(url)),
                new Scripts(environment, files),
                Login.of(environment, files),
                policy);
        try {
            logInIfNeeded(plan, Map.of(), Optional.empty());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
        ResolvedEnvironment now = session.refresh(environment, environment.computed());
        return new SchemaSource.Remote(
                destination
                        .connection()
                        .with(plan.scripts().runBefore() ? now.lenient() : now)
                        .serverAt(url)
                        .endpoint(),
                (request, listener) -> new Attempt(plan, Map.of(), any -> request, request.trace())
                        .buildAndStart(environment, listener));
    }

    private static Request selectOperation(OperationInput input) {
        SelectedOperation operation = input.operation();
        Request typed = (input.documentId().isPresent() && operation.text().isEmpty()
                        ? operation.toBareRequest()
                        : operation.toRequest())
                .withVariables(input.variables())
                .withFiles(input.uploads());
        WithheldSecrets.requireNone(
                typed.document(),
                Json.write(typed.variables()),
                input.settings().orElse(""));
        return typed;
    }

    /** They go after the document, so that the lines and columns of errors still fit the user's text. */
    private Request addFragments(Request typed, OperationInput input) {
        if (!typed.document().contains("...")) {
            return typed;
        }
        Parsed parsed = Parser.parse(typed.document());
        Result<String> supplement = files.fragmentsFor(input.file(), parsed).supplement(parsed);
        if (!supplement.isSuccess()) {
            throw ClientException.invalidInput(supplement.errors().get(0).message(), "");
        }
        return typed.withDocument(typed.document() + supplement.orThrow());
    }

    /** It reads the settings of the operation and its folders, the scripts and the login, so their errors come before anything is sent. */
    private RunPlan resolveSettings(OperationInput input, RunPolicy frontEnd) {
        EnvironmentConnection connection =
                destination.connection().with(destination.resolved().forOperation(input.file(), input.settings()));
        Optional<Login> login = destination.with(connection).feedsCaptures()
                ? Login.of(destination.resolved(), files)
                : Optional.empty();
        Optional<Login> itself = login.filter(each -> each.isAt(input.file()));
        return new RunPlan(
                destination.with(itself.map(each -> each.connection(connection)).orElse(connection)),
                new Scripts(connection.resolved(), files),
                itself.isPresent() ? Optional.empty() : login,
                frontEnd);
    }

    /** It comes before the values are filled in, since a token or a signature would not outlast the question. */
    private void confirm(RunPlan plan, SelectedOperation operation) throws InterruptedException {
        if (plan.destination().isProduction()
                && operation.mayMutate()
                && !policy.confirmsMutation(
                        plan.destination().resolved().environment().name(), operation.title())) {
            throw new CancellationException();
        }
    }

    private void logInIfNeeded(
            RunPlan plan, Map<String, @Nullable Object> typedVariables, Optional<Consumer<WireEvent>> trace)
            throws InterruptedException {
        Login login = plan.login().orElse(null);
        if (login == null) {
            return;
        }
        int logins = session.logins.get();
        ResolvedEnvironment resolved = session.refresh(plan.destination().resolved());
        Optional<String> missing = login.missingFor(plan.destination().with(resolved), typedVariables);
        if (missing.isPresent()) {
            logIn(login, logins, trace);
            login.requireCaptured(missing.get(), session.refresh(resolved));
        }
    }

    /** Does nothing if another request has logged in since this one counted the logins. */
    private void logIn(Login login, int loginsBefore, Optional<Consumer<WireEvent>> trace) throws InterruptedException {
        if (logsIn.isPresent()) {
            logsIn.get().logIn(login, loginsBefore, trace);
            login.captures().forEach(name -> session.forget(destination.resolved(), name));
            return;
        }
        session.loggingIn.lockInterruptibly();
        try {
            if (session.logins.get() == loginsBefore) {
                Login.Policy quiet = new Login.Policy(policy);
                RunPlan plan = resolveSettings(login.input(), quiet);
                ResolvedEnvironment resolved =
                        session.refresh(plan.destination().resolved());
                login.refuseIfItNeedsItself(plan.destination().connection().with(resolved));
                Request whole = addFragments(selectOperation(login.input()), login.input());
                Attempt attempt = new Attempt(plan, whole.variables(), variablesOf(whole, login.input(), plan), trace);
                login.await(listener -> attempt.buildAndStart(resolved, listener), quiet, session.http());
                session.logins.incrementAndGet();
            }
        } finally {
            session.loggingIn.unlock();
        }
    }

    /** The settings come first, and their errors with them. The secrets of the variables must be masked too. */
    private static OutgoingRequest fillPlaceholders(RunPlan plan, ResolvedEnvironment resolved, Variables variables) {
        Optional<Endpoint> endpoint = plan.destination().isServer()
                ? Optional.of(
                        plan.destination().connection().with(resolved).server().endpoint())
                : Optional.empty();
        Request filled = variables.apply(resolved);
        return new OutgoingRequest(filled, endpoint.map(each -> each.withSecrets(resolved.secrets())), resolved);
    }

    /** Only the variables are filled. The document is GraphQL as any tool reads it. */
    private static Variables variablesOf(Request whole, OperationInput input, RunPlan plan) {
        Request identified = input.documentId()
                .or(plan.destination().resolved().environment()::documentId)
                .map(whole::withDocumentId)
                .orElse(whole);
        return resolved -> identified.withVariables(
                TypedVariables.of(input.operation(), whole.variables(), resolved.json(whole.variables())));
    }

    /** One request, from the login to its events. If its credentials are refused, it is built and sent once more. */
    private final class Attempt {
        private final RunPlan plan;
        private final RunEffects effects;
        private final Map<String, @Nullable Object> typedVariables;
        private final Variables variables;
        private final Optional<Consumer<WireEvent>> trace;
        private volatile @Nullable OutgoingRequest outgoing;
        private volatile @Nullable Adapter adapter;
        private volatile @Nullable ClientException scriptFailure;
        private volatile int logins;

        Attempt(
                RunPlan plan,
                Map<String, @Nullable Object> typedVariables,
                Variables variables,
                Optional<Consumer<WireEvent>> trace) {
            this.plan = plan;
            this.effects = new RunEffects(session, plan);
            this.typedVariables = typedVariables;
            this.variables = variables;
            this.trace = trace;
        }

        OutgoingRequest outgoing() {
            return requireNonNull(outgoing);
        }

        /** It goes on masking the secrets that an earlier request of the run has used. */
        void build(ResolvedEnvironment earlier) throws InterruptedException {
            Optional<Adapter> engine =
                    plan.destination().with(session.refresh(earlier)).embedded();
            logInIfNeeded(plan, typedVariables, trace);
            logins = session.logins.get();
            outgoing = plan.scripts()
                    .before(session.refresh(earlier), now -> fillPlaceholders(plan, now, variables), effects);
            adapter = engine.orElseGet(() ->
                    plan.destination().server().apply(outgoing().endpoint().orElseThrow()));
        }

        Call start(Consumer<ResponseEvent> listener) {
            RequestCall call = new RequestCall(listener);
            send(call, mayRenewCredentials());
            return call;
        }

        Call buildAndStart(ResolvedEnvironment earlier, Consumer<ResponseEvent> listener) {
            RequestCall call = new RequestCall(listener);
            call.inBackground(() -> {
                build(earlier);
                send(call, mayRenewCredentials());
            });
            return call;
        }

        private boolean mayRenewCredentials() {
            return plan.destination().isServer()
                    && (plan.login().isPresent() || outgoing().resolved().hasUsedCommands());
        }

        private void send(RequestCall call, boolean watchesForRefusal) {
            Adapter target = requireNonNull(adapter);
            Request request = outgoing().request();
            if (!watchesForRefusal) {
                call.exchange(
                        target,
                        trace.map(request::withTrace).orElse(request),
                        (event, exchange) -> receive(event, exchange, call));
                return;
            }
            RefusalWatch watch = new RefusalWatch();
            call.exchange(target, request.withTrace(trace.orElse(any -> {}).andThen(watch::see)), (event, exchange) -> {
                watch.pass(event).forEach(passed -> receive(passed, exchange, call));
                if (watch.isRefused() && event instanceof ResponseEvent.End) {
                    call.inBackground(() -> renewCredentials(call, watch.release()));
                } else if (watch.isRefused()) {
                    exchange.cancel();
                }
            });
        }

        /** A mutation may have done part of its work, so it is never sent again. */
        private void renewCredentials(RequestCall call, List<ResponseEvent> refusal) throws InterruptedException {
            session.forgetCommandOutputs();
            if (outgoing().request().kind().orElse(OperationKind.MUTATION) != OperationKind.MUTATION) {
                logInAgain();
                build(outgoing().resolved());
                send(call, false);
                return;
            }
            String advice = plan.adviceOnRefusedMutation(typedVariables);
            try {
                logInAgain();
            } catch (ClientException e) {
                advice = e.describe();
            } catch (InterruptedException stopped) {
                advice = "The server refused the credentials.";
            }
            call.emit(new ResponseEvent.Advice(advice));
            refusal.stream()
                    .filter(event -> !(event instanceof ResponseEvent.Advice))
                    .forEach(event -> receive(event, () -> {}, call));
        }

        private void logInAgain() throws InterruptedException {
            if (plan.login().isPresent()) {
                logIn(plan.login().get(), logins, trace);
            }
        }

        /** The response reaches the user even if a script fails on it. */
        private void receive(ResponseEvent event, Call exchange, RequestCall call) {
            if (event instanceof ResponseEvent.Received received && scriptFailure == null) {
                effects.capture(outgoing().resolved(), received.response(), call);
                try {
                    ResolvedEnvironment sent = outgoing().resolved();
                    plan.scripts()
                            .after(
                                    outgoing().with(session.refresh(sent, sent.computed())),
                                    received.response(),
                                    effects);
                } catch (ClientException e) {
                    scriptFailure = e;
                    exchange.cancel();
                } catch (InterruptedException | CancellationException e) {
                    exchange.cancel();
                }
            }
            ClientException failure = scriptFailure;
            call.emit(
                    event instanceof ResponseEvent.End && failure != null ? new ResponseEvent.Failed(failure) : event);
        }
    }
}
