package mipc.pipeline.explain;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import mipc.base.system.Deadline;
import mipc.language.data.Data;
import mipc.language.ground.declared.Declarations;
import mipc.solving.conflict.Iis;
import mipc.solving.conflict.IisSearch;
import mipc.solving.elastic.PhaseOne;
import mipc.solving.verify.FarkasCertificate;
import org.jspecify.annotations.Nullable;

/**
 * An infeasible model, and the numbers that feed its conflict.
 *
 * @param data null if no conflict could be looked for
 * @param source the model's data; null if it is a file
 */
record Examination(
        Variation model,
        @Nullable ConflictData data,
        @Nullable Data source,
        List<Suspect> suspects) {
    private static final double TRACE_SECONDS = 3;

    /** Tracing is mostly quick, and its result is worth having even once the solver's time is up. */
    private static final double GRACE_SECONDS = 0.5;

    /** The model's {@code declarations} are null if it is a file. */
    static Examination of(Variation model, @Nullable Declarations declarations, IisSearch search, Deadline limit) {
        Iis iis = search.iis();
        if (iis == null) {
            return new Examination(model, null, null, List.of());
        }
        PhaseOne elastic = requireNonNull(search.phaseOne());
        Deadline deadline = Deadline.in(Math.min(TRACE_SECONDS, limit.remaining() + GRACE_SECONDS));
        ConflictData data = ConflictData.of(iis, elastic.values(), declarations, deadline);
        FarkasCertificate wider = elastic.certificate();
        boolean meetsMore = wider != null
                && iis.certificate() != null
                && Arrays.stream(wider.rows())
                                .filter(multiplier -> multiplier != 0)
                                .count()
                        > iis.members().rows().cardinality();
        ConflictData all = wider != null && meetsMore
                ? ConflictData.of(iis.matrix(), wider, elastic.values(), declarations, deadline)
                : null;
        Data source = declarations == null ? null : declarations.context().data();
        return new Examination(
                model, data, source, Suspects.of(iis.matrix(), data, deadline.hasPassed() ? null : all, source));
    }

    /** The suspects as they would be if the model had no other conflict. */
    List<Suspect> ofOneConflict() {
        return data == null ? List.of() : Suspects.of(model.matrix(), data, null, source);
    }
}
