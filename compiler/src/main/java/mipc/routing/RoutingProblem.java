package mipc.routing;

import mipc.base.source.Message;

/** Every message about instances, routes and cuts; docs/errors.md gives their causes. */
public enum RoutingProblem implements Message {
    UNKNOWN_MODEL("'%s' is neither a file nor a built-in formulation"),
    UNKNOWN_DATA("this is neither MathProg data nor an OR-Library, VRPLIB or CSV instance"),
    VALUE_COUNT("%s has %s values, but %s are needed"),
    MISSING_PART("the file has no %s"),
    UNSUPPORTED("%s '%s' is not supported"),
    CHANGES_PROBLEM("%s would change the problem; to drop it, pass --ignore %s"),
    IGNORED("%s is ignored"),
    GUESSED("%s"),
    BAD_LATITUDE("%s is no latitude; are the columns for latitude and longitude swapped?"),
    GUESSED_DEPOT("the file names no depot, so '%s' is taken for it, as %s"),
    MAY_BE_DEMANDS("the column '%s' may hold the demands; if it does, pass %s"),
    DEPOT_DEMAND("'%s' is the depot, so its demand of %s is dropped"),
    NOT_ESTABLISHED("mipc cannot establish that %s in this model, %s"),
    BAD_VERTEX("'%s' is no vertex of this instance"),
    DEPOT_COUNT("there are %s depots, and there must be one"),
    TOO_FEW_VERTICES("an instance needs a depot and at least one customer"),
    AMBIGUOUS_TABLE("cannot tell %s"),
    CHOOSE_INSTANCE("%s; choose one with --instance: %s"),
    NEEDS_Q("the capacity Q is missing; give it with -Q"),
    UNEQUAL_DEMANDS("the demands differ (%s and %s), and this model is for unit demands"),
    BAD_DEMAND("%s"),
    NOT_ROUTING("%s needs %s"),
    ONE_INSTANCE("give one instance file, not %s"),
    PARTIAL_FAMILY("'%s' has only the rows that were found violated, so this file is a relaxation"),
    BAD_WINDOW("the window of '%s' closes at %s, before it opens at %s"),
    UNREACHABLE("no vehicle can serve '%s': %s"),
    BEYOND_PRICING("cvrp-partition cannot honour %s, since it prices routes by the instance alone");

    private final String pattern;

    RoutingProblem(String pattern) {
        this.pattern = pattern;
    }

    @Override
    public String pattern() {
        return pattern;
    }
}
