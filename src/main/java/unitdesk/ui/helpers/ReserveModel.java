package unitdesk.ui.helpers;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import unitdesk.reference.Reference;
import unitdesk.reserve.ClaimReserve;
import unitdesk.reserve.Factors;
import unitdesk.reserve.Valuation;
import unitdesk.ui.desk.Action;
import unitdesk.ui.desk.FieldModel;
import unitdesk.ui.desk.Remark;
import unitdesk.ui.desk.Signal;
import unitdesk.unit.Beneficiary;
import unitdesk.unit.Code;
import unitdesk.unit.CodeLists;
import unitdesk.unit.Field;
import unitdesk.unit.Form;
import unitdesk.unit.Member;
import unitdesk.unit.Reserve;
import unitdesk.unit.Shown;
import unitdesk.unit.State;
import unitdesk.unit.Values;

/** A reserve worksheet while it is being keyed, worked out again on each keystroke. */
final class ReserveModel {
    private final Reference reference;
    private final boolean editable;
    private final Signal<ReserveModel> changed = new Signal<>();
    private final Set<List<Object>> visited = new HashSet<>();
    private Reserve keyed;
    private Valuation valuation;

    ReserveModel(Reserve start, Reference reference, boolean editable) {
        this.editable = editable;
        this.reference = reference;
        this.keyed = start;
        this.valuation = Valuation.of(reserve(), reference);
    }

    /** The inputs with the factors that are remembered. */
    Reserve reserve() {
        return Factors.filledIn(keyed, reference.carrier());
    }

    Reserve keyed() {
        return keyed;
    }

    Valuation valuation() {
        return valuation;
    }

    Signal<ReserveModel> changed() {
        return changed;
    }

    boolean is(Reserve.Method method) {
        return keyed.is(Reserve.METHOD, method);
    }

    /** The lines to show of a list: its rows, and a blank one to type on. A disabled worker is alone, but for a USL&amp;HW survivor. */
    int lines(Form form) {
        int rows = rows(form).size();
        return form == Beneficiary.FORM && is(Reserve.Method.PERMANENT_TOTAL)
                ? Math.max(keyed.maySurviveTheWorker() && rows > 0 ? 2 : 1, rows)
                : rows + 1;
    }

    void remove(Form form, int row) {
        List<Values> rows = new ArrayList<>(rows(form));
        if (editable && row < rows.size()) {
            rows.remove(row);
            visited.clear();
            setRows(form, rows);
        }
    }

    FieldModel field(Form form, int row, Field<?> field) {
        return new Cell(form, row, field);
    }

    /** Whether a field means anything for the kind of worksheet, the state and the person. */
    boolean applies(Form form, int row, Field<?> field) {
        if (form == Reserve.FORM) {
            boolean ofADeath = field == Reserve.DEATH_DATE || field == Reserve.FUNERAL;
            return (!ofADeath || is(Reserve.Method.DEATH))
                    && (field != Reserve.OTHER_INDEMNITY || is(Reserve.Method.SCHEDULED));
        }
        Values values = values(form, row);
        if (field == Beneficiary.FACTOR || field == Beneficiary.REMARRIAGE_FACTOR) {
            return values.has(field) || Factors.needs(keyed, new Beneficiary(values), field);
        }
        if (field == Beneficiary.SEX) {
            return values.has(field)
                    || (values.get(Beneficiary.RELATION).isPresent()
                            && !keyed.endsAtAdulthood(new Beneficiary(values)));
        }
        return field == form.fields().get(0)
                || values.has(field)
                || (!values.isBlank() && (field != Member.PERCENT || keyed.is(Reserve.STATE, State.DE)));
    }

    /** Whether Enter should stop at a field: it is still wanted, or begins a new row. */
    boolean isWanted(Form form, int row, Field<?> field) {
        return applies(form, row, field)
                && !values(form, row).has(field)
                && (field.isRequired()
                        || valuation.faults().stream().anyMatch(fault -> fault.row() == row && fault.field() == field));
    }

    private List<Values> rows(Form form) {
        return form == Beneficiary.FORM
                ? keyed.beneficiaries().stream().map(Beneficiary::values).toList()
                : keyed.members().stream().map(Member::values).toList();
    }

