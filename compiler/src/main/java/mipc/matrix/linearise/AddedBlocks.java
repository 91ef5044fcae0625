package mipc.matrix.linearise;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntUnaryOperator;
import mipc.base.sets.TupleSet;
import mipc.base.sets.TupleTable;
import mipc.base.support.IntList;
import mipc.base.system.Workers;
import mipc.matrix.ColumnBlock;
import mipc.matrix.CompactDoubles;
import mipc.matrix.Family;
import mipc.matrix.Matrix;
import mipc.matrix.MatrixBuilder;
import mipc.matrix.RowBlock;
import mipc.matrix.RowBuffer;
import mipc.matrix.Subscripts;
import mipc.matrix.formula.Interval;
import mipc.matrix.linearise.Additions.AddedFamily;
import mipc.matrix.linearise.Additions.Addition;

/** Joins the {@link Additions} of several threads into blocks. They come after the matrix's own, family by family. */
final class AddedBlocks {
    private static final int[] NONE = {};

    /** The members that one of the additions gave a family, at their exact size and with its own ids of columns. */
    record AddedPart(Family family, Addition kind, RowBlock members, int[] owners, RowBlock reaches) {
        static List<AddedPart> of(Additions additions) {
            List<AddedPart> parts = new ArrayList<>();
            for (AddedFamily added : additions.families()) {
                Subscripts later = Subscripts.copyOf(0, NONE, 0);
                parts.add(new AddedPart(
                        added.family(),
                        added.kind(),
                        added.members().toBlock(added.family(), later),
                        added.owners().toArray(),
                        added.reaches().toBlock(added.family(), later)));
            }
            return parts;
        }
    }

    private record PlacedPart(int source, AddedPart part, Family family, Subscripts subscripts) {}

    private final int own;
    private final boolean hasIntegers;
    private final List<PlacedPart> placed = new ArrayList<>();

    /** For each of the additions, the final column of each that it added. */
    private final int[][] columns;

    /** Takes the parts of each of the additions, in their order. */
    AddedBlocks(Matrix matrix, List<List<AddedPart>> sources) {
        this.own = matrix.columnCount();
        this.columns = new int[sources.size()][];
        Map<String, List<PlacedPart>> families = new LinkedHashMap<>();
        Map<String, OwnerCounts> counts = new HashMap<>();
        boolean integers = matrix.hasIntegers();
        for (int source = 0; source < columns.length; source++) {
            int added = 0;
            for (AddedPart part : sources.get(source)) {
                String name = part.family.name();
                List<PlacedPart> parts = families.computeIfAbsent(name, unused -> new ArrayList<>());
                Subscripts subscripts = counts.computeIfAbsent(name, unused -> new OwnerCounts(part.family.arity() - 1))
                        .number(part);
                parts.add(
                        new PlacedPart(source, part, parts.isEmpty() ? part.family : parts.get(0).family, subscripts));
                integers |= part.kind == Addition.BINARY;
                added += part.kind == Addition.ROW ? 0 : part.members.size();
            }
            columns[source] = new int[added];
        }
        this.hasIntegers = integers;
        families.values().forEach(placed::addAll);
    }

    /** How many members of one family serve each owner so far. */
    private static final class OwnerCounts {
        private final int arity;
        private final TupleTable owners;
        private final IntList counts = new IntList();

        OwnerCounts(int arity) {
            this.arity = arity;
            this.owners = new TupleTable(arity);
        }

        /** The subscripts of a part's members: those of the owner, and a number from 1 on. */
        Subscripts number(AddedPart part) {
            int size = part.members.size();
            int[] flat = new int[size * (arity + 1)];
            int[] owner = new int[arity];
            int position = -1;
            for (int k = 0, at = 0; k < size; k++) {
                for (int c = 0; c < arity; c++) {
                    position = owner[c] == part.owners[k * arity + c] ? position : -1;
                    owner[c] = part.owners[k * arity + c];
                    flat[at++] = owner[c];
                }
                position = position >= 0 ? position : owners.intern(owner, TupleSet.inOrder());
                if (position == counts.size()) {
                    counts.add(0);
                }
                flat[at++] = ++counts.items()[position];
            }
            return Subscripts.copyOf(arity + 1, flat, size);
        }
    }

    /** Appends the columns, which gives them their places. */
    void addColumnsTo(MatrixBuilder builder) {
        int next = own;
        for (PlacedPart each : placed) {
            AddedPart part = each.part;
            if (part.kind != Addition.ROW) {
                RowBlock members = part.members;
                for (int id : members.columns()) {
                    columns[each.source][id - own] = next++;
                }
                boolean narrows = hasIntegers && part.kind == Addition.CONTINUOUS;
                builder.addColumns(List.of(new ColumnBlock(
                        each.family,
                        members.size(),
                        each.subscripts,
                        narrows
                                ? combined(members.size(), members.lower(), part.reaches.lower(), Math::max)
                                : members.lower(),
                        narrows
                                ? combined(members.size(), members.upper(), part.reaches.upper(), Math::min)
                                : members.upper(),
                        part.kind == Addition.BINARY)));
            }
        }
    }

    private static CompactDoubles combined(
            int size, CompactDoubles some, CompactDoubles others, DoubleBinaryOperator choice) {
        double[] values = new double[size];
        for (int k = 0; k < size; k++) {
            values[k] = choice.applyAsDouble(some.get(k), others.get(k));
        }
        return CompactDoubles.copyOf(values, size);
    }

    /** The final column of each id that one of the additions uses. */
    IntUnaryOperator column(int source) {
        return id -> id < own ? id : columns[source][id - own];
    }

    void addRowsTo(MatrixBuilder builder) {
        List<PlacedPart> rows =
                placed.stream().filter(each -> each.part.kind == Addition.ROW).toList();
        RowBlock[] blocks = new RowBlock[rows.size()];
        Workers.forEach(blocks.length, k -> {
            PlacedPart each = rows.get(k);
            IntUnaryOperator column = column(each.source);
            RowBlock members = each.part.members;
            RowBuffer buffer = new RowBuffer();
            for (int row = 0; row < members.size(); row++) {
                buffer.add(
                        NONE,
                        NONE,
                        members.form(row).mapped(column),
                        new Interval(members.lower().get(row), members.upper().get(row)));
            }
            blocks[k] = buffer.toBlock(each.family, each.subscripts);
        });
        builder.addRows(List.of(blocks));
    }
}
