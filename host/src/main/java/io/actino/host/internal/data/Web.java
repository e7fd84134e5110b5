package io.actino.host.internal.data;

import java.io.IOException;
import java.io.InputStream;
import java.net.Authenticator;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Opens addresses by HTTP and HTTPS.
 *
 * @param timeout how long a server may stay silent
 * @param proxies gives the proxy for an address; without one, Java's own settings apply
 */
record Web(Duration timeout, Function<URI, Optional<URI>> proxies) {
    private static final int MOST_REDIRECTS = 5;
    private static final String TUNNEL_SCHEMES = "jdk.http.auth.tunneling.disabledSchemes";

    /** A reply that would be the same if the request were made again. */
    static final class Refusal extends IOException {
        Refusal(String reason) {
            super(reason);
        }
    }

    static boolean canOpen(URI address) {
        return address.getHost() != null
                && List.of("http", "https")
                        .contains(String.valueOf(address.getScheme()).toLowerCase(Locale.ROOT));
    }

    InputStream open(URI first) throws IOException {
        URI address = first;
        for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
            if (!canOpen(address)) {
                throw new Refusal("only http and https addresses can be opened");
            }
            HttpURLConnection connection = connect(address);
            int status = connection.getResponseCode();
            if (status == HttpURLConnection.HTTP_OK) {
                return connection.getInputStream();
            }
            String next = connection.getHeaderField("Location");
            connection.disconnect();
            String answer = "the server answered with status " + status;
            if (status < 0 || status >= 500 || status == 408 || status == 429) {
                throw new IOException(answer);
            }
            if (status / 100 != 3 || next == null) {
                throw new Refusal(answer
                        + (status == 404 ? " (no such file)" : status == 407 ? " (the proxy wants a password)" : ""));
            }
            try {
                address = address.resolve(next);
            } catch (IllegalArgumentException e) {
                throw new Refusal("the server redirects to something that is not an address");
            }
        }
        throw new Refusal("the server redirects more than " + MOST_REDIRECTS + " times");
    }

    private HttpURLConnection connect(URI address) throws IOException {
        URI proxy = proxies.apply(address).orElse(null);
        String user = proxy == null ? null : proxy.getUserInfo();
        if (user != null && System.getProperty(TUNNEL_SCHEMES) == null) {
            // Otherwise Java keeps the password from the proxy whenever the address is HTTPS.
            System.setProperty(TUNNEL_SCHEMES, "");
        }
        HttpURLConnection connection = (HttpURLConnection)
                (proxy == null
                        ? address.toURL().openConnection()
                        : address.toURL()
                                .openConnection(new Proxy(
                                        Proxy.Type.HTTP,
                                        new InetSocketAddress(
                                                proxy.getHost(), proxy.getPort() < 0 ? 80 : proxy.getPort()))));
        if (user != null) {
            connection.setAuthenticator(new ProxyUser(user));
        }
        connection.setInstanceFollowRedirects(false);
        connection.setConnectTimeout((int) timeout.toMillis());
        connection.setReadTimeout((int) timeout.toMillis());
        return connection;
    }

    /** Gives a name and a password to the proxy, and to nobody else. */
    private static final class ProxyUser extends Authenticator {
        private final String[] nameAndPassword;

        ProxyUser(String userInfo) {
            nameAndPassword = (userInfo.contains(":") ? userInfo : userInfo + ":").split(":", 2);
        }

        @Override
        protected @Nullable PasswordAuthentication getPasswordAuthentication() {
            return getRequestorType() == RequestorType.PROXY
                    ? new PasswordAuthentication(nameAndPassword[0], nameAndPassword[1].toCharArray())
                    : null;
        }
    }
}
