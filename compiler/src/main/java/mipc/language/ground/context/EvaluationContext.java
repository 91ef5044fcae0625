package mipc.language.ground.context;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Random;
import java.util.function.Supplier;
import mipc.base.sets.Members;
import mipc.base.support.Monitor;
import mipc.base.support.Seeds;
import mipc.language.data.Data;
import mipc.language.ir.Dialect;
import mipc.language.ir.Statement;
import org.jspecify.annotations.Nullable;

/** What all expressions of one grounding share: its data, random numbers and scratch memory. */
public final class EvaluationContext {
    private final Data data;
    private final GroundingOptions options;
    private final DeclarationFacts facts;
    private final Random random;
    private final ReferenceCompiler references;
    private final @Nullable Runnable beforeLargeSet;
    private final DummyAnalysis dummyAnalysis = new DummyAnalysis();
    private final Scratch scratch = new Scratch();
    private final Frame emptyFrame = new Frame(new int[0], 0, 0, scratch);
    private final Deque<Scratch> spare = new ArrayDeque<>();

    private int memos;

    /** {@code beforeLargeSet} is told before a set is built that will take seconds. Without it, this is a sketch. */
    public EvaluationContext(
            Data data,
            GroundingOptions options,
            @Nullable Runnable beforeLargeSet,
            ReferenceCompiler references,
            DeclarationFacts facts) {
        this.facts = facts;
        this.references = references;
        this.data = data;
        this.beforeLargeSet = beforeLargeSet;
        this.options = options;
        this.random = Seeds.random(options.seed());
    }

    public ReferenceCompiler references() {
        return references;
    }

    public Data data() {
        return data;
    }

    public Members members() {
        return data.members();
    }

    public Monitor monitor() {
        return options.monitor();
    }

    public GroundingOptions options() {
        return options;
    }

    /** Does some work, which a profile charges to a statement. */
    public <T> T charged(Statement statement, Supplier<T> work) {
        Profile profile = options.profile();
        return profile == null ? work.get() : profile.charge(statement, work);
    }

    public DeclarationFacts facts() {
        return facts;
    }

    public Random random() {
        return random;
    }

    public Dialect dialect() {
        return data.model().dialect();
    }

    public boolean isVolatile() {
        return data.model().isVolatile();
    }

    /** Whether this grounding serves only to estimate a size, and so builds no large set. */
    public boolean isSketch() {
        return beforeLargeSet == null;
    }

    public void announceLargeSet() {
        requireNonNull(beforeLargeSet).run();
    }

    public DummyAnalysis dummyAnalysis() {
        return dummyAnalysis;
    }

    /** The workspace of the grounding's own thread. */
    public Scratch scratch() {
        return scratch;
    }

    /** A frame for evaluating what mentions no dummy. */
    public Frame emptyFrame() {
        return emptyFrame;
    }

    int nextMemo() {
        return memos++;
    }

    public synchronized Scratch borrow() {
        return spare.isEmpty() ? new Scratch() : spare.pop().renewed();
    }

    public synchronized void giveBack(Scratch borrowed) {
        spare.push(borrowed);
    }

    public synchronized void releaseWorkspaces() {
        spare.clear();
    }
}
