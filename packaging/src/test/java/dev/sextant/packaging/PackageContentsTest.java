package dev.sextant.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.storage.Version;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the .deb has for the system around Sextant, read by the programs that it is meant for. */
@Tag("installed")
class PackageContentsTest {
    @TempDir
    Path folder;

    @Test
    void itIsSmallDeclaresGtkAndHasTheProjectsVersion() throws IOException {
        Path deb = Installed.artifact(".deb");

        assertThat(Files.size(deb)).isLessThan(75_000_000);
        assertThat(shell().output("dpkg-deb", "--field", deb, "Depends")).contains("libgtk-3-0", "fonts-symbola");
        assertThat(Installed.file("opt/sextant/lib/sextant-fonts.conf")).isNotEmptyFile();
        assertThat(shell().output("dpkg-deb", "--field", deb, "Version")).isEqualTo(Version.number() + "-1\n");
        assertThat(Files.readSymbolicLink(Installed.file("usr/bin/sextant"))).hasToString("/opt/sextant/bin/sextant");
    }

    @Test
    void itHasAMenuEntryWithAnIconForGraphQlFiles() {
        Path entry = Installed.file("usr/share/applications/sextant.desktop");

        assertThat(shell().output("desktop-file-validate", entry)).isEmpty();
        assertThat(entry).content().contains("Icon=sextant\n", "MimeType=application/graphql;");
        assertThat(Installed.file("usr/share/icons/hicolor/scalable/apps/sextant.svg"))
                .isNotEmptyFile();
        assertThat(Installed.file("usr/share/mime/packages/sextant.xml"))
                .content()
                .contains("\"application/graphql\"", "\"*.graphql\"", "\"*.graphqls\"", "\"*.gql\"");
    }

    @Test
    void itHasLicencesAndRootCertificatesAndNothingForOtherPlatforms() throws IOException, GeneralSecurityException {
        Path runtime = Installed.file("opt/sextant/lib/runtime");
        String inside = shell().output(
                        Path.of(System.getProperty("java.home"), "bin/jimage"), "list", runtime.resolve("lib/modules"));
        String files = shell().output("find", Installed.file("opt/sextant"));

        assertThat(runtime.resolve("legal/dev.sextant/LIBRARIES.txt"))
                .content()
                .contains("okhttp", "javafx-graphics", "richtextfx");
        assertThat(runtime.resolve("legal/dev.sextant/LICENSE")).content().contains("Apache License", "Version 2.0");
        assertThat(Installed.file("usr/share/doc/sextant/copyright")).content().contains("Apache-2.0");
        assertThat(runtime.resolve("legal/java.base")).isNotEmptyDirectory();
        assertThat(KeyStore.getInstance(runtime.resolve("lib/security/cacerts").toFile(), (char[]) null)
                        .size())
                .isGreaterThan(50);
        assertThat(inside.lines()).noneMatch(name -> name.matches(".*\\.(so|dll|dylib|jnilib|exe)"));
        assertThat(files.lines()).noneMatch(name -> name.matches(".*\\.(dll|dylib|jnilib|exe)"));
    }

    /** From the copy in {@code /opt}, since a machine may be set up to drop man pages as it installs. */
    @Test
    void theManPageRendersWithNoWarning() {
        String page = shell().output(
                        "groff",
                        "-ww",
                        "-man",
                        "-Tascii",
                        "-P-cbou",
                        Installed.file("opt/sextant/lib/runtime/share/sextant.1"));

        assertThat(page).contains("sextant - explore GraphQL APIs", "--max-events N", "Sextant " + Version.number());
    }

    @Test
    void bashCompletesOptions() {
        String script =
                "source \"$0\"; COMP_WORDS=(sextant run --max-e); COMP_CWORD=2; COMP_LINE='sextant run --max-e'; _complete_sextant 2>/dev/null; echo \"${COMPREPLY[@]}\"";

        assertThat(shell().output(
                                "bash", "-c", script, Installed.file("usr/share/bash-completion/completions/sextant")))
                .isEqualTo("--max-events\n");
    }

    @Test
    void fishCompletesCommandsAndValues() {
        String script = "source $argv[1]; complete -C 'sextant ch'; complete -C 'sextant schema --format j'";

        assertThat(shell().output(
                                "fish",
                                "--no-config",
                                "-c",
                                script,
                                Installed.file("usr/share/fish/vendor_completions.d/sextant.fish"))
                        .lines()
                        .map(line -> line.replaceFirst("\t.*", "")))
                .containsExactly("check", "json");
    }

    @Test
    void zshCompletesCommandsAndOptions() {
        String script = """
                zmodload zsh/zpty
                zpty user zsh -f -i
                zpty -w user "fpath=($1 \\$fpath); autoload compinit; compinit -uD; sextant() { echo got \\$@ end }"
                zpty -w user $'sextant ru\\t--max-e\\t1'
                zpty -r user line '*got run*end*'
                print -r -- $line
                """;

        assertThat(shell().output(
                                "timeout",
                                60,
                                "zsh",
                                "-fc",
                                script,
                                "zsh",
                                Installed.file("usr/share/zsh/vendor-completions")))
                .contains("got run --max-events 1 end");
    }

    private Shell shell() {
        return new Shell(folder).with("HOME", folder).with("TERM", "xterm");
    }
}
