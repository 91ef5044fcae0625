package mipc.language.data;

import java.util.ArrayList;
import java.util.List;
import mipc.base.sets.Members;
import mipc.base.source.Problem;
import mipc.language.syntax.Scanner;

/** One member of a parameter as a setting names it, such as {@code hours['2027-01-11']}. Its subscripts are spelt as in a data file. */
public record MemberName(String parameter, List<ParameterValue> subscripts) {
    /** A name without brackets has no subscripts. */
    public static MemberName parse(String typed) {
        int open = typed.indexOf('[');
        List<ParameterValue> subscripts = new ArrayList<>();
        for (int from = open + 1, at = from; open >= 0 && from < typed.length(); at++) {
            at = skipString(typed, at, typed.substring(from, at).isBlank());
            char c = at < typed.length() ? typed.charAt(at) : ']';
            if (c == ',' || c == ']') {
                String subscript = typed.substring(from, at).strip();
                if (subscript.isEmpty() || at >= typed.length() || (c == ']') != (at == typed.length() - 1)) {
                    throw Problem.EXPECTED.failure("a member such as cost['a b',3]", typed);
                }
                subscripts.add(ParameterValue.parse(subscript));
                from = at + 1;
            }
        }
        if (open >= 0 && subscripts.isEmpty()) {
            throw Problem.EXPECTED.failure("a member such as cost['a b',3]", typed);
        }
        return new MemberName(open < 0 ? typed : typed.substring(0, open).strip(), subscripts);
    }

    /** Where the name of a setting ends: at the first equals sign outside the quotes of a subscript; or -1. */
    public static int end(String setting) {
        boolean startsSubscript = false;
        for (int at = 0; (at = skipString(setting, at, startsSubscript)) < setting.length(); at++) {
            char c = setting.charAt(at);
            if (c == '=') {
                return at;
            }
            startsSubscript = c == '[' || c == ',' || (startsSubscript && c == ' ');
        }
        return -1;
    }

    private static int skipString(String text, int at, boolean mayOpen) {
        boolean opens = mayOpen && at < text.length() && (text.charAt(at) == '\'' || text.charAt(at) == '"');
        return opens ? Math.max(at, Scanner.stringEnd(text, at)) : at;
    }

    public int[] key(Members members) {
        int[] key = new int[subscripts.size()];
        for (int k = 0; k < key.length; k++) {
            key[k] = subscripts.get(k).member(members);
        }
        return key;
    }
}
