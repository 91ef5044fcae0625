package mipc.tools.study;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mipc.base.support.Json;

/** A JSON object read leniently: a missing field is empty, false or NaN, so that later releases can add fields. */
public record JsonFields(Map<?, ?> map) {
    public static JsonFields parse(String text) throws IOException {
        if (!(Json.read(text) instanceof Map<?, ?> map)) {
            throw new IOException("it is no JSON object");
        }
        return new JsonFields(map);
    }

    public String text(String name) {
        return map.get(name) instanceof String text ? text : "";
    }

    public double number(String name) {
        return map.get(name) instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    boolean flag(String name) {
        return Boolean.TRUE.equals(map.get(name));
    }

    /** The objects in a list. */
    public List<JsonFields> objects(String name) {
        return map.get(name) instanceof List<?> list
                ? list.stream()
                        .filter(Map.class::isInstance)
                        .map(item -> new JsonFields((Map<?, ?>) item))
                        .toList()
                : List.of();
    }

    Map<String, Object> values(String name) {
        Map<String, Object> values = new LinkedHashMap<>();
        if (map.get(name) instanceof Map<?, ?> inner) {
            inner.forEach((key, value) -> values.put(String.valueOf(key), value));
        }
        return values;
    }

    public List<String> texts(String name) {
        return map.get(name) instanceof List<?> list
                ? list.stream().map(String::valueOf).toList()
                : List.of();
    }

    public Map<String, String> pairs(String name) {
        Map<String, String> pairs = new LinkedHashMap<>();
        values(name).forEach((key, value) -> pairs.put(key, String.valueOf(value)));
        return pairs;
    }
}
