package mipc.language.ir;

/** A dummy index, whose slot is unique within its statement; one that the text leaves out has an empty name. The planner's own have negative slots. */
public record Dummy(String name, int slot, boolean holdsSet) {}
