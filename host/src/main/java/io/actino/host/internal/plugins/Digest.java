package io.actino.host.internal.plugins;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/** A fingerprint of some files and texts. */
public final class Digest {
    private final MessageDigest digest;

    public Digest() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }

    public void add(String text) {
        digest.update((text + '\0').getBytes(StandardCharsets.UTF_8));
    }

    /** Adds what a jar or some files of a folder hold. */
    void add(Contents contents) throws IOException {
        if (!Files.isDirectory(contents.root())) {
            digest.update(Files.readAllBytes(contents.root()));
            return;
        }
        for (String name : contents.names()) {
            add(name);
            digest.update(contents.read(name));
        }
    }

    /** Adds the sizes and dates of a jar or of a folder's files, which is quicker than reading them. */
    void addStamps(Path root) throws IOException {
        List<Path> files = Files.isDirectory(root)
                ? Contents.of(root).names().stream().map(root::resolve).toList()
                : List.of(root);
        for (Path file : files) {
            add(file + " " + Files.size(file) + " " + Files.getLastModifiedTime(file));
        }
    }

    public String hex(int digits) {
        return HexFormat.of().formatHex(digest.digest()).substring(0, digits);
    }
}
