package dev.sextant.assist.builder;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.assist.ways.Ways;
import dev.sextant.core.definition.Schemas;
import dev.sextant.core.error.Result;
import dev.sextant.core.language.SchemaCoordinate;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.schema.SchemaElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PagedPathsTest {
    private static final Schema SCHEMA = Schemas.fromSdl("""
            type Query { viewer: User, repository: Repository, check: Run, byLimit(limit: Int): PullConnection, plain(first: Int): [Pull] }
            type User { reviews(first: Int): ReviewConnection }
            type Repository { name: String, pulls(after: String, first: Int, last: Int): PullConnection }
            type PullConnection { nodes: [Pull] }
            type Pull { title: String, reviews(first: Int): ReviewConnection, checks: [Check] }
            type ReviewConnection { nodes: [Review] }
            type Review { state: String }
            union Check = Run | Status
            type Run { conclusion: String }
            type Status { state: String }
            """).orThrow();
    private static final Ways WAYS = Ways.of(SCHEMA);

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            query/repository/pulls/nodes/title ; { repository { name pulls(first: 10) { nodes { title } } } }
            query/byLimit/nodes/title          ; { repository { name } byLimit(limit: 10) { nodes { title } } }
            query/plain/title                  ; { repository { name } plain { title } }
            """)
    void aTickPagesEveryConnectionThatItWritesAndUntickingRestoresTheText(String row, String written) {
        BuilderSession session = new BuilderSession(SCHEMA, "{ repository { name } }", "");

        assertThat(session.toggle(row).text()).isEqualTo(written);
        assertThat(session.toggle(row).text()).isEqualTo("{ repository { name } }");
    }

    @Test
    void pagingFromTheEndGetsNoFirst() {
        assertThat(new BuilderSession(SCHEMA, "{ repository { name } }", "")
                        .toggle("query/repository/pulls/last:")
                        .text())
                .isEqualTo("{ repository { name pulls(last: 10) } }");
    }

    @Test
    void pathsThatContinueTheSelectionComeFirst() {
        Builder builder = new BuilderSession(SCHEMA, "{ repository { pulls { nodes { |title } } } }", "").builder();

        assertThat(WAYS.find("reviews", 1).get(0).steps()).containsExactly("query", "viewer", "reviews");
        assertThat(builder.continuing(WAYS, null).find("reviews", 2))
                .extracting(way -> String.join("/", way.steps()))
                .containsExactly("query/repository/pulls/nodes/reviews", "query/viewer/reviews");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            { plain { |title } byLimit { nodes { title } } } ; query/plain/reviews
            { plain { title } byLimit { nodes { |title } } } ; query/byLimit/nodes/reviews
            """)
    void ofThoseTheNearestToTheCaretIsFirst(String marked, String steps) {
        Builder builder = new BuilderSession(SCHEMA, marked, "").builder();

        assertThat(String.join(
                        "/",
                        builder.continuing(WAYS, null).find("reviews", 1).get(0).steps()))
                .isEqualTo(steps);
    }

    @Test
    void aLongContinuationIsFoundToo() {
        Builder builder = new BuilderSession(SCHEMA, "{ repository { |name } }", "").builder();

        assertThat(builder.continuing(WAYS, null).find("Status.state", 9))
                .extracting(way -> String.join("/", way.steps()))
                .contains("query/repository/pulls/nodes/checks/... on Status/state");
    }

    @Test
    void aFieldOfAUnionsMemberGoesIntoTheUnionAtTheCaret() {
        BuilderSession session = new BuilderSession(SCHEMA, "{ plain { checks { |__typename } } }", "");
        SchemaElement field =
                SCHEMA.find(SchemaCoordinate.parse("Run.conclusion").orThrow());

        session.change(builder -> Result.success(builder.add(field, () -> WAYS).orElseThrow()));

        assertThat(session.text()).isEqualTo("{ plain { checks { __typename ... on Run { conclusion } } } }");
    }
}
