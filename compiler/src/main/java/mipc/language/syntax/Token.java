package mipc.language.syntax;

import mipc.base.source.Span;

/** One word, literal or delimiter; the text of a string has its quotes removed. */
record Token(TokenKind kind, String text, Span span) {
    /** The lexical classes. */
    enum TokenKind {
        NAME,
        RESERVED,
        NUMBER,
        STRING,
        DELIMITER,
        INVALID,
        END
    }

    boolean is(String word) {
        return kind != TokenKind.STRING && text.equals(word);
    }

    String describe() {
        return kind == TokenKind.END ? "the end of the file" : kind == TokenKind.STRING ? "a string" : "'" + text + "'";
    }
}
