/**
 * Computational studies: many runs, each in a process of its own, whose results are stored and reported.
 *
 * <p>In: models, instances, capacities and a folder.
 *
 * <p>Out: a stored result for each run, tables and a page.
 *
 * <p>Read {@link mipc.tools.study.StudyPlan} first, then {@link mipc.tools.study.StudyRunner}.
 */
@NullMarked
package mipc.tools.study;

import org.jspecify.annotations.NullMarked;
