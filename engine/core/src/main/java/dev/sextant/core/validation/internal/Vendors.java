package dev.sextant.core.validation.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Names that well-known tools use without declaring them. */
public final class Vendors {
    private static final Map<String, String> IN_OPERATIONS = new HashMap<>();
    private static final Map<String, String> IN_SCHEMAS = new HashMap<>();

    static {
        add(IN_OPERATIONS, "incremental delivery", "defer stream");
        add(IN_OPERATIONS, "Apollo Client", "client export nonreactive unmask");
        add(IN_OPERATIONS, "Relay and Apollo Client", "connection");
        add(IN_OPERATIONS, "Relay", """
                arguments argumentDefinitions stream_connection refetchable relay inline no_inline required catch
                throwOnFieldError alias dangerously_unaliased_fixme match module preloadable raw_response_type
                relay_test_operation updatable assignable waterfall appendEdge prependEdge appendNode prependNode
                deleteEdge deleteRecord""");
        add(IN_SCHEMAS, "AWS AppSync", """
                AWSDate AWSTime AWSDateTime AWSTimestamp AWSEmail AWSJSON AWSURL AWSPhone AWSIPAddress aws_api_key aws_iam
                aws_oidc aws_lambda aws_cognito_user_pools aws_auth aws_subscribe""");
        add(IN_SCHEMAS, "AWS Amplify", """
                model auth primaryKey index hasOne hasMany belongsTo manyToMany default function http predictions
                searchable mapsTo refersTo sql validate conversation generation connection versioned""");
        add(IN_SCHEMAS, "Apollo Federation", """
                link key external requires provides extends shareable override tag inaccessible composeDirective
                interfaceObject authenticated requiresScopes policy context fromContext cost listSize cacheTag connect
                source _Any _Entity _Service _FieldSet FieldSet ContextFieldValue""");
    }

    private Vendors() {}

    /** Who gives meaning to a directive in an operation, or null. */
    public static @Nullable String ofOperationDirective(String name) {
        return IN_OPERATIONS.get(name);
    }

    /** Who gives meaning to a directive or type in a schema, or null. */
    public static @Nullable String ofSchemaName(String name) {
        return name.startsWith("federation__") || name.startsWith("link__")
                ? "Apollo Federation"
                : IN_SCHEMAS.get(name);
    }

    private static void add(Map<String, String> table, String vendor, String names) {
        Pattern.compile("\\s+").splitAsStream(names).forEach(name -> table.put(name, vendor));
    }
}
