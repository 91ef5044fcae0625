package mipc.solving.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mipc.base.sets.Members;
import mipc.base.sets.TupleSet;
import mipc.base.sets.TupleTable;
import mipc.base.support.Monitor;
import mipc.base.support.Numerals;
import mipc.base.tables.Table;
import mipc.base.tables.TableCell;
import mipc.solving.results.Results;

/** Finds the member that a cell names, among those that one subscript of a variable has. */
final class MemberMatch {
    /** No member is this int. */
    static final int NONE = Integer.MIN_VALUE;

    private static final Pattern ISO_DATE = Pattern.compile("(\\d{4})-(\\d\\d)-(\\d\\d)");
    private static final Pattern LOCAL_DATE = Pattern.compile("(\\d{1,4})[./-](\\d\\d?)[./-](\\d{1,4})");

    private final Members members;
    private final Monitor monitor;
    private final Map<Object, Integer> exact = new HashMap<>();

    /** By what a spreadsheet may make of them. Where two members give the same, neither is found. */
    private final Map<Object, Integer> changed = new HashMap<>();

    private boolean warned;

    MemberMatch(Members members, TupleTable tuples, int component, Monitor monitor) {
        this.members = members;
        this.monitor = monitor;
        TupleTable distinct = new TupleTable(1);
        for (int k = 0; k < tuples.size(); k++) {
            int member = tuples.member(k, component);
            if (distinct.add(new int[] {member}, TupleSet.inOrder())) {
                exact.put(Results.cell(members, member), member);
            }
        }
    }

    /** A spreadsheet that opens a CSV file turns 00417 into 417, and rewrites dates. Such a cell is matched if one member alone fits it. */
    int find(TableCell cell) {
        Object named = ValueTable.member(cell);
        // Without its quotes, 007 is still more likely the code than the number.
        boolean isCode = named instanceof Double number && !cell.code().equals(Numerals.exact(number));
        Integer member = isCode && exact.containsKey(cell.code()) ? exact.get(cell.code()) : exact.get(named);
        if (member != null) {
            return member;
        }
        if (changed.isEmpty()) {
            exact.forEach((own, one) ->
                    forms(own).forEach(form -> changed.merge(form, one, (a, b) -> a.equals(b) ? a : NONE)));
        }
        int found = changed.getOrDefault(plain(named), NONE);
        if (found != NONE && !warned && !Table.words(members.text(found)).equals(Table.words(cell.text()))) {
            warned = true;
            monitor.warn(PlanProblem.MEMBER_CHANGED.warning(cell.span(), cell.code(), members.quoted(found)));
        }
        return found;
    }

    private static List<Object> forms(Object member) {
        Matcher date = ISO_DATE.matcher(member.toString());
        List<Object> forms = new ArrayList<>(List.of(plain(member)));
        for (String year : date.matches() ? List.of(date.group(1), date.group(1).substring(2)) : List.<String>of()) {
            forms.add(plain(date.group(3) + "/" + date.group(2) + "/" + year));
            forms.add(plain(date.group(2) + "/" + date.group(3) + "/" + year));
        }
        return forms;
    }

    /** A number to the digits that a spreadsheet keeps, the three numbers of a date, or the words of a text. */
    private static Object plain(Object member) {
        String text = Table.words(member.toString());
        Matcher date = LOCAL_DATE.matcher(text);
        if (date.matches()) {
            return List.of(
                    Integer.valueOf(date.group(1)), Integer.valueOf(date.group(2)), Integer.valueOf(date.group(3)));
        }
        double number = member instanceof Double own ? own : Numerals.parse(text.replace(',', '.'));
        return !Double.isFinite(number) ? text : (Object) Numerals.rounded(number);
    }
}
