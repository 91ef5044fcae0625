package mipc.base.template;

import java.lang.reflect.Method;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.velocity.exception.ResourceNotFoundException;
import org.apache.velocity.runtime.RuntimeServices;
import org.apache.velocity.runtime.directive.ForeachScope;
import org.apache.velocity.runtime.resource.Resource;
import org.apache.velocity.runtime.resource.ResourceManager;
import org.apache.velocity.util.introspection.Info;
import org.apache.velocity.util.introspection.Uberspect;
import org.apache.velocity.util.introspection.VelMethod;
import org.apache.velocity.util.introspection.VelPropertyGet;
import org.apache.velocity.util.introspection.VelPropertySet;
import org.jspecify.annotations.Nullable;

/** Stands in for Velocity's reflection: a template can read items and maps, go through lists, and nothing else. */
public final class Sandbox implements Uberspect {
    /** Velocity makes it from its name. */
    public Sandbox() {}

    @Override
    public void init() {}

    @Override
    public @Nullable Iterator<?> getIterator(Object items, Info info) {
        return items instanceof List<?> list ? list.iterator() : null;
    }

    @Override
    public @Nullable VelMethod getMethod(Object target, String name, Object[] arguments, Info info) {
        boolean known = name.equals("size")
                ? arguments.length == 0
                : name.equals("get") && arguments.length == 1 && arguments[0] instanceof Integer;
        return known && target instanceof List<?> ? new ListMethod(name) : null;
    }

    @Override
    public @Nullable VelPropertyGet getPropertyGet(Object target, String name, Info info) {
        Object value = null;
        if (target instanceof ForeachScope loop) {
            value = switch (name) {
                case "index" -> loop.getIndex();
                case "count" -> loop.getCount();
                case "first" -> loop.isFirst();
                case "last" -> loop.isLast();
                case "hasNext" -> loop.hasNext();
                default -> null;
            };
        } else if (target instanceof TemplateItem item) {
            value = item.has(name) ? item.get(name) : null;
        } else if (target instanceof Map<?, ?> map) {
            value = map.get(name);
        }
        return value == null ? null : new KnownValue(value);
    }

    @Override
    public @Nullable VelPropertySet getPropertySet(Object target, String name, Object value, Info info) {
        return null;
    }

    /** The answer to one question, which Velocity must not keep for the next. */
    private record KnownValue(Object value) implements VelPropertyGet {
        @Override
        public Object invoke(Object target) {
            return value;
        }

        @Override
        public boolean isCacheable() {
            return false;
        }

        @Override
        public String getMethodName() {
            return "get";
        }
    }

    /** Velocity keeps a method for the next list of the same class, whatever the method says, so this one holds no answer. */
    private record ListMethod(String name) implements VelMethod {
        @Override
        public Object invoke(Object target, Object[] arguments) {
            List<?> list = (List<?>) target;
            return arguments.length == 0 ? (Object) list.size() : list.get((Integer) arguments[0]);
        }

        @Override
        public boolean isCacheable() {
            return true;
        }

        @Override
        public String getMethodName() {
            return name;
        }

        @Override
        public @Nullable Method getMethod() {
            return null;
        }

        @Override
        public Class<?> getReturnType() {
            return Object.class;
        }
    }

    /** Keeps Velocity from reading files, as it would a macro library in the working directory. */
    static final class NoResources implements ResourceManager {
        @Override
        public void initialize(RuntimeServices services) {}

        @Override
        public Resource getResource(String name, int type, String encoding) {
            throw new ResourceNotFoundException(name);
        }

        @Override
        public @Nullable String getLoaderNameForResource(String name) {
            return null;
        }
    }
}
