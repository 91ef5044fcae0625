package mipc.tools.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import mipc.base.source.Problem;
import mipc.base.source.TextFiles;
import mipc.base.sql.Connections;
import mipc.base.sql.Database;
import mipc.base.sql.SqlReader;
import mipc.base.support.Json;
import mipc.base.system.FileLedger;

/** Hashes of what decides a result. Those of files and queries are worked out once. */
public final class Fingerprints {
    private final Connections connections;
    private final Map<List<String>, String> known = new HashMap<>();

    /**
     * Something that a run has read, although its key cannot tell.
     *
     * @param name that of a file or a connection
     * @param query empty for a file that was read whole
     */
    public record StoredInput(String name, String query, String hash) {}

    public Fingerprints(Connections connections) {
        this.connections = connections;
    }

    public static String of(List<?> parts) {
        MessageDigest digest = digest();
        digest.update(Json.canonical(parts).getBytes(UTF_8));
        return text(digest);
    }

    private static MessageDigest digest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String text(MessageDigest digest) {
        return HexFormat.of().formatHex(digest.digest(), 0, 16);
    }

    public String ofFile(String name) {
        return hash(name, "");
    }

    /** The queries of a run, and those of its files that are {@code wanted}. */
    public List<StoredInput> of(FileLedger files, Predicate<String> wanted) {
        List<StoredInput> inputs = new ArrayList<>();
        files.queries()
                .forEach(query -> inputs.add(
                        new StoredInput(query.database(), query.text(), hash(query.database(), query.text()))));
        for (Path file : files.inputs()) {
            if (wanted.test(file.toString())
                    && inputs.stream().noneMatch(input -> input.name.equals(file.toString()))) {
                inputs.add(new StoredInput(file.toString(), "", ofFile(file.toString())));
            }
        }
        return inputs;
    }

    /** One that cannot be read is an error, since running again would only replace a good result by a failure. */
    boolean areUnchanged(List<StoredInput> inputs) {
        return inputs.stream().allMatch(input -> hash(input.name, input.query).equals(input.hash));
    }

    private String hash(String name, String query) {
        return known.computeIfAbsent(List.of(name, query), unknown -> {
            MessageDigest digest = digest();
            if (!query.isEmpty()) {
                Database named = connections.named(name);
                new SqlReader(named != null ? named : Database.ofFile(Path.of(name)), query, null)
                        .forEachCell(cell -> digest.update(cell.getBytes(UTF_8)));
            } else if (Files.exists(Path.of(name)) && !Files.isRegularFile(Path.of(name))) {
                throw Problem.CANNOT_READ.failure(name, "a study needs a plain file, which it can read again");
            } else {
                digest.update(TextFiles.bytes(Path.of(name), null));
            }
            return text(digest);
        });
    }
}
