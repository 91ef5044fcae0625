package mipc.routing;

/**
 * Vehicles that are alike. A limit that they do not have is infinite.
 *
 * @param available how many there are, or {@link Instance#ANY_FLEET}
 * @param fixedCost what each route costs besides its distance
 */
public record VehicleKind(
        String name,
        int available,
        double capacity,
        double fixedCost,
        double distanceCost,
        double maxDuration,
        double maxDistance) {
    /** The name of the one kind of an instance that names none. */
    public static final String UNNAMED = "vehicle";

    /** One whose routes cost their length, and have no limit but the capacity. */
    public static VehicleKind plain(double capacity) {
        return new VehicleKind(
                UNNAMED, Instance.ANY_FLEET, capacity, 0, 1, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** That of a route. */
    public double cost(double distance) {
        return fixedCost + distanceCost * distance;
    }

    public VehicleKind withAvailable(int count) {
        return new VehicleKind(name, count, capacity, fixedCost, distanceCost, maxDuration, maxDistance);
    }

    /** What a sentence calls it, since a name may be a mere number. */
    public String title() {
        return name.chars().allMatch(Character::isDigit) ? "kind " + name : name;
    }
}
