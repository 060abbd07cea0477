package dev.sextant.app.run;

import dev.sextant.app.project.files.OperationDocument;
import dev.sextant.app.project.schemas.GitSchema;
import dev.sextant.app.project.schemas.SchemaSource;
import dev.sextant.client.Adapter;
import dev.sextant.client.schema.LoadedSchema;
import dev.sextant.client.schema.SchemaLoader;
import dev.sextant.core.error.GraphQLError;
import dev.sextant.core.schema.Schema;
import dev.sextant.mock.generated.DataSettings;
import dev.sextant.mock.generated.GeneratedData;
import dev.sextant.mock.harbour.HarbourSample;
import java.util.List;
import java.util.Optional;

/**
 * A schema source that has been loaded.
 *
 * @param target where the schema came from
 * @param schema its types
 * @param warnings the ways in which the schema breaks the specification
 * @param adapter runs operations: on the server if the target is one, and otherwise on the embedded engine
 */
public record LoadedApi(SchemaSource target, Schema schema, List<GraphQLError> warnings, Adapter adapter) {
    /** The seed of mock data, unless the user picks another. */
    public static final long DEFAULT_SEED = 0;

    /**
     * Loads the schema, blocking until that is done or the thread is interrupted. Each opening of the sample has a
     * state of its own.
     *
     * @throws dev.sextant.client.ClientException if there is no usable schema
     */
    public static LoadedApi open(SchemaSource target) {
        if (target instanceof SchemaSource.Remote remote) {
            Adapter server = remote.adapter();
            LoadedSchema loaded = SchemaLoader.introspect(server);
            return new LoadedApi(target, loaded.schema(), loaded.warnings(), server);
        }
        LoadedSchema loaded = target instanceof SchemaSource.SchemaPath local
                ? SchemaLoader.load(local.path())
                : target instanceof SchemaSource.SchemaFiles several
                        ? SchemaLoader.load(several.files(), several.name())
                        : target instanceof SchemaSource.GitRevision revision
                                ? GitSchema.load(revision)
                                : new LoadedSchema(HarbourSample.schema(), List.of());
        return new LoadedApi(
                target,
                loaded.schema(),
                loaded.warnings(),
                embedded(target, loaded.schema(), DataSettings.seeded(DEFAULT_SEED)));
    }

    /** The sample's examples. The first is a query that is ready to run. */
    public static List<OperationDocument> examples() {
        return HarbourSample.examples().stream()
                .map(example -> new OperationDocument(
                        example.name(), example.document(), example.variables(), Optional.empty()))
                .toList();
    }

    /** Runs operations without a server: the sample with its resolvers, any other schema with mock data. */
    public Adapter embedded() {
        return embedded(DataSettings.seeded(DEFAULT_SEED));
    }

    /** As {@link #embedded()}, with settings for the mock data. */
    public Adapter embedded(DataSettings settings) {
        return embedded(target, schema, settings);
    }

    private static Adapter embedded(SchemaSource target, Schema schema, DataSettings settings) {
        return target instanceof SchemaSource.Sample
                ? HarbourSample.adapter(schema)
                : GeneratedData.adapter(schema, settings);
    }
}
