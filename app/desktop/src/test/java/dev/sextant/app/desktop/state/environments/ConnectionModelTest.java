package dev.sextant.app.desktop.state.environments;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.desktop.Library;
import dev.sextant.app.desktop.ManualThreads;
import dev.sextant.app.desktop.platform.editor.ProblemMarker;
import dev.sextant.app.desktop.state.schema.SchemaModel;
import dev.sextant.app.desktop.state.workspace.WorkspaceModel;
import dev.sextant.app.project.connection.ConnectionSetting;
import dev.sextant.app.project.schemas.SchemaSource;
import dev.sextant.app.run.EnvironmentSession;
import dev.sextant.app.run.LoadedApi;
import dev.sextant.app.storage.UserData;
import dev.sextant.app.storage.database.Database;
import dev.sextant.app.storage.database.SchemaCache;
import dev.sextant.client.ClientException;
import dev.sextant.client.Header;
import dev.sextant.client.adapter.Session;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConnectionModelTest {
    private static final String URL = "http://127.0.0.1:1/graphql";

    private final ManualThreads manual = new ManualThreads();
    private final List<SchemaSource> asked = new ArrayList<>();
    private EnvironmentsModel environments;
    private ConnectionModel model;
    private SchemaModel schemas;

    @BeforeEach
    void connect(@TempDir Path folder) {
        UserData home = UserData.in(folder);
        environments = new EnvironmentsModel(
                new WorkspaceModel(home, manual.threads), home, () -> new EnvironmentSession(new Session()));
        model = new ConnectionModel(environments, manual.threads);
        schemas = new SchemaModel(
                environments, model, this::load, new SchemaCache(new Database(home.database())), manual.threads);
    }

    @Test
    void anotherServerGetsAnEnvironmentOfItsOwnAndNoneOfTheFirstOnesCredentials() {
        schemas.open(SchemaSource.parse(URL, List.of(new Header("Authorization", "Bearer first"))));
        model.settings().set(model.settings().get().with(ConnectionSetting.INSECURE, "true"));
        Session first = model.session();

        schemas.open(SchemaSource.parse("http://127.0.0.1:2/graphql", List.of()));

        assertThat(environments.current().name()).isEqualTo("127.0.0.1:2");
        assertThat(model.headers().text()).isEmpty();
        assertThat(model.settings().get().isOn(ConnectionSetting.INSECURE)).isFalse();
        assertThat(model.session()).isNotSameAs(first);

        schemas.open(SchemaSource.parse(URL, List.of()));

        assertThat(model.headers().text()).isEqualTo("Authorization: Bearer first\n");
        assertThat(model.settings().get().isOn(ConnectionSetting.INSECURE)).isTrue();
        assertThat(model.session()).isSameAs(first);
    }

    @Test
    void whatIsHalfTypedStaysAsItIs() {
        model.headers().replace("# a remark\n#Off: 1\nA:1\nB");
        model.settings().set(model.settings().get().with(ConnectionSetting.INIT_PAYLOAD, "{\"a\":1}"));
        model.endpoint().set(URL + " ");

        assertThat(model.headers().text()).isEqualTo("# a remark\n#Off: 1\nA:1\nB");
        assertThat(model.settings().get().get(ConnectionSetting.INIT_PAYLOAD)).isEqualTo("{\"a\":1}");
        assertThat(environments.current().disabledHeaders()).containsExactly(new Header("Off", "1"));
        assertThat(environments.current().settings().headers()).containsExactly(new Header("A", "1"));
    }

    @Test
    void typingAnEndpointChoosesItButContactsNobody() {
        model.endpoint().set(URL);
        manual.runAll();

        assertThat(model.remote().getValue()).isTrue();
        assertThat(asked).isEmpty();
    }

    @Test
    void introspectionCarriesTheHeaders() {
        model.endpoint().set(URL);
        model.headers().replace("A: 1\n\n  # B: 2\n C : x:y ");

        schemas.introspect();
        manual.runAll();

        assertThat(((SchemaSource.Remote) asked.get(0)).endpoint().headers())
                .containsExactly(new Header("A", "1"), new Header("C", "x:y"));
    }

    @Test
    void theHeadersOfATargetAreShownForEditing() {
        schemas.open(SchemaSource.parse(URL, List.of(new Header("A", "1"))));

        assertThat(model.headers().text()).isEqualTo("A: 1\n");
    }

    @Test
    void anInvalidHeaderIsMarkedAndNothingIsSent() {
        model.endpoint().set(URL);
        model.headers().replace("A: 1\nBearer abc");

        schemas.introspect();
        manual.runAll();

        assertThat(asked).isEmpty();
        assertThat(HeaderLines.read(model.headers().text()).errors())
                .extracting(ProblemMarker::line)
                .containsExactly(2);
        assertThat(schemas.failure().getValue().cause())
                .hasMessageStartingWith("Headers, line 2: A header has no colon.");
    }

    @Test
    void theSampleDoesNotPassForTheSchemaOfAServerThatFailed() {
        schemas.open(new SchemaSource.Sample());
        manual.runAll();
        model.endpoint().set(URL);

        schemas.introspect();
        manual.runAll();

        assertThat(schemas.schema().getValue()).isNull();
    }

    @Test
    void aLoadThatWasOvertakenIsDropped(@TempDir Path folder) throws IOException {
        manual.runAll();
        schemas.open(new SchemaSource.Sample());
        manual.runNext();
        schemas.open(new SchemaSource.SchemaPath(Library.writeTo(folder)));

        manual.runNext();
        assertThat(schemas.schema().getValue()).isNull();
        manual.runAll();
        assertThat(schemas.sourceName().getValue()).isEqualTo("library.graphql");
    }

    private LoadedApi load(SchemaSource target) {
        asked.add(target);
        if (target instanceof SchemaSource.Remote) {
            throw new ClientException(ClientException.Kind.UNREACHABLE, "Refused.", "");
        }
        return LoadedApi.open(target);
    }
}
