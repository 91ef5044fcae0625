package mipc.language.ground;

import java.util.BitSet;
import java.util.List;
import mipc.base.source.Problem;
import mipc.base.support.Monitor;
import mipc.language.ground.declared.Declarations;
import mipc.language.ir.Dependencies;
import mipc.language.ir.Entity;
import mipc.language.ir.Model;
import mipc.language.ir.Statement;

/** In MathProg, a family that stands above a table has been built already, with the defaults of the table's parameters. */
final class LateTable {
    private LateTable() {}

    static void warnOf(Statement.TableIn table, Declarations declarations, Monitor monitor) {
        Model model = declarations.model();
        List<Entity> built = model.declarations().stream()
                .filter(family -> family instanceof Statement.Constraint || family instanceof Statement.Objective)
                .map(Statement.Declaration::entity)
                .filter(declarations.state()::isDeclared)
                .toList();
        if (built.isEmpty()) {
            return;
        }
        Dependencies dependencies = new Dependencies(model);
        for (Entity parameter : table.parameters()) {
            if (((Statement.Datum) model.declaration(parameter)).formula() != null) {
                BitSet readers = dependencies.dependents(Dependencies.node(parameter));
                built.stream()
                        .filter(family -> readers.get(Dependencies.node(family)))
                        .findFirst()
                        .ifPresent(family -> monitor.warn(
                                Problem.LATE_TABLE.warning(table.span(), parameter.name(), family.name())));
            }
        }
    }
}
