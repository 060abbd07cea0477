package dev.sextant.client.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false, '\n'",
        "UTF-8, true, '\r\n'",
        "UTF-16LE, true, '\r\n'",
        "UTF-16BE, true, '\r\n'",
        "UTF-16LE, false, '\n'",
        "UTF-16BE, false, '\r'",
        "UTF-32LE, true, '\r\n'",
        "UTF-32BE, true, '\n'",
        "windows-1252, false, '\r\n'"
    })
    void readsAnyEncodingAndWritesItBack(Charset charset, boolean marked, String lineEnd) throws IOException {
        String mark = marked ? "\uFEFF" : "";
        Path path = Files.write(folder.resolve("a"), (mark + "# café €" + lineEnd + "{ a }").getBytes(charset));

        TextFile file = TextFile.read(path);
        file.write(path, "# thé\n{ b }\n");

        assertThat(file.text()).isEqualTo("# café €\n{ a }");
        assertThat(path).hasBinaryContent((mark + "# thé" + lineEnd + "{ b }" + lineEnd).getBytes(charset));
        assertThat(folder.toFile().list()).containsExactly("a");
    }

    @Test
    void aCharacterThatTheEncodingLacksIsNotLost() throws IOException {
        Path path = Files.write(folder.resolve("a"), new byte[] {'#', (byte) 0xe9});

        TextFile.read(path).write(path, "#é🙂");

        assertThat(TextFile.read(path).text()).isEqualTo("#é🙂");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void writingKeepsLinksAndPermissions() throws IOException {
        Path real = Files.writeString(folder.resolve("real"), "old");
        Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), real);

        TextFile.read(link).write(link, "new");

        assertThat(link).isSymbolicLink();
        assertThat(real).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
                .isEqualTo("rw-r-----");
    }

    @Test
    void whatCannotBeReadIsNamed() {
        Path missing = folder.resolve("missing");
        byte[] picture = {(byte) 0x89, 'P', 'N', 'G', 0, 0};

        assertThatThrownBy(() -> TextFile.read(missing))
                .hasMessage("Cannot read " + missing + ": there is no such file or folder.");
        assertThatThrownBy(() -> TextFile.read(new ByteArrayInputStream(picture), "a.png", 1))
                .hasMessage("a.png is not text, or is damaged.");
        assertThatThrownBy(() -> TextFile.read(new ByteArrayInputStream(new byte[(1 << 20) + 1]), "big", 1))
                .hasMessage("big is larger than the limit of 1 MB.");
    }

    @Test
    void aFoldersGraphQLFilesAreFoundAtAnyDepthButNotAmongHiddenOrInstalledOnes() throws IOException {
        for (String name : "b.graphql a/SCHEMA.GQL notes.txt .git/c.graphql node_modules/d.graphql".split(" ")) {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.createFile(folder.resolve(name));
        }

        assertThat(GraphQLFiles.under(folder))
                .containsExactly(folder.resolve("a/SCHEMA.GQL"), folder.resolve("b.graphql"));
    }

    @Test
    void aSaveRemovesWhatAKilledOneLeftButNotWhatIsStillBeingWritten() throws IOException {
        Path abandoned = Files.createFile(folder.resolve(".sextant-" + UUID.randomUUID() + ".tmp"));
        Path busy = Files.createFile(folder.resolve(".sextant-" + UUID.randomUUID() + ".tmp"));
        Path theUsers = Files.createFile(folder.resolve(".sextant-notes.tmp"));
        Files.setLastModifiedTime(abandoned, FileTime.fromMillis(0));
        Files.setLastModifiedTime(theUsers, FileTime.fromMillis(0));

        TextFile.create(folder.resolve("a"), "new");

        assertThat(List.of(abandoned, busy, theUsers)).map(Files::exists).containsExactly(false, true, true);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "«\u00a0Été à Nîmes\u00a0»",
                "„groß“ – 5 €…",
                "informação, ¿qué? ¡Sí!",
                "þýðing, pääöljy",
                "20 °C, 3 m³/h, £5, col·lecció",
                "————"
            })
    void westernTextIsReadAsWindows1252WithACaveat(String comment) {
        TextFile file = read(("{ a }\n# " + comment).getBytes(Charset.forName("windows-1252")));

        assertThat(file.text()).isEqualTo("{ a }\n# " + comment);
        assertThat(file.caveat().orElseThrow()).contains("was read as Windows-1252");
        assertThat(read(comment.getBytes(UTF_8)).caveat()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1251, Список портов",
        "KOI8-R, порт",
        "IBM866, Список портов",
        "windows-1253, λιμάνι",
        "windows-1255, נמל",
        "windows-1256, ميناء",
        "windows-1250, Wrocław",
        "ISO-8859-2, książka",
        "Shift_JIS, 港の一覧です",
        "GBK, 港口列表",
        "Big5, 港口的列表",
        "EUC-KR, 항구 목록"
    })
    void anotherCodePageIsRefusedWithItsLine(Charset charset, String comment) {
        assertThatThrownBy(() -> read(("{ a }\r\n# " + comment).getBytes(charset)))
                .hasMessageStartingWith("a is not UTF-8, and line 2 does not read as Windows-1252 either.");
    }

    @Test
    void utf8WithAStrayByteIsRefusedRatherThanGarbled() {
        byte[] bytes = "# café\n\n# th?".getBytes(UTF_8);
        bytes[bytes.length - 1] = (byte) 0xe9;

        assertThatThrownBy(() -> read(bytes))
                .hasMessage("a mixes two encodings: line 1 has UTF-8, and line 3 has bytes that are not.");
    }

    private static TextFile read(byte[] bytes) {
        return TextFile.read(new ByteArrayInputStream(bytes), "a", 1);
    }
}
