package dev.sextant.app.testing;

import dev.sextant.client.json.Json;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;

/** A result as text, as JSON and as JUnit XML. */
public final class TestReports {
    private static final int LONGEST_VALUE = 2_000;

    /** What XML 1.0 cannot hold, however it is escaped. */
    private static final Pattern NOT_XML =
            Pattern.compile("[^\\t\\n\\r\\x20-\\uD7FF\\uE000-\\uFFFD\\x{10000}-\\x{10FFFF}]");

    private TestReports() {}

    /** The lines of a failure. The first starts with its place, so that editors and CI logs link to it. */
    public static String describe(TestResult result, TestResult.StepFailure failure) {
        Mismatch mismatch = failure.mismatch();
        if (failure.step() == 0) {
            return mismatch.message();
        }
        return result.file() + ":" + failure.line() + ": step " + failure.step() + " (" + failure.stepName() + "): "
                + (mismatch.path().isEmpty() ? "" : mismatch.path() + ": ") + mismatch.message()
                + mismatch.expected()
                        .map(json -> "\n  expected: " + shortened(json))
                        .orElse("")
                + mismatch.actual()
                        .map(json -> "\n  actual:   " + shortened(json))
                        .orElse("");
    }

    public static Map<String, @Nullable Object> toMap(TestResult result) {
        Map<String, @Nullable Object> map = new LinkedHashMap<>();
        map.put("file", result.file());
        map.put("row", result.row().isPresent() ? result.row().getAsLong() : null);
        map.put("status", result.verdict().name().toLowerCase(Locale.ROOT));
        map.put("ms", result.elapsed().toMillis());
        map.put("failures", result.failures().stream().map(TestReports::toMap).toList());
        return map;
    }

    /** A {@code testsuite} for each file, and a {@code testcase} for each row. */
    public static void writeJUnit(List<TestResult> results, OutputStream out) throws IOException {
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out, "UTF-8");
            xml.writeStartDocument("UTF-8", "1.0");
            xml.writeCharacters("\n");
            xml.writeStartElement("testsuites");
            writeCounts(xml, "sextant", results);
            for (List<TestResult> ofFile : results.stream()
                    .collect(Collectors.groupingBy(TestResult::file, LinkedHashMap::new, Collectors.toList()))
                    .values()) {
                xml.writeCharacters("\n  ");
                xml.writeStartElement("testsuite");
                writeCounts(xml, ofFile.get(0).file(), ofFile);
                xml.writeAttribute("skipped", "0");
                for (TestResult result : ofFile) {
                    writeCase(xml, result);
                }
                xml.writeCharacters("\n  ");
                xml.writeEndElement();
            }
            xml.writeCharacters("\n");
            xml.writeEndElement();
            xml.writeCharacters("\n");
            xml.flush();
        } catch (XMLStreamException e) {
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
        }
    }

    private static Map<String, @Nullable Object> toMap(TestResult.StepFailure failure) {
        Mismatch mismatch = failure.mismatch();
        Map<String, @Nullable Object> map = new LinkedHashMap<>();
        map.put("step", failure.step() == 0 ? null : failure.step());
        map.put("path", mismatch.path().isEmpty() ? null : mismatch.path());
        map.put("expected", mismatch.expected().map(Json::parse).orElse(null));
        map.put("actual", mismatch.actual().map(Json::parse).orElse(null));
        map.put("message", mismatch.message());
        map.put("line", failure.line() == 0 ? null : failure.line());
        return map;
    }

    private static void writeCounts(XMLStreamWriter xml, String name, List<TestResult> results)
            throws XMLStreamException {
        xml.writeAttribute("name", legal(name));
        xml.writeAttribute("tests", Integer.toString(results.size()));
        xml.writeAttribute(
                "failures",
                Long.toString(results.stream()
                        .filter(result -> result.verdict() == TestResult.Verdict.FAILED)
                        .count()));
        xml.writeAttribute(
                "errors",
                Long.toString(results.stream()
                        .filter(result -> result.verdict() == TestResult.Verdict.ERROR)
                        .count()));
        xml.writeAttribute(
                "time", seconds(results.stream().map(TestResult::elapsed).reduce(Duration.ZERO, Duration::plus)));
    }

    private static void writeCase(XMLStreamWriter xml, TestResult result) throws XMLStreamException {
        xml.writeCharacters("\n    ");
        xml.writeStartElement("testcase");
        xml.writeAttribute(
                "name", legal(result.row().isPresent() ? "row " + result.row().getAsLong() : result.file()));
        xml.writeAttribute("classname", legal(result.file()));
        xml.writeAttribute("time", seconds(result.elapsed()));
        if (!result.failures().isEmpty()) {
            String all = legal(result.failures().stream()
                    .map(failure -> describe(result, failure))
                    .collect(Collectors.joining("\n")));
            xml.writeStartElement(result.verdict() == TestResult.Verdict.FAILED ? "failure" : "error");
            xml.writeAttribute("message", all.lines().findFirst().orElse(""));
            xml.writeAttribute("type", result.verdict() == TestResult.Verdict.FAILED ? "expectation" : "run");
            xml.writeCharacters(all);
            xml.writeEndElement();
        }
        xml.writeEndElement();
    }

    private static String seconds(Duration time) {
        return BigDecimal.valueOf(time.toMillis(), 3).toPlainString();
    }

    private static String legal(String text) {
        return NOT_XML.matcher(text).replaceAll("\uFFFD");
    }

    private static String shortened(String json) {
        return json.length() > LONGEST_VALUE ? json.substring(0, LONGEST_VALUE) + "…" : json;
    }
}
