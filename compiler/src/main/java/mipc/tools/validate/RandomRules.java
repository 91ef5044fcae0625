package mipc.tools.validate;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import mipc.base.source.Source;
import mipc.base.source.Span;
import mipc.routing.Fleet;
import mipc.routing.Instance;
import mipc.routing.InstanceField;
import mipc.routing.RuleData;
import mipc.routing.RuleData.RuleParameter;
import mipc.routing.RuleData.RuleValues;

/** Gives a small instance windows, limits on its routes and kinds of vehicle, by which some routes are valid and others are not. */
final class RandomRules {
    private final Instance instance;
    private final Random random;
    private final List<RuleData> rules = new ArrayList<>();

    /** The longest that a route to one customer is and takes. Each such route stays valid. */
    private double distance;

    private double duration;

    /** How far apart the windows lie. Where that is far, a route is mostly waiting. */
    private final int spread;

    private RandomRules(Instance instance, int spread, Random random) {
        this.instance = instance;
        this.spread = spread;
        this.random = random;
    }

    /** The bits of the {@code variant} ask for windows, a longest duration, a longest distance, and long waits. */
    static Instance addTo(Instance instance, int variant, boolean kinds, Random random) {
        RandomRules drawn = new RandomRules(instance, (variant & 8) == 0 ? 200 : 2000, random);
        drawn.times((variant & 1) != 0);
        if ((variant & 2) != 0) {
            drawn.limit(kinds ? RuleParameter.DURATION_LIMIT : RuleParameter.MAX_DURATION, drawn.duration);
        }
        if ((variant & 4) != 0) {
            drawn.limit(kinds ? RuleParameter.DISTANCE_LIMIT : RuleParameter.MAX_DISTANCE, drawn.distance);
        }
        Instance result = kinds ? drawn.fleet() : instance;
        Span nowhere = Source.of(instance.name(), "").end();
        return result.with(
                null, List.of(InstanceField.ofRules("rules", nowhere, InstanceField.Weight.LIMIT, drawn.rules)));
    }

    private void add(RuleParameter parameter, double... numbers) {
        rules.add(RuleData.of(parameter, new RuleValues(numbers, List.of(), false)));
    }

    private void times(boolean windows) {
        int depot = instance.depot();
        double[] ready = new double[instance.size()];
        double[] due = new double[ready.length];
        double[] service = random.ints(ready.length, 0, 12).asDoubleStream().toArray();
        ready[depot] = random.nextInt(20);
        for (int customer : instance.customers()) {
            double out = instance.costs().between(depot, customer);
            double back = instance.costs().between(customer, depot);
            ready[customer] = random.nextInt(spread);
            double start = Math.max(ready[customer], ready[depot] + service[depot] + out);
            due[customer] = start + random.nextInt(120);
            due[depot] = Math.max(due[depot], start + service[customer] + back + random.nextInt(80));
            distance = Math.max(distance, out + back);
            duration = Math.max(duration, service[depot] + out + service[customer] + back);
        }
        add(RuleParameter.SERVICE, service);
        if (windows) {
            add(RuleParameter.READY, ready);
            add(RuleParameter.DUE, due);
        }
    }

    private void limit(RuleParameter parameter, double least) {
        double large = least + random.nextInt(spread > 200 ? spread : 70);
        add(parameter, parameter.isOfKinds() ? new double[] {Math.floor(0.8 * large), large} : new double[] {large});
    }

    /** The small kind is cheaper, and there are few of it. */
    private Instance fleet() {
        double[] capacities = {Math.ceil(instance.capacity() / 2), instance.capacity()};
        add(RuleParameter.CAPACITY, capacities);
        add(RuleParameter.AVAILABLE, 1 + random.nextInt(2), instance.size() - 1);
        add(RuleParameter.FIXED_COST, random.nextInt(20), 20 + random.nextInt(40));
        add(RuleParameter.DISTANCE_COST, 0.75, 1.25);
        return instance.withFleet(new Fleet.Roster(Instance.numbered(2), List.of()), capacities);
    }
}
