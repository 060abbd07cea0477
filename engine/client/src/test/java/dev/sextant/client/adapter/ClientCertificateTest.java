package dev.sextant.client.adapter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.client.ClientException.Kind;
import dev.sextant.client.Endpoint;
import dev.sextant.client.Tls;
import dev.sextant.peers.Pki;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import okhttp3.tls.HeldCertificate;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Client certificates in the files that OpenSSL writes. */
@Tag("interop")
class ClientCertificateTest {
    private final Pki pki = new Pki();

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rsa | rsa -traditional -in key.pem -out out                                   | cert.pem | out | ''
            ec  | ec -in key.pem -out out                                                 | cert.pem | out | ''
            rsa | pkcs8 -topk8 -in key.pem -passout pass:tea -out out                     | cert.pem | out | tea
            ec  | pkcs12 -export -in cert.pem -inkey key.pem -passout pass:tea -out out   | out      |     | tea
            rsa | pkcs12 -export -in cert.pem -inkey key.pem -passout pass: -out out      | out      |     | ''
            rsa | pkcs8 -topk8 -v2 des3 -in key.pem -passout pass:tea -out out            | cert.pem | out | tea
            ec  | pkcs8 -topk8 -v2 aes192 -v2prf hmacWithSHA512 -in key.pem -passout pass:tea -out out | cert.pem | out | tea
            ec  | pkcs8 -topk8 -v2 camellia256 -in key.pem -passout pass:tea -out out     | cert.pem | out | tea
            ec  | pkcs8 -topk8 -v2 aria128 -in key.pem -passout pass:tea -out out         | cert.pem | out | tea
            ec  | pkcs8 -topk8 -v1 PBE-SHA1-3DES -in key.pem -passout pass:tea -out out   | cert.pem | out | tea
            ec  | pkcs8 -topk8 -scrypt -in key.pem -passout pass:tea -out out             | cert.pem | out | tea
            ec  | pkcs8 -topk8 -in key.pem -passout file:password -out out                | cert.pem | out | thé
            ec  | pkcs8 -topk8 -in key.pem -passout pass: -out out                        | cert.pem | out | ''
            ec  | pkcs8 -topk8 -outform DER -in key.pem -passout pass:tea -out out        | cert.pem | out | tea
            ec  | pkcs8 -topk8 -nocrypt -outform DER -in key.pem -out out                 | cert.pem | out | ''
            ec  | ec -outform DER -in key.pem -out out                                    | cert.pem | out | ''
            rsa | rsa -traditional -outform DER -in key.pem -out out                      | cert.pem | out | ''
            rsa | rsa -traditional -aes128 -passout pass:tea -in key.pem -out out         | cert.pem | out | tea
            ec  | ec -des3 -passout pass:tea -in key.pem -out out                         | cert.pem | out | tea
            ec  | ec -camellia192 -passout file:password -in key.pem -out out             | cert.pem | out | thé
            ec  | x509 -trustout -addtrust clientAuth -in cert.pem -out out               | out      | key.pem | ''
            ec  | pkcs12 -export -legacy -in cert.pem -inkey key.pem -passout pass:tea -out out | out |    | tea
            ec  | pkcs12 -export -in cert.pem -inkey key.pem -passout file:password -out out | out   |     | thé
            ec  | pkcs12 -export -keypbe NONE -certpbe NONE -in cert.pem -inkey key.pem -passout pass:tea -out out | out | | tea
            ec  | pkcs12 -export -keypbe camellia-128-cbc -in cert.pem -inkey key.pem -passout pass:tea -out out | out | | tea
            """)
    void isRead(String algorithm, String command, String certificate, String key, String password) throws Exception {
        openssl(algorithm, command);

        assertThat(run(certificate, key, password).text()).isEqualTo(Pki.OK);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pkcs8 -topk8 -in key.pem -passout pass:tea -out out                   | cert.pem | out | does not open with this password.
            pkcs12 -export -in cert.pem -inkey key.pem -passout pass:tea -out out | out      |     | does not open with this password.
            rsa -traditional -aes128 -passout pass:tea -in key.pem -out out       | cert.pem | out | does not open with this password.
            pkcs8 -topk8 -v2 des3 -in key.pem -passout pass:tea -out out          | cert.pem | out | does not open with this password.
            rand -out out 100                                                     | cert.pem | out | holds no private key.
            genrsa -out out 2048                                                  | cert.pem | out | does not hold the key of the client certificate.
            x509 -in cert.pem -out out                                            | out      |     | holds no private key.
            rand -out out 100                                                     | out      |     | is neither PEM nor PKCS#12.
            """)
    void orItsFaultIsNamed(String command, String certificate, String key, String words) throws Exception {
        openssl("rsa", command);

        assertThat(run(certificate, key, "coffee").failure(Kind.INVALID_INPUT))
                .hasMessage("The file " + folder.resolve("out") + " " + words);
    }

    @ParameterizedTest
    @ValueSource(strings = {"rsa:2048", "rsa-pss", "ed25519", "ec -pkeyopt ec_paramgen_curve:P-384"})
    void theKeyOfANewRequestOpens(String type) throws Exception {
        openssl("req -x509 -newkey " + type
                + " -subj /CN=client -passout pass:green-tea -keyout key.pem -out cert.pem");
        var identity = new Tls.Identity(folder.resolve("cert.pem"), folder.resolve("key.pem"), "green-tea");

        // The server does not ask for the certificate, which no authority has signed. The key is read all the same.
        try (var server = pki.server(pki.issue("127.0.0.1").build(), false)) {
            Endpoint endpoint = Endpoint.of("https://" + server.authority())
                    .withTls(new Tls(List.of(pki.file(folder)), identity, true));

            assertThat(Recording.of(endpoint, "{ a }").text()).isEqualTo(Pki.OK);
        }
    }

    private void openssl(String algorithm, String command) throws IOException, InterruptedException {
        HeldCertificate client =
                (algorithm.equals("rsa") ? pki.issue("client").rsa2048() : pki.issue("client")).build();
        Files.writeString(folder.resolve("cert.pem"), client.certificatePem());
        Files.writeString(folder.resolve("key.pem"), client.privateKeyPkcs8Pem());
        Files.writeString(folder.resolve("password"), "thé");
        openssl(command);
    }

    private void openssl(String command) throws IOException, InterruptedException {
        assertThat(new ProcessBuilder(("openssl " + command).split(" "))
                        .directory(folder.toFile())
                        .start()
                        .waitFor())
                .isZero();
    }

    private Recording run(String certificate, String key, String password) throws IOException {
        var identity =
                new Tls.Identity(folder.resolve(certificate), key == null ? null : folder.resolve(key), password);
        try (var server = pki.server(pki.issue("127.0.0.1").build(), true)) {
            Recording recording = Recording.of(
                    Endpoint.of("https://" + server.authority())
                            .withTls(new Tls(List.of(pki.file(folder)), identity, true)),
                    "{ a }");
            recording.story();
            return recording;
        }
    }
}
