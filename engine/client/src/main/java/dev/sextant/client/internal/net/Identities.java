package dev.sextant.client.internal.net;

import dev.sextant.client.Tls;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.UnrecoverableKeyException;
import java.security.cert.X509Certificate;
import java.security.interfaces.RSAKey;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import javax.crypto.Cipher;
import javax.crypto.EncryptedPrivateKeyInfo;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;
import okio.Buffer;

/** Reads a client certificate with its private key, from PKCS#12 or PEM. */
final class Identities {
    private static final byte SEQUENCE = 0x30;
    private static final byte OCTET_STRING = 0x04;
    private static final byte[] VERSION_0 = {2, 1, 0};
    private static final String CHECK_PASSWORD = "Check the password of the client certificate.";

    private Identities() {}

    static KeyStore.PrivateKeyEntry read(Tls.Identity identity) {
        Pem file = Pem.read(identity.certificate());
        char[] password = identity.password().toCharArray();
        if (identity.key() == null && file.blocks().isEmpty()) {
            return fromPkcs12(file, password);
        }
        List<X509Certificate> chain = file.certificates();
        Pem keyFile = identity.key() == null ? file : Pem.read(identity.key());
        PrivateKey key = key(keyFile, chain.get(0).getPublicKey(), password);
        return new KeyStore.PrivateKeyEntry(key, chain.toArray(X509Certificate[]::new));
    }

    private static KeyStore.PrivateKeyEntry fromPkcs12(Pem file, char[] password) {
        try {
            KeyStore store = KeyStore.getInstance("PKCS12");
            store.load(file.open(), password);
            for (String alias : Collections.list(store.aliases())) {
                if (store.entryInstanceOf(alias, KeyStore.PrivateKeyEntry.class)) {
                    return (KeyStore.PrivateKeyEntry) store.getEntry(alias, new KeyStore.PasswordProtection(password));
                }
            }
        } catch (GeneralSecurityException | IOException e) {
            throw e instanceof UnrecoverableKeyException || e.getCause() instanceof UnrecoverableKeyException
                    ? file.fault("does not open with this password", CHECK_PASSWORD, e)
                    : file.fault("is neither PEM nor PKCS#12", "Give a .pem or a .p12 file.", e);
        }
        throw file.fault("holds no private key", "Export the certificate together with its key.", null);
    }

    private static PrivateKey key(Pem file, PublicKey counterpart, char[] password) {
        Pem.Block block = file.blocks().stream()
                .filter(candidate -> candidate.label().endsWith("PRIVATE KEY"))
                .findFirst()
                .orElseThrow(() ->
                        file.fault("holds no private key", "Give the PEM file with the certificate's key.", null));
        if (block.text().contains("Proc-Type:")) {
            throw file.fault("is encrypted in OpenSSL's old way", "Convert it with \"openssl pkcs8 -topk8\".", null);
        }
        try {
            PKCS8EncodedKeySpec pkcs8 = switch (block.label()) {
                case "PRIVATE KEY" -> new PKCS8EncodedKeySpec(block.der());
                case "ENCRYPTED PRIVATE KEY" -> decrypt(file, block.der(), password);
                default -> wrap(block.der(), counterpart);
            };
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

    private static PKCS8EncodedKeySpec decrypt(Pem file, byte[] der, char[] password) {
        try {
            var encrypted = new EncryptedPrivateKeyInfo(der);
            // For PBES2, only the parameters tell the cipher.
            String algorithm = encrypted.getAlgName().equals("PBES2")
                    ? encrypted.getAlgParameters().toString()
                    : encrypted.getAlgName();
            Cipher cipher = Cipher.getInstance(algorithm);
            cipher.init(
                    Cipher.DECRYPT_MODE,
                    SecretKeyFactory.getInstance(algorithm).generateSecret(new PBEKeySpec(password)),
                    encrypted.getAlgParameters());
            return encrypted.getKeySpec(cipher);
        } catch (GeneralSecurityException | IOException e) {
            throw file.fault("does not open with this password", CHECK_PASSWORD, e);
        }
    }

    /**
     * Java reads keys only as PKCS#8 (RFC 5208): a version, the algorithm, and the key in its own format, which is what
     * an "RSA PRIVATE KEY" or "EC PRIVATE KEY" block holds. The algorithm is the first member of the public key.
     */
    private static PKCS8EncodedKeySpec wrap(byte[] key, PublicKey counterpart) {
        byte[] info = counterpart.getEncoded();
        int start = 2 + (info[1] < 0 ? info[1] & 0x7f : 0);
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
