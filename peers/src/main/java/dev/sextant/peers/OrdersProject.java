package dev.sextant.peers;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A workspace for an {@link OrdersGateway}, with the environment "dev". */
public record OrdersProject(Path root, OrdersGateway gateway) {
    /** The defaults that log in by themselves. */
    public static final String WITH_LOGIN = """
            headers: {Authorization: "Bearer {{secret.token}}"}
            captures: {secret.token: $.data.login.token, orderId: $.data.createOrder.id}
            login: auth/login.graphql
            """;

    /** Signs the body, for a gateway {@link OrdersGateway#withSignatures}. */
    public static final String SIGNING_SCRIPT =
            "request.headers['X-Signature'] = crypto.hmac('sha256', vars.get('key'), request.body, 'hex');\n";

    /** Writes its operations, and a {@code sextant.yaml} with some defaults. */
    public OrdersProject create(String defaults) {
        write("schema.graphql", OrdersGateway.SDL);
        write("auth/login.graphql", "mutation Login($password: String!) { login(password: $password) { token } }\n");
        write("auth/login.variables.json", "{\"password\": \"{{pass}}\"}");
        write("me.graphql", "query Me { me }\n");
        write("orders/create.graphql", "mutation Create { createOrder(sku: \"TEA\") { id } }\n");
        write("orders/get.graphql", "query Get($id: ID!) { order(id: $id) { id status } }\n");
        write("orders/get.variables.json", "{\"id\": \"{{orderId}}\"}");
        write("orders/cancel.graphql", "mutation Cancel($id: ID!) { cancelOrder(id: $id) { status } }\n");
        write("orders/cancel.variables.json", "{\"id\": \"{{orderId}}\"}");
        write(
                "sextant.yaml",
                "version: 1\ndefaults:\n" + defaults.indent(2)
                        + """
                environments:
                  dev:
                    endpoint: %s
                    schema: schema.graphql
                    variables: {pass: %s, key: %s}
                """.formatted(gateway.url(), OrdersGateway.PASSWORD, OrdersGateway.SIGNING_KEY));
        return this;
    }

    public Path file(String name) {
        return root.resolve(name);
    }

    public Path write(String name, String text) {
        try {
            Files.createDirectories(file(name).getParent());
            return Files.writeString(file(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String read(String name) {
        try {
            return Files.readString(file(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
