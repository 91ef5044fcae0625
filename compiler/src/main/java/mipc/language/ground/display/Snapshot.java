package mipc.language.ground.display;

import java.util.List;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.stream.IntStream;
import mipc.base.sets.Members;
import mipc.base.sets.TupleSet;
import mipc.base.support.Numerals;
import mipc.language.check.Listings;
import mipc.language.data.GivenData;
import mipc.language.ground.context.FailureSite;
import mipc.language.ground.context.Frame;
import mipc.language.ground.declared.Declarations;
import mipc.language.ground.declared.References;
import mipc.language.ground.numbering.Domain;
import mipc.language.ground.state.Environment;
import mipc.language.ground.state.ProblemPart;
import mipc.language.ir.Entity;
import mipc.language.ir.Entity.EntityKind;
import mipc.language.ir.Model;
import mipc.language.ir.Statement;
import mipc.language.ir.Suffix;
import mipc.language.ir.Symbols;
import mipc.language.syntax.AmplProblem;
import mipc.language.syntax.StatementText;

/** States an open model as text, from which another gets the same problem. */
public record Snapshot(Declarations declarations) {
    private List<Statement.Declaration> live() {
        Model model = declarations.model();
        return model.declarations().stream()
                .filter(one -> model.isLive(one.entity()))
                .toList();
    }

    private Members members() {
        return declarations.context().members();
    }

    /** The declarations and the checks, as they were written. */
    public String model() {
        Symbols symbols = declarations.model().symbols();
        if (!symbols.problems().isEmpty()) {
            throw AmplProblem.NO_SNAPSHOT.failure("named problems");
        }
        StringBuilder text = new StringBuilder();
        new TreeSet<>(symbols.suffixes()).forEach(suffix -> text.append("suffix " + suffix + ";\n"));
        for (Statement.Declaration one : live()) {
            if (!one.entity().isHidden()) {
                text.append(one instanceof Statement.Datum ? Listings.of(one) : StatementText.whole(one.span()))
                        .append('\n');
            }
        }
        for (Statement.Check check : declarations.state().checks()) {
            text.append(check.span().text().equals("check") ? StatementText.whole(check.span()) + "\n" : "");
        }
        return text.toString();
    }

    /** A data section with what the sets and parameters have been given. */
    public String data() {
        StringBuilder text = new StringBuilder("data;\n");
        for (Statement.Declaration one : live()) {
            Entity entity = one.entity();
            GivenData given =
                    entity.isHidden() ? null : declarations.context().data().given(entity);
            if (given != null && entity.type().isSet()) {
                for (int[] key : keys(one, given)) {
                    TupleSet set =
                            declarations.values(entity).set(frame(key), TupleSet.inOrder(key.length), site(entity));
                    text.append("set " + entity.name() + subscripts(key) + " :=");
                    for (int position = 0; position < set.size(); position++) {
                        text.append("\n  " + spelt(set.tuple(position), " "));
                    }
                    text.append(";\n");
                }
            } else if (given != null) {
                addValues(entity, given, keys(one, given), text);
            }
        }
        return text.toString();
    }

    private void addValues(Entity entity, GivenData given, List<int[]> keys, StringBuilder text) {
        boolean hasDefault = !Double.isNaN(given.fallback());
        if (hasDefault || !keys.isEmpty()) {
            text.append("param " + entity.name() + (hasDefault ? " default " + stored(entity, given.fallback()) : "")
                    + " :=");
            for (int[] key : keys) {
                text.append((key.length == 0 ? " " : "\n  " + spelt(key, " ") + " ")
                        + stored(entity, value(entity, Suffix.NONE, key)));
            }
            text.append(";\n");
        }
    }

    /** The options, the suffixes, the values of the variables, and what is fixed or dropped. */
    public String commands() {
        StringBuilder text = new StringBuilder("model;\n");
        Environment options = declarations.state().options();
        for (String name : options.names()) {
            text.append(
                    options.given(name) == null ? "" : "option " + name + " " + literal(options.text(name)) + ";\n");
        }
        for (Statement.Declaration one : live()) {
            Entity entity = one.entity();
            GivenData given = declarations.context().data().given(entity);
            if (entity.isHidden() && given != null && entity.shownName().equals(entity.name())) {
                for (int[] key : keys(one, given)) {
                    text.append("let " + entity.owner() + subscripts(key)
                            + entity.name().substring(entity.owner().length()) + " := "
                            + stored(entity, value(entity, Suffix.NONE, key)) + ";\n");
                }
            } else if (!entity.isHidden()
                    && !(one instanceof Statement.Datum)
                    && declarations.model().definition(entity) == null) {
                addStandings(entity, text);
            }
        }
        declarations.current().takeStale();
        return text.toString();
    }

    private void addStandings(Entity entity, StringBuilder text) {
        boolean isVariable = entity.kind() == EntityKind.VARIABLE;
        ProblemPart part = declarations.state().current().part(entity);
        for (int[] key : isVariable || !part.hasAll() ? declarations.subscripts(entity) : List.<int[]>of()) {
            double value = isVariable ? value(entity, Suffix.VAL, key) : 0;
            boolean isOut = part.of(key, TupleSet.inOrder(key.length)) != ProblemPart.Standing.IN;
            String member = entity.name() + subscripts(key);
            if (isOut || value != 0) {
                text.append(
                        isVariable
                                ? (isOut ? "fix " : "let ") + member + " := " + number(value) + ";\n"
                                : "drop " + member + ";\n");
            }
        }
    }

    /** Those of the data that lie in the index set. */
    private List<int[]> keys(Statement.Declaration declaration, GivenData given) {
        if (given.offered() != null) {
            return declarations.subscripts(declaration.entity());
        }
        Domain domain = new Domain(declarations.context(), declaration, false);
        return IntStream.range(0, given.size())
                .mapToObj(given::key)
                .filter(domain::contains)
                .toList();
    }

    private Frame frame(int[] key) {
        return Frame.of(key, declarations.context().scratch());
    }

    private FailureSite site(Entity entity) {
        return new FailureSite(entity.span(), null, members());
    }

    private double value(Entity entity, Suffix suffix, int[] key) {
        return References.lookup(declarations, entity, suffix)
                .get(frame(key), TupleSet.inOrder(key.length), site(entity));
    }

    private String subscripts(int[] key) {
        return key.length == 0 ? "" : "[" + spelt(key, ",") + "]";
    }

    private String spelt(int[] tuple, String separator) {
        StringJoiner joined = new StringJoiner(separator);
        for (int member : tuple) {
            joined.add(
                    members().isString(member)
                            ? literal(members().text(member))
                            : number(members().number(member)));
        }
        return joined.toString();
    }

    private String stored(Entity parameter, double value) {
        return parameter.type().isNumber() ? number(value) : spelt(new int[] {(int) value}, "");
    }

    private static String number(double value) {
        return Math.abs(value) == Double.MAX_VALUE ? value < 0 ? "-Infinity" : "Infinity" : Numerals.exact(value);
    }

    private static String literal(String text) {
        if (text.contains("\n") || text.contains("\r")) {
            throw AmplProblem.NO_SNAPSHOT.failure("a string with a line break");
        }
        return Members.literal(text);
    }
}
