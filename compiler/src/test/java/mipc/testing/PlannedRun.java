package mipc.testing;

import mipc.base.source.Failure;
import mipc.base.support.Monitor;
import mipc.base.system.FileLedger;
import mipc.formats.emit.Format;
import mipc.language.ground.context.GroundingOptions;
import mipc.language.ground.context.Planning;
import mipc.language.ground.context.Profile;
import mipc.language.ir.Model;
import mipc.matrix.Matrix;

/**
 * All that a model gives under one way of planning, and the steps that its loops tried.
 *
 * @param result what it printed and its LP file, which shows the order of terms; or its error
 */
public record PlannedRun(String result, boolean failed, long steps) {
    public static PlannedRun of(String text, Planning planning) {
        Model model = Models.parse(text);
        Profile profile = new Profile(model);
        StringBuilder result = new StringBuilder();
        boolean failed = false;
        try {
            GroundingOptions options = GroundingOptions.of(1, result::append, false, new FileLedger(), Monitor.SILENT);
            Matrix matrix = Models.compile(model, options.planned(planning).profiled(profile))
                    .matrix();
            result.append(Models.file(matrix, Format.LP));
        } catch (Failure failure) {
            result.append(failure.getMessage());
            failed = true;
        }
        long steps = profile.charges().stream()
                .flatMap(charge -> profile.loopsOf(charge).stream())
                .mapToLong(loop -> loop.tried().sum())
                .sum();
        return new PlannedRun(result.toString(), failed, steps);
    }
}
