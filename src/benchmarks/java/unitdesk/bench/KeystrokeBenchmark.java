package unitdesk.bench;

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
import unitdesk.Fixtures;
import unitdesk.check.Review;
import unitdesk.filing.Baseline;
import unitdesk.unit.Exposure;
import unitdesk.unit.Header;
import unitdesk.unit.Place;
import unitdesk.unit.ReportLevel;

/** From a keystroke to the new premium and findings, with 25 rows and 50 claims. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 8, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class KeystrokeBenchmark {
    private final Baseline baseline = Baseline.none(ReportLevel.FIRST);
    private Review review = Review.of(Fixtures.largeUnit(25, 50), Fixtures.REFERENCE);
    private int typed;

    @Benchmark
    public Review inAPayroll() {
        return type(Place.exposure(0, 0, Exposure.EXPOSURE), Integer.toString(800_000 + typed++ % 1000));
    }

    /** The worst case, since a change of the policy's dates has every claim checked again. */
    @Benchmark
    public Review inTheExpiration() {
        return type(Place.header(Header.EXPIRATION), "4/" + (1 + typed++ % 9) + "/24");
    }

    private Review type(Place place, String text) {
        review = review.after(
                review.unit().change(place, values -> values.withText(place.field(), text, Fixtures.PARSER)),
                baseline,
                Fixtures.REFERENCE);
        return review;
    }
}
