package io.actino.report;

import io.actino.report.internal.TextTable;
import io.actino.report.internal.Words;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Builds the one HTML file. All text passes through {@link #escape}, and the page may load nothing from outside. */
final class Page {
    private final StringBuilder body = new StringBuilder();
    private final List<String> sections = new ArrayList<>();
    private final List<Figure> figures = new ArrayList<>();

    /** Ends the previous section and starts another. */
    void section(String title) {
        body.append(sections.isEmpty() ? "" : "</section>\n");
        sections.add(title);
        body.append("<section id=\"section-").append(sections.size()).append("\">");
        element("h2", title);
    }

    void paragraph(String text) {
        element("p", text);
    }

    void list(List<String> items) {
        list("<ul>", items);
    }

    void warnings(List<String> items) {
        list("<ul class=\"warnings\">", items);
    }

    private void list(String tag, List<String> items) {
        body.append(tag);
        items.forEach(item -> element("li", item));
        body.append("</ul>\n");
    }

    /** Adds a part that opens on a click, and always in print. */
    void folded(String summary, Runnable content) {
        body.append("<details>");
        element("summary", summary);
        content.run();
        body.append("</details>\n");
    }

    void code(String text) {
        element("pre", text);
    }

    void table(TextTable table) {
        body.append(table.rows().size() > 20 ? "<div class=\"table long\">" : "<div class=\"table\">");
        if (!table.title().isEmpty()) {
            element("h3", table.title());
        }
        body.append("<div class=\"scroll\" tabindex=\"0\"><table><thead>");
        if (!table.groups().isEmpty()) {
            body.append("<tr class=\"groups\">");
            table.groups().forEach(group -> element("th", " colspan=\"" + group.span() + "\"", group.label()));
            body.append("</tr>");
        }
        List<String> classes = IntStream.range(0, table.header().size())
                .mapToObj(column -> table.numeric(column) ? "" : " class=\"text\"")
                .toList();
        row("th", table.header(), classes);
        body.append("</thead><tbody>");
        table.rows().forEach(row -> row("td", row, classes));
        body.append("</tbody></table></div>");
        element("p", " class=\"caption\"", table.caption());
        body.append("</div>\n");
    }

    private void row(String tag, List<String> cells, List<String> classes) {
        body.append(cells.get(0).isEmpty() ? "<tr class=\"continued\">" : "<tr>");
        for (int i = 0; i < cells.size(); i++) {
            element(tag, classes.get(i), cells.get(i));
        }
        body.append("</tr>\n");
    }

    void figure(Figure figure) {
        figures.add(figure);
        body.append("<figure>");
        element("h3", "Figure " + figures.size() + ". " + figure.title());
        body.append("<noscript><p>This figure needs a browser that runs scripts.</p></noscript>");
        element("figcaption", figure.caption());
        body.append("</figure>\n");
    }

    private void element(String tag, String text) {
        element(tag, "", text);
    }

    private void element(String tag, String attributes, String text) {
        body.append('<')
                .append(tag)
                .append(attributes)
                .append('>')
                .append(escape(text).replace(Words.FLUX, Words.FLUX.replace(" ", "&nbsp;")))
                .append("</")
                .append(tag)
                .append('>');
    }

    /** Adds a drawing as an image, in which no script runs. */
    void picture(String title, String caption, String svg) {
        String data = Base64.getEncoder().encodeToString(svg.getBytes(StandardCharsets.UTF_8));
        body.append("<div class=\"picture\"><img alt=\"")
                .append(escape(title))
                .append("\" src=\"data:image/svg+xml;base64,")
                .append(data)
                .append("\">");
        element("p", " class=\"caption\"", caption);
        body.append("</div>\n");
    }

    String html(String title, String subtitle) {
        String version = Page.class.getPackage().getImplementationVersion();
        String footer = "Made with Actino" + (version == null ? "" : " " + version) + ".";
        String script = resource("charts.js") + resource("page.js");
        String links = IntStream.range(0, sections.size())
                .mapToObj(i -> "<a href=\"#section-" + (i + 1) + "\">" + escape(sections.get(i)) + "</a>")
                .collect(Collectors.joining(" "));
        return """
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; \
                style-src 'unsafe-inline'; script-src 'sha256-%s'">
                <link rel="icon" href="data:,">
                <title>%s</title>
                <style>%s</style>
                </head>
                <body>
                <header><h1>%s</h1><p>%s</p><nav>%s</nav></header>
                <main>
                %s</section>
                </main>
                <footer>%s</footer>
                <script type="application/json" id="figures">%s</script>
                <script>%s</script>
                </body>
                </html>
                """.formatted(
                        hash(script),
                        escape(title),
                        resource("page.css"),
                        escape(title),
                        escape(subtitle),
                        links,
                        body,
                        escape(footer),
                        Json.of(figures),
                        script);
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    private static String resource(String name) {
        try (InputStream stream = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
            // A browser hashes the script with plain line ends, whatever the checkout has.
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String hash(String script) {
        try {
            return Base64.getEncoder()
                    .encodeToString(
                            MessageDigest.getInstance("SHA-256").digest(script.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256", e);
        }
    }
}
