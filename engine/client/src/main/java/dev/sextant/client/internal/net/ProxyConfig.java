package dev.sextant.client.internal.net;

import java.net.InetSocketAddress;
import java.net.Proxy;

/**
 * The proxy for one connection.
 *
 * @param authorization the value of {@code Proxy-Authorization}; empty for none
 */
record ProxyConfig(boolean socks, String host, int port, String authorization) {
    Proxy toProxy() {
        return socks
                ? new Proxy(Proxy.Type.SOCKS, new InetSocketAddress(host, port))
                : new Proxy(Proxy.Type.HTTP, InetSocketAddress.createUnresolved(host, port));
    }

    @Override
    public String toString() {
        return (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
    }
}
