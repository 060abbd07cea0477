package dev.sextant.codegen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sextant.core.ast.Definition;
import dev.sextant.core.ast.Document;
import dev.sextant.core.definition.Schemas;
import dev.sextant.core.language.Parser;
import dev.sextant.core.schema.Schema;
import dev.sextant.peers.Npm;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.commons.support.ReflectionSupport;

class ClientGeneratorTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void awkwardNamesAndAnInvalidSchemaCompile(boolean selectionEverywhere) throws Exception {
        String wide = IntStream.range(0, 300).mapToObj(i -> "f" + i + ": Int").collect(Collectors.joining(" "));
        Schema schema = Schemas.fromSdl(Fixtures.resource("awkward.graphql")
                        + "type Wide { %1$s } input WideInput { %1$s } input Needy { %2$s } type Mutation { wide(%1$s): Wide }"
                                .formatted(wide, wide.replace("Int", "Int!")))
                .orThrow();
        ClientOptions options = ClientOptions.of("com.example.awkward")
                .with(ClientOptions.Switch.SELECTION_EVERYWHERE, selectionEverywhere)
                .with(ClientOptions.Switch.ENCODE_DEFAULTS, true);

        GeneratedClient client = ClientGenerator.generate(schema, options);

        assertThat(client.files().keySet())
                .map(name -> name.toLowerCase(Locale.ROOT))
                .doesNotHaveDuplicates();
        Class<?> program = new Javac(folder).with(client).load("Use", """
                import com.example.awkward.*;
                public class Use {
                    public static String run() throws Exception {
                        var client = AwkwardContext.of(dev.sextant.codegen.Fixtures.answering(
                                "{\\"data\\": {\\"getClass\\": 1, \\"isOpen\\": true, \\"open\\": 2}}"));
                        Query result = client.query(q -> q.getClass_().isOpen());
                        var dto = com.example.awkward.dto.QueryDto.builder().toBuilder(1).builder_(2).build_(3).build();
                        Staged staged = Staged.stagedBuilder_().a(NeedsA.stagedBuilder().a(1).build())
                                .A(2).build_(3).earlier(4).next(5).class_(6).__(7).stagedBuilder(8).build();
                        return dto.toBuilder_().hashCode_(dto.toBuilder()).build() + " " + staged.stagedBuilder() + " "
                                + result.getClass_() + AwkwardContext.MAPPER.writeValueAsString(result.toDto())
                                + AwkwardContext.MAPPER.writeValueAsString(Builder_.builder().value(1).build());
                    }
                }""");
        assertThat(program.getMethod("run").invoke(null))
                .isEqualTo("QueryDto{hashCode=1, builder=2, toBuilder=1, build=3} 8 "
                        + "1{\"__typename\":\"Query\",\"getClass\":1,\"isOpen\":true,\"open\":2}"
                        + "{\"class\":[\"class\"],\"s\":\"\\\"\\\\u é\",\"value\":1}");
    }

    @Test
    @Tag("interop")
    void gitHubsWholeSchemaCompiles() throws IOException {
        Schema github = Schemas.fromSdl(Files.readString(Npm.githubSdl())).orThrow();

        GeneratedClient client = ClientGenerator.generate(
                github,
                ClientOptions.of("com.example.github")
                        .withScalar("DateTime=java.time.OffsetDateTime")
                        .withScalar("URI=java.net.URI"));

        assertThat(client.files()).hasSizeGreaterThan(3_000);
        assertThat(client.warnings()).isEmpty();
        new Javac(folder).with(client);
    }

    @Test
    void aScalarCanBeAGenericClass() throws Exception {
        Schema schema = Schemas.fromSdl(
                        "scalar JSON input In { j: JSON } type Query { one(j: JSON, in: In): JSON  many(js: [JSON]!): [[JSON]] }")
                .orThrow();
        ClientOptions options = ClientOptions.of("com.example.api").withScalar("JSON=java.util.Map");

        Class<?> program = new Javac(folder)
                .with(ClientGenerator.generate(schema, options))
                .load("Use", """
                import com.example.api.*;
                import java.util.*;
                public class Use {
                    public static String run() {
                        var client = ApiContext.of(dev.sextant.codegen.Fixtures.answering(
                                "{\\"data\\": {\\"one\\": {\\"a\\": 1}, \\"many\\": [[{\\"b\\": 2}]]}}"));
                        Query result = client.query(q -> q.one().many(List.of(Map.of("c", 3))));
                        return result.one().get("a") + " " + result.many() + " " + result.toDto().many();
                    }
                }""");

        assertThat(program.getMethod("run").invoke(null)).isEqualTo("1 [[{b=2}]] [[{b=2}]]");
    }

    @Test
    void aScalarMayBeMappedToAnyGenericClassWithItsArguments() throws Exception {
        Schema schema = Schemas.fromSdl(
                        "scalar Days scalar Box scalar Big type Query { days: Days box(like: Box): [Box] big: Big }")
                .orThrow();
        ClientOptions options = ClientOptions.of("com.example.api")
                .withScalars(List.of(
                        "Days=java.util.Map<java.lang.String, java.util.List<java.time.LocalDate>>, Big=java.lang.Long",
                        "Box=dev.sextant.codegen.Fixtures.Box<java.lang.String>:dev.sextant.codegen.Fixtures.Boxes"));

        Class<?> program = new Javac(folder)
                .with(ClientGenerator.generate(schema, options))
                .load("Use", """
                import com.example.api.*;
                public class Use {
                    public static String run() {
                        var client = ApiContext.of(dev.sextant.codegen.Fixtures.answering(
                                "{\\"data\\": {\\"days\\": {\\"a\\": [\\"2030-01-02\\"]}, \\"box\\": [\\"b\\"], \\"big\\": 1.5}}"));
                        Query result = client.query(q -> q.days().box().big());
                        try {
                            return "read as " + result.big();
                        } catch (IllegalStateException refused) {
                            return result.days().get("a").get(0).getYear() + " " + result.box().get(0).content().length()
                                    + " " + refused.getMessage();
                        }
                    }
                }""");

        assertThat(program.getMethod("run").invoke(null))
                .isEqualTo("2030 1 A value of the Query cannot be read as Long: 1.5 is not a whole number.");
    }

    @Test
    void theSerializationOptionsTakeEffect() throws Exception {
        ClientOptions options = Fixtures.OPTIONS
                .withContextName("Api")
                .withDiscriminator("kind")
                .with(ClientOptions.Switch.REJECT_UNKNOWN_KEYS, true)
                .with(ClientOptions.Switch.ENCODE_DEFAULTS, true)
                .with(ClientOptions.Switch.PRETTY_PRINT, true);

        Class<?> program = new Javac(folder)
                .with(ClientGenerator.generate(Fixtures.HARBOUR, options))
                .load("Use", """
                import static org.assertj.core.api.Assertions.*;
                import com.example.harbour.*;
                import com.example.harbour.dto.*;
                public class Use {
                    public static void run() throws Exception {
                        Api api = Api.of(dev.sextant.codegen.Fixtures.mockData());
                        var search = api.prepareQuery(q -> q.search("a", h -> {}));
                        assertThat(search.request().document()).contains("{\\n    kind: __typename\\n  }");
                        assertThat(search.execute().orThrow().search()).noneMatch(UnknownHit.class::isInstance);
                        assertThat(Api.MAPPER.readValue("{\\"kind\\": \\"Ferry\\"}", HitDto.class)).isInstanceOf(FerryDto.class);
                        assertThatThrownBy(() -> Api.MAPPER.readValue("{\\"novel\\": 1}", PortDto.class)).hasMessageContaining("novel");
                        assertThat(Api.MAPPER.writeValueAsString(Window.builder().from(java.time.LocalDate.EPOCH).build()))
                                .contains("\\n  \\"nights\\" : 2");
                    }
                }""");

        ReflectionSupport.invokeMethod(program.getMethod("run"), null);
    }

    @Test
    void descriptionsAndDeprecationsAreCarriedOverAndMisplacedMarksAreWarnedOf() {
        GeneratedClient client = ClientGenerator.generate(Fixtures.HARBOUR, Fixtures.OPTIONS);

        assertThat(client.files().get("com/example/harbour/Port.java"))
                .containsSubsequence(
                        " * A place to moor.\n", "@deprecated Use name.", "@Deprecated\n    public String old()");
        assertThat(client.warnings())
                .containsExactly(
                        "@selection on Sailor.age is ignored: the field has no optional arguments.",
                        "@default on Sailor.boss is ignored: it is for scalar and enum fields without arguments.",
                        "@selection on Tug.crew is ignored: the field overrides an interface's. Put it on the interface.");
    }

    @Test
    void theTextIsTheSameEachTimeWhateverTheOrderOfTheTypes() {
        List<Definition> reversed = new ArrayList<>(
                Parser.parseStrict(Fixtures.resource("harbour.graphql")).definitions());
        Collections.reverse(reversed);

        assertThat(ClientGenerator.generate(
                        Schemas.fromDocument(Document.of(reversed)).orThrow(), Fixtures.OPTIONS))
                .isEqualTo(ClientGenerator.generate(Fixtures.HARBOUR, Fixtures.OPTIONS));
    }

    @Test
    void fewerRootsLeaveFewerFilesAndOnlyGeneratedOnesAreRemoved() throws IOException {
        ClientGenerator.generate(Fixtures.HARBOUR, Fixtures.OPTIONS).writeTo(folder);
        Path home = folder.resolve("com/example/harbour");
        Path own = Files.writeString(home.resolve("Mine.java"), "package com.example.harbour;");
        FileTime longAgo = FileTime.fromMillis(0);
        Files.setLastModifiedTime(home.resolve("Sailor.java"), longAgo);

        new Javac(folder)
                .with(ClientGenerator.generate(
                        Fixtures.HARBOUR, Fixtures.OPTIONS.withRoots(List.of("Subscription.arrived"))));

        assertThat(Stream.of("Port.java", "Query.java", "Window.java", "dto/PortDto.java")
                        .map(home::resolve))
                .noneMatch(Files::exists);
        assertThat(own).exists();
        assertThat(Files.getLastModifiedTime(home.resolve("Sailor.java"))).isEqualTo(longAgo);

        Path inTheWay = Files.writeString(home.resolve("Port.java"), "class Port {}");
        assertThatThrownBy(() -> ClientGenerator.generate(Fixtures.HARBOUR, Fixtures.OPTIONS)
                        .writeTo(folder))
                .isInstanceOf(FileAlreadyExistsException.class);
        assertThat(inTheWay).hasContent("class Port {}");
        assertThat(home.resolve("Query.java")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            package       | com.class                      | "com.class" is not the name of a Java package
            package       | java.shop                      | "java.shop" is not a package of your own
            package       | java                           | "java" is not a package of your own
            scalar        | Blob=java.util.List<String>    | "String" is not the full name of a class
            scalar        | Blob=java.util.List<?          | "java.util.List<?" is not the full name of a class
            scalar        | Blob=java.util.Map<?>          | "java.util.Map<?>" has the wrong number of type arguments: Map takes 2.
            scalar        | Date                           | "Date" is not a scalar and its class
            scalar        | Date=LocalDate                 | "LocalDate" is not the full name of a class
            scalar        | Day=java.time.LocalDate        | The schema has no custom scalar "Day"
            scalar        | Blob=java.math.BigDecimal      | The scalar Money shares the class java.math.BigDecimal
            root          | Port.name                      | The schema has no root field "Port.name".
            discriminator | name                           | The discriminator "name" is also a field of Ferry.
            """)
    void anOptionThatDoesNotFitIsNamed(String option, String value, String message) {
        assertThatThrownBy(() -> ClientGenerator.generate(
                        Fixtures.HARBOUR,
                        switch (option) {
                            case "package" -> ClientOptions.of(value);
                            case "scalar" -> Fixtures.OPTIONS.withScalar(value);
                            case "root" -> Fixtures.OPTIONS.withRoots(List.of(value));
                            default -> Fixtures.OPTIONS.withDiscriminator(value);
                        }))
                .hasMessageStartingWith(message);
    }
}
