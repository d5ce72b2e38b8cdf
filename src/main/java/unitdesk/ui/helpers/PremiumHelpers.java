package unitdesk.ui.helpers;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.control.Label;
import unitdesk.premium.LongshoreRate;
import unitdesk.premium.PerCapitaExposure;
import unitdesk.premium.PeriodSplit;
import unitdesk.premium.Row;
import unitdesk.premium.RowKind;
import unitdesk.premium.RowPremium;
import unitdesk.premium.ShortRateCancellation;
import unitdesk.premium.Working;
import unitdesk.reference.CodeTables;
import unitdesk.ui.desk.Desk;
import unitdesk.ui.desk.FormModel;
import unitdesk.ui.parts.LiveSheet;
import unitdesk.ui.parts.Nodes;
import unitdesk.ui.parts.Sheet;
import unitdesk.unit.Exposure;
import unitdesk.unit.Field;
import unitdesk.unit.Form;
import unitdesk.unit.Header;
import unitdesk.unit.Kinds;
import unitdesk.unit.Place;
import unitdesk.unit.Unit;
import unitdesk.unit.Values;

/** The sheets of the premium helpers. Each shows its steps as the user types, and applies them as one undoable change. */
public record PremiumHelpers(Desk desk) {
    private static final String GROUP = "Inputs";
    private static final String LONGSHORE_FACTOR = "longshore-factor";

    private static final class Cancellation {
        private static final Form.Builder FIELDS = new Form.Builder();
        static final Field<LocalDate> DAY =
                FIELDS.required(GROUP, "cancelled", "Cancelled on", Kinds.DATE, "The day that the policy ended.");
        static final Form FORM = FIELDS.build();
    }

    private static final class PerCapita {
        private static final Form.Builder FIELDS = new Form.Builder();
        static final Field<Integer> PERSONS = FIELDS.required(
                GROUP, "persons", "Persons", Kinds.WHOLE_NUMBER, "How many were covered for this time.");
        static final Field<LocalDate> FROM =
                FIELDS.required(GROUP, "from", "Covered from", Kinds.DATE, "The first day of their coverage.");
        static final Field<LocalDate> TO = FIELDS.required(GROUP, "to", "Until", Kinds.DATE, "The day that it ended.");
        static final Form FORM = FIELDS.build();
    }

    private static final class Longshore {
        private static final Form.Builder FIELDS = new Form.Builder();
        static final Field<BigDecimal> FACTOR = FIELDS.required(
                GROUP,
                "longshoreFactor",
                "USL&HW factor",
                Kinds.FACTOR,
                "The carrier's factor, such as 1.730. It is remembered.");
        static final Field<BigDecimal> PAYROLL = FIELDS.required(
                GROUP,
                "payroll",
                "Payroll under the act",
                Kinds.QUANTITY,
                "The part of this row's payroll that the act covers.");
        static final Field<BigDecimal> RATE = FIELDS.required(
                GROUP, "stateRate", "State-act rate", Kinds.FACTOR, "The class's rate without the act.");
        static final Form FORM = FIELDS.build();
    }

    private static final class Split {
        private static final Form.Builder FIELDS = new Form.Builder();
        static final Field<LocalDate> DAY = FIELDS.required(
                GROUP, "day", "Split on", Kinds.DATE, "The day that the new mod or merit rating takes effect.");
        static final Field<BigDecimal> MOD = FIELDS.optional(
                GROUP,
                "newMod",
                "Mod from then on",
                Kinds.FACTOR,
                "Leave it empty if the risk is then not rated, or merit rated.");
        static final Form FORM = FIELDS.build();
    }

    /** The name of the helper that a row has, if it has one. */
    public static Optional<String> titleFor(Row row) {
        if (row.kind() == RowKind.SHORT_RATE) {
            return Optional.of("Short-rate steps");
        }
        if (!row.isClass() || row.federal() || row.kind() == RowKind.POPULATION) {
            return Optional.empty();
        }
        return Optional.of(row.kind() == RowKind.COUNTED ? "Pro-rate per capita" : "USL&HW rate");
    }

