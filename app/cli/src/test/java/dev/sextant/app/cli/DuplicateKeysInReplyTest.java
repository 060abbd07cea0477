package dev.sextant.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.peers.ScriptedServer;
import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DuplicateKeysInReplyTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"errors":[],"data":{},"errors":[{"message":"No."}]}  | json | 1 | {"data":{},"errors":[{"message":"No."}]}
            {"errors":[{"message":"No."}],"data":{},"errors":[]}  | json | 0 | {"data":{},"errors":[]}
            {"data":null,"data":{"a":[{"b":1,"b":2}]}}            | csv  | 0 | b2
            """)
    void theLastDecidesTheOutputAndTheExitCode(String reply, String format, int code, String output)
            throws IOException {
        try (var server = ScriptedServer.replying(200, "application/json", reply)) {
            Outcome outcome =
                    Outcome.withInput("{ a { b } }", "run", "-", "--endpoint", server.url(), "--output", format);

            assertThat(outcome.out()).isEqualToIgnoringWhitespace(output);
            assertThat(outcome.code()).isEqualTo(code);
        }
    }
}
