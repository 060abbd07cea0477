package dev.sextant.core.error;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class ResultTest {
    private static final GraphQLError FIRST = GraphQLError.of("First.");
    private static final GraphQLError SECOND = GraphQLError.of("Second.");

    @Test
    void aSuccessKeepsItsWarningsThroughEachStep() {
        Result<Integer> result = new Result.Success<>("ab", List.of(FIRST))
                .map(String::length)
                .flatMap(length -> new Result.Success<>(length + 1, List.of(SECOND)));

        assertThat(result).isEqualTo(new Result.Success<>(3, List.of(FIRST, SECOND)));
    }

    @Test
    void aFailureSkipsTheStepsAfterItAndThrowsAllErrors() {
        Result<String> result = new Result.Success<>(1, List.of(FIRST))
                .flatMap(one -> Result.failure(SECOND))
                .map(Object::toString);

        assertThat(result.orElse("other")).isEqualTo("other");
        assertThatThrownBy(result::orThrow)
                .isInstanceOfSatisfying(
                        GraphQLException.class,
                        thrown -> assertThat(thrown.errors()).containsExactly(FIRST, SECOND));
    }

    @Test
    void aStrictResultHasItsValueOnlyIfThereAreNoErrors() {
        GraphQLError warning = GraphQLError.of("Doubtful.");

        assertThat(Result.success(1).strict().orThrow()).isEqualTo(1);
        assertThat(new Result.Success<>(1, List.of(warning)).strict()).isEqualTo(Result.failure(warning));
        assertThat(Result.failure(warning).strict()).isEqualTo(Result.failure(warning));
    }

    @Test
    void errorsAreHandedOverAsAFailureOfAnotherType() {
        GraphQLError warning = GraphQLError.of("Doubtful.");
        Result<Integer> doubtful = new Result.Success<>(1, List.of(warning));

        Result<String> handedOver = doubtful.asFailure();

        assertThat(doubtful.hasErrors()).isTrue();
        assertThat(handedOver).isEqualTo(Result.failure(warning));
        assertThat(Result.success(1).hasErrors()).isFalse();
        assertThatThrownBy(() -> Result.success(1).asFailure())
                .hasMessage("This result has no errors to make a failure of. Check hasErrors() first.");
    }
}
