package dev.sextant.app.cli;

import dev.sextant.app.project.connection.ConnectionSetting;
import java.io.File;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options for certificates and proxies, which are named as curl names them. */
final class NetworkOptions {
    @Option(
            names = "--cacert",
            paramLabel = "FILE",
            description = "Certificate authority (CA) certificates to trust besides the system's.")
    @Nullable
    String authorities;

    @Option(
            names = {"-E", "--cert"},
            paramLabel = "FILE[:PASSWORD]",
            description = "A client certificate (mTLS), PEM or PKCS#12.")
    @Nullable
    String certificate;

    @Option(names = "--key", paramLabel = "FILE", description = "Its private key, if that is in a separate file.")
    @Nullable
    String key;

    @Option(names = "--pass", paramLabel = "PASSWORD", description = "The password of the key.")
    @Nullable
    String password;

    @Option(
            names = {"-k", "--insecure"},
            description = "Accept any certificate. Anyone on the network path can then read and change the traffic.")
    boolean insecure;

    @Option(
            names = {"-x", "--proxy"},
            paramLabel = "URL",
            description = "An http or socks5 proxy, or none. Default: the system's.")
    @Nullable
    String proxy;

    @Option(
            names = {"-U", "--proxy-user"},
            paramLabel = "USER:PASSWORD",
            description = "The credentials for the proxy.")
    @Nullable
    String proxyUser;

    @Option(names = "--noproxy", paramLabel = "HOSTS", description = "Hosts that bypass the proxy, as in NO_PROXY.")
    @Nullable
    String bypass;

    void addTo(ConnectionFlags flags) {
        if (certificate != null) {
            // From the third character, so that a Windows drive stays with its path.
            int colon = new File(certificate).exists() ? -1 : certificate.indexOf(':', 2);
            flags.file(ConnectionSetting.CERTIFICATE, colon < 0 ? certificate : certificate.substring(0, colon))
                    .text(ConnectionSetting.KEY_PASSWORD, colon < 0 ? null : certificate.substring(colon + 1));
        }
        flags.file(ConnectionSetting.AUTHORITIES, authorities)
                .file(ConnectionSetting.PRIVATE_KEY, key)
                .text(ConnectionSetting.KEY_PASSWORD, password)
                .on(ConnectionSetting.INSECURE, insecure)
                .text(ConnectionSetting.PROXY, "".equals(proxy) ? "none" : proxy)
                .pair(ConnectionSetting.PROXY_USER, ConnectionSetting.PROXY_PASSWORD, proxyUser)
                .text(ConnectionSetting.PROXY_BYPASS, bypass);
    }
}
