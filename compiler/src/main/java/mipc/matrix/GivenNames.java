package mipc.matrix;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import mipc.base.sets.Members;
import mipc.base.source.Source;
import mipc.base.source.Span;
import mipc.base.support.IntList;
import mipc.base.template.Escapes;
import org.jspecify.annotations.Nullable;

/** The names that a file gives its rows or its columns. Messages show them as they are, and written files as all solvers read them. */
public final class GivenNames {
    private final String file;
    private final NameList given;
    private final NameList portable;
    private final IntList lines;
    private @Nullable Map<String, Integer> withoutBlanks;

    /** The three lists run in step. */
    public GivenNames(String file, NameList given, NameList portable, IntList lines) {
        this.file = file;
        this.given = given;
        this.portable = portable;
        this.lines = lines;
    }

    /**
     * The subscripts of a block whose names stand in a file, from the position {@code first} on.
     *
     * @param split finds the members in a name, which few commands ask for
     */
    public record Stretch(GivenNames names, int first, int arity, Function<String, int[]> split) implements Subscripts {
        @Override
        public void copy(int index, int count, int[] target) {
            for (int k = 0; k < count; k++) {
                System.arraycopy(split.apply(names.given.get(first + index + k)), 0, target, k * arity, arity);
            }
        }

        @Override
        public String label(int index, Family family, Members members) {
            return Escapes.printable(names.given.get(first + index));
        }

        @Override
        public Span place(int index, Family family) {
            return names.place(first + index);
        }
    }

    public NameList given() {
        return given;
    }

    public NameList portable() {
        return portable;
    }

    @SuppressWarnings("ReferenceEquality") // The one list then stands in both places.
    public boolean arePortable() {
        return portable == given;
    }

    /** The line on which a name first stands, of which only the name is kept. */
    public Span place(int position) {
        String name = given.get(position);
        return Source.ofLine(file, lines.get(position), name).span(0, name.length());
    }

    /** The portable form of a name that a solver took from the file, or null. CBC and GLPK drop the blanks in a name. */
    public synchronized @Nullable String portableOf(String name) {
        int position = given.find(name);
        if (position < 0 && withoutBlanks == null) {
            withoutBlanks = new HashMap<>();
            for (int k = 0; k < given.size(); k++) {
                if (given.get(k).contains(" ")) {
                    withoutBlanks.put(given.get(k).replace(" ", ""), k);
                }
            }
        }
        position = position >= 0 ? position : requireNonNull(withoutBlanks).getOrDefault(name, -1);
        return position < 0 ? null : portable.get(position);
    }

    /** The names at some positions. */
    public GivenNames select(int[] positions) {
        NameList someGiven = new NameList();
        NameList somePortable = arePortable() ? someGiven : new NameList();
        IntList someLines = new IntList();
        for (int position : positions) {
            someGiven.add(given.get(position));
            if (!arePortable()) {
                somePortable.add(portable.get(position));
            }
            someLines.add(lines.get(position));
        }
        return new GivenNames(file, someGiven, somePortable, someLines);
    }
}
