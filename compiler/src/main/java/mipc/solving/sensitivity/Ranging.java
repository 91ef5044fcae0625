package mipc.solving.sensitivity;

/** How far each cost and each right-hand side of a linear program can move alone, while its basis stays optimal. */
public record Ranging(double[] costLower, double[] costUpper, double[] rhsLower, double[] rhsUpper) {}
