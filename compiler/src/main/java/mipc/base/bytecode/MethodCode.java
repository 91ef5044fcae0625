package mipc.base.bytecode;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import mipc.base.bytecode.Operand.Branch;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * The statements of a method that is being generated. Every intermediate value has a variable, so the stack is empty between
 * statements, and Java can replace the method in the middle of a loop.
 *
 * <pre>{@code
 * Operand square = code.let(x.times(x));                          double square = x * x;
 * code.when(square.isBelow(limit), () -> code.finish(square));    if (square < limit) return square;
 * }</pre>
 */
public final class MethodCode {
    /** Java leaves a longer method to its interpreter. */
    private static final int LONGEST = 8000;

    private static final int STACK = 16;
    private static final String NAME = "mipc/base/bytecode/Generated";

    private final Method method;
    private final List<Operand> arguments = new ArrayList<>();
    private final List<Object> constants = new ArrayList<>();
    private final List<Class<?>> constantTypes = new ArrayList<>();
    private final CodeGap all = new CodeGap();
    private CodeGap current = all;
    private int locals = 1;
    private int size;

    /** A place to jump to. */
    public static final class JumpTarget {
        private final Label label = new Label();
    }

    /** Consecutive statements, to which more can be added after later ones have been written. */
    public static final class CodeGap {
        private final List<Consumer<MethodVisitor>> statements = new ArrayList<>();

        private void write(MethodVisitor out) {
            for (Consumer<MethodVisitor> statement : statements) {
                statement.accept(out);
            }
        }
    }

    /** Begins the one method of an interface. */
    public MethodCode(Class<?> shape) {
        this.method = shape.getMethods()[0];
        for (Class<?> type : method.getParameterTypes()) {
            arguments.add(variable(type));
        }
    }

    public Operand argument(int index) {
        return arguments.get(index);
    }

    /** About how many bytes the statements so far take. */
    public int size() {
        return size;
    }

    /** An object, as one of some public type. It stands in a static final field, which Java's compilers take for a constant. */
    public <T> Operand constant(T value, Class<? super T> type) {
        String field = "c" + constants.size();
        constants.add(value);
        constantTypes.add(type);
        return new Operand(
                type, 3, out -> out.visitFieldInsn(Opcodes.GETSTATIC, NAME, field, Type.getDescriptor(type)));
    }

    /** A variable that has no value yet. */
    public Operand variable(Class<?> type) {
        locals += type == double.class ? 2 : 1;
        return Operand.variable(type, locals - (type == double.class ? 2 : 1));
    }

    /** A new variable with a value. */
    public Operand let(Operand value) {
        Operand variable = variable(value.type());
        set(variable, value);
        return variable;
    }

    public void set(Operand variable, Operand value) {
        run(value.then(
                void.class, out -> out.visitVarInsn(Operand.opcode(value.type(), Opcodes.ISTORE), variable.local())));
    }

    public void setElement(Operand array, Operand index, Operand value) {
        run(array.then(void.class, out -> out.visitInsn(Operand.opcode(value.type(), Opcodes.IASTORE)), index, value));
    }

    public void setField(Operand object, String name, Operand value) {
        String descriptor = Type.getDescriptor(object.fieldType(name));
        run(object.then(
                void.class,
                out -> out.visitFieldInsn(Opcodes.PUTFIELD, Type.getInternalName(object.type()), name, descriptor),
                value));
    }

    /** Runs something that has no value, such as a call. */
    public void run(Operand statement) {
        size += statement.size();
        current.statements.add(statement.push());
    }

    public void finish(Operand result) {
        run(result.then(void.class, out -> out.visitInsn(Operand.opcode(result.type(), Opcodes.IRETURN))));
    }

    public void mark(JumpTarget mark) {
        current.statements.add(out -> out.visitLabel(mark.label));
    }

    public void jump(JumpTarget target) {
        run(new Operand(void.class, 3, out -> out.visitJumpInsn(Opcodes.GOTO, target.label)));
    }

