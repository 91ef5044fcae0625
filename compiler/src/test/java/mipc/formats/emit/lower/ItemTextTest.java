package mipc.formats.emit.lower;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import mipc.base.source.Source;
import mipc.base.source.TextFiles;
import mipc.base.support.Monitor;
import mipc.base.support.Seeds;
import mipc.formats.emit.FormatTemplate;
import mipc.formats.emit.ModelFile;
import mipc.formats.emit.spell.FileLayout;
import mipc.matrix.Matrix;
import mipc.testing.Models;
import org.junit.jupiter.api.Test;

class ItemTextTest {
    private static final List<String> SETS = List.of(
            "1..45",
            "95..130",
            "{k in 1..60: k mod 7 <> 3}",
            "-20..20",
            "setof{k in 1..45} 'S' & k",
            "setof{k in 33..80} char(k)",
            "setof{k in 1..40} k / 8");
    private static final List<String> FIGURES = List.of(
            "0", "1", "n[j]", "n[j] / 8", "1 / n[j]", "n[j] mod 9", "1e20 ^ (n[j] mod 2 / -2)", "-(n[j] div 12)");
    private static final List<String> TEMPLATES = List.of(
            "#foreach($r in $rows)$r.name:#foreach($t in $r.terms) $t.value $t.column#end $r.rhs $r.name$newline#end",
            "#foreach($c in $columns)$c.cost#foreach($e in $c.entries) $c.name $e.row#end $c.name;#end");

    private static String pick(Random random, List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** Only a family with an outer loop of 32 has blocks of several rows, and so runs of them. */
    private static String model(Random random) {
        return """
                set J := %s; param n{j in J} := card({k in J: k <= j});
                var x{1..3, J} >= 0; var y{J} binary; var unused{J}; var w{0..20};
                minimize z: sum{i in 1..3, j in J} (%s) * x[i,j] + sum{j in J} (%s) * (y[j] + unused[j]);
                link{i in 1..3, j in J}: x[i,j] - (%s) * y[j] <= %s;
                once{j in J}: sum{i in 1..3: n[j] <> 20 + i} x[i,j] = %s;
                pair{i in 1..32, j in J}: y[j] + w[(i + n[j]) div 5] <= if i > 16 then n[j] ^ 3 mod 17;
                all{i in 1..3}: sum{j in J} x[i,j] >= 1;
                """.formatted(
                        pick(random, SETS),
                        pick(random, FIGURES),
                        pick(random, FIGURES),
                        pick(random, List.of("1", "2.5", "1 + n[j] div 15", "n[j]")),
                        pick(random, FIGURES),
                        pick(random, FIGURES));
    }

    private static String text(Matrix matrix, FormatTemplate template) {
        return new ModelFile(new FileLayout(matrix), template, Monitor.SILENT).text();
    }

    @Test
    void copiesOfAnItemAreWhatVelocityWrites() {
        List<Source> sources = new ArrayList<>();
        TEMPLATES.forEach(text -> sources.add(Source.of("t.vm", text)));
        sources.add(Source.of("mps.vm", TextFiles.resource("templates/formats/mps.vm")));
        sources.add(Source.of("lp.vm", TextFiles.resource("templates/formats/lp.vm")));
        List<FormatTemplate> lowered = sources.stream().map(FormatTemplate::of).toList();
        List<FormatTemplate> interpreted =
                sources.stream().map(FormatTemplate::interpreted).toList();
        Random random = Seeds.random(1);
        for (int round = 0; round < 30; round++) {
            String model = model(random);
            Matrix matrix = Models.matrix(model);
            for (int k = 0; k < sources.size(); k++) {
                assertEquals(text(matrix, interpreted.get(k)), text(matrix, lowered.get(k)), model);
            }
        }
    }
}
