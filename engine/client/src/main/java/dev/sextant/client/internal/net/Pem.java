package dev.sextant.client.internal.net;

import dev.sextant.client.ClientException;
import dev.sextant.client.ClientException.Kind;
import dev.sextant.client.text.FileFaults;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A file of certificates and keys: blocks of PEM, or else binary. */
final class Pem {
    private static final int LARGEST_BYTES = 16 << 20;
    private static final Pattern BLOCK = Pattern.compile("-----BEGIN ([A-Z0-9 ]+)-----(.*?)-----END", Pattern.DOTALL);

    private final Path file;
    private final byte[] bytes;

    /** What stands between a BEGIN and an END line. */
    record Block(String label, String text) {
        byte[] der() {
            return Base64.getMimeDecoder().decode(text);
        }
    }

    private Pem(Path file, byte[] bytes) {
        this.file = file;
        this.bytes = bytes;
    }

    static Pem read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return new Pem(file, in.readNBytes(LARGEST_BYTES));
        } catch (IOException e) {
            throw FileFaults.of("read", file.toString(), e);
        }
    }

    byte[] bytes() {
        return bytes;
    }

    InputStream open() {
        return new ByteArrayInputStream(bytes);
    }

    List<Block> blocks() {
        // Without its zero bytes, a file that PowerShell wrote as UTF-16 is ASCII again.
        String text = new String(bytes, StandardCharsets.ISO_8859_1).replace("\0", "");
        return BLOCK.matcher(text)
                .results()
                .map(found -> new Block(found.group(1), found.group(2)))
                .toList();
    }

    /** At least one. */
    List<X509Certificate> certificates() {
        List<Block> blocks = blocks();
        List<X509Certificate> found = new ArrayList<>();
        try {
            CertificateFactory factory = CertificateFactory.getInstance("X.509");
            if (blocks.isEmpty()) {
                found.add((X509Certificate) factory.generateCertificate(open()));
            }
            for (Block block : blocks) {
                if (block.label().matches("(TRUSTED |X509 )?CERTIFICATE")) {
                    found.add((X509Certificate) factory.generateCertificate(new ByteArrayInputStream(block.der())));
                }
            }
        } catch (CertificateException | IllegalArgumentException e) {
            throw fault("holds no certificate that can be read", "Give a certificate in PEM or DER.", e);
        }
        if (found.isEmpty()) {
            throw fault("holds no certificate", "It should have a line -----BEGIN CERTIFICATE-----.", null);
        }
        return found;
    }

    ClientException fault(String what, String advice, @Nullable Exception cause) {
        return new ClientException(Kind.INVALID_INPUT, "The file " + file + " " + what + ".", advice, cause);
    }
}
