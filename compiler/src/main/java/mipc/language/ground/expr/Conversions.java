package mipc.language.ground.expr;

import mipc.base.bytecode.MethodCode.JumpTarget;
import mipc.base.bytecode.Operand;
import mipc.base.sets.Members;
import mipc.language.ground.code.Inlined.InlineMem;
import mipc.language.ground.code.Inlined.InlineNum;
import mipc.language.ground.code.LoopCode;
import mipc.language.ground.context.Closures.Mem;
import mipc.language.ground.context.Closures.Num;
import mipc.language.ground.context.FailureSite;
import mipc.language.ground.context.Frame;

/** The closures between members and numbers. A small integer is both, and needs no call. */
public final class Conversions {
    private Conversions() {}

    /** The number that the member in a slot is or spells. */
    record SlotNumber(int slot, FailureSite site) implements InlineNum {
        @Override
        public double of(Frame f) {
            int member = f.slots[slot];
            return member < Members.SMALL ? member : site.number(f, member);
        }

        @Override
        public boolean isSpeculable() {
            return true;
        }

        @Override
        public Operand emit(LoopCode code) {
            Operand member = code.slot(slot);
            return code.quickly(giveUp -> asNumber(code, member, giveUp), code.callNumber(this));
        }
    }

    private static Operand asNumber(LoopCode code, Operand member, JumpTarget giveUp) {
        code.requireSmall(member, giveUp);
        return code.atMost(Members.SMALL, code.method.let(member.toDouble()));
    }

    /** A member as it compares with numbers, which come before all other members. */
    public record Ranked(Mem member, Members members) implements InlineNum {
        @Override
        public double of(Frame f) {
            return rank(member.of(f));
        }

        public double rank(int value) {
            double number = members.number(value);
            return Double.isNaN(number) ? Double.POSITIVE_INFINITY : number;
        }

        @Override
        public Operand emit(LoopCode code) {
            Operand value = code.member(member);
            return code.quickly(
                    giveUp -> asNumber(code, value, giveUp),
                    code.method.constant(this, Ranked.class).call("rank", value));
        }
    }

    /** The member that a number is. */
    record NumberMember(Num number, Members members) implements InlineMem {
        @Override
        public int of(Frame f) {
            return members.of(number.of(f));
        }

        @Override
        public Operand emit(LoopCode code) {
            Operand value = code.number(number);
            return code.quickly(
                    giveUp -> asMember(code, code.requireWhole(value, giveUp), giveUp),
                    code.method.constant(members, Members.class).call("of", value));
        }
    }

    private static Operand asMember(LoopCode code, Operand whole, JumpTarget giveUp) {
        code.requireSmall(whole, giveUp);
        code.method.jumpIf(whole.isBelow(Operand.of(-Members.SMALL)), giveUp);
        return whole;
    }

    /** A subscript such as h + 1, which needs no floating point. */
    record ShiftedMember(int slot, int shift, Mem general) implements InlineMem {
        @Override
        public int of(Frame f) {
            int member = f.slots[slot];
            return Members.isSmall(member) && Members.isSmall(member + shift) ? member + shift : general.of(f);
        }

        @Override
        public Operand emit(LoopCode code) {
            Operand member = code.slot(slot);
            return code.quickly(
                    giveUp -> {
                        code.requireSmall(member, giveUp);
                        return asMember(code, code.method.let(member.plus(shift)), giveUp);
                    },
                    code.callMember(general));
        }
    }

    /** The member that a symbolic parameter stores as a number. */
    record StoredMember(Num stored) implements InlineMem {
        @Override
        public int of(Frame f) {
            return (int) stored.of(f);
        }

        @Override
        public Operand emit(LoopCode code) {
            return code.method.let(code.number(stored).toInt());
        }
    }
}
