package dev.sextant.core.ast;

/** The six kinds of named type, called as introspection calls them. */
public enum TypeKind {
    /** A leaf value. */
    SCALAR("scalar"),
    /** An output type with fields. */
    OBJECT("type"),
    /** Fields that several types have. */
    INTERFACE("interface"),
    /** One of several object types. */
    UNION("union"),
    /** One of several names. */
    ENUM("enum"),
    /** An input type with fields. */
    INPUT_OBJECT("input");

    private final String keyword;

    TypeKind(String keyword) {
        this.keyword = keyword;
    }

    /** The word that starts a definition of this kind. */
    public String keyword() {
        return keyword;
    }
}
