package dev.sextant.core.ast;

/** The three kinds of operation. */
public enum OperationKind {
    /** Reads. */
    QUERY("query", "Query"),
    /** Writes, then reads. */
    MUTATION("mutation", "Mutation"),
    /** Reads once for each event. */
    SUBSCRIPTION("subscription", "Subscription");

    private final String keyword;
    private final String defaultTypeName;

    OperationKind(String keyword, String defaultTypeName) {
        this.keyword = keyword;
        this.defaultTypeName = defaultTypeName;
    }

    /** The word that starts an operation of this kind. */
    public String keyword() {
        return keyword;
    }

    /** The name of the root type in a schema that has no {@code schema} definition. */
    public String defaultTypeName() {
        return defaultTypeName;
    }
}
