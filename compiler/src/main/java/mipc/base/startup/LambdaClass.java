package mipc.base.startup;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** The class that {@link java.lang.invoke.LambdaMetafactory} would make for one lambda or method reference. */
record LambdaClass(String name, InvokeDynamicInsnNode site) {
    private static final String FACTORY = "of";
    private static final String SHARED = "INSTANCE";
    private static final Type OBJECT = Type.getType(Object.class);
    private static final Type CHARACTER = Type.getType(Character.class);

    /** Any other call site, such as that of a serializable lambda, is left to Java. */
    static boolean fits(InvokeDynamicInsnNode site) {
        return site.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
                && site.bsm.getName().equals("metafactory")
                && ((Handle) site.bsmArgs[1]).getTag() != Opcodes.H_INVOKESPECIAL;
    }

    /** The call that takes the place of the site. It has the same effect on the stack. */
    MethodInsnNode creation() {
        return new MethodInsnNode(Opcodes.INVOKESTATIC, name, FACTORY, site.desc);
    }

    ClassNode define(ClassNode host) {
        ClassNode node = new ClassNode();
        node.visit(
                host.version,
                Opcodes.ACC_FINAL | Opcodes.ACC_SUPER | Opcodes.ACC_SYNTHETIC,
                name,
                null,
                OBJECT.getInternalName(),
                new String[] {Type.getReturnType(site.desc).getInternalName()});
        node.visitNestHost(host.name);
        defineConstructor(node);
        defineFactory(node);
        defineCall(node);
        return node;
    }

    private Type self() {
        return Type.getObjectType(name);
    }

    private Type[] captured() {
        return Type.getArgumentTypes(site.desc);
    }

    private Method constructor() {
        return new Method("<init>", Type.VOID_TYPE, captured());
    }

    private void defineConstructor(ClassNode node) {
        GeneratorAdapter code = new GeneratorAdapter(Opcodes.ACC_PRIVATE, constructor(), null, null, node);
        code.loadThis();
        code.invokeConstructor(OBJECT, new Method("<init>", "()V"));
        Type[] captured = captured();
        for (int k = 0; k < captured.length; k++) {
            node.visitField(Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL, "c" + k, captured[k].getDescriptor(), null, null);
            code.loadThis();
            code.loadArg(k);
            code.putField(self(), "c" + k, captured[k]);
        }
        code.returnValue();
    }

    /** As in Java, a lambda that captures nothing is made once. */
    private void defineFactory(ClassNode node) {
        GeneratorAdapter code =
                new GeneratorAdapter(Opcodes.ACC_STATIC, new Method(FACTORY, site.desc), null, null, node);
        if (captured().length > 0) {
            construct(code);
        } else {
            node.visitField(
                    Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_FINAL,
                    SHARED,
                    self().getDescriptor(),
                    null,
                    null);
            GeneratorAdapter once =
                    new GeneratorAdapter(Opcodes.ACC_STATIC, new Method("<clinit>", "()V"), null, null, node);
            construct(once);
            once.putStatic(self(), SHARED, self());
            once.returnValue();
            code.getStatic(self(), SHARED, self());
        }
        code.returnValue();
    }

    private void construct(GeneratorAdapter code) {
        code.newInstance(self());
        code.dup();
        code.loadArgs();
        code.invokeConstructor(self(), constructor());
    }

    private void defineCall(ClassNode node) {
        Type erased = (Type) site.bsmArgs[0];
        Handle target = (Handle) site.bsmArgs[1];
        Type declared = (Type) site.bsmArgs[2];
        Type owner = Type.getObjectType(target.getOwner());
        boolean constructs = target.getTag() == Opcodes.H_NEWINVOKESPECIAL;
        List<Type> wanted = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
        GeneratorAdapter code = new GeneratorAdapter(
                Opcodes.ACC_PUBLIC, new Method(site.name, erased.getDescriptor()), null, null, node);
        if (constructs) {
            code.newInstance(owner);
            code.dup();
        } else if (target.getTag() != Opcodes.H_INVOKESTATIC) {
            wanted.add(0, owner);
        }
        Type[] captured = captured();
        for (int k = 0; k < captured.length; k++) {
            code.loadThis();
            code.getField(self(), "c" + k, captured[k]);
        }
        for (int k = 0; k < erased.getArgumentCount(); k++) {
            code.loadArg(k);
            convert(
                    code,
                    erased.getArgumentTypes()[k],
                    declared.getArgumentTypes()[k],
                    wanted.get(captured.length + k));
        }
        code.visitMethodInsn(
                opcode(target), target.getOwner(), target.getName(), target.getDesc(), target.isInterface());
        // A method that returns nothing may leave a value on the stack.
        if (erased.getReturnType().getSort() != Type.VOID) {
            Type result = constructs ? owner : Type.getReturnType(target.getDesc());
            convert(code, result, erased.getReturnType(), erased.getReturnType());
        }
        code.returnValue();
    }

    private static int opcode(Handle target) {
        return switch (target.getTag()) {
            case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
            case Opcodes.H_INVOKEINTERFACE -> Opcodes.INVOKEINTERFACE;
            case Opcodes.H_NEWINVOKESPECIAL -> Opcodes.INVOKESPECIAL;
            default -> Opcodes.INVOKEVIRTUAL;
        };
    }

    /** Converts the value on the stack. If it is a reference, it is known to be of the type in between. */
    private static void convert(GeneratorAdapter code, Type from, Type known, Type to) {
        if (isPrimitive(from)) {
            if (isPrimitive(to)) {
                code.cast(from, to);
            } else {
                code.valueOf(from);
            }
        } else if (!isPrimitive(to)) {
            if (!from.equals(known)) {
                code.checkCast(known);
            }
        } else if (from.equals(CHARACTER) || known.equals(CHARACTER)) {
            code.unbox(Type.CHAR_TYPE);
            code.cast(Type.CHAR_TYPE, to);
        } else {
            code.unbox(to);
        }
    }

    private static boolean isPrimitive(Type type) {
        return type.getSort() < Type.ARRAY;
    }
}
