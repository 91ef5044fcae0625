package mipc.routing.master;

import mipc.routing.labels.SearchBudget;

/**
 * When a search changes its method. None of these changes its result.
 *
 * @param neighbours how many customers each remembers at first, itself among them
 * @param mostListed the most labels of a listing, and so the most routes
 * @param fewRoutes a solver gets the listed routes once they are so few, or once cuts stall and they are three times as many. On more
 *     of them, branching is quicker
 * @param hardWork beyond this work for an exact search, no subset rows are added. At ten times as much, the last ones go again
 * @param stallRounds after so many rounds of cuts that gained little, it branches
 */
public record SearchLimits(int neighbours, int mostListed, int fewRoutes, long hardWork, int stallRounds) {

    public static final SearchLimits USUAL =
            new SearchLimits(8, Math.min(1_000_000, SearchBudget.MOST_LABELS / 2), 200, 400_000_000, 3);
}
