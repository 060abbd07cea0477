package dev.sextant.benchmarks.inputs;

import dev.sextant.core.ast.FieldDefinition;
import dev.sextant.core.ast.Node;
import dev.sextant.core.ast.TypeDefinition;
import dev.sextant.core.definition.Schemas;
import dev.sextant.core.language.Lexer;
import dev.sextant.core.language.Parser;
import dev.sextant.core.language.TokenKind;
import dev.sextant.core.schema.CompositeType;
import dev.sextant.core.schema.NamedType;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Texts and data on GitHub's schema, in any size. */
public final class Inputs {
    private static final String HEAD =
            "query Overview($owner: String!, $count: Int = 20, $details: Boolean = true) {\n";
    private static final String TAIL = """
            }

            fragment Paging on PageInfo {
              hasNextPage
              endCursor
            }

            fragment Person on Actor {
              login
              avatarUrl(size: 32)
            }
            """;
    private static final int SECTION_LINES = 50;

    private Inputs() {}

    /** The project's folder. */
    public static Path root() {
        return Path.of(System.getProperty("sextant.root", ".")).toAbsolutePath();
    }

    /**
     * GitHub's SDL as it is published, less what a peer refuses: the second definitions of two fields, and the
     * deprecation of fields that an interface still promises.
     */
    public static String schema() {
        String sdl = read(root().resolve("peers/node_modules/@octokit/graphql-schema/schema.graphql"));
        StringBuilder kept = new StringBuilder();
        int from = 0;
        for (NamedType type : Schemas.fromSdl(sdl).orThrow().types()) {
            for (FieldDefinition field : type.definition().fields()) {
                Node flaw = flaw((CompositeType) type, field);
                if (flaw != null) {
                    kept.append(sdl, from, flaw.start());
                    from = flaw.end();
                }
            }
        }
        return kept.append(sdl, from, sdl.length()).toString();
    }

    /** {@link #schema()} several times over, each copy with type names of its own. */
    public static String schema(int copies) {
        String sdl = schema();
        List<TypeDefinition> types = Parser.parseStrict(sdl).definitions(TypeDefinition.class);
        Set<String> names = types.stream().map(type -> type.name().value()).collect(Collectors.toSet());
        StringBuilder all = new StringBuilder(sdl);
        for (int copy = 1; copy < copies; copy++) {
            for (TypeDefinition type : types) {
                all.append(renamed(sdl.substring(type.start(), type.end()), names, "C" + copy))
                        .append("\n\n");
            }
        }
        return all.toString();
    }

    /** A valid operation with variables, fragments and directives, of a dozen lines more than asked for. */
    public static String operation(int lines) {
        try (InputStream in = Objects.requireNonNull(Inputs.class.getResourceAsStream("section.graphql"))) {
            String section = new String(in.readAllBytes(), StandardCharsets.UTF_8);
            return IntStream.range(0, lines / SECTION_LINES)
                    .mapToObj(n -> section.replace("NTH", Integer.toString(n)))
                    .collect(Collectors.joining("", HEAD, TAIL));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A path in the folder that {@code benchmarks/run} removes at its end. */
    public static Path scratch(String name) {
        return Path.of(System.getProperty("sextant.scratch"), name);
    }

    /** A file's text. */
    public static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static @Nullable Node flaw(CompositeType type, FieldDefinition field) {
        String name = field.name().value();
        if (Objects.requireNonNull(type.field(name)).definition().start() != field.start()) {
            return field;
        }
        boolean promised = type.interfaces().stream()
                .flatMap(wider -> Stream.ofNullable(wider.field(name)))
                .anyMatch(inherited -> !inherited.isDeprecated());
        return promised ? field.directive("deprecated") : null;
    }

    private static String renamed(String text, Set<String> names, String suffix) {
        StringBuilder out = new StringBuilder();
        Lexer lexer = new Lexer(text);
        int from = 0;
        while (lexer.next() != TokenKind.END) {
            if (names.contains(text.substring(lexer.start(), lexer.end()))) {
                out.append(text, from, lexer.end()).append(suffix);
                from = lexer.end();
            }
        }
        return out.append(text, from, text.length()).toString();
    }
}
