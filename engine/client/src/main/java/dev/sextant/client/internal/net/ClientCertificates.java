package dev.sextant.client.internal.net;

import dev.sextant.client.ClientException;
import dev.sextant.client.Tls;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyStore;
import java.security.KeyStoreException;
import java.security.NoSuchAlgorithmException;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.cert.X509Certificate;
import java.security.interfaces.RSAKey;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import okio.Buffer;

/** Reads a client certificate with its private key, from PKCS#12, PEM or DER. */
final class ClientCertificates {
    private static final byte SEQUENCE = 0x30;
    private static final byte OCTET_STRING = 0x04;
    private static final byte[] VERSION_0 = {2, 1, 0};

    private ClientCertificates() {}

    static KeyStore.PrivateKeyEntry read(Tls.Identity identity) {
        Pem file = Pem.read(identity.certificate());
        String password = identity.password();
        if (identity.key() == null && file.blocks().isEmpty()) {
            return fromPkcs12(file, password);
        }
        List<X509Certificate> chain = file.certificates();
        Pem keyFile = identity.key() == null ? file : Pem.read(identity.key());
        PrivateKey key = key(keyFile, chain.get(0).getPublicKey(), password);
        return new KeyStore.PrivateKeyEntry(key, chain.toArray(X509Certificate[]::new));
    }

    private static KeyStore.PrivateKeyEntry fromPkcs12(Pem file, String password) {
        try {
            return inKeyStore(file, password.toCharArray())
                    .orElseThrow(() -> new KeyStoreException("The JDK finds no key."));
        } catch (GeneralSecurityException | IOException beyondTheJdk) {
            try {
                return EncryptedKeys.fromPkcs12(file.bytes(), password)
                        .orElseThrow(() -> file.fault(
                                "holds no private key", "Export the certificate together with its key.", null));
            } catch (GeneralSecurityException e) {
                throw notDecrypted(file, e);
            } catch (IOException e) {
                throw file.fault("is neither PEM nor PKCS#12", "Give a .pem or a .p12 file.", e);
            }
        }
    }

    private static Optional<KeyStore.PrivateKeyEntry> inKeyStore(Pem file, char[] password)
            throws GeneralSecurityException, IOException {
        KeyStore store = KeyStore.getInstance("PKCS12");
        store.load(file.open(), password);
        for (String alias : Collections.list(store.aliases())) {
            if (store.entryInstanceOf(alias, KeyStore.PrivateKeyEntry.class)) {
                return Optional.of(
                        (KeyStore.PrivateKeyEntry) store.getEntry(alias, new KeyStore.PasswordProtection(password)));
            }
        }
        return Optional.empty();
    }

    private static PrivateKey key(Pem file, PublicKey counterpart, String password) {
        try {
            byte[] der = decrypted(file, password);
            // PKCS#8 has the algorithm, which is a sequence, after its version of three bytes.
            int second = contentOf(der) + VERSION_0.length;
            PKCS8EncodedKeySpec pkcs8 = second < der.length && der[second] == SEQUENCE
                    ? new PKCS8EncodedKeySpec(der)
                    : wrap(der, counterpart);
            PrivateKey key = KeyFactory.getInstance(counterpart.getAlgorithm()).generatePrivate(pkcs8);
            if (key instanceof RSAKey mine
                    && counterpart instanceof RSAKey theirs
                    && !mine.getModulus().equals(theirs.getModulus())) {
                throw new GeneralSecurityException("The moduli differ.");
            }
            return key;
        } catch (GeneralSecurityException | IllegalArgumentException e) {
            throw file.fault(
                    "does not hold the key of the client certificate", "Check that the two belong together.", e);
        }
    }

    /** The key of a file in PEM or DER, as PKCS#8 or in the format of its algorithm. */
    private static byte[] decrypted(Pem file, String password) {
        Optional<Pem.Block> block = file.blocks().stream()
                .filter(candidate -> candidate.label().endsWith("PRIVATE KEY"))
                .findFirst();
        try {
            if (block.isPresent() && block.get().text().contains("Proc-Type:")) {
                return EncryptedKeys.fromTraditional(block.get().text(), password);
            }
            byte[] der = block.map(Pem.Block::der).orElse(file.bytes());
            int first = contentOf(der);
            if (first >= der.length || der[0] != SEQUENCE || (der[first] != SEQUENCE && der[first] != VERSION_0[0])) {
                throw file.fault("holds no private key", "Give the PEM file with the certificate's key.", null);
            }
            // An encrypted key starts with its cipher, which is a sequence, and any other with its version.
            return der[first] == SEQUENCE ? EncryptedKeys.fromPkcs8(der, password) : der;
        } catch (GeneralSecurityException e) {
            throw notDecrypted(file, e);
        }
    }

    private static ClientException notDecrypted(Pem file, GeneralSecurityException cause) {
        return cause instanceof NoSuchAlgorithmException
                ? file.fault(
                        "is encrypted with a cipher that Sextant lacks",
                        "Convert it with \"openssl pkcs8 -topk8\".",
                        cause)
                : file.fault(
                        "does not open with this password", "Check the password of the client certificate.", cause);
    }

    /** The offset after the tag and the length of a DER element. */
    private static int contentOf(byte[] der) {
        return 2 + (der.length > 1 && der[1] < 0 ? der[1] & 0x7f : 0);
    }

    /**
     * Java reads keys only as PKCS#8 (RFC 5208): a version, the algorithm, and the key in its own format, which is what
     * an "RSA PRIVATE KEY" or "EC PRIVATE KEY" block holds. The algorithm is the first member of the public key.
     */
    private static PKCS8EncodedKeySpec wrap(byte[] key, PublicKey counterpart) {
        byte[] info = counterpart.getEncoded();
        int start = contentOf(info);
        byte[] algorithm = Arrays.copyOfRange(info, start, start + 2 + info[start + 1]);
        return new PKCS8EncodedKeySpec(element(SEQUENCE, VERSION_0, algorithm, element(OCTET_STRING, key)));
    }

    private static byte[] element(byte tag, byte[]... members) {
        var content = new Buffer();
        Stream.of(members).forEach(content::write);
        int length = (int) content.size();
        Buffer element = new Buffer().writeByte(tag);
        if (length > 0xff) {
            element.writeByte(0x82).writeShort(length);
        } else if (length > 0x7f) {
            element.writeByte(0x81).writeByte(length);
        } else {
            element.writeByte(length);
        }
        return element.write(content.readByteArray()).readByteArray();
    }
}
