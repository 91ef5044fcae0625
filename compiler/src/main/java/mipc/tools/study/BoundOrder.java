package mipc.tools.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import mipc.base.support.Json;

/** The diagram of which model's bound was never below which. Models whose bounds were always equal share a box. */
final class BoundOrder {
    private static final int WIDTH = 1000;
    private static final int ROW = 70;

    private BoundOrder() {}

    /** Whether one model's bound was at least another's on every case that both solved, and there was such a case. */
    static boolean neverBelow(MeanGaps a, MeanGaps b) {
        double[] leads = IntStream.range(0, a.all().size())
                .mapToDouble(k -> (a.all().get(k).bound() - b.all().get(k).bound())
                        / Math.max(1, Math.abs(b.all().get(k).bound())))
                .filter(lead -> !Double.isNaN(lead))
                .toArray();
        return leads.length > 0 && Arrays.stream(leads).allMatch(lead -> lead >= -1e-6);
    }

    private record Box(List<String> names, MeanGaps means) {
        String text() {
            return String.join(" = ", names);
        }
    }

    static Map<String, Object> of(Map<String, MeanGaps> byModel) {
        List<Box> boxes = new ArrayList<>();
        byModel.forEach((name, means) -> {
            Optional<Box> same = boxes.stream()
                    .filter(box -> neverBelow(box.means, means) && neverBelow(means, box.means))
                    .findFirst();
            if (same.isPresent()) {
                same.get().names.add(name);
            } else if (neverBelow(means, means)) {
                boxes.add(new Box(new ArrayList<>(List.of(name)), means));
            }
        });
        int count = boxes.size();
        boolean[][] above = new boolean[count][count];
        for (int k = 0; k < count * count; k++) {
            above[k / count][k % count] =
                    k / count != k % count && neverBelow(boxes.get(k / count).means, boxes.get(k % count).means);
        }
        int[] level = new int[count];
        for (int pass = 0; pass < count * count * count; pass++) {
            int a = pass / count % count;
            int b = pass % count;
            level[b] = above[a][b] ? Math.min(count - 1, Math.max(level[b], level[a] + 1)) : level[b];
        }
        int[] x = new int[count];
        List<Map<String, Object>> drawn = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            int box = k;
            int[] beside = IntStream.range(0, count)
                    .filter(other -> level[other] == level[box])
                    .toArray();
            x[k] = WIDTH * (Arrays.binarySearch(beside, k) + 1) / (beside.length + 1);
            int width = 16 + 8 * boxes.get(k).text().length();
            drawn.add(Json.object("x", x[k])
                    .with("y", 25 + ROW * level[k])
                    .with("left", -width / 2)
                    .with("width", width)
                    .with("text", boxes.get(k).text()));
        }
        List<Map<String, Object>> lines = new ArrayList<>();
        for (int k = 0; k < count * count; k++) {
            int a = k / count;
            int b = k % count;
            if (above[a][b] && IntStream.range(0, count).noneMatch(between -> above[a][between] && above[between][b])) {
                // A line that passes a level bows outwards, to clear the boxes there.
                int bow = (level[b] - level[a] > 1 ? 220 : 0) * (x[a] + x[b] < WIDTH ? -1 : 1);
                lines.add(Json.object("from", x[a] + " " + (38 + ROW * level[a]))
                        .with("via", ((x[a] + x[b]) / 2 + bow) + " " + (25 + ROW * (level[a] + level[b]) / 2))
                        .with("to", x[b] + " " + (10 + ROW * level[b])));
            }
        }
        return Json.object("boxes", drawn)
                .with("lines", lines)
                .with("height", 50 + ROW * Arrays.stream(level).max().orElse(0));
    }
}
