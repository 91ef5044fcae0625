package mipc.formats.load;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import mipc.base.sets.Members;
import mipc.base.source.Source;
import mipc.base.system.Workers;
import mipc.base.template.Escapes;
import mipc.formats.emit.spell.FileLayout;
import mipc.formats.emit.spell.PortableNames;
import mipc.formats.emit.spell.PortableStyle;
import mipc.formats.load.draft.DraftAxis;
import mipc.formats.load.draft.MatrixDraft;
import mipc.matrix.ColumnBlock;
import mipc.matrix.CompactDoubles;
import mipc.matrix.DeclaredFamily;
import mipc.matrix.Entries;
import mipc.matrix.Family;
import mipc.matrix.GivenNames;
import mipc.matrix.MatrixBuilder;
import mipc.matrix.NameList;
import mipc.matrix.RowBlock;
import mipc.matrix.Subscripts;
import mipc.matrix.formula.Formulas;

/** Cuts a draft into blocks. The file's order is kept, so a family whose members are not adjacent gets several. */
final class Assembly {
    private static final int BLOCK_TERMS = 1 << 16;

    /** The names of one axis, with what is made of them. */
    private record Naming(GivenNames names, NamePattern[] patterns, Map<String, Family> families) {}

    private final MatrixDraft draft;
    private final Members members = new Members();
    private final MatrixBuilder builder;
    private final Set<String> familyNames = new HashSet<>();
    private final FileFormulas formulas;

    private Assembly(MatrixDraft draft) {
        this.draft = draft;
        this.formulas = new FileFormulas(draft);
        this.builder = new MatrixBuilder(
                draft.name.isEmpty() ? Source.of(draft.file.name(), "").stem() : draft.name, members);
    }

    /** The plain part of a file's matrix, and the rest. */
    record Assembled(MatrixBuilder plain, Formulas formulas) {}

    static Assembled of(MatrixDraft draft) {
        Assembly assembly = new Assembly(draft);
        BitSet ranged = new BitSet();
        for (int row = 0; row < draft.rows.size(); row++) {
            double width = draft.rows.upper(row) - draft.rows.lower(row);
            if (width > 0 && Double.isFinite(width)) {
                ranged.set(row);
            }
        }
        Workers.Job<Naming> rows = Workers.start(
                () -> assembly.naming(draft.rows, "rows", ranged, draft.objective < 0 ? FileLayout.OBJECTIVE : ""));
        assembly.columns(assembly.naming(
                draft.columns, "columns", new BitSet(), draft.constant != 0 ? FileLayout.CONSTANT : ""));
        assembly.rows(rows.join());
        return new Assembled(assembly.builder, assembly.formulas.formulas());
    }

    private Naming naming(DraftAxis axis, String others, BitSet ranged, String added) {
        NameList portable = PortableNames.of(axis.names, axis.repeated, ranged, added);
        return new Naming(
                new GivenNames(draft.file.name(), axis.names, portable, axis.lines),
                NameFamilies.of(axis.names, others),
                new LinkedHashMap<>());
    }

    /** The family of a name. A row and a column may share a stem, and so may names with different numbers of subscripts. */
    private Family family(Naming naming, int position) {
        NamePattern pattern = naming.patterns[position];
        return naming.families.computeIfAbsent(pattern.arity() + " " + pattern.stem(), key -> {
            String stem = pattern.stem();
            boolean guarded = stem.startsWith(PortableNames.PREFIX)
                    && PortableStyle.isMisread(stem.substring(PortableNames.PREFIX.length()));
            String plain = Escapes.printable(guarded ? stem.substring(PortableNames.PREFIX.length()) : stem);
            String name = plain;
            for (int number = 2; !familyNames.add(name); number++) {
                name = plain + "." + number;
            }
            return new Family(name, "", pattern.arity(), naming.names.place(position));
        });
    }

    private Subscripts subscripts(Naming naming, int first) {
        NamePattern pattern = naming.patterns[first];
        Members all = members;
        return new GivenNames.Stretch(naming.names, first, pattern.arity(), name -> pattern.members(name, all));
    }

