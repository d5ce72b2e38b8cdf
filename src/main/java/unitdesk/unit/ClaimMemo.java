package unitdesk.unit;

import java.util.List;
import java.util.Optional;

/**
 * What the user has said of a claim that no record holds.
 *
 * @param netIncurred the incurred loss that was said to be net of recoveries and fraud
 * @param confirmedAt the level at which the claim was confirmed to be unchanged
 * @param formerNumbers the numbers that it has had, oldest first
 */
@Internal
public record ClaimMemo(
        List<Offset> offsets,
        Optional<Dollars> netIncurred,
        Optional<ReportLevel> confirmedAt,
        List<String> formerNumbers) {
    public static final ClaimMemo NONE = new ClaimMemo(List.of(), Optional.empty(), Optional.empty(), List.of());

    public ClaimMemo {
        offsets = List.copyOf(offsets);
        formerNumbers = List.copyOf(formerNumbers);
    }

    public ClaimMemo withOffsets(List<Offset> changed) {
        return new ClaimMemo(changed, netIncurred, confirmedAt, formerNumbers);
    }
}
