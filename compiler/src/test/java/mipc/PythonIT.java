package mipc;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mipc.base.support.Version;
import mipc.testing.Cli;
import mipc.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Python package as users get it: from the wheel, in a virtual environment outside the checkout. */
class PythonIT {
    @TempDir
    Path folder;

    /** A Python that an environment variable names, if it has some modules. */
    private String python(String variable, String modules) {
        String python = System.getenv().getOrDefault(variable, "python3");
        Tools.needIf(
                Tools.exec(folder, "sh", "-c", "\"$0\" -c \"import $1\"", python, modules)
                                .exit()
                        == 0,
                python + " with " + modules);
        return python;
    }

    private Cli installAndRun(String python, List<String> venvOptions, Object... arguments) {
        Map<String, String> environment =
                Map.of("XDG_CACHE_HOME", folder.resolve("cache").toString(), "PYTHONPATH", "");
        Path home = folder.resolve("an environment");
        Tools.exec(
                        folder,
                        Stream.concat(Stream.of(python, "-m", "venv", home), venvOptions.stream())
                                .toArray())
                .exits(0);
        Path own = home.resolve("bin/python");
        Path wheel = Path.of("compiler/target/mipc-" + Version.text() + "-py3-none-any.whl")
                .toAbsolutePath();
        Tools.exec(folder, environment, own, "-m", "pip", "install", "--no-index", "--ignore-installed", wheel)
                .exits(0);
        return Tools.exec(
                        folder,
                        environment,
                        Stream.concat(Stream.of(own), Stream.of(arguments)).toArray())
                .exits(0);
    }

    @Test
    void theTestsInPythonPass() {
        installAndRun(
                        python("PYTHON", "ensurepip, pytest, pandas, IPython"),
                        List.of("--system-site-packages"),
                        "-B",
                        "-m",
                        "pytest",
                        "-q",
                        "-p",
                        "no:cacheprovider",
                        Path.of("compiler/src/test/python").toAbsolutePath())
                .says("passed");
    }

    @Test
    void theWheelNeedsNothingButTheOldestPython() {
        installAndRun(python("OLDEST_PYTHON", "ensurepip"), List.of(), "-W", "error", "-c", """
                import datetime, importlib.util, mipc
                from mipc.amplpy import ampl_notebook
                assert importlib.util.find_spec("numpy") is None
                day = datetime.date(2027, 1, 4)
                for m in mipc.Model(), ampl_notebook(modules=["highs"]):
                    m.eval("set S dimen 2; param p{S}; var x{(a,b) in S} >= p[a,b]; minimize z: sum{(a,b) in S} x[a,b];")
                    m.set["S"] = [("007", day), (7, day)]
                    m.param["p"] = {("007", day): 1.5, (7, day): 2}
                    m.solve()
                    assert m.var["x"].to_dict() == {("007", day): 1.5, (7, day): 2}
                """)
                .says("optimal solution; objective 3.5");
    }
}
