package unitdesk.exchange.table;

import java.util.List;
import unitdesk.unit.Shown;

/**
 * Some rows that may or may not belong in a unit, which only the user can say.
 *
 * @param id the name by which a command answers
 * @param why what is said of them, after their numbers
 */
record RowDoubt(String id, List<Integer> rows, String why) {
    private static final String TAKE = "take";
    private static final String LEAVE = "leave";

    boolean isTaken(TableAnswers answers) {
        return TAKE.equals(answers.assumed().get(id));
    }

    boolean isLeft(TableAnswers answers) {
        return LEAVE.equals(answers.assumed().get(id));
    }

    String inWords(RowNames names) {
        return Shown.capitalized(names.some(rows)) + ": " + why;
    }

    Question question(RowNames names, String lead) {
        String them = rows.size() == 1 ? "it" : "them";
        return new Question(
                id,
                lead + inWords(names) + " Take " + them + "?",
                List.of(
                        new Question.Choice("No: leave " + them + " out", said -> said.assuming(id, LEAVE)),
                        new Question.Choice("Yes: take " + them, said -> said.assuming(id, TAKE))),
                "Say which with --assume " + id + "=" + TAKE + " or " + id + "=" + LEAVE + ".");
    }
}
