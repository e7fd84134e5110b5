package io.actino.host.internal.config;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigIncludeContext;
import com.typesafe.config.ConfigIncluder;
import com.typesafe.config.ConfigIncluderClasspath;
import com.typesafe.config.ConfigIncluderFile;
import com.typesafe.config.ConfigIncluderURL;
import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigOrigin;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigSyntax;
import com.typesafe.config.ConfigValue;
import io.actino.api.ConfigurationException;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;

/** Parses HOCON within stated limits, and without ever reaching the network. */
public final class HoconFiles {
    private static final int MAX_BYTES = 1 << 20;
    private static final int MAX_DEPTH = 32;
    private static final int MAX_INCLUDES = 64;
    private static final int MAX_VALUES = 100_000;
    private static final int MAX_EXPANDED = 4 * MAX_BYTES;
    private static final Pattern QUOTED_OR_COMMENT = Pattern.compile("\"[^\"\n]*\"|(#|//)[^\n]*");

    private final TextOrder order = new TextOrder();
    private int includes;

    private HoconFiles() {}

    /** Reads a file, whose relative paths and includes start from its own folder. */
    public static Config read(Path file) {
        HoconFiles files = new HoconFiles();
        return files.resolve(text(file), file.toString(), file.resolveSibling(""));
    }

    /** Parses text; the origin names it in messages. */
    public static Config parse(String text, String origin) {
        HoconFiles files = new HoconFiles();
        return files.resolve(withPlainLineEnds(text), origin, Path.of(""));
    }

    private Config resolve(String text, String origin, Path folder) {
        order.add(origin, text);
        try {
            Config config = unresolved(text, origin, folder);
            if (!config.isResolved() && Expansion.of(config) > MAX_EXPANDED) {
                throw new ConfigurationException(origin + " would hold more than " + MAX_VALUES
                        + " values or 4 MB of text once its substitutions are made, which is the limit");
            }
            Config resolved = config.resolve();
            if (count(resolved.root(), MAX_VALUES) > MAX_VALUES) {
                throw new ConfigurationException(
                        origin + " holds more than " + MAX_VALUES + " values, which is the limit");
            }
            return RunOrder.keep(resolved, order);
        } catch (ConfigException e) {
            throw refusal(e);
        }
    }

    /** Counts values, stopping just past a limit: substitutions can multiply them. */
    private static int count(ConfigValue value, int limit) {
        Collection<ConfigValue> members = value instanceof ConfigObject object
                ? object.values()
                : value instanceof ConfigList list ? list : List.of();
        int count = 1;
        for (ConfigValue member : members) {
            if (count > limit) {
                break;
            }
            count += count(member, limit - count);
        }
        return count;
    }

    private static String text(Path file) {
        try {
            if (Files.size(file) > MAX_BYTES) {
                throw new ConfigurationException(file + " is larger than 1 MB, which is the limit for a configuration");
            }
            return withPlainLineEnds(decode(Files.readAllBytes(file)));
        } catch (NoSuchFileException e) {
            throw new ConfigurationException("The configuration " + file + " does not exist", e);
        } catch (IOException e) {
            throw new ConfigurationException("Cannot read the configuration " + file + ": " + e.getMessage(), e);
        }
    }

    private static String withPlainLineEnds(String text) {
        return text.replace("\r\n", "\n").replace('\r', '\n');
    }

    private Config unresolved(String text, String origin, Path folder) {
        checkDepth(text, origin);
        return ConfigFactory.parseString(
                text,
                ConfigParseOptions.defaults()
                        .setOriginDescription(origin)
                        .setSyntax(ConfigSyntax.CONF)
                        .setIncluder(new Includer(origin, folder)));
    }

    private static ConfigurationException refusal(ConfigException e) {
        ConfigOrigin origin = e.origin();
        String message = String.valueOf(e.getMessage());
        return new ConfigurationException(
                origin == null ? message : Entry.place(origin) + message.replace(origin.description(), ""), e);
    }

    /** Follows a byte-order mark; text that is not UTF-8 comes from Windows. */
    private static String decode(byte[] bytes) {
        if (bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE && (bytes[1] & 0xFE) == 0xFE) {
            return new String(bytes, StandardCharsets.UTF_16);
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException e) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }

    /** The parser recurses on brackets and on the dots of a key, so both are counted first. */
    private static void checkDepth(String text, String origin) {
        String bare = QUOTED_OR_COMMENT.matcher(text).replaceAll("");
        int brackets = 0;
        int dots = 0;
        int line = 1;
        for (int i = 0; i < bare.length(); i++) {
            switch (bare.charAt(i)) {
                case '{', '[' -> brackets++;
                case '}', ']' -> brackets--;
                case '.' -> dots++;
                case ',', '=', ':', '/' -> dots = 0;
                case '\n' -> {
                    dots = 0;
                    line++;
                }
                default -> {}
            }
            if (brackets + dots > MAX_DEPTH) {
                throw new ConfigurationException(
                        origin + ", line " + line + " is nested more than " + MAX_DEPTH + " deep, which is the limit");
            }
        }
    }

    /** Includes local files alone, and refuses a missing one rather than passing over it. */
    private final class Includer
            implements ConfigIncluder, ConfigIncluderFile, ConfigIncluderURL, ConfigIncluderClasspath {
        private final String origin;
        private final Path folder;

        Includer(String origin, Path folder) {
            this.origin = origin;
            this.folder = folder;
        }

        @Override
        public ConfigIncluder withFallback(ConfigIncluder fallback) {
            return this;
        }

        @Override
        public ConfigObject include(ConfigIncludeContext context, String what) {
            if (what.matches("[A-Za-z][A-Za-z0-9+.-]+:.*")) {
                throw notLocal(what);
            }
            if (++includes > MAX_INCLUDES) {
                throw new ConfigurationException(origin + " includes itself, or more than " + MAX_INCLUDES + " files");
            }
            Path file = folder.resolve(what);
            if (Files.notExists(file)) {
                throw new ConfigurationException(origin + " includes " + file + ", which does not exist");
            }
            String text = text(file);
            order.addIncluded(file.toString(), text, origin, what);
            return unresolved(text, file.toString(), file.resolveSibling("")).root();
        }

        @Override
        public ConfigObject includeFile(ConfigIncludeContext context, File what) {
            return include(context, what.getPath());
        }

        @Override
        public ConfigObject includeURL(ConfigIncludeContext context, URL what) {
            throw notLocal(what.toString());
        }

        @Override
        public ConfigObject includeResources(ConfigIncludeContext context, String what) {
            throw notLocal(what);
        }

        private ConfigurationException notLocal(String what) {
            return new ConfigurationException(
                    origin + " includes " + what + "; a configuration may include only local files");
        }
    }
}
