package dev.sextant.app.desktop.authoring.builder;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.desktop.WindowRobot;
import dev.sextant.peers.HasuraSchema;
import dev.sextant.peers.Npm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whole jobs on real shapes of schema, in a small window, with nothing typed in the editor. */
class BuilderJobsTest {
    @Test
    @Tag("interop")
    void openPullRequestsWithLabelsReviewsAndCheckRuns() {
        try (WindowRobot robot = WindowRobot.open(Npm.githubSdl())) {
            robot.shrink();
            robot.tick(path("query/repository"));
            robot.setValue("sextant", path("query/repository/name:"));
            robot.setValue("octo", path("query/repository/owner:"));
            addPath(robot, "pullRequests");
            robot.doubleClickOn(robot.rowPart(".row-name", path("query/repository/pullRequests")));
            robot.tick(path("query/repository/pullRequests/states:"));
            robot.tick(path("query/repository/pullRequests/states:/[0]"));
            choose(robot, "OPEN", "query/repository/pullRequests/states:/[0]");
            robot.menu("Operation", "allToVariables");
            robot.doubleClickOn(robot.rowPart(".row-name", path("query/repository/pullRequests/nodes")));
            addPath(robot, "labels");
            addPath(robot, "reviews");
            addPath(robot, "CheckRun.conclusion");
            robot.keys(KeyCode.SHIFT, KeyCode.ALT, KeyCode.U);
            robot.click(robot.rowPart(".row-more", path("query/repository/pullRequests/nodes")));
            robot.click("#row-extractFragment");
            robot.keys(KeyCode.ENTER);
            name(robot, "OpenPulls");

            assertThat(robot.code("operation")).isEqualTo("""
                    query OpenPulls(
                      $name: String!
                      $owner: String!
                      $first: Int
                      $states: [PullRequestState!]
                    ) {
                      repository(name: $name, owner: $owner) {
                        pullRequests(first: $first, states: $states) {
                          nodes {
                            ...PullRequestFields
                          }
                        }
                      }
                    }

                    fragment PullRequestFields on PullRequest {
                      title
                      labels(first: 10) {
                        nodes {
                          name
                        }
                      }
                      reviews(first: 10) {
                        nodes {
                          id
                        }
                      }
                      statusCheckRollup {
                        contexts(first: 10) {
                          nodes {
                            ... on CheckRun {
                              conclusion
                            }
                          }
                        }
                      }
                    }
                    """);
            assertRunsWith(robot, "{'name':'sextant','owner':'octo','first':10,'states':['OPEN']}");
        }
    }

    @Test
    @Tag("interop")
    void createIssueWithItsInputInAVariable() {
        try (WindowRobot robot = WindowRobot.open(Npm.githubSdl())) {
            robot.shrink();
            addPath(robot, "Mutation.createIssue");
            robot.click(robot.rowPart(".row-variable", path("mutation/createIssue/input:")));
            robot.setValue("R_1", path("mutation/createIssue/input:/repositoryId:"));
            robot.setValue("Slow", path("mutation/createIssue/input:/title:"));
            tickAndType(robot, "It is \"slow\"", "mutation/createIssue/input:/body:");
            robot.tick(path("mutation/createIssue/input:/labelIds:"));
            tickAndType(robot, "L_1", "mutation/createIssue/input:/labelIds:/[0]");
            tickAndType(robot, "L_2", "mutation/createIssue/input:/labelIds:/[1]");

            assertThat(robot.code("operation"))
                    .startsWith("mutation ($input: CreateIssueInput!) {\n  createIssue(input: $input) {\n");
            assertRunsWith(
                    robot,
                    "{'input':{'repositoryId':'R_1','title':'Slow','body':'Itis\\'slow\\'','labelIds':['L_1','L_2']}}");
        }
    }

    @Test
    void aHasuraFilterWithJsonAndAnOrder(@TempDir Path folder) throws IOException {
        try (WindowRobot robot =
                WindowRobot.open(Files.writeString(folder.resolve("hasura.graphql"), HasuraSchema.SDL))) {
            robot.shrink();
            addPath(robot, "query_root.article");
            String and = "query/article/where:/_and:";
            tickEach(robot, "query/article/where:", "_and:", "[0]", "meta:");
            tickAndType(robot, "{\"lang\": \"en\"}", and + "/[0]/meta:/_contains:");
            tickEach(robot, and + "/[1]", "_or:", "[0]", "title:");
            tickAndType(robot, "%tea%", and + "/[1]/_or:/[0]/title:/_ilike:");
            tickEach(robot, and + "/[1]/_or:/[1]", "rating:");
            tickAndType(robot, "4", and + "/[1]/_or:/[1]/rating:/_gte:");
            tickEach(robot, "query/article/order_by:", "[0]", "rating:");
            choose(robot, "desc", "query/article/order_by:/[0]/rating:");
            robot.menu("Operation", "allToVariables");

            assertThat(robot.code("operation")).isEqualTo("""
                    query (
                      $metaContains: jsonb
                      $titleIlike: String
                      $ratingGte: Int
                      $orderBy: [article_order_by!]
                    ) {
                      article(
                        where: {
                          _and: [
                            { meta: { _contains: $metaContains } }
                            {
                              _or: [
                                { title: { _ilike: $titleIlike } }
                                { rating: { _gte: $ratingGte } }
                              ]
                            }
                          ]
                        }
                        order_by: $orderBy
                      ) {
                        title
                      }
                    }
                    """);
            assertRunsWith(
                    robot,
                    "{'metaContains':{'lang':'en'},'titleIlike':'%tea%','ratingGte':4,'orderBy':[{'rating':'desc'}]}");
        }
    }

    private static void assertRunsWith(WindowRobot robot, String variables) {
        assertThat(robot.code("variables").replaceAll("\\s", "").replace('"', '\''))
                .isEqualTo(variables);
        assertThat(robot.text("#problemCount")).isEqualTo("No problems");
        robot.run("OK");
    }

    private static void addPath(WindowRobot robot, String search) {
        robot.click("#findPath");
        robot.write(search);
        robot.click(".way-target");
    }

    private static void name(WindowRobot robot, String name) {
        robot.menu("Operation", "nameOperation");
        robot.write(name);
        robot.keys(KeyCode.ENTER);
    }

    private static void choose(WindowRobot robot, String value, String steps) {
        robot.click(robot.rowPart(".menu-button", path(steps)));
        robot.click(value);
    }

    private static void tickEach(WindowRobot robot, String first, String... under) {
        String steps = first;
        robot.tick(path(steps));
        for (String step : under) {
            steps += "/" + step;
            robot.tick(path(steps));
        }
    }

    private static void tickAndType(WindowRobot robot, String value, String steps) {
        robot.tick(path(steps));
        robot.write(value);
        robot.keys(KeyCode.ENTER);
    }

    private static String[] path(String steps) {
        return steps.split("/");
    }
}
