package dev.sextant.benchmarks.window;

import dev.sextant.benchmarks.inputs.Inputs;
import dev.sextant.benchmarks.inputs.Server;
import dev.sextant.benchmarks.report.Heap;
import dev.sextant.benchmarks.report.Report;
import dev.sextant.benchmarks.report.Target;
import java.io.IOException;
import java.util.Locale;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;

/** The heap before and after work that should leave nothing behind. Each is first done on a small scale, to load its classes. */
public final class Leaks {
    private static final Target NEAR = Target.atMost(1.1);

    private final Driver driver;

    private Leaks(Driver driver) {
        this.driver = driver;
    }

    /** Measures, and adds a table to the report. */
    public static void measure(Report report) throws IOException, InterruptedException {
        try (Server server = new Server(1_000);
                Driver driver = new Driver(server.url())) {
            Leaks leaks = new Leaks(driver);
            report.table("Heap in use", "After", "Before");
            leaks.open(3);
            leaks.close(3);
            double before = Heap.megabytes();
            leaks.open(200);
            report.state("200 tabs open, each with a result", "MB", Heap.megabytes());
            leaks.close(200);
            report.compare("The 200 tabs closed", "MB", Heap.megabytes(), before, NEAR);

            leaks.subscribe(5_000);
            leaks.closeTab();
            before = Heap.megabytes();
            leaks.subscribe(1_000_000);
            report.state("A million events, their tab still open", "MB", Heap.megabytes());
            leaks.closeTab();
            report.compare("A million events, their tab closed", "MB", Heap.megabytes(), before, NEAR);
        }
    }

    private void open(int count) {
        for (int tab = 0; tab < count; tab++) {
            run("# rows1000\n" + Inputs.operation(100).replace("$owner: String!", "$owner: String! = \"o\""));
            driver.await(() -> text("#resultStatus").startsWith("200"));
        }
    }

    private void close(int count) throws InterruptedException {
        for (int tab = 0; tab < count; tab++) {
            closeTab();
        }
    }

    private void subscribe(int events) {
        run("subscription { events" + events + " }");
        String all = String.format(Locale.ROOT, "%,d events", events);
        driver.await(() -> text("#resultFigures").contains(all));
    }

    private void run(String operation) {
        driver.shortcut(KeyCode.T);
        driver.time(() -> driver.editor().replaceText(operation), () -> true);
        driver.shortcut(KeyCode.ENTER);
    }

    /** An empty tab closes without a question. */
    private void closeTab() throws InterruptedException {
        driver.time(() -> driver.editor().clear(), () -> true);
        driver.shortcut(KeyCode.W);
        Thread.sleep(20);
    }

    private String text(String selector) {
        return driver.scene().lookup(selector) instanceof Labeled label && label.isVisible()
                ? String.valueOf(label.getText())
                : "";
    }
}
