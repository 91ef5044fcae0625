package mipc.tools.inputs;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mipc.base.source.Failure;
import mipc.base.source.Problem;
import mipc.base.source.Source;
import mipc.base.source.StreamedFile;
import mipc.base.template.Escapes;
import mipc.formats.load.draft.FileProblem;

/** Recognises a file that was given as a model and is something else, so that one message replaces its syntax errors. */
final class OtherKinds {
    private OtherKinds() {}

    static Failure explained(Failure failure, StreamedFile file) {
        if (failure.blame() == Failure.Blame.SYSTEM) {
            return failure;
        }
        String head = file.head();
        boolean declares = Pattern.compile("(?m)^\\h*(var|include|model|minimize\\h+\\w|maximize\\h+\\w)")
                .matcher(head)
                .find();
        Matcher objective = Pattern.compile("(?im)^\\h*(/\\*.*\\*/\\h*)?((max|min)(imi[sz]e)?\\h*:)[^;<>=]*;")
                .matcher(head);
        if (!declares && objective.find()) {
            return FileProblem.LP_SOLVE_FORMAT
                    .at(Source.of(file.name(), head)
                            .lines()
                            .get((int) head.substring(0, objective.end(2))
                                            .lines()
                                            .count()
                                    - 1))
                    .note("convert it with: lp_solve -parse " + Escapes.shell(file.name()) + " -wfmps model.mps");
        }
        boolean isData = head.startsWith("PK\u0003\u0004")
                || (!declares
                        && (file.name().matches("(?i).*\\.(csv|tsv|xlsx?|a?tsp|vrp|dat)(\\.(gz|bz2|xz))?")
                                || Pattern.compile("(?m)^\\h*(\\w+_SECTION|EDGE_WEIGHT_TYPE)\\b")
                                        .matcher(head)
                                        .find()));
        return isData
                ? Problem.MODEL_MISSING
                        .failure(file.name())
                        .note("name a file with a model first, or a built-in one as in: mipc solve cvrp-scf "
                                + Escapes.shell(file.name()))
                : failure;
    }
}
