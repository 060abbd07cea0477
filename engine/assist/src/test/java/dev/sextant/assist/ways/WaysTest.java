package dev.sextant.assist.ways;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.core.definition.Schemas;
import dev.sextant.core.language.Parser;
import dev.sextant.core.schema.Schema;
import dev.sextant.peers.Npm;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WaysTest {
    private final Ways ways = Ways.of(Schema.unchecked(Parser.parseStrict("""
            type Query {
              node(id: ID!): Node
              old: Issue @deprecated
              repository(owner: String!, name: String!): Repository
              viewer: User
            }
            type Mutation { close(id: ID!): Issue }
            interface Node { id: ID! }
            interface Titled { title: String }
            type User { issues: Issues, friend: User }
            type Repository { issue(number: Int!): Issue }
            type Issues { edges: [Edge], nodes: [Issue] }
            type Edge { node: Issue }
            type Issue implements Node & Titled { id: ID!, title: String, author: User }
            type Island { title: String }
            """)));

    @Test
    void fewArgumentsComeFirstAndDeprecatedFieldsAndNodeLast() {
        assertThat(found("Issue.title"))
                .containsExactly(
                        "query › viewer › issues › nodes › title",
                        "query › repository › issue › title",
                        "query › viewer › issues › edges › node › title",
                        "mutation › close › title",
                        "query › old › title",
                        "query › node › ... on Issue › title");
    }

    @Test
    void aWayTellsWhatItNeeds() {
        List<Way> found = ways.find("Issue.title", 5);

        assertThat(found.get(1).required()).containsExactly("owner", "name", "number");
        assertThat(found).extracting(Way::deprecated).containsExactly(false, false, false, false, true);
    }

    @ParameterizedTest
    @ValueSource(strings = {"title", "tittle", "isue.titl", "Issue title", "Titled.title"})
    void aBareOrMisspeltNameOrAnInterfaceWillDo(String query) {
        assertThat(found(query).get(0)).isEqualTo("query › viewer › issues › nodes › title");
    }

    @Test
    void aFieldOfARootIsItsOwnWay() {
        assertThat(found("close")).containsExactly("mutation › close");
    }

    @Test
    void whatNoRootReachesHasNoWay() {
        assertThat(ways.to(ways.schema().type("Island"))).isEmpty();
        assertThat(found("zzzz")).isEmpty();
    }

    @Test
    @Tag("interop")
    void onGitHubAnIssueIsReachedThroughTheViewerOrItsRepository() throws IOException {
        Ways github = Ways.of(Schemas.fromSdl(Files.readString(Npm.githubSdl())).orThrow());

        assertThat(github.find("Issue.title", 8))
                .extracting(Way::toString)
                .startsWith("query › viewer › issues › nodes › title")
                .contains("query › repository › issue › title")
                .noneMatch(way -> way.startsWith("query › node") || way.startsWith("mutation"));
    }

    private List<String> found(String query) {
        return ways.find(query, 10).stream().map(Way::toString).toList();
    }
}