    public void jumpIf(Branch test, JumpTarget target) {
        run(test.operands().then(void.class, out -> out.visitJumpInsn(test.jump(), target.label)));
    }

    public void jumpUnless(Branch test, JumpTarget target) {
        jumpIf(test.not(), target);
    }

    public void when(Branch test, Runnable statements) {
        either(
                otherwise -> {
                    jumpUnless(test, otherwise);
                    statements.run();
                },
                () -> {});
    }

    /** Statements that may give up by jumping to a mark, and those that run if they do. */
    public void either(Consumer<JumpTarget> first, Runnable otherwise) {
        JumpTarget givenUp = new JumpTarget();
        JumpTarget end = new JumpTarget();
        first.accept(givenUp);
        jump(end);
        mark(givenUp);
        otherwise.run();
        mark(end);
    }

    /** Leaves room here for statements that are written later. */
    public CodeGap gap() {
        CodeGap gap = new CodeGap();
        current.statements.add(gap::write);
        return gap;
    }

    public void fill(CodeGap gap, Runnable statements) {
        CodeGap outer = current;
        current = gap;
        statements.run();
        current = outer;
    }

    /** An object with this method; null if it is too long to be compiled. Its class is unloaded when the object is let go. */
    public <T> @Nullable T load(Class<T> shape) {
        if (size > 2 * LONGEST) {
            return null;
        }
        ClassWriter file = new ClassWriter(0);
        // A class of this version needs no stack map frames, which take longer to work out than all the rest.
        file.visit(Opcodes.V1_5, Opcodes.ACC_FINAL | Opcodes.ACC_SUPER, NAME, null, "java/lang/Object", new String[] {
            Type.getInternalName(shape)
        });
        MethodVisitor out =
                file.visitMethod(Opcodes.ACC_PUBLIC, method.getName(), Type.getMethodDescriptor(method), null, null);
        Label end = new Label();
        all.write(out);
        out.visitLabel(end);
        out.visitMaxs(STACK, locals);
        if (end.getOffset() > LONGEST) {
            return null;
        }
        writeConstructor(file);
        writeConstants(file);
        return shape.cast(Handover.instantiate(file.toByteArray(), constants.toArray()));
    }

    private static void writeConstructor(ClassWriter file) {
        MethodVisitor out = file.visitMethod(0, "<init>", "()V", null, null);
        out.visitVarInsn(Opcodes.ALOAD, 0);
        out.visitMethodInsn(Opcodes.INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
        out.visitInsn(Opcodes.RETURN);
        out.visitMaxs(1, 1);
    }

    /** The class takes its constants from a {@link Handover}, and leaves its one object there. */
    private void writeConstants(ClassWriter file) {
        String handover = Type.getInternalName(Handover.class);
        MethodVisitor out = file.visitMethod(Opcodes.ACC_STATIC, "<clinit>", "()V", null, null);
        for (int k = 0; k < constants.size(); k++) {
            Type type = Type.getType(constantTypes.get(k));
            file.visitField(Opcodes.ACC_STATIC | Opcodes.ACC_FINAL, "c" + k, type.getDescriptor(), null, null);
            out.visitFieldInsn(Opcodes.GETSTATIC, handover, "constants", "[Ljava/lang/Object;");
            out.visitLdcInsn(k);
            out.visitInsn(Opcodes.AALOAD);
            out.visitTypeInsn(Opcodes.CHECKCAST, type.getInternalName());
            out.visitFieldInsn(Opcodes.PUTSTATIC, NAME, "c" + k, type.getDescriptor());
        }
        out.visitTypeInsn(Opcodes.NEW, NAME);
        out.visitInsn(Opcodes.DUP);
        out.visitMethodInsn(Opcodes.INVOKESPECIAL, NAME, "<init>", "()V", false);
        out.visitFieldInsn(Opcodes.PUTSTATIC, handover, "made", "Ljava/lang/Object;");
        out.visitInsn(Opcodes.RETURN);
        out.visitMaxs(2, 0);
    }
}
