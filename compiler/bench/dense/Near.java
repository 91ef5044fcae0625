/** The loop of near.mod in plain Java on one core. It takes n, and prints how many pairs are within the radius. */
final class Near {
    private Near() {}

    public static void main(String[] arguments) {
        int n = Integer.parseInt(arguments[0]);
        double side = Math.sqrt(n);
        double[] px = new double[n + 1];
        double[] py = new double[n + 1];
        for (long i = 1; i <= n; i++) {
            px[(int) i] = side * (i * 7919 % 10007) / 10007;
            py[(int) i] = side * ((i * i * 31 + i) % 10009) / 10009;
        }
        long pairs = 0;
        for (int i = 1; i <= n; i++) {
            for (int j = 1; j <= n; j++) {
                double dx = px[i] - px[j];
                double dy = py[i] - py[j];
                if (Math.sqrt(dx * dx + dy * dy) <= 1.5) {
                    pairs++;
                }
            }
        }
        System.out.println(pairs);
    }
}
