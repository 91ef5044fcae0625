package mipc.ir;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import mipc.source.Problem;
import mipc.source.Span;
import org.jspecify.annotations.Nullable;

/** The declarations and dummies that are visible at a point of the model. */
final class NameScope {
    private final Map<String, Entity> entities = new HashMap<>();
    private final Set<String> broken = new HashSet<>();
    private final List<Dummy> dummies = new ArrayList<>();
    private final Map<String, Dummy> dummiesByName = new HashMap<>();
    private final Map<String, Span> everyDeclaration;
    private int slots;

    /** Abandons a statement that uses a name whose own error has been reported. */
    static final class AlreadyReported extends RuntimeException {
        private static final long serialVersionUID = 1L;

        AlreadyReported() {
            super(null, null, false, false);
        }
    }

    NameScope(Map<String, Span> everyDeclaration) {
        this.everyDeclaration = everyDeclaration;
    }

    Map<String, Entity> entities() {
        return entities;
    }

    void startStatement() {
        leave(0);
        slots = 0;
    }

    void requireNew(Span name) {
        Entity earlier = entities.get(name.text());
        if (earlier != null) {
            throw Problem.DECLARED_TWICE.at(name, name.text(), earlier.span());
        }
    }

    void declare(Entity entity) {
        entities.put(entity.name(), entity);
    }

    void markBroken(String name) {
        broken.add(name);
    }

    boolean isKnown(String name) {
        return entities.containsKey(name) || dummiesByName.containsKey(name);
    }

    @Nullable
    Dummy dummy(String name) {
        return dummiesByName.get(name);
    }

    Entity entity(String name, Span use) {
        if (broken.contains(name)) {
            throw new AlreadyReported();
        }
        Entity entity = entities.get(name);
        if (entity != null) {
            return entity;
        }
        Span later = everyDeclaration.get(name);
        if (later != null) {
            throw Problem.USED_TOO_EARLY.at(use, name, later);
        }
        Set<String> candidates = new HashSet<>(entities.keySet());
        candidates.addAll(dummiesByName.keySet());
        throw Problem.UNDECLARED.at(use, name).suggest(name, candidates);
    }

    Dummy newDummy(String name, boolean holdsSet) {
        return new Dummy(name, slots++, holdsSet);
    }

    void enter(Dummy dummy) {
        dummies.add(dummy);
        dummiesByName.put(dummy.name(), dummy);
    }

    /** A mark to which {@link #leave} returns. */
    int mark() {
        return dummies.size();
    }

    void leave(int mark) {
        while (dummies.size() > mark) {
            dummiesByName.remove(dummies.remove(dummies.size() - 1).name());
        }
    }
}
