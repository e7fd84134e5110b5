package io.actino.host.internal.data;

import io.actino.api.ConfigurationException;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The proxies that the usual variables name: {@code https_proxy}, {@code http_proxy} and {@code no_proxy}. */
final class Proxies {
    private static final Pattern THIS_MACHINE = Pattern.compile("localhost|127(\\.\\d+){3}|\\[::1]");

    private final Map<String, String> environment;

    Proxies(Map<String, String> environment) {
        this.environment = environment;
    }

    /** Returns the proxy through which an address is reached, if the variables name one. */
    Optional<URI> of(URI address) {
        String host = String.valueOf(address.getHost()).toLowerCase(Locale.ROOT);
        boolean exempt = Pattern.compile("[,\\s]+")
                .splitAsStream(variable("no_proxy").orElse("").toLowerCase(Locale.ROOT))
                .map(domain -> domain.replaceFirst("^\\*?\\.", ""))
                .anyMatch(domain -> domain.equals("*") || ("." + host).endsWith("." + domain));
        if (exempt || THIS_MACHINE.matcher(host).matches()) {
            return Optional.empty();
        }
        String name = String.valueOf(address.getScheme()).toLowerCase(Locale.ROOT) + "_proxy";
        return variable(name).map(value -> parse(name, value));
    }

    private Optional<String> variable(String name) {
        return Stream.of(name, name.toUpperCase(Locale.ROOT))
                .map(key -> environment.getOrDefault(key, "").strip())
                .filter(value -> !value.isEmpty())
                .findFirst();
    }

    /** The value is not repeated in the refusal, because it may hold a password. */
    private static URI parse(String name, String value) {
        String expected = "The variable " + name + " must look like http://HOST:PORT or http://USER:PASSWORD@HOST:PORT";
        try {
            URI proxy = new URI(value.contains("://") ? value : "http://" + value);
            if (proxy.getHost() == null || !"http".equalsIgnoreCase(proxy.getScheme())) {
                throw new ConfigurationException(expected);
            }
            return proxy;
        } catch (URISyntaxException e) {
            throw new ConfigurationException(expected);
        }
    }
}
