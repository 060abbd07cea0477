package dev.sextant.app.project.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlobTest {
    @ParameterizedTest
    @CsvSource(delimiter = ' ', textBlock = """
        src/**/!(*.generated).graphql src/a/b.graphql true
        src/**/!(*.generated).graphql src/a/b.generated.graphql false
        ./a/../{b,c/{d,e}}/*.gql c/e/x.gql true
        v{08..11}/? v09/a true
        v{08..11}/? v9/a false
        +(ab|c).gql abcab.gql true
        +(ab|c).gql .gql false
        [!a-c]* d true
        [!a-c]* b false
        a/** a false
        a/** a/b/c true
        {a} {a} true
        @(a @(a true
        [a [a true
        \\*.gql *.gql true
        \\*.gql a.gql false
        """)
    void aPatternMatchesAsMinimatchDoes(String pattern, String path, boolean matches) {
        assertThat(new Glob(pattern).matches(Path.of(path))).isEqualTo(matches);
    }

    @Test
    void patternsThatMakeOthersBacktrackAreAnsweredOrRefused() {
        assertThat(new Glob("*a".repeat(60) + "b").matches(Path.of("a".repeat(200))))
                .isFalse();
        assertThat(new Glob("**/".repeat(60) + "b").matches(Path.of("a/".repeat(200))))
                .isFalse();
        assertThat(new Glob("*(+(a|aa))b").matches(Path.of("a".repeat(200)))).isFalse();
        assertThatThrownBy(() -> new Glob("{a,b}".repeat(40))).hasMessageContaining("more than 1000 patterns");
    }
}
