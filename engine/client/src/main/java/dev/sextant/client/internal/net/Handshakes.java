package dev.sextant.client.internal.net;

import static java.util.Objects.requireNonNull;

import dev.sextant.client.ClientException;
import dev.sextant.client.ClientException.Kind;
import dev.sextant.client.Tls;
import java.io.IOException;
import java.net.Socket;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.Principal;
import java.security.PrivateKey;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.stream.Stream;
import javax.net.ssl.KeyManager;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManager;
import javax.net.ssl.X509ExtendedKeyManager;
import javax.net.ssl.X509TrustManager;
import okhttp3.ConnectionSpec;
import okhttp3.OkHttpClient;
import org.jspecify.annotations.Nullable;

/** The client's side of one TLS handshake. It notes whether the server asked for a client certificate. */
final class Handshakes extends X509ExtendedKeyManager {
    private static final String ALIAS = "client";

    private final Tls tls;
    private final KeyStore.@Nullable PrivateKeyEntry identity;
    private volatile boolean asked;

    Handshakes(Tls tls) {
        this.tls = tls;
        this.identity = tls.identity() == null ? null : ClientCertificates.read(tls.identity());
    }

    void applyTo(OkHttpClient.Builder client) {
        try {
            X509TrustManager trust = TrustedCertificates.of(tls);
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(new KeyManager[] {this}, new TrustManager[] {trust}, null);
            client.connectionSpecs(List.of(ConnectionSpec.MODERN_TLS))
                    .sslSocketFactory(context.getSocketFactory(), trust);
        } catch (GeneralSecurityException | IOException e) {
            throw new ClientException(Kind.TLS, "TLS cannot be set up: " + e.getMessage(), "", e);
        }
        if (!tls.verified()) {
            client.hostnameVerifier((host, session) -> true);
        }
    }

    boolean wasAskedForCertificate() {
        return asked;
    }

    boolean hasCertificate() {
        return identity != null;
    }

    /** The user chose the certificate, so it is sent whichever issuers the server names. */
    @Override
    public @Nullable String chooseClientAlias(
            String[] keyTypes, Principal @Nullable [] issuers, @Nullable Socket socket) {
        asked = true;
        if (identity == null) {
            return null;
        }
        return List.of(keyTypes).contains(identity.getPrivateKey().getAlgorithm()) ? ALIAS : null;
    }

    @Override
    public X509Certificate[] getCertificateChain(String alias) {
        return Stream.of(requireNonNull(identity).getCertificateChain())
                .map(X509Certificate.class::cast)
                .toArray(X509Certificate[]::new);
    }

    @Override
    public PrivateKey getPrivateKey(String alias) {
        return requireNonNull(identity).getPrivateKey();
    }

    @Override
    public String[] getClientAliases(String keyType, Principal @Nullable [] issuers) {
        return identity == null ? new String[0] : new String[] {ALIAS};
    }

    @Override
    public String[] getServerAliases(String keyType, Principal @Nullable [] issuers) {
        return new String[0];
    }

    @Override
    public @Nullable String chooseServerAlias(String keyType, Principal @Nullable [] issuers, @Nullable Socket socket) {
        return null;
    }
}
