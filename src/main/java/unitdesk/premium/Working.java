package unitdesk.premium;

import java.util.List;
import java.util.function.UnaryOperator;
import unitdesk.unit.Unit;

/** A helper's steps, and the change to the unit that they come to. */
public record Working(List<String> steps, UnaryOperator<Unit> change) {}
