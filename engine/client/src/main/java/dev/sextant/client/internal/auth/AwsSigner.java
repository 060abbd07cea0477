package dev.sextant.client.internal.auth;

import dev.sextant.client.Auth;
import dev.sextant.client.Body;
import dev.sextant.client.ClientException;
import dev.sextant.client.ClientException.Kind;
import dev.sextant.client.Header;
import dev.sextant.client.Spool;
import java.io.IOException;
import java.util.Locale;
import okhttp3.HttpUrl;
import okhttp3.Request;
import okio.BufferedSink;
import okio.Okio;
import software.amazon.awssdk.http.SdkHttpMethod;
import software.amazon.awssdk.http.SdkHttpRequest;
import software.amazon.awssdk.http.auth.aws.signer.AwsV4HttpSigner;
import software.amazon.awssdk.identity.spi.AwsCredentialsIdentity;
import software.amazon.awssdk.identity.spi.AwsSessionCredentialsIdentity;

/** Signs a request with AWS Signature Version 4. */
final class AwsSigner {
    private AwsSigner() {}

    static Request sign(Request request, Auth.AwsSignature keys) {
        Body payload = payloadOf(request);
        SdkHttpRequest signed = AwsV4HttpSigner.create()
                .sign(signing -> signing.identity(identityOf(keys))
                        .request(outline(request))
                        .payload(payload::open)
                        .putProperty(AwsV4HttpSigner.SERVICE_SIGNING_NAME, keys.service())
                        .putProperty(AwsV4HttpSigner.REGION_NAME, keys.region()))
                .request();
        Request.Builder result = request.newBuilder();
        signed.forEachHeader((name, values) -> result.header(name, new Header(name, String.join(",", values)).value()));
        return result.build();
    }

    private static AwsCredentialsIdentity identityOf(Auth.AwsSignature keys) {
        return keys.sessionToken().isEmpty()
                ? AwsCredentialsIdentity.create(keys.accessKeyId(), keys.secretAccessKey())
                : AwsSessionCredentialsIdentity.create(keys.accessKeyId(), keys.secretAccessKey(), keys.sessionToken());
    }

    /** Only the headers that AWS wants signed: proxies may change the others. */
    private static SdkHttpRequest outline(Request request) {
        HttpUrl url = request.url();
        SdkHttpRequest.Builder outline = SdkHttpRequest.builder()
                .method(SdkHttpMethod.fromValue(request.method()))
                .protocol(url.scheme())
                .host(url.host().contains(":") ? "[" + url.host() + "]" : url.host())
                .port(url.port())
                .encodedPath(url.encodedPath());
        for (int i = 0; i < url.querySize(); i++) {
            outline.appendRawQueryParameter(url.queryParameterName(i), url.queryParameterValue(i));
        }
        request.headers().names().stream()
                .filter(name -> name.toLowerCase(Locale.ROOT).startsWith("x-amz-"))
                .forEach(name -> outline.putHeader(name, request.headers(name)));
        return outline.build();
    }

    private static Body payloadOf(Request request) {
        try (var spool = new Spool()) {
            if (request.body() != null) {
                BufferedSink sink = Okio.buffer(Okio.sink(spool));
                request.body().writeTo(sink);
                sink.flush();
            }
            return spool.toBody();
        } catch (IOException e) {
            throw new ClientException(Kind.FILE, "The request cannot be read for signing: " + e.getMessage(), "", e);
        }
    }
}
