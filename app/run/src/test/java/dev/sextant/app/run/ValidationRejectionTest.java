package dev.sextant.app.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.client.Body;
import dev.sextant.client.Response;
import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValidationRejectionTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            true  | 400 | {"errors":[{"message":"No.","extensions":{"code":"GRAPHQL_VALIDATION_FAILED"}}]}
            true  | 200 | {"errors":[{"message":"No.","extensions":{"classification":"ValidationError"}}]}
            true  | 200 | {"errors":[{"message":"Cannot query field \\"token\\" on type \\"User\\"."}]}
            true  | 200 | {"errors":[{"message":"Field needs a selection.","locations":[{"line":1,"column":3}]}]}
            false | 200 | {"data":null,"errors":[{"message":"Boom.","locations":[{"line":1,"column":3}],"path":["a"]}]}
            false | 200 | {"errors":[{"message":"No.","locations":[{"line":1,"column":3}],"extensions":{"code":"UNAUTHENTICATED"}}]}
            false | 200 | {"errors":[{"message":"Not authorized.","locations":[{"line":1,"column":3}]}]}
            false | 401 | {"errors":[{"message":"No.","locations":[{"line":1,"column":3}]}]}
            false | 400 | {"errors":[{"message":"Variable \\"$id\\" got invalid value 1.","locations":[{"line":1,"column":3}]}]}
            false | 200 | {"errors":[{"message":"Something went wrong."}]}
            """)
    void onlyErrorsAboutTheDocumentAreARejection(boolean expected, int status, String body) {
        Response response = Response.of(Body.of(body), Duration.ZERO).withStatus(status);

        assertThat(ValidationRejection.isOne(response)).isEqualTo(expected);
    }
}
