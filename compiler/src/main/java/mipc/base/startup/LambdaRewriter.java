package mipc.base.startup;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Gives each lambda its class when mipc is built. Java links a lambda at its first use, which takes a fifth of the time of a
 * small model even from the class archive. Retrolambda and ProGuard do this only for older class files.
 *
 * <pre>{@code
 * in LoopLevel    f -> scan(f, inner)
 * becomes         LoopLevel$$3.of(this, inner)    a class in the same nest, so that it may call what is private
 * }</pre>
 */
public final class LambdaRewriter {
    private static final Pattern MADE = Pattern.compile(".*\\$\\$\\d+");

    private final Path folder;
    private final Map<String, ClassNode> classes = new TreeMap<>();
    private final Map<String, ClassNode> changed = new TreeMap<>();

    private LambdaRewriter(Path folder) {
        this.folder = folder;
    }

    /** Takes the folder of the classes. A second run changes nothing. */
    public static void main(String[] arguments) throws IOException {
        new LambdaRewriter(Path.of(arguments[0])).run();
    }

    private void run() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".class")).toList()) {
                ClassNode node = new ClassNode();
                new ClassReader(Files.readAllBytes(file)).accept(node, 0);
                classes.put(node.name, node);
            }
        }
        // A source that was compiled anew has forgotten the classes that were made for it.
        for (ClassNode node : classes.values()) {
            ClassNode host = host(node);
            if (MADE.matcher(node.name).matches()
                    && (host == null || host.nestMembers == null || !host.nestMembers.contains(node.name))) {
                Files.delete(file(node));
            }
        }
        classes.values().forEach(this::rewrite);
        for (ClassNode node : changed.values()) {
            ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
            node.accept(writer);
            Files.write(file(node), writer.toByteArray());
        }
    }

    private @Nullable ClassNode host(ClassNode node) {
        return node.nestHostClass == null ? node : classes.get(node.nestHostClass);
    }

    private Path file(ClassNode node) {
        return folder.resolve(node.name + ".class");
    }

    private void rewrite(ClassNode owner) {
        int count = 0;
        for (MethodNode method : owner.methods) {
            for (AbstractInsnNode instruction : method.instructions.toArray()) {
                if (instruction instanceof InvokeDynamicInsnNode site && LambdaClass.fits(site)) {
                    ClassNode host = requireNonNull(host(owner));
                    LambdaClass lambda = new LambdaClass(owner.name + "$$" + ++count, site);
                    ClassNode made = lambda.define(host);
                    host.visitNestMember(made.name);
                    method.instructions.set(site, lambda.creation());
                    List.of(owner, host, made).forEach(node -> changed.put(node.name, node));
                }
            }
        }
    }
}
