package mipc.emit;

/** An object whose properties a template may read. */
interface TemplateItem {
    boolean has(String property);

    Object get(String property);
}
