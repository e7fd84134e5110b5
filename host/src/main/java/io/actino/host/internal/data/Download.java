package io.actino.host.internal.data;

import io.actino.api.ActinoException;
import io.actino.api.DataSet;
import io.actino.api.Notices;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.ConnectException;
import java.net.NoRouteToHostException;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.LongConsumer;

/** Brings the files that a data set lacks. A file takes its name only once it is whole and its SHA-256 sum is right. */
public final class Download {
    private static final int ATTEMPTS = 3;

    /** A server that sends fewer bytes a second than this, after the time-out has passed, is given up. */
    private static final int SLOWEST = 1000;

    /** A failure to reach the server or to write, after which other sets are not worth trying. */
    public static final class Hopeless extends ActinoException {
        Hopeless(String message, Throwable cause) {
            super(message, cause);
        }
    }

    private final DataFolder folder;
    private final Origin origin;
    private final Web web;
    private final Notices notices;

    /** Prepares to get sets, through the proxies that the environment names. */
    public Download(DataFolder folder, Origin origin, Duration timeout, Notices notices) {
        this(folder, origin, new Web(timeout, new Proxies(System.getenv())::of), notices);
    }

    Download(DataFolder folder, Origin origin, Web web, Notices notices) {
        this.folder = folder;
        this.origin = origin;
        this.web = web;
        this.notices = notices;
    }

    /** Gets what a set lacks, and returns the number of bytes that this was. */
    public long get(DataSet set) {
        List<DataSet.File> lacking = folder.lacking(set);
        long total = lacking.stream().mapToLong(DataSet.File::bytes).sum();
        long done = 0;
        for (DataSet.File file : lacking) {
            long before = done;
            get(
                    origin.addressOf(set, file),
                    file,
                    folder.pathOf(set, file),
                    bytes -> notices.progress("bytes of " + set, before + bytes, total));
            done += file.bytes();
        }
        return total;
    }

    private void get(URI address, DataSet.File file, Path target, LongConsumer progress) {
        boolean local = "file".equals(address.getScheme());
        String failure = "Cannot get " + (local ? Path.of(address) : address) + ": ";
        Path part = startBeside(target);
        try {
            for (int attempt = 1; ; attempt++) {
                try (InputStream in = local ? openCopy(Path.of(address)) : web.open(address)) {
                    receive(in, file, part, progress);
                    Files.move(part, target, StandardCopyOption.ATOMIC_MOVE);
                    return;
                } catch (IOException e) {
                    if (local || attempt == ATTEMPTS || e instanceof Web.Refusal || e instanceof FileSystemException) {
                        throw isUnreachable(e)
                                ? new Hopeless(
                                        failure + reason(e)
                                                + ". Set https_proxy if you need a proxy, or name a copy with --from",
                                        e)
                                : new ActinoException(failure + reason(e), e);
                    }
                    notices.add(file.name() + ": " + reason(e) + "; trying again");
                    pause(attempt);
                }
            }
        } finally {
            remove(part);
        }
    }

    /** Makes a hidden file with a name of its own, so that two downloads at once cannot disturb each other. */
    private Path startBeside(Path target) {
        try {
            Path part = Files.createFile(
                    Files.createDirectories(target.resolveSibling("")).resolve("." + UUID.randomUUID() + ".part"));
            part.toFile().deleteOnExit();
            return part;
        } catch (IOException e) {
            throw new Hopeless(
                    "Cannot write in the data folder " + folder.root() + ": " + reason(e)
                            + "; name another with ACTINO_DATA",
                    e);
        }
    }

    private static InputStream openCopy(Path copy) throws IOException {
        if (!Files.isRegularFile(copy)) {
            throw new IOException("there is no such file");
        }
        return Files.newInputStream(copy);
    }

    private void receive(InputStream in, DataSet.File file, Path part, LongConsumer progress) throws IOException {
        long start = System.nanoTime();
        long received = 0;
        byte[] buffer = new byte[1 << 16];
        try (OutputStream out = Files.newOutputStream(part)) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                received += count;
                if (received > file.bytes()) {
                    throw new Web.Refusal(
                            "it is longer than the " + file.bytes() + " bytes expected, so it is another file");
                }
                if (System.nanoTime() - start
                                > web.timeout().plusSeconds(received / SLOWEST).toNanos()
                        && received < file.bytes()) {
                    throw new IOException("it comes at less than " + SLOWEST + " bytes a second");
                }
                out.write(buffer, 0, count);
                progress.accept(received);
            }
        }
        if (received < file.bytes()) {
            throw new IOException("it ended after " + received + " of " + file.bytes() + " bytes");
        }
        if (!DataFolder.holds(part, file)) {
            throw new IOException("its SHA-256 sum is wrong, so it is damaged or is another version");
        }
    }

    private static boolean isUnreachable(IOException e) {
        return e instanceof UnknownHostException
                || e instanceof ConnectException
                || e instanceof NoRouteToHostException
                || e instanceof SocketTimeoutException;
    }

    private String reason(IOException e) {
        if (e instanceof UnknownHostException) {
            return "the name " + e.getMessage() + " cannot be found";
        }
        if (e instanceof SocketTimeoutException) {
            return "nothing came for " + web.timeout().toMillis() / 1000.0 + " s";
        }
        if (e instanceof FileSystemException fault) {
            return fault.getFile() + ": "
                    + Objects.requireNonNullElse(
                            fault.getReason(),
                            e instanceof AccessDeniedException ? "permission denied" : "it is in the way");
        }
        return Objects.requireNonNullElse(e.getMessage(), e.toString());
    }

    /** Waits for a thirtieth of the time-out, and longer each time. */
    private void pause(int attempt) {
        try {
            Thread.sleep(web.timeout().toMillis() / 30 * attempt);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ActinoException("The download was interrupted", e);
        }
    }

    private void remove(Path part) {
        try {
            Files.deleteIfExists(part);
        } catch (IOException e) {
            notices.warn("Cannot remove " + part + ": " + reason(e));
        }
    }
}
