package mipc.base.tables;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Consumer;
import mipc.base.source.CellPlaces;
import mipc.base.source.Problem;
import mipc.base.source.Source;
import mipc.base.system.Workers;
import org.jspecify.annotations.Nullable;

/** The rows of a query. Another thread fetches them while the first are being read. Row 0 holds the headings. */
public final class FetchedRows implements Table, CellPlaces {
    /** The rows in each batch but the last. */
    public static final int BATCH = 2000;

    private final Source source;
    private final List<CellValues> batches = new ArrayList<>();
    private final Workers.Job<Boolean> fetching;
    private List<String> headings = List.of();
    private int[] columns = {};
    private boolean hasEnded;

    /** The {@code fetcher} calls {@link #begin}, and then {@link #add}. What it throws is thrown to the reader. */
    public FetchedRows(String name, Consumer<FetchedRows> fetcher) {
        source = Source.ofRows(name, this);
        fetching = Workers.start(() -> {
            try {
                fetcher.accept(this);
                return true;
            } finally {
                stop();
            }
        });
    }

    public Source source() {
        return source;
    }

    /** Batches hold the cells of the {@code kept} columns, which ascend. The others are empty. */
    public synchronized void begin(List<String> all, int[] kept) {
        headings = all;
        columns = kept;
    }

    /** Says whether more rows are wanted. */
    public synchronized boolean add(CellValues batch) {
        batches.add(batch);
        notifyAll();
        return !hasEnded;
    }

    public synchronized void stop() {
        hasEnded = true;
        notifyAll();
    }

    /** Waits for a batch; null if there are fewer. */
    private @Nullable CellValues batch(int index) {
        synchronized (this) {
            try {
                while (batches.size() <= index && !hasEnded) {
                    wait();
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw Problem.INTERRUPTED.systemFailure();
            }
            if (index < batches.size()) {
                return batches.get(index);
            }
        }
        fetching.join();
        return null;
    }

    private List<TableCell> cells(int row, @Nullable CellValues batch) {
        int width = headings.size();
        List<TableCell> cells = new ArrayList<>(width);
        for (int column = 0, kept = 0; column < width; column++) {
            CellValue value = batch == null
                    ? CellValue.text(headings.get(column))
                    : kept < columns.length && columns[kept] == column
                            ? batch.get((row - 1) % BATCH * columns.length + kept++)
                            : CellValue.EMPTY;
            cells.add(value.at(source.span(row * width + column, row * width + column)));
        }
        return cells;
    }

    @Override
    public Iterator<List<TableCell>> iterator() {
        CellValues first = batch(0);
        return new Iterator<>() {
            private int row;
            private int index;
            private @Nullable CellValues batch = first;

            @Override
            public boolean hasNext() {
                if (batch != null && (row - 1 - index * BATCH) * columns.length >= batch.size()) {
                    batch = batch(++index);
                }
                return row == 0 || batch != null;
            }

            @Override
            public List<TableCell> next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                row++;
                return cells(row - 1, row == 1 ? null : batch);
            }
        };
    }

    @Override
    public boolean isEmpty() {
        return false;
    }

    @Override
    public int row(int cell) {
        return cell / headings.size();
    }

    @Override
    public List<String> shown(int cell) {
        int row = row(cell);
        return CellGrid.shown(cells(row, row == 0 ? null : batch((row - 1) / BATCH)), cell % headings.size());
    }
}