    @SuppressWarnings("ReferenceEquality") // Equal patterns that are not the same only make a block more.
    private static boolean continues(Naming naming, int position) {
        return position < naming.patterns.length && naming.patterns[position] == naming.patterns[position - 1];
    }

    private void columns(Naming naming) {
        DraftAxis columns = draft.columns;
        List<ColumnBlock> blocks = new ArrayList<>();
        for (int from = 0, to = 1; from < columns.size(); from = to++) {
            boolean integer = draft.integers.get(from);
            while (continues(naming, to) && draft.integers.get(to) == integer) {
                to++;
            }
            blocks.add(new ColumnBlock(
                    family(naming, from),
                    to - from,
                    subscripts(naming, from),
                    columns.bounds(false, from, to),
                    columns.bounds(true, from, to),
                    integer));
        }
        builder.addColumns(blocks);
        formulas.ofColumns(column -> family(naming, column), column -> subscripts(naming, column), members);
        naming.families.values().forEach(family -> builder.declare(DeclaredFamily.built(family, true, 0)));
    }

    private void rows(Naming naming) {
        DraftAxis rows = draft.rows;
        List<RowStretch> stretches = new ArrayList<>();
        Map<String, Long> dropped = new HashMap<>();
        int row = 0;
        for (Entries piece : draft.terms) {
            for (int offset = 0; offset + 1 < piece.starts().length; offset++, row++) {
                if (row == draft.objective) {
                    Family own = new Family(naming.names.portable().get(row), "", 0, naming.names.place(row));
                    CompactDoubles constant = CompactDoubles.constant(draft.constant);
                    builder.optimise(
                            RowBlock.of(own, 1, Subscripts.copyOf(0, new int[0], 1), constant, constant, piece, offset),
                            draft.maximize);
                } else if (isIndicated(row)) {
                    formulas.indicated(
                            new RowStretch(piece, offset, row, 1, family(naming, row), subscripts(naming, row))
                                    .block(rows),
                            requireNonNull(draft.logic.indicators.get(row)),
                            members);
                } else if (isDropped(row)) {
                    dropped.merge(family(naming, row).name(), 1L, Long::sum);
                } else {
                    int[] starts = piece.starts();
                    int end = offset + 1;
                    while (end + 1 < starts.length
                            && starts[end] - starts[offset] < BLOCK_TERMS
                            && continues(naming, row + end - offset)
                            && !isDropped(row + end - offset)) {
                        end++;
                    }
                    stretches.add(new RowStretch(
                            piece, offset, row, end - offset, family(naming, row), subscripts(naming, row)));
                    row += end - offset - 1;
                    offset = end - 1;
                }
            }
        }
        RowBlock[] blocks = new RowBlock[stretches.size()];
        Workers.run(
                blocks.length,
                row < BLOCK_TERMS ? 1 : Workers.cores(),
                () -> k -> blocks[k] = stretches.get(k).block(rows));
        builder.addRows(List.of(blocks));
        for (Family family : naming.families.values()) {
            builder.declare(DeclaredFamily.built(family, false, dropped.getOrDefault(family.name(), 0L)));
        }
    }

    /** Consecutive rows of one family, which stand in a piece from an offset on. */
    private record RowStretch(Entries piece, int offset, int first, int size, Family family, Subscripts subscripts) {
        RowBlock block(DraftAxis rows) {
            return RowBlock.of(
                    family,
                    size,
                    subscripts,
                    rows.bounds(false, first, first + size),
                    rows.bounds(true, first, first + size),
                    piece,
                    offset);
        }
    }

    private boolean isDropped(int row) {
        return row == draft.objective || (!draft.keepsFreeRows && draft.rows.isFree(row)) || isIndicated(row);
    }

    private boolean isIndicated(int row) {
        return !draft.logic.indicators.isEmpty() && draft.logic.indicators.containsKey(row);
    }
}
