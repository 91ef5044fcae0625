package mipc.base.template;

/** An object whose properties a template may read. */
public interface TemplateItem {
    boolean has(String property);

    Object get(String property);
}
