package dev.sextant.benchmarks.window;

import dev.sextant.app.desktop.platform.editor.EditorPopup;
import dev.sextant.benchmarks.inputs.Inputs;
import dev.sextant.benchmarks.inputs.Server;
import dev.sextant.benchmarks.report.Report;
import dev.sextant.benchmarks.report.Samples;
import dev.sextant.benchmarks.report.Target;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.stream.IntStream;
import javafx.scene.Scene;
import javafx.scene.control.CheckBox;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.CodeArea;

/** Typing in the middle of a 1,000-line operation on GitHub's schema, with the builder open. */
public final class Typing {
    private static final String TYPED = "\nforkCount\nhomepageUrl\nisArchived\ncreatedAt\ndiskUsage";
    private static final String AFTER = "name: \"project-10\") {\n    id";
    private static final int KEY_MILLIS = 100;
    private static final int ROUNDS = 4;
    private static final int DELAYS = 30;

    private final String operation = Inputs.operation(1_000);
    private final long uiThread = Driver.ask(() -> Thread.currentThread().getId());
    private final Driver driver;
    private final CodeArea editor;
    private final Samples pauses = new Samples();

    private Typing(Driver driver) {
        this.driver = driver;
        editor = Driver.ask(driver::editor);
    }

    /** Measures, and adds a table to the report. */
    public static void measure(Report report) throws IOException, InterruptedException {
        try (Server server = new Server();
                Driver driver = new Driver(server.url())) {
            Typing typing = new Typing(driver);
            report.table("Typing, 95th percentile", "Sextant", "Bare RichTextFX");
            typing.keystrokes(report);
            report.state("UI thread's time when the typing pauses, median", "ms", typing.pauses.median());
            report.below(
                    "From a key to fresh diagnostics",
                    "ms",
                    typing.diagnostics().percentile(95),
                    100);
            report.below(
                    "From a key to the completion list",
                    "ms",
                    typing.completion().percentile(95),
                    100);
            report.below(
                    "From a builder click to the text", "ms", typing.clicks().percentile(95), 100);
        }
    }

    /** The two areas take turns, after a round each that is not counted. */
    private void keystrokes(Report report) throws InterruptedException {
        Samples ours = new Samples();
        Samples theirs = new Samples();
        for (int round = 0; round <= ROUNDS; round++) {
            type(editor, round == 0 ? new Samples() : ours);
            pauses.add(busyMillis(() -> {}, 10 * KEY_MILLIS));
            Stage bare = Driver.ask(this::bareWindow);
            type(
                    Driver.ask(() -> (CodeArea) bare.getScene().lookup(".code-area")),
                    round == 0 ? new Samples() : theirs);
            Driver.perform(bare::close);
        }
        report.compare(
                "UI thread's time for a keystroke (medians %s and %s)"
                        .formatted(Report.amount(ours.median(), "ms"), Report.amount(theirs.median(), "ms")),
                "ms",
                ours.percentile(95),
                theirs.percentile(95),
                Target.atMost(1.5));
    }

    /** All that the UI thread does until the next key counts: the edit, the frames, and what the analysis brings. */
    private void type(CodeArea area, Samples samples) throws InterruptedException {
        reset(area);
        for (int i = 0; i < TYPED.length(); i++) {
            char typed = TYPED.charAt(i);
            samples.add(busyMillis(() -> strike(area, typed), KEY_MILLIS));
        }
        if (!Driver.ask(area::getText).replace(" ", "").contains(TYPED)) {
            throw new IllegalStateException("The keys did not arrive.");
        }
    }

    /** The processor time of the UI thread for an action and the wait after it. */
    private double busyMillis(Runnable action, int waitMillis) throws InterruptedException {
        long before = ManagementFactory.getThreadMXBean().getThreadCpuTime(uiThread);
        Driver.perform(action);
        Thread.sleep(waitMillis);
        return (ManagementFactory.getThreadMXBean().getThreadCpuTime(uiThread) - before) / 1e6;
    }

    private Samples diagnostics() throws InterruptedException {
        reset(editor);
        Samples delays = new Samples();
        for (int i = 0; i < DELAYS; i++) {
            delays.add(driver.time(() -> strike(editor, 'q'), this::isUnderlined));
            Thread.sleep(KEY_MILLIS);
            delays.add(driver.time(() -> Driver.strike(editor, KeyCode.BACK_SPACE, "", false), () -> !isUnderlined()));
            Thread.sleep(KEY_MILLIS);
        }
        return delays;
    }

    private Samples completion() throws InterruptedException {
        reset(editor);
        Samples delays = new Samples();
        for (int i = 0; i < DELAYS; i++) {
            Driver.perform(() -> strike(editor, ' '));
            Thread.sleep(KEY_MILLIS);
            if (Driver.ask(this::isCompleting)) {
                throw new IllegalStateException("The list is open before it is asked for.");
            }
            char letter = "acdfilmprs".charAt(i % 10);
            delays.add(driver.time(() -> strike(editor, letter), this::isCompleting));
            Thread.sleep(KEY_MILLIS);
            Driver.perform(() -> editor.deleteText(editor.getCaretPosition() - 2, editor.getCaretPosition()));
        }
        return delays;
    }

    private Samples clicks() throws InterruptedException {
        reset(editor);
        Samples delays = new Samples();
        for (int i = 0; i < DELAYS; i++) {
            int length = Driver.ask(editor::getLength);
            delays.add(driver.time(() -> tickOf("isArchived").fire(), () -> editor.getLength() != length));
            Thread.sleep(3 * KEY_MILLIS);
        }
        return delays;
    }

    private void reset(CodeArea area) throws InterruptedException {
        Driver.perform(() -> area.replaceText(operation));
        Thread.sleep(500);
        Driver.perform(() -> {
            area.moveTo(operation.indexOf(AFTER) + AFTER.length());
            area.showParagraphAtCenter(area.getCurrentParagraph());
            area.requestFocus();
        });
        Thread.sleep(1_000);
    }

    private Stage bareWindow() {
        Stage stage = new Stage();
        CodeArea area = new CodeArea();
        area.setStyle("-fx-font-family: 'JetBrains Mono'; -fx-font-size: 13px;");
        stage.setScene(new Scene(new VirtualizedScrollPane<>(area), editor.getWidth(), editor.getHeight()));
        stage.show();
        return stage;
    }

    private boolean isUnderlined() {
        return editor.getStyleOfChar(editor.getCaretPosition() - 2).contains("squiggle-error");
    }

    private boolean isCompleting() {
        return driver.scene().lookup("#completions") instanceof EditorPopup card && card.isShowing();
    }

    /** The list keeps cells that it no longer shows, and their ticks do nothing. */
    private CheckBox tickOf(String field) {
        VirtualFlow<?> rows = (VirtualFlow<?>) driver.scene().lookup("#builder").lookup(".virtual-flow");
        return IntStream.rangeClosed(
                        rows.getFirstVisibleCell().getIndex(),
                        rows.getLastVisibleCell().getIndex())
                .mapToObj(index -> rows.getVisibleCell(index).lookup(".check-box"))
                .filter(tick -> field.equals(tick.getAccessibleText()))
                .map(CheckBox.class::cast)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("The builder does not show " + field + "."));
    }

    private static void strike(CodeArea area, char typed) {
        KeyCode key = typed == '\n'
                ? KeyCode.ENTER
                : typed == ' ' ? KeyCode.SPACE : KeyCode.valueOf(String.valueOf(Character.toUpperCase(typed)));
        Driver.strike(area, key, typed == '\n' ? "\r" : String.valueOf(typed), false);
    }
}