    private Values values(Form form, int row) {
        return form == Reserve.FORM
                ? keyed.values()
                : row < rows(form).size() ? rows(form).get(row) : form.blank();
    }

    private void setValues(Form form, int row, Values values) {
        if (form == Reserve.FORM) {
            set(keyed.with(values));
            return;
        }
        List<Values> rows = new ArrayList<>(rows(form));
        if (row >= rows.size()) {
            rows.add(values);
        } else {
            rows.set(row, values);
        }
        while (!rows.isEmpty() && rows.get(rows.size() - 1).isBlank()) {
            rows.remove(rows.size() - 1);
        }
        setRows(form, rows);
    }

    private void setRows(Form form, List<Values> rows) {
        set(
                form == Beneficiary.FORM
                        ? keyed.withBeneficiaries(
                                rows.stream().map(Beneficiary::new).toList())
                        : keyed.withMembers(rows.stream().map(Member::new).toList()));
    }

    private void set(Reserve next) {
        keyed = next;
        valuation = Valuation.of(reserve(), reference);
        changed.send(this);
    }

    private final class Cell implements FieldModel {
        private final Form form;
        private final int row;
        private final Field<?> field;
        private Values onEntering;

        Cell(Form form, int row, Field<?> field) {
            this.form = form;
            this.row = row;
            this.field = field;
            this.onEntering = form.blank();
        }

        @Override
        public Field<?> field() {
            return field;
        }

        @Override
        public Values values() {
            return ReserveModel.this.values(form, row);
        }

        @Override
        public CodeLists lists() {
            return reference.tables();
        }

        @Override
        public boolean isEditable() {
            return editable && applies(form, row, field);
        }

        @Override
        public List<Code> choices() {
            return FieldModel.super.choices().stream()
                    .filter(code -> keyed.get(Reserve.STATE)
                            .map(code.states()::contains)
                            .orElse(true))
                    .toList();
        }

        @Override
        public String placeholder() {
            if (!applies(form, row, field)) {
                return "";
            }
            if (field == Reserve.DEATH_DATE || field == Reserve.FUNERAL) {
                return keyed.deathDate()
                        .map(day -> field == Reserve.FUNERAL
                                ? ClaimReserve.usualFuneral(
                                                keyed.get(Reserve.STATE).orElse(State.PA), day, reference.tables())
                                        .toString()
                                : Shown.date(day))
                        .orElse("");
            }
            if (form == Beneficiary.FORM && row < keyed.beneficiaries().size()) {
                Beneficiary person = reserve().beneficiaries().get(row);
                return field == Beneficiary.UNTIL
                        ? (keyed.endsAtAdulthood(person) ? "age 18" : "life")
                        : person.shown(field, lists());
            }
            return field == Reserve.WEEKLY_BENEFIT
                    ? "by the statute"
                    : row >= 0 && field.isRequired() && editable ? "Add…" : FieldModel.super.placeholder();
        }

        /** A field that is only waiting for its value gets a hint, such as where to look a factor up, and no alarm. */
        @Override
        public List<Remark> remarks() {
            boolean seen = values().has(field) || visited.contains(List.of(row, field));
            return valuation.faults().stream()
                    .filter(fault -> fault.row() == row && fault.field() == field && (seen || !field.isRequired()))
                    .map(fault -> new Remark(
                            values().has(field) || field.isRequired() ? Remark.Tone.ERROR : Remark.Tone.HINT,
                            fault.message(),
                            !editable
                                    ? List.of()
                                    : fault
                                            .suggestion()
                                            .map(text -> new Action("Use " + text, () -> type(text)))
                                            .stream()
                                            .toList()))
                    .toList();
        }

        @Override
        public void enter() {
            onEntering = values();
        }

        @Override
        public void type(String text) {
            setValues(form, row, values().withText(field, text, reference.parser()));
        }

        @Override
        public void restore() {
            setValues(form, row, values().withEntryOf(onEntering, field));
        }

        @Override
        public void leave() {
            visited.add(List.of(row, field));
            if (editable) {
                setValues(form, row, values().settled(field));
            }
        }
    }
}
