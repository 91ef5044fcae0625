package mipc.language.latex;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import mipc.base.support.Json;
import mipc.base.template.Escapes;
import mipc.base.template.Template;
import mipc.language.ir.Entity;
import mipc.language.ir.Entity.EntityKind;
import mipc.language.ir.Model;
import mipc.language.ir.Statement;
import mipc.language.ir.Statement.Values;

/** Typesets the declarations of a model as a LaTeX document. */
public final class LatexModel {
    private LatexModel() {}

    public static String document(Model model) {
        Map<EntityKind, List<Map<String, Object>>> lines = new EnumMap<>(EntityKind.class);
        for (Statement statement : model.beforeSolve()) {
            if (statement instanceof Statement.Declaration declaration) {
                Entity entity = declaration.entity();
                String domain = LatexMath.domain(declaration.domain());
                boolean isGuarded = declaration.domain().entries().isEmpty() && !domain.isEmpty();
                lines.computeIfAbsent(
                                entity.kind() == EntityKind.PARAMETER ? EntityKind.SET : entity.kind(),
                                unused -> new ArrayList<>())
                        .add(line(
                                entity.name(),
                                entity.alias(),
                                formula(declaration) + (isGuarded ? "\\qquad\\text{if } " + domain : ""),
                                isGuarded ? "" : domain));
            }
        }
        return document(model.name(), lines);
    }

    /** The name and the label are text, and the other two are mathematics. */
    static Map<String, Object> line(String name, String label, String formula, String domain) {
        return Json.object("name", name)
                .with("label", label)
                .with("formula", new Template.Markup(formula))
                .with("domain", new Template.Markup(domain));
    }

    static String document(String name, Map<EntityKind, List<Map<String, Object>>> lines) {
        return Template.builtIn("reports/model.tex.vm")
                .render(
                        Json.object("name", name)
                                .with("data", lines.getOrDefault(EntityKind.SET, List.of()))
                                .with("variables", lines.getOrDefault(EntityKind.VARIABLE, List.of()))
                                .with("objectives", lines.getOrDefault(EntityKind.OBJECTIVE, List.of()))
                                .with("constraints", lines.getOrDefault(EntityKind.CONSTRAINT, List.of())),
                        Escapes::latex);
    }

    private static String formula(Statement.Declaration declaration) {
        if (declaration instanceof Statement.Objective objective) {
            return (objective.maximize() ? "\\max\\; " : "\\min\\; ") + LatexMath.of(objective.body());
        }
        if (declaration instanceof Statement.Constraint constraint) {
            return constraint.sides().stream()
                    .map(LatexMath::of)
                    .collect(Collectors.joining(" " + LatexMath.symbol(constraint.relation()) + " "));
        }
        String self = LatexMath.subscripted(
                declaration.entity().name(),
                declaration.domain().dummies().stream().map(LatexMath::dummy).toList());
        List<String> facts = new ArrayList<>();
        if (declaration instanceof Statement.Datum datum) {
            boolean computed = datum.computed() || datum.isEquated();
            if (datum.formula() != null && datum.computed()) {
                facts.add(" = " + LatexMath.of(datum.formula()));
            }
            if (datum.values() != Values.SYMBOLIC && !computed) {
                facts.add(values(datum.values()));
            }
            datum.restrictions()
                    .forEach(restriction -> facts.add(
                            " " + LatexMath.symbol(restriction.relation()) + " " + LatexMath.of(restriction.bound())));
            if (datum.formula() != null && !computed) {
                facts.add(" = " + LatexMath.of(datum.formula()) + "\\text{ by default}");
            }
            if (datum.ordering().ordered()) {
                facts.add(ordering(datum.ordering()));
            }
        } else if (declaration instanceof Statement.Variable variable) {
            if (variable.allowed() == null || variable.values() != Values.REAL) {
                facts.add(values(variable.values()));
            }
            if (variable.allowed() != null) {
                facts.add(" \\in " + LatexMath.of(variable.allowed()));
            }
            if (variable.lower() != null) {
                facts.add(" \\ge " + LatexMath.of(variable.lower()));
            }
            if (variable.upper() != null) {
                facts.add(" \\le " + LatexMath.of(variable.upper()));
            }
        }
        return facts.isEmpty() ? self : facts.stream().map(fact -> self + fact).collect(Collectors.joining(",\\quad "));
    }

    private static String ordering(Statement.Ordering ordering) {
        return "\\text{ " + (ordering.circular() ? "circular" : "ordered")
                + (ordering.sorted() ? " by " + (ordering.reversed() ? "reversed " : "") : "")
                + (ordering.by() != null ? "}" + LatexMath.of(ordering.by()) : ordering.sorted() ? "value}" : "}");
    }

    private static String values(Values values) {
        return " \\in "
                + (values == Values.BINARY ? "\\{0,1\\}" : values == Values.INTEGER ? "\\mathbb{Z}" : "\\mathbb{R}");
    }
}
