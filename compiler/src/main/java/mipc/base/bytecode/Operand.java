package mipc.base.bytecode;

import java.lang.reflect.Method;
import java.util.function.Consumer;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * An expression in a generated method. It is evaluated anew wherever a statement uses it.
 *
 * @param size about how many bytes of code it takes
 * @param local the index of the variable that it is, or -1
 */
public record Operand(Class<?> type, int size, int local, Consumer<MethodVisitor> push) {
    Operand(Class<?> type, int size, Consumer<MethodVisitor> push) {
        this(type, size, -1, push);
    }

    public static Operand of(int value) {
        return new Operand(int.class, 3, out -> out.visitLdcInsn(value));
    }

    public static Operand of(double value) {
        return new Operand(double.class, 3, out -> out.visitLdcInsn(value));
    }

    public static Operand of(boolean value) {
        return new Operand(boolean.class, 1, out -> out.visitInsn(value ? Opcodes.ICONST_1 : Opcodes.ICONST_0));
    }

    static Operand variable(Class<?> type, int local) {
        return new Operand(type, 2, local, out -> out.visitVarInsn(opcode(type, Opcodes.ILOAD), local));
    }

    /** The form that an instruction for ints has for another type. */
    static int opcode(Class<?> type, int forInts) {
        return Type.getType(type).getOpcode(forInts);
    }

    /** Pushes this and some others, and then does something to them. */
    Operand then(Class<?> result, Consumer<MethodVisitor> instruction, Operand... others) {
        int total = size + 2;
        for (Operand other : others) {
            total += other.size;
        }
        return new Operand(result, total, out -> {
            push.accept(out);
            for (Operand other : others) {
                other.push.accept(out);
            }
            instruction.accept(out);
        });
    }

    private Operand then(Class<?> result, int opcode, Operand... others) {
        return then(result, out -> out.visitInsn(opcode), others);
    }

    public Operand plus(Operand other) {
        return then(type, opcode(type, Opcodes.IADD), other);
    }

    public Operand plus(int step) {
        return step == 0 ? this : plus(of(step));
    }

    public Operand minus(Operand other) {
        return then(type, opcode(type, Opcodes.ISUB), other);
    }

    public Operand times(Operand other) {
        return then(type, opcode(type, Opcodes.IMUL), other);
    }

    public Operand times(int factor) {
        return factor == 1 ? this : times(of(factor));
    }

    public Operand over(Operand other) {
        return then(type, opcode(type, Opcodes.IDIV), other);
    }

    public Operand remainder(Operand other) {
        return then(type, opcode(type, Opcodes.IREM), other);
    }

    public Operand negated() {
        return then(type, opcode(type, Opcodes.INEG));
    }

    public Operand abs() {
        return math("abs");
    }

    public Operand sqrt() {
        return math("sqrt");
    }

    private Operand math(String name) {
        return then(type, out -> out.visitMethodInsn(Opcodes.INVOKESTATIC, "java/lang/Math", name, "(D)D", false));
    }

    public Operand toInt() {
        return then(int.class, Opcodes.D2I);
    }

    public Operand toDouble() {
        return then(double.class, Opcodes.I2D);
    }

    /** An element of this array. */
    public Operand at(Operand index) {
        return then(type.getComponentType(), opcode(type.getComponentType(), Opcodes.IALOAD), index);
    }

    public Operand length() {
        return then(int.class, Opcodes.ARRAYLENGTH);
    }

    /** Whether one bit of this array of longs is 0. */
    public Branch lacksBit(Operand bit) {
        Operand word = at(bit.then(int.class, Opcodes.ISHR, of(6)));
        Operand lowest = word.then(long.class, Opcodes.LUSHR, bit).then(int.class, Opcodes.L2I);
        return lowest.then(int.class, Opcodes.IAND, of(1)).is(of(0));
    }

    /** A public field of this object. */
    public Operand field(String name) {
        Class<?> held = fieldType(name);
        return then(
                held,
                out -> out.visitFieldInsn(
                        Opcodes.GETFIELD, Type.getInternalName(type), name, Type.getDescriptor(held)));
    }

    Class<?> fieldType(String name) {
        try {
            return type.getField(name).getType();
        } catch (NoSuchFieldException e) {
            throw new IllegalArgumentException(name, e);
        }
    }

    /** A call of a public method of this object. It is looked up now, so that one in a rare branch cannot be missing later. */
    public Operand call(String name, Operand... arguments) {
        Class<?>[] types = new Class<?>[arguments.length];
        for (int k = 0; k < types.length; k++) {
            types[k] = arguments[k].type;
        }
        try {
            Method method = type.getMethod(name, types);
            return then(
                    method.getReturnType(),
                    out -> out.visitMethodInsn(
                            type.isInterface() ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL,
                            Type.getInternalName(type),
                            name,
                            Type.getMethodDescriptor(method),
                            type.isInterface()),
                    arguments);
        } catch (NoSuchMethodException e) {
            throw new IllegalArgumentException(name, e);
        }
    }

    /** As in Java, this and the next are false of a NaN. */
    public Branch isBelow(Operand other) {
        return compared(other, Opcodes.IFLT);
    }

    public Branch is(Operand other) {
        return compared(other, Opcodes.IFEQ);
    }

    public Branch isTrue() {
        return new Branch(this, Opcodes.IFNE);
    }

    private Branch compared(Operand other, int jump) {
        return type == double.class
                ? new Branch(then(int.class, Opcodes.DCMPG, other), jump)
                : new Branch(then(void.class, out -> {}, other), jump - Opcodes.IFEQ + Opcodes.IF_ICMPEQ);
    }

    /** A test in a generated method: what it pushes, and the instruction that jumps if it holds. */
    public record Branch(Operand operands, int jump) {
        /** The jumps come in pairs of opposites, of which the first is odd. */
        public Branch not() {
            return new Branch(operands, ((jump + 1) ^ 1) - 1);
        }
    }
}
