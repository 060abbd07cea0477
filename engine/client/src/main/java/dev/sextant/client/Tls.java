package dev.sextant.client;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The TLS settings: trusted CAs, and the client certificate. Files are read when a connection needs them.
 *
 * @param authorities files of certificates, PEM or DER, to trust besides those of Java and of the system
 * @param identity the client certificate, if servers ask for one
 * @param verified false to accept any certificate for any host, which lets anyone on the network path read and change
 *     traffic
 */
public record Tls(List<Path> authorities, @Nullable Identity identity, boolean verified) {
    /** Verifies certificates and host names against the certificate authorities (CAs) of Java and of the system. */
    public static final Tls STANDARD = new Tls(List.of(), null, true);

    /** Copies the list. */
    public Tls {
        authorities = List.copyOf(authorities);
    }

    /**
     * A client certificate.
     *
     * @param certificate a PKCS#12 file, or a PEM file with the chain
     * @param key the PEM file with the private key; null if it is in the certificate's file
     * @param password of the PKCS#12 file or the encrypted key; may be empty
     */
    public record Identity(Path certificate, @Nullable Path key, String password) {
        @Override
        public String toString() {
            return certificate.toString();
        }
    }
}