    /** The helper sheet of a row. The caller must know that the row has one. */
    public Sheet forRow(int period, Row row) {
        Place place = Place.exposure(period, row.index(), Exposure.EXPOSURE);
        return row.kind() == RowKind.SHORT_RATE
                ? shortRate()
                : row.kind() == RowKind.COUNTED ? perCapita(place) : longshore(place, row);
    }

    public Sheet shortRate() {
        Values start = Cancellation.FORM.blank();
        return sheet(
                "Short-rate steps",
                header().is(Header.CANCELLED, true)
                        ? start.withEntry(Cancellation.DAY, header().entry(Header.EXPIRATION))
                        : start,
                values -> ShortRateCancellation.of(unit(), values.require(Cancellation.DAY), tables()),
                values -> {});
    }

    public Sheet split() {
        return sheet(
                "Split at a date",
                Split.FORM.blank(),
                values -> PeriodSplit.at(unit(), values.require(Split.DAY), values.get(Split.MOD), tables()),
                values -> {});
    }

    private Sheet perCapita(Place place) {
        return sheet(
                "Pro-rate per capita",
                PerCapita.FORM
                        .blank()
                        .withEntry(PerCapita.FROM, header().entry(Header.EFFECTIVE))
                        .withEntry(PerCapita.TO, header().entry(Header.EXPIRATION)),
                values -> PerCapitaExposure.of(
                        place,
                        BigDecimal.valueOf(values.require(PerCapita.PERSONS)),
                        values.require(PerCapita.FROM),
                        values.require(PerCapita.TO)),
                values -> {});
    }

    private Sheet longshore(Place place, Row row) {
        // A row that is already under the act has the raised rate, which must not be raised again.
        Optional<Exposure> stateAct = desk.editor().current().worksheet().periods().get(place.period()).rows().stream()
                .map(RowPremium::row)
                .filter(other -> row.isFederalExposure()
                        ? other.code().equals(row.code()) && !other.isFederalExposure()
                        : other.equals(row))
                .map(Row::keyed)
                .findFirst();
        return sheet(
                "USL&HW rate",
                Longshore.FORM
                        .blank()
                        .withText(
                                Longshore.FACTOR,
                                desk.settings().text(LONGSHORE_FACTOR).orElse(""),
                                desk.settings().parser())
                        .withEntry(Longshore.PAYROLL, row.keyed().entry(Exposure.EXPOSURE))
                        .withEntry(
                                Longshore.RATE, stateAct.orElse(Exposure.BLANK).entry(Exposure.RATE)),
                values -> LongshoreRate.of(
                        unit(),
                        place,
                        values.require(Longshore.RATE),
                        values.require(Longshore.FACTOR),
                        values.require(Longshore.PAYROLL),
                        desk.settings()
                                .reference()
                                .carrier()
                                .rateDecimals(unit().header(), unit().periods().get(place.period()))),
                values -> desk.settings()
                        .setText(
                                LONGSHORE_FACTOR,
                                values.require(Longshore.FACTOR).toPlainString()));
    }

    private Sheet sheet(String title, Values start, Function<Values, Working> work, Consumer<Values> remember) {
        FormModel model = new FormModel(start, desk.settings().parser());
        Label steps = Nodes.paragraph("");
        steps.setId("steps");
        return new LiveSheet<>(
                        model, work, working -> steps.setText(String.join("\n", working.steps())), steps::setText)
                .sheet(title, "Apply", List.of(), steps, working -> {
                    remember.accept(model.values());
                    desk.editor().edit(title, working.change());
                    desk.noticeWithUndo("Applied.");
                });
    }

    private Unit unit() {
        return desk.editor().current().unit();
    }

    private Header header() {
        return unit().header();
    }

    private CodeTables tables() {
        return desk.settings().reference().tables();
    }
}
