package dev.sextant.app.desktop;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;

/** A schema with every kind of type and argument, for the tests of the builder, the Docs pane and the search. */
public final class Shop {
    public static final String SDL = """
            type Query {
              "Teas on sale. See [the list](https://example.com/teas), not [this](file:///teas) or <b>that</b>."
              teas(first: Int = 5, loose: Boolean, kind: Kind, tags: [String!], by: Lookup, size: Size): [Tea!]!
              shelf(number: Int!): Shelf
              hours: String!
            }
            interface Ware { price: Int! }
            type Shelf { teas: [Tea!]! }
            type Tea implements Ware { name: String!, price: Int!, grade: String @deprecated(reason: "Use `price`.") }
            type Island { palms: Int }
            enum Kind { BLACK GREEN }
            input Lookup @oneOf { name: String, code: ID }
            input Size { grams: Int!, label: String }
            """;

    private Shop() {}

    public static Path writeTo(Path folder) throws IOException {
        return Files.writeString(folder.resolve("shop.graphql"), SDL);
    }

    /** The running text and the labels in view under a node, a line for each. */
    public static List<String> lines(WindowRobot robot, String query) {
        robot.text(query);
        return robot.read(() -> robot.stage().getScene().lookup(query).lookupAll("*").stream()
                .filter(node -> (node instanceof TextFlow || node instanceof Label) && isShown(node))
                .sorted(Comparator.comparingDouble(
                        node -> node.localToScene(0, 0).getY()))
                .map(node -> node instanceof Label label
                        ? label.getText()
                        : words(node).map(Text::getText).collect(Collectors.joining()))
                .filter(line -> !line.isEmpty())
                .toList());
    }

    /** The first run of text in view under a node that reads as given. */
    public static Node word(WindowRobot robot, String query, String text) {
        robot.text(query);
        return robot.read(() -> words(robot.stage().getScene().lookup(query))
                .filter(word -> word.getText().equals(text) && isShown(word))
                .findFirst()
                .orElseThrow());
    }

    private static Stream<Text> words(Node node) {
        if (node instanceof Parent parent) {
            return parent.getChildrenUnmodifiable().stream().flatMap(Shop::words);
        }
        return node instanceof Text text ? Stream.of(text) : Stream.empty();
    }

    private static boolean isShown(Node node) {
        return Stream.iterate(node, Objects::nonNull, Node::getParent).allMatch(Node::isVisible);
    }
}
