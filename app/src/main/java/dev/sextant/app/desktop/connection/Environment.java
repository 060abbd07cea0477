package dev.sextant.app.desktop.connection;

/** Where operations run. */
public enum Environment {
    /** In this process: on the sample's resolvers, or on data generated for the schema. */
    EMBEDDED,
    /** On the server at the endpoint. */
    ENDPOINT
}
