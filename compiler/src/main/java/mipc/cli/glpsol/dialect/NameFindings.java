package mipc.cli.glpsol.dialect;

import java.util.HashMap;
import java.util.Map;
import mipc.base.support.Numerals;

/** What the spelling of one axis came across, so that the names need a second look only if there is cause. */
final class NameFindings {
    private final Map<String, Integer> members = new HashMap<>();
    private boolean mayRepeat;
    private int firstLong = Integer.MAX_VALUE;
    private boolean hasForeign;

    /** A member that is quoted or is a number. Only those can be spelt like another. */
    synchronized void sawMember(String spelling, int member, boolean fits) {
        Integer other = members.putIfAbsent(spelling, member);
        mayRepeat |= other != null && other != member;
        hasForeign |= fits && isForeign(spelling);
    }

    /** A name without subscripts may look like the substitute for another, as {@code x_8} and {@code R0000001} do. */
    synchronized void sawScalar(String name) {
        int digits = name.length() > 2 && name.charAt(1) == '_' ? 2 : name.length() == 8 ? 1 : name.length();
        mayRepeat |= !Double.isNaN(Numerals.parse(name.substring(digits)));
    }

    synchronized void sawLong(int index, boolean cut) {
        firstLong = Math.min(firstLong, index);
        mayRepeat |= cut;
    }

    /** Whether a text has a character that glpsol's LP allows and CBC's does not. */
    static boolean isForeign(String text) {
        return text.indexOf('/') >= 0 || text.indexOf('|') >= 0;
    }

    synchronized boolean mayRepeat() {
        return mayRepeat;
    }

    synchronized boolean hasForeign() {
        return hasForeign;
    }

    /** The first index whose name is too long for CBC, or -1. */
    synchronized int firstLong() {
        return firstLong == Integer.MAX_VALUE ? -1 : firstLong;
    }
}
