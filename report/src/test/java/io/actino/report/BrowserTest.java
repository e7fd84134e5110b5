package io.actino.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

class BrowserTest {
    private static final String ODD_NAME = "=1+1 <b>x</b></script><!--";

    @TempDir
    static Path folder;

    private static ChromeDriver browser;

    @BeforeAll
    static void start() {
        browser = Chromium.start(folder);
        Report.Curve curve = new Report.Curve("old", new double[] {0, 1e3, 1e4, 1e5}, new double[] {-9, -4, 0, -2});
        Report.of(new Synthetic(List.of("old", "new", ODD_NAME), 1000, 30).outcome())
                .withTable(
                        "Published",
                        "From a paper.",
                        List.of("Case", "Flux"),
                        List.of(List.of("<i>Tropical</i>", "298.3")))
                .withProfiles("Cooling", "From a paper.", "Heating rate (K d⁻¹)", List.of(curve))
                .write(folder);
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.quit();
        }
    }

    @BeforeEach
    void open() {
        browser.get(folder.resolve("report.html").toUri().toString());
    }

    @AfterEach
    void nothingWentWrong() {
        assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
    }

    private static WebElement figure(String title) {
        return browser.findElement(By.xpath("//figure[contains(h3, '" + title + "')]"));
    }

    @Test
    void asksNothingOfTheNetwork() {
        List<String> requests = browser.manage().logs().get(LogType.PERFORMANCE).getAll().stream()
                .map(LogEntry::getMessage)
                .filter(message -> message.contains("Network.requestWillBeSent\""))
                .toList();

        assertThat(requests)
                .anyMatch(request -> request.contains("report.html"))
                .noneMatch(request -> request.matches("(?s).*\"url\":\"(https?|wss?|ftp):.*"));
    }

    @Test
    void drawsEveryKindOfChartWithLabelledAxes() {
        Map.of(
                        "Longwave heating rates", ".line",
                        "Shortwave fluxes", "polygon",
                        "Longwave fluxes by band", ".line",
                        "Longwave error against cost", ".marker",
                        "from old to new", ".bar",
                        "Forcing against atmosphere.co2", ".marker",
                        "Brightness temperature", ".line",
                        "evolution histogram", ".cells",
                        "Cooling", ".line")
                .forEach((title, mark) -> assertThat(figure(title).findElements(By.cssSelector(".panels " + mark)))
                        .as(title)
                        .isNotEmpty());
        Object labels =
                browser.executeScript("return [...document.querySelectorAll('.axis')].map(label => label.textContent)");
        assertThat((List<?>) labels)
                .isNotEmpty()
                .allMatch(label -> label.toString().matches(".+ \\(.+\\).*"));
        assertThat(browser.findElement(By.tagName("main")).getDomProperty("innerHTML"))
                .doesNotContain("NaN", "Infinity", "undefined");
    }

    @Test
    void theChooserShowsOneColumnInEveryFigure() {
        WebElement other = figure("Longwave heating rates");
        String mean = other.findElement(By.cssSelector(".panels .line")).getDomAttribute("d");

        figure("Shortwave fluxes")
                .findElement(By.xpath(".//option[starts-with(., 'Column 2: site 2')]"))
                .click();

        assertThat(other.findElement(By.tagName("select")).getDomProperty("value"))
                .isEqualTo("Column 2: site 2 (has a largest difference)");
        assertThat(other.findElement(By.cssSelector(".panels .line")).getDomAttribute("d"))
                .isNotEqualTo(mean);
        assertThat(other.findElements(By.tagName("polygon"))).isEmpty();
    }

    @Test
    void aRunKeepsItsColourAndCanBeHidden() {
        Object colours = browser.executeScript("return [...new Set([...document.querySelectorAll('.legend button')]"
                + ".filter(key => key.textContent.startsWith('new')).map(key => key.querySelector('path'))"
                + ".map(path => path.getAttribute(path.matches('.line') ? 'stroke' : 'fill')))]");
        assertThat((List<?>) colours).hasSize(1);

        WebElement bands = figure("Longwave fluxes by band");
        bands.findElement(By.cssSelector(".legend button")).click();
        assertThat(bands.findElements(By.cssSelector(".panels .line"))).hasSize(8);
    }

    @Test
    void namesStayText() {
        assertThat(browser.findElement(By.tagName("h1")).getText()).isEqualTo(ODD_NAME);
        assertThat(figure("Longwave heating rates")
                        .findElement(By.className("legend"))
                        .getText())
                .contains(ODD_NAME);
        assertThat(browser.findElements(By.cssSelector("b, i, aerosol"))).isEmpty();
    }

    @Test
    void aFigureDownloadsAsSvgAndPng() throws Exception {
        for (WebElement button : figure("Cooling").findElements(By.cssSelector(".tools button"))) {
            button.click();
        }
        File svg = folder.resolve("figure-1.svg").toFile();
        File png = folder.resolve("figure-1.png").toFile();
        for (int waited = 0; waited < 300 && (svg.length() == 0 || png.length() == 0); waited++) {
            Thread.sleep(100);
        }

        assertThat(DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(svg)
                        .getDocumentElement()
                        .getTextContent())
                .contains("Cooling", "old", "Pressure (hPa)");
        assertThat(ImageIO.read(png).getWidth()).isGreaterThan(1000);
    }

    @Test
    void fitsAPhone() {
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 360, "height", 740, "deviceScaleFactor", 2, "mobile", true));
        try {
            open();
            assertThat(browser.executeScript("return document.documentElement.scrollWidth"))
                    .isEqualTo(360L);
            Object clipped = browser.executeScript("""
                    return [...document.querySelectorAll('.panels text')].filter(text => {
                      const inner = text.getBoundingClientRect(), outer = text.ownerSVGElement.getBoundingClientRect();
                      return inner.left < outer.left - 1 || inner.right > outer.right + 1 || inner.bottom > outer.bottom + 1;
                    }).map(text => text.textContent)""");
            assertThat((List<?>) clipped).isEmpty();
        } finally {
            browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
        }
    }
}
