package mipc.solving.plan;

import mipc.base.source.Message;

/** Every message about plans that are read back; docs/errors.md gives their causes. */
public enum PlanProblem implements Message {
    NO_PLAN("%s has no table of a variable"),
    NO_VALUES("%s gives the variables of this model no values"),
    NEEDS_MODEL("the table '%s' of %s has been edited; name the model and its data after the two plans"),
    OTHER_MEMBER("the model has no variable %s"),
    OTHER_TABLE("%s has the table '%s', which is of no variable of this model"),
    WITHOUT_KEY("a number here has no subscript, and is passed over"),
    MEMBER_CHANGED("%s is taken for the member %s, and others in its column likewise"),
    ROUTES_DIFFER(
            "the variables of this plan have been edited and give other routes, so its table of routes is passed over"),
    STOPS_REORDERED(
            "the stops of this route are taken in the order of their numbers, which is not that of their lines");

    private final String pattern;

    PlanProblem(String pattern) {
        this.pattern = pattern;
    }

    @Override
    public String pattern() {
        return pattern;
    }
}
