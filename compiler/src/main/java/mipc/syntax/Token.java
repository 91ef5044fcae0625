package mipc.syntax;

import mipc.source.Span;

/** One word, literal or delimiter; the text of a string has its quotes removed. */
record Token(Kind kind, String text, Span span) {
    /** The lexical classes. */
    enum Kind {
        NAME,
        RESERVED,
        NUMBER,
        STRING,
        DELIMITER,
        INVALID,
        END
    }

    boolean is(String word) {
        return kind != Kind.STRING && text.equals(word);
    }

    String describe() {
        return kind == Kind.END ? "the end of the file" : kind == Kind.STRING ? "a string" : "'" + text + "'";
    }
}
