package mipc.base.sql;

import static java.util.Objects.requireNonNullElseGet;

import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Driver;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.logging.Level;
import java.util.logging.Logger;
import mipc.base.source.Problem;
import mipc.base.source.TextFiles;
import mipc.base.system.Cleanup;
import org.jspecify.annotations.Nullable;

/** Finds the driver of a URL. Java's own manager would load all of them. */
final class JdbcDrivers {
    static final String SQLITE = "jdbc:sqlite:";
    static final String POSTGRESQL = "jdbc:postgresql:";

    /** It would print a faulty URL with its password. Java forgets the level of a logger that nothing holds. */
    private static @Nullable Logger silenced;

    private static final Map<List<Path>, ClassLoader> LOADERS = new HashMap<>();

    private JdbcDrivers() {}

    /** Null if there is none. */
    static synchronized @Nullable Driver of(String url, List<Path> jars) throws SQLException {
        if (url.startsWith(SQLITE)) {
            System.getProperties()
                    .putIfAbsent(
                            "org.sqlite.tmpdir",
                            Cleanup.temporaryFolders().get(0).toString());
            return new org.sqlite.JDBC();
        }
        if (url.startsWith(POSTGRESQL)) {
            silenced = requireNonNullElseGet(silenced, () -> Logger.getLogger("org.postgresql"));
            silenced.setLevel(Level.OFF);
            return new org.postgresql.Driver();
        }
        try {
            for (Driver driver : ServiceLoader.load(Driver.class, LOADERS.computeIfAbsent(jars, JdbcDrivers::loader))) {
                if (driver.acceptsURL(url)) {
                    return driver;
                }
            }
            return null;
        } catch (ServiceConfigurationError e) {
            throw new SQLException(e.getMessage(), e);
        }
    }

    private static ClassLoader loader(List<Path> jars) {
        URL[] urls = new URL[jars.size()];
        for (int k = 0; k < urls.length; k++) {
            if (!Files.isRegularFile(jars.get(k))) {
                throw Problem.CANNOT_READ.failure(jars.get(k), "no such file");
            }
            try {
                urls[k] = jars.get(k).toUri().toURL();
            } catch (MalformedURLException e) {
                throw Problem.CANNOT_READ.failure(jars.get(k), TextFiles.reason(e));
            }
        }
        return new URLClassLoader(urls, JdbcDrivers.class.getClassLoader());
    }
}
