package mipc.routing;

import mipc.source.Message;

/** Every message about instances, routes and cuts; docs/errors.md gives their causes. */
public enum RoutingProblem implements Message {
    /** See `mipc list`. */
    UNKNOWN_MODEL("'%s' is neither a file nor a built-in formulation"),
    /** The content fits none of the formats. */
    UNKNOWN_DATA("this is neither MathProg data nor an OR-Library, VRPLIB or CSV instance"),
    /** The file is cut short, or its stated size is wrong. */
    VALUE_COUNT("%s has %s values, but %s are needed"),
    /** A required keyword, section or column is missing, or the file is cut short. */
    MISSING_PART("the file has no %s"),
    /** The file states a problem type, a distance or a layout that mipc does not read. */
    UNSUPPORTED("%s '%s' is not supported"),
    /** Time windows, route lengths and fleet limits are no part of the unit-demand problem. */
    CHANGES_PROBLEM("%s would change the problem; to drop it, pass --ignore %s"),
    /** Warning. The field is unknown, or `--ignore` names it. */
    IGNORED("%s is ignored"),
    /** A section, a header, a route or `--depot` names a vertex that does not exist. */
    BAD_VERTEX("'%s' is no vertex of this instance"),
    /** Several vertices are marked as the depot, or none can be told to be it. `--depot` chooses one. */
    DEPOT_COUNT("there are %s depots, and there must be one"),
    /** The file has fewer than two vertices. */
    TOO_FEW_VERTICES("an instance needs a depot and at least one customer"),
    /** A CSV file can be read in two ways. Add a header, and leave the corner of a matrix empty. */
    AMBIGUOUS_TABLE("cannot tell %s"),
    /** The file joins several instances, or has none of that name. */
    CHOOSE_INSTANCE("%s; choose one with --instance: %s"),
    /** The instance states no capacity. */
    NEEDS_Q("the capacity Q is missing; give it with -Q"),
    /** Pass `--unit-demand` with `-Q` to drop the demands, or use a model that declares `demand`. */
    UNEQUAL_DEMANDS("the demands differ (%s and %s), and this model is for unit demands"),
    /** A demand is negative, the depot has one, or the capacity is below a demand. */
    BAD_DEMAND("%s"),
    /** The option or command works on routing models with an instance file and the named variables. */
    NOT_ROUTING("%s needs %s"),
    /** Only `study` takes several. */
    ONE_INSTANCE("give one instance file, not %s"),
    /** Warning. An integer solution of the file may hold invalid routes. Check it with `verify`. */
    PARTIAL_FAMILY("'%s' has only the rows that were found violated, so this file is a relaxation"),
    /** Warning. The bound is valid. Raise `--time-limit` to finish. */
    CUTS_STOPPED("the time limit stopped the search for cuts, so the bound %s may not be the best");

    private final String pattern;

    RoutingProblem(String pattern) {
        this.pattern = pattern;
    }

    @Override
    public String pattern() {
        return pattern;
    }
}
