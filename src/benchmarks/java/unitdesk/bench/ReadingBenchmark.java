package unitdesk.bench;

import com.univocity.parsers.fixed.FixedWidthFields;
import com.univocity.parsers.fixed.FixedWidthParser;
import com.univocity.parsers.fixed.FixedWidthParserSettings;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import unitdesk.Fixtures;
import unitdesk.exchange.InputFile;
import unitdesk.filing.Filing;
import unitdesk.filing.ReadProblem;
import unitdesk.unit.Unit;
import unitdesk.wcstat.Layout;
import unitdesk.wcstat.RecordType;
import unitdesk.wcstat.Slot;
import unitdesk.wcstat.WcstatRecord;

/** Reading 100,000 units, beside uniVocity splitting the same records by the same layout. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 1)
@Measurement(iterations = 3)
@Fork(1)
public class ReadingBenchmark {
    private final Path file = Workloads.file(100_000);

    @Benchmark
    public void unitDesk(Blackhole sink) {
        InputFile.read(file, Fixtures.PARSER, new InputFile.Listener() {
            @Override
            public void unit(Unit unit) {
                throw new IllegalStateException("A WCSTAT file holds filings");
            }

            @Override
            public void filing(Filing filing) {
                sink.consume(filing);
            }

            @Override
            public void problem(ReadProblem problem) {
                throw new IllegalStateException(problem.message());
            }
        });
    }

    @Benchmark
    public void uniVocity(Blackhole sink) {
        FixedWidthParserSettings settings = new FixedWidthParserSettings(fields(RecordType.TRANSMITTAL));
        settings.getFormat().setLineSeparator("\r\n");
        for (RecordType type : EnumSet.range(RecordType.HEADER, RecordType.TOTALS)) {
            settings.addFormatForLookahead(
                    "?".repeat(WcstatRecord.blank(type).link().length()) + type.code(), fields(type));
        }
        FixedWidthParser parser = new FixedWidthParser(settings);
        parser.beginParsing(file.toFile(), StandardCharsets.ISO_8859_1);
        for (String[] record = parser.parseNext(); record != null; record = parser.parseNext()) {
            sink.consume(record);
        }
    }

    private static FixedWidthFields fields(RecordType type) {
        return new FixedWidthFields(
                Layout.slots(type).stream().mapToInt(Slot::width).toArray());
    }
}
