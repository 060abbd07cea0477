package dev.sextant.client.internal.net;

import dev.sextant.client.ClientException;
import dev.sextant.client.Tls;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import org.jspecify.annotations.Nullable;

/**
 * Whose certificates are trusted: Java's certificate authorities (CAs), the operating system's, and those that the user
 * names.
 */
final class TrustedCertificates {
    /** Where Linux distributions keep their CA certificates. */
    private static final List<String> BUNDLES = List.of(
            "/etc/ssl/certs/ca-certificates.crt",
            "/etc/pki/tls/certs/ca-bundle.crt",
            "/etc/ssl/ca-bundle.pem",
            "/etc/ssl/cert.pem");

    /** The stores of Windows and macOS. */
    private static final List<String> STORES = List.of("Windows-ROOT", "KeychainStore");

    /** Read once, when the first secure connection is made. */
    private static final class Known {
        static final Set<Certificate> CERTIFICATES = known();
    }

    private TrustedCertificates() {}

    static X509TrustManager of(Tls tls) throws GeneralSecurityException, IOException {
        if (!tls.verified()) {
            return new Anyone();
        }
        Set<Certificate> trusted = new HashSet<>(Known.CERTIFICATES);
        tls.authorities().forEach(file -> trusted.addAll(Pem.read(file).certificates()));
        KeyStore store = KeyStore.getInstance("JKS");
        store.load(null, null);
        for (Certificate certificate : trusted) {
            store.setCertificateEntry(String.valueOf(store.size()), certificate);
        }
        return managerOf(store);
    }

    private static Set<Certificate> known() {
        Set<Certificate> known = new HashSet<>();
        try {
            known.addAll(List.of(managerOf(null).getAcceptedIssuers()));
        } catch (GeneralSecurityException brokenTrustStore) {
            // The system's CAs may be enough, and if they are not, the handshake says so.
        }
        Stream.concat(Stream.ofNullable(System.getenv("SSL_CERT_FILE")), BUNDLES.stream())
                .map(Path::of)
                .filter(Files::isRegularFile)
                .findFirst()
                .ifPresent(bundle -> known.addAll(inBundle(bundle)));
        STORES.forEach(type -> known.addAll(inStore(type)));
        return Set.copyOf(known);
    }

    private static List<X509Certificate> inBundle(Path bundle) {
        try {
            return Pem.read(bundle).certificates();
        } catch (ClientException unreadable) {
            return List.of();
        }
    }

    private static List<Certificate> inStore(String type) {
        List<Certificate> found = new ArrayList<>();
        try {
            KeyStore store = KeyStore.getInstance(type);
            store.load(null, null);
            for (String alias : Collections.list(store.aliases())) {
                if (store.isCertificateEntry(alias)) {
                    found.add(store.getCertificate(alias));
                }
            }
        } catch (GeneralSecurityException | IOException notOnThisSystem) {
            return List.of();
        }
        return found;
    }

    private static X509TrustManager managerOf(@Nullable KeyStore store) throws GeneralSecurityException {
        TrustManagerFactory factory = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        factory.init(store);
        return (X509TrustManager) factory.getTrustManagers()[0];
    }

    /** For an endpoint whose user has switched verification off. */
    private static final class Anyone implements X509TrustManager {
        @Override
        public void checkClientTrusted(X509Certificate[] chain, String authType) {}

        @Override
        public void checkServerTrusted(X509Certificate[] chain, String authType) {}

        @Override
        public X509Certificate[] getAcceptedIssuers() {
            return new X509Certificate[0];
        }
    }
}
