package dev.sextant.app.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.project.environments.PlaceholderSources;
import dev.sextant.app.project.secrets.Keychain;
import dev.sextant.app.project.secrets.Secrets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

@DisabledOnOs(OS.WINDOWS)
@Timeout(60)
class ExternalCommandsTest {
    private final PlaceholderSources sources = PlaceholderSources.ofUser(new Secrets(Keychain.NONE), Map.of());

    @Test
    void requestsThatNeedOneProgramAtOnceAskOnceAndShareItsOutput() throws Exception {
        AtomicInteger questions = new AtomicInteger();
        CountDownLatch answered = new CountDownLatch(1);
        ExternalCommands commands = new ExternalCommands((commandLine, folder) -> {
            questions.incrementAndGet();
            answered.await();
        });

        FutureTask<String> first = untilItWaits(commands);
        FutureTask<String> second = untilItWaits(commands);
        answered.countDown();

        assertThat(second.get()).isEqualTo(first.get());
        assertThat(questions).hasValue(1);
    }

    private FutureTask<String> untilItWaits(ExternalCommands commands) throws InterruptedException {
        FutureTask<String> output = new FutureTask<>(() -> commands.of(List.of("sh", "-c", "echo $$"), sources));
        Thread thread = new Thread(output);
        thread.start();
        while (thread.isAlive() && thread.getState() != Thread.State.WAITING) {
            Thread.sleep(5);
        }
        return output;
    }
}
