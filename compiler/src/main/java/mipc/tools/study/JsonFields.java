package mipc.tools.study;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mipc.base.support.Json;

/** A JSON object read leniently: a missing field is empty, false or NaN, so that later releases can add fields. */
record JsonFields(Map<?, ?> map) {
    static JsonFields parse(String text) throws IOException {
        if (!(Json.read(text) instanceof Map<?, ?> map)) {
            throw new IOException("it is no JSON object");
        }
        return new JsonFields(map);
    }

    String text(String name) {
        return map.get(name) instanceof String text ? text : "";
    }

    double number(String name) {
        return map.get(name) instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    boolean flag(String name) {
        return Boolean.TRUE.equals(map.get(name));
    }

    List<String> texts(String name) {
        return map.get(name) instanceof List<?> list
                ? list.stream().map(String::valueOf).toList()
                : List.of();
    }

    Map<String, String> pairs(String name) {
        Map<String, String> pairs = new LinkedHashMap<>();
        if (map.get(name) instanceof Map<?, ?> inner) {
            inner.forEach((key, value) -> pairs.put(String.valueOf(key), String.valueOf(value)));
        }
        return pairs;
    }
}
