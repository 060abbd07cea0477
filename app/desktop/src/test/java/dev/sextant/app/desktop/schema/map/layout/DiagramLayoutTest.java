package dev.sextant.app.desktop.schema.map.layout;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.assist.map.Neighbourhood;
import dev.sextant.assist.map.TypeGraph;
import dev.sextant.core.definition.Schemas;
import dev.sextant.core.schema.NamedType;
import dev.sextant.core.schema.Schema;
import dev.sextant.mock.harbour.HarbourSample;
import dev.sextant.peers.Npm;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiagramLayoutTest {
    private static final Schema SAMPLE = HarbourSample.schema();

    @Test
    void theSvgIsWellFormedAndHasEveryNameAndLabel() throws Exception {
        Diagram diagram = DiagramLayout.of(Neighbourhood.of("Port"), TypeGraph.of(SAMPLE, true));

        var texts = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(SvgWriter.of(diagram).getBytes(UTF_8)))
                .getElementsByTagName("text");
        assertThat(IntStream.range(0, texts.getLength())
                        .mapToObj(i -> texts.item(i).getTextContent()))
                .contains("Port", "Ship", "Query", "[ships]", "implements", "name: String!")
                .doesNotContain("ShipConnection");
    }

    @Test
    void everyTypeOfTheSampleIsLegibleAlsoWithAllExpanded() {
        TypeGraph graph = TypeGraph.of(SAMPLE, false);
        Neighbourhood all = Neighbourhood.of("Query");
        for (NamedType type : SAMPLE.types()) {
            assertLegible(DiagramLayout.of(Neighbourhood.of(type.name()), graph));
            all = all.withMore(new Neighbourhood.Side(type.name(), true));
        }
        assertLegible(DiagramLayout.of(all, graph));
    }

    @Tag("interop")
    @ParameterizedTest
    @ValueSource(
            strings = {"Query", "Mutation", "Repository", "User", "Node", "PullRequestTimelineItems", "OrderDirection"})
    void gitHubsLargestTypesStaySmall(String type) throws IOException {
        Schema github = Schemas.fromSdl(Files.readString(Npm.githubSdl())).orThrow();

        Diagram diagram = DiagramLayout.of(Neighbourhood.of(type), TypeGraph.of(github, true));

        assertLegible(diagram);
        assertThat(diagram.boxes()).hasSizeBetween(6, 19).anyMatch(box -> box.role() == Diagram.Role.MORE);
        assertThat(diagram.height()).isLessThan(800);
    }

    /** No box or label lies on another, or outside. */
    private static void assertLegible(Diagram diagram) {
        List<Rectangle2D> parts = Stream.<Rectangle2D>concat(
                        diagram.boxes().stream()
                                .map(box -> new Rectangle2D.Double(
                                        box.corner().x(), box.corner().y(), box.width(), box.height())),
                        diagram.arrows().stream()
                                .filter(arrow -> !arrow.label().isEmpty())
                                .map(arrow -> new Rectangle2D.Double(
                                        arrow.baseline().x(),
                                        arrow.baseline().y() - 10,
                                        arrow.label().length() * Diagram.CHARACTER,
                                        12)))
                .toList();
        for (Rectangle2D part : parts) {
            assertThat(parts).filteredOn(part::intersects).containsExactly(part);
            assertThat(new Rectangle2D.Double(0, 0, diagram.width(), diagram.height()).contains(part))
                    .isTrue();
        }
    }
}
