package dev.sextant.client.internal.net;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyStore;
import java.security.NoSuchAlgorithmException;
import java.security.Provider;
import java.security.cert.X509Certificate;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.crypto.Cipher;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.ASN1Sequence;
import org.bouncycastle.asn1.nsri.NSRIObjectIdentifiers;
import org.bouncycastle.asn1.pkcs.ContentInfo;
import org.bouncycastle.asn1.pkcs.PKCSObjectIdentifiers;
import org.bouncycastle.asn1.pkcs.PrivateKeyInfo;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter;
import org.bouncycastle.crypto.generators.OpenSSLPBEParametersGenerator;
import org.bouncycastle.crypto.params.KeyParameter;
import org.bouncycastle.jce.provider.BouncyCastleProvider;
import org.bouncycastle.operator.DefaultSecretKeySizeProvider;
import org.bouncycastle.operator.InputDecryptorProvider;
import org.bouncycastle.operator.SecretKeySizeProvider;
import org.bouncycastle.pkcs.PKCS12PfxPdu;
import org.bouncycastle.pkcs.PKCS12SafeBag;
import org.bouncycastle.pkcs.PKCS12SafeBagFactory;
import org.bouncycastle.pkcs.PKCS8EncryptedPrivateKeyInfo;
import org.bouncycastle.pkcs.PKCSException;
import org.bouncycastle.pkcs.jcajce.JcePKCSPBEInputDecryptorProviderBuilder;

/**
 * Decrypts keys with Bouncy Castle, since the JDK knows few of OpenSSL's ciphers and only passwords in ASCII. The
 * library is large, so only an encrypted key leads here. A missing cipher is a {@link NoSuchAlgorithmException}.
 */
final class EncryptedKeys {
    /** Not registered, so that the application around the engine keeps its providers as they are. */
    private static final Provider PROVIDER = new BouncyCastleProvider();

    private static final Pattern DEK_INFO =
            Pattern.compile("DEK-Info: *(DES-EDE3|DES|[A-Z]+-(\\d{3}))-(CBC|CFB|OFB),(\\p{XDigit}{16,32})");
    private static final int SALT_BYTES = 8;

    /** The library has the cipher ARIA, but does not know the sizes of its keys. */
    private static final SecretKeySizeProvider KEY_SIZES = new DefaultSecretKeySizeProvider() {
        @Override
        public int getKeySize(ASN1ObjectIdentifier cipher) {
            int aria = List.of(
                            NSRIObjectIdentifiers.id_aria128_cbc,
                            NSRIObjectIdentifiers.id_aria192_cbc,
                            NSRIObjectIdentifiers.id_aria256_cbc)
                    .indexOf(cipher);
            return aria < 0 ? super.getKeySize(cipher) : 128 + 64 * aria;
        }
    };

    private EncryptedKeys() {}

    /** The PKCS#8 key in an {@code ENCRYPTED PRIVATE KEY}. */
    static byte[] fromPkcs8(byte[] der, String password) throws GeneralSecurityException {
        try {
            var key = new PKCS8EncryptedPrivateKeyInfo(der);
            // The library refuses an empty password for PBES2. HMAC pads its key with zeros, so a zero is the same.
            boolean padded = password.isEmpty()
                    && key.getEncryptionAlgorithm().getAlgorithm().equals(PKCSObjectIdentifiers.id_PBES2);
            return key.decryptPrivateKeyInfo(decryptor(padded ? "\0" : password))
                    .getEncoded();
        } catch (PKCSException | IOException e) {
            throw explained(e);
        }
    }

    /** The key in a block that OpenSSL encrypted in its traditional way, with the cipher in a {@code DEK-Info} line. */
    static byte[] fromTraditional(String block, String password) throws GeneralSecurityException {
        Matcher header = DEK_INFO.matcher(block);
        if (!header.find()) {
            throw new NoSuchAlgorithmException("The cipher of the DEK-Info line is unknown.");
        }
        String algorithm = header.group(1).replace("-EDE3", "ede").replaceFirst("-\\d+", "");
        int bits = header.group(2) != null ? Integer.parseInt(header.group(2)) : algorithm.equals("DES") ? 64 : 192;
        byte[] iv = HexFormat.of().parseHex(header.group(4));
        var derivation = new OpenSSLPBEParametersGenerator();
        derivation.init(password.getBytes(UTF_8), Arrays.copyOf(iv, SALT_BYTES));
        byte[] key = ((KeyParameter) derivation.generateDerivedParameters(bits)).getKey();
        String mode = header.group(3) + (header.group(3).equals("CBC") ? "/PKCS5Padding" : "/NoPadding");
        Cipher cipher = Cipher.getInstance(algorithm + "/" + mode, PROVIDER);
        cipher.init(Cipher.DECRYPT_MODE, new SecretKeySpec(key, algorithm), new IvParameterSpec(iv));
        byte[] plain = cipher.doFinal(Base64.getMimeDecoder().decode(block.substring(header.end())));
        try {
            // Now and then a wrong password gives padding that looks right.
            return ASN1Sequence.getInstance(plain).getEncoded();
        } catch (IOException | IllegalArgumentException | IllegalStateException e) {
            throw explained(e);
        }
    }

    /** The first key of a PKCS#12 file, with the certificates in their order; empty if it lacks either. */
    static Optional<KeyStore.PrivateKeyEntry> fromPkcs12(byte[] file, String password)
            throws GeneralSecurityException, IOException {
        List<X509Certificate> chain = new ArrayList<>();
        List<PrivateKeyInfo> keys = new ArrayList<>();
        InputDecryptorProvider decryptor = decryptor(password);
        try {
            for (ContentInfo content : new PKCS12PfxPdu(file).getContentInfos()) {
                PKCS12SafeBagFactory bags = content.getContentType().equals(PKCSObjectIdentifiers.encryptedData)
                        ? new PKCS12SafeBagFactory(content, decryptor)
                        : new PKCS12SafeBagFactory(content);
                for (PKCS12SafeBag bag : bags.getSafeBags()) {
                    Object value = bag.getBagValue();
                    if (value instanceof X509CertificateHolder certificate) {
                        chain.add(new JcaX509CertificateConverter().getCertificate(certificate));
                    } else if (value instanceof PKCS8EncryptedPrivateKeyInfo encrypted) {
                        keys.add(encrypted.decryptPrivateKeyInfo(decryptor));
                    } else if (value instanceof PrivateKeyInfo key) {
                        keys.add(key);
                    }
                }
            }
        } catch (PKCSException | IllegalArgumentException | IllegalStateException e) {
            throw explained(e);
        }
        if (keys.isEmpty() || chain.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new KeyStore.PrivateKeyEntry(
                KeyFactory.getInstance(chain.get(0).getPublicKey().getAlgorithm())
                        .generatePrivate(new PKCS8EncodedKeySpec(keys.get(0).getEncoded())),
                chain.toArray(X509Certificate[]::new)));
    }

    private static InputDecryptorProvider decryptor(String password) {
        return new JcePKCSPBEInputDecryptorProviderBuilder()
                .setProvider(PROVIDER)
                .setKeySizeProvider(KEY_SIZES)
                .build(password.toCharArray());
    }

    private static GeneralSecurityException explained(Exception failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof NoSuchAlgorithmException missing) {
                return missing;
            }
        }
        return new GeneralSecurityException(failure);
    }
}
