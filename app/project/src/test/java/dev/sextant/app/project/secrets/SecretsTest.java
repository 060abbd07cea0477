package dev.sextant.app.project.secrets;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.project.secrets.Secrets.Kept;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SecretsTest {
    private static final Secrets.Key KEY = new Secrets.Key("/shop", "staging", "token");
    private static final String ACCOUNT = "token in staging of /shop";
    private static final String LONG = "a" + "🙂".repeat(1_600);

    private final MemoryKeychain keychain = new MemoryKeychain();
    private final Secrets secrets = new Secrets(keychain);

    @BeforeEach
    void limitAsWindowsDoes() {
        keychain.longest = 1_280;
    }

    @Test
    void aLongValueIsSplitBetweenCharactersAndLeavesNoPartsBehind() {
        assertThat(secrets.put(KEY, LONG)).isEqualTo(Kept.IN_KEYCHAIN);
        assertThat(afterRestart()).contains(LONG);
        assertThat(keychain.entries.values()).hasSize(5).noneMatch(part -> Character.isLowSurrogate(part.charAt(0)));

        secrets.put(KEY, "b".repeat(1_281));
        assertThat(afterRestart()).contains("b".repeat(1_281));
        assertThat(keychain.entries).hasSize(3);

        secrets.put(KEY, "short");
        assertThat(keychain.entries).isEqualTo(Map.of(ACCOUNT, "short"));

        secrets.put(KEY, LONG);
        secrets.remove(KEY);
        assertThat(keychain.entries).isEmpty();
    }

    @Test
    void aLongEntryThatWasWrittenWholeStillReads() {
        keychain.entries.put(ACCOUNT, LONG);

        assertThat(afterRestart()).contains(LONG);
    }

    @Test
    void aValueThatLooksLikeTheEntryOfASplitOneComesBack() {
        secrets.put(KEY, "sextant-split:2:17");

        assertThat(afterRestart()).contains("sextant-split:2:17");
    }

    @Test
    void thePartsOfTwoValuesAreNoSecret() {
        secrets.put(KEY, LONG);
        keychain.entries.put("part 1 of " + ACCOUNT, "b".repeat(999));

        assertThat(afterRestart()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 4})
    void aWriteThatFailsAtAnyStepLeavesNoOlderValue(int writes) {
        secrets.put(KEY, "old");
        keychain.writesLeft = writes;

        assertThat(secrets.put(KEY, LONG)).isEqualTo(Kept.REFUSED);
        assertThat(secrets.get(KEY)).contains(LONG);
        assertThat(keychain.entries).isEmpty();
    }

    @Test
    void anOlderValueThatCannotBeDeletedIsReported() {
        secrets.put(KEY, "old");
        keychain.writesLeft = 0;
        keychain.deletes = false;

        assertThat(secrets.put(KEY, "new")).isEqualTo(Kept.REFUSED_WITH_OLD_VALUE);
        assertThat(secrets.where(KEY)).isEqualTo(Kept.REFUSED_WITH_OLD_VALUE);
    }

    @Test
    void aCopyOfASecretThatLastsUntilExitLeavesNoOlderValue() {
        var source = new Secrets.Key("/shop", "dev", "token");
        secrets.put(KEY, "old");
        secrets.hold(source, "new");

        secrets.copy(Map.of(KEY, source));

        assertThat(secrets.get(KEY)).contains("new");
        assertThat(afterRestart()).isEmpty();
    }

    private Optional<String> afterRestart() {
        return new Secrets(keychain).get(KEY);
    }
}
