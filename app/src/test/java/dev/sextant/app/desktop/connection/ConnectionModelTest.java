package dev.sextant.app.desktop.connection;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.desktop.Library;
import dev.sextant.app.desktop.ManualThreads;
import dev.sextant.app.desktop.code.Mark;
import dev.sextant.app.workspace.Api;
import dev.sextant.app.workspace.Target;
import dev.sextant.client.ClientException;
import dev.sextant.client.Header;
import dev.sextant.client.adapter.Session;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConnectionModelTest {
    private static final String URL = "http://127.0.0.1:1/graphql";

    private final ManualThreads manual = new ManualThreads();
    private final List<Target> asked = new ArrayList<>();
    private final ConnectionModel model = new ConnectionModel(this::load, new Session(), manual.threads);

    @Test
    void typingAnEndpointChoosesItButContactsNobody() {
        model.endpoint().set(URL);
        manual.runAll();

        assertThat(model.environment().get()).isEqualTo(Environment.ENDPOINT);
        assertThat(asked).isEmpty();
    }

    @Test
    void introspectionCarriesTheHeaders() {
        model.endpoint().set(URL);
        model.headers().replace("A: 1\n\n  # B: 2\n C : x:y ");

        model.introspect();
        manual.runAll();

        assertThat(((Target.Remote) asked.get(0)).endpoint().headers())
                .containsExactly(new Header("A", "1"), new Header("C", "x:y"));
    }

    @Test
    void theHeadersOfATargetAreShownForEditing() {
        model.open(Target.parse(URL, List.of(new Header("A", "1"))));

        assertThat(model.headers().text()).isEqualTo("A: 1\n");
    }

    @Test
    void aFaultyHeaderIsMarkedAndNothingIsSent() {
        model.endpoint().set(URL);
        model.headers().replace("A: 1\nBearer abc");

        model.introspect();
        manual.runAll();

        assertThat(asked).isEmpty();
        assertThat(model.headers().marks().get()).extracting(Mark::line).containsExactly(2);
        assertThat(model.failure().getValue().cause())
                .hasMessageStartingWith("Headers, line 2: A header has no colon.");
    }

    @Test
    void theSampleDoesNotPassForTheSchemaOfAServerThatFailed() {
        model.open(new Target.Sample());
        manual.runAll();
        model.endpoint().set(URL);

        model.introspect();
        manual.runAll();

        assertThat(model.schema().getValue()).isNull();
    }

    @Test
    void aLoadThatWasOvertakenIsDropped(@TempDir Path folder) throws IOException {
        manual.runAll();
        model.open(new Target.Sample());
        manual.runNext();
        model.open(new Target.SchemaPath(Library.writeTo(folder)));

        manual.runNext();
        assertThat(model.schema().getValue()).isNull();
        manual.runAll();
        assertThat(model.sourceName().getValue()).isEqualTo("library.graphql");
    }

    private Api load(Target target) {
        asked.add(target);
        if (target instanceof Target.Remote) {
            throw new ClientException(ClientException.Kind.UNREACHABLE, "Refused.", "");
        }
        return Api.open(target);
    }
}
