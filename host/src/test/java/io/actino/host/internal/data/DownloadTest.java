package io.actino.host.internal.data;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.actino.api.ActinoException;
import io.actino.api.DataSet;
import io.actino.host.internal.data.DataFolder.State;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every connection here is to the test's own server, on loopback. */
class DownloadTest {
    /** The second example of FIPS 180-2, with its published sum. */
    private static final String TEXT = "abcdbcdecdefdefgefghfghighijhijkijkljklmklmnlmnomnopnopq";

    private static final String SUM = "248d6a61d20638b8e5c026930c3e6039a33ce45964ff2167f6ecedd419db06c1";

    @TempDir
    Path root;

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<String> requests = new CopyOnWriteArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private volatile List<String> replies = List.of("whole");
    private HttpServer server;
    private String address;
    private DataSet set;
    private DataFolder folder;

    @BeforeEach
    void serve() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        server.setExecutor(threads);
        server.createContext("/", this::reply);
        server.start();
        address = "http://127.0.0.1:" + server.getAddress().getPort();
        set = DataSet.of("toy", "A toy", "Nobody", "CC0")
                .with(DataSet.Role.TABLE, address + "/v1/k.dat", TEXT.length(), SUM);
        folder = new DataFolder(root.resolve("data"));
    }

    @AfterEach
    void stop() {
        server.stop(0);
        threads.shutdownNow();
    }

    /** Gives the replies in turn, and the last one for ever. */
    private void reply(HttpExchange exchange) throws IOException {
        String reply = replies.get(Math.min(requests.size(), replies.size() - 1));
        requests.add(
                exchange.getRequestURI() + " " + exchange.getRequestHeaders().getFirst("Proxy-Authorization"));
        if (reply.matches("\\d+")) {
            exchange.getResponseHeaders().add("Location", "/moved/k.dat");
            exchange.getResponseHeaders().add("Proxy-Authenticate", "Basic realm=\"test\"");
            exchange.sendResponseHeaders(Integer.parseInt(reply), -1);
        } else {
            byte[] body = (reply.equals("corrupt") ? TEXT.replace('q', 'Q') : reply.equals("long") ? TEXT + TEXT : TEXT)
                    .getBytes(US_ASCII);
            exchange.sendResponseHeaders(200, body.length);
            for (int i = 0; i < (reply.equals("cut") ? 20 : body.length); i++) {
                exchange.getResponseBody().write(body[i]);
                exchange.getResponseBody().flush();
                LockSupport.parkNanos(reply.equals("silent") ? 5_000_000_000L : reply.equals("slow") ? 20_000_000 : 0);
            }
        }
        exchange.close();
    }

    private long get(Origin origin, Optional<URI> proxy) {
        boolean waits = replies.contains("silent") || replies.contains("slow");
        return new Download(folder, origin, new Web(Duration.ofMillis(waits ? 300 : 3000), unused -> proxy), notes::add)
                .get(set);
    }

    private long get() {
        return get(Origin.MAKERS, Optional.empty());
    }

    private Path file() {
        return folder.root().resolve("toy/k.dat");
    }

    @Test
    void getsWhatIsMissingOrDamagedAndNothingElse() throws IOException {
        assertThat(folder.stateOf(set)).isEqualTo(State.MISSING);
        assertThatThrownBy(() -> set.locate(folder.root(), "k.dat")).hasMessageEndingWith("actino data get toy");
        assertThat(get()).isEqualTo(TEXT.length());
        assertThat(get()).isZero();
        assertThat(requests).hasSize(1);
        Files.writeString(file(), TEXT.replace('a', 'A'));
        assertThat(folder.stateOf(set)).isEqualTo(State.DAMAGED);
        get();
        assertThat(set.locate(folder.root(), "k.dat")).hasContent(TEXT);
        assertThat(folder.stateOf(set)).isEqualTo(State.HERE);
    }

    @Test
    void triesAgainAndFollowsRedirects() {
        replies = List.of("cut", "503", "302", "whole");
        get();
        assertThat(file()).hasContent(TEXT);
        assertThat(notes).hasSize(2);
        assertThat(requests.get(3)).startsWith("/moved/k.dat");
    }

    @ParameterizedTest
    @CsvSource({
        "cut, 3, ended after 20 of 56 bytes",
        "corrupt, 3, SHA-256 sum is wrong",
        "long, 1, longer than the 56 bytes",
        "silent, 3, nothing came for 0.3 s",
        "slow, 3, less than 1000 bytes a second",
        "404, 1, no such file",
        "500, 3, status 500",
        "302, 6, redirects more than 5 times"
    })
    void aBadReplyLeavesNoFile(String reply, int attempts, String reason) {
        replies = List.of(reply);
        assertThatThrownBy(this::get).isInstanceOf(ActinoException.class).hasMessageContainingAll("/v1/k.dat", reason);
        assertThat(requests).hasSize(attempts);
        assertThat(file().getParent()).isEmptyDirectory();
    }

    @Test
    void aMirrorMayBeAnAddressOrAFolder() throws IOException {
        get(Origin.mirror(address + "/copies"), Optional.empty());
        assertThat(requests.get(0)).startsWith("/copies/toy/k.dat");
        Origin copy =
                Origin.mirror(Files.move(folder.root(), root.resolve("a copy")).toString());
        get(copy, Optional.empty());
        assertThat(file()).hasContent(TEXT);
        assertThat(requests).hasSize(1);
        Files.delete(file());
        Files.writeString(root.resolve("a copy/toy/k.dat"), TEXT.replace('a', 'A'));
        assertThatThrownBy(() -> get(copy, Optional.empty())).hasMessageContainingAll("a copy", "SHA-256");
    }

    /** The server plays the proxy too, and sees the whole address in the request. */
    @Test
    void aProxyIsGivenItsPassword() {
        replies = List.of("407", "whole");
        get(Origin.MAKERS, Optional.of(URI.create(address.replace("//", "//Aladdin:open%20sesame@"))));
        assertThat(requests.get(1)).isEqualTo(address + "/v1/k.dat Basic QWxhZGRpbjpvcGVuIHNlc2FtZQ==");
        assertThat(file()).hasContent(TEXT);
    }

    /** Choosing a proxy opens nothing. */
    @ParameterizedTest
    @CsvSource({
        "https://data.example/a, http://secure.example:3128",
        "http://data.example/a, http://plain.example:80",
        "https://files.inside.example/a, ''",
        "https://notinside.example/a, http://secure.example:3128",
        "http://127.0.0.1:8000/a, ''"
    })
    void theVariablesChooseTheProxy(URI target, String proxy) {
        Proxies proxies = new Proxies(Map.of(
                "HTTPS_PROXY",
                "secure.example:3128",
                "http_proxy",
                "http://plain.example:80",
                "no_proxy",
                "a.example, .inside.example"));
        assertThat(proxies.of(target).map(URI::toString).orElse("")).isEqualTo(proxy);
    }
}
