package mipc.tools.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import mipc.base.support.Json;
import mipc.base.system.AtomicFile;
import mipc.base.template.Escapes;
import mipc.base.template.Template;

/** The scripts that run a study as a Slurm job array, and then merge it. */
public final class SlurmScripts {
    public static final List<String> SCRIPTS = List.of("array.sbatch", "merge.sbatch", "submit.sh");

    /** Slurm's MaxArraySize is 1001 by default, and an index must be below it. */
    public static final int USUAL_MOST_TASKS = 1000;

    private SlurmScripts() {}

    /** {@code command} is the study without its shard; {@code seconds} the longest that a task can take, and {@code more} what the merge adds. Returns the script to run. */
    public static Path write(Path folder, List<String> command, int tasks, int cores, double seconds, double more) {
        Path place = folder.toAbsolutePath();
        Map<String, Object> context = Json.object("command", command)
                .with("directory", Path.of("").toAbsolutePath().toString())
                .with("folder", place.toString())
                .with("tasks", tasks)
                .with("cores", cores)
                .with("minutes", (long) Math.ceil(seconds / 60))
                .with("mergeMinutes", (long) Math.ceil((seconds + more) / 60));
        for (String script : SCRIPTS) {
            AtomicFile.write(
                    place.resolve(script),
                    Template.builtIn("reports/slurm/" + script + ".vm").render(context, Escapes::shell));
            place.resolve(script).toFile().setExecutable(true);
        }
        return folder.resolve("submit.sh");
    }
}
