package io.actino.physics.internal.photonpath;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.actino.api.Catalog;
import io.actino.api.Kind;
import io.actino.api.Part;
import io.actino.api.Registration;
import io.actino.api.Table;
import io.actino.api.Tables;
import io.actino.physics.internal.solaroptics.SolarOpticsPlugin;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The parts that a plugin of nothing but tables gives. */
class TableRegistrationTest {
    private final List<String> calls = new ArrayList<>();

    /** Registers the tables, noting each part and the last argument of whatever is said about it in words. */
    private void register(Map<String, String> files) {
        Registration registration = (Registration) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Registration.class}, (proxy, method, arguments) -> {
                    if (arguments[arguments.length - 1] instanceof String words) {
                        calls.add(method.getName() + " " + words);
                    }
                    return proxy;
                });
        Catalog catalog = new Catalog() {
            @Override
            public <P extends Part> Registration add(
                    Class<P> kind, String name, Class<? extends P> implementation, String summary) {
                calls.add(kind.getAnnotation(Kind.class).value() + " = " + name);
                return registration;
            }
        };
        Tables tables = name -> Optional.ofNullable(files.get(name)).map(text -> Table.parse(name, text));
        new PhotonPathPlugin().registerTables(tables, catalog);
        new SolarOpticsPlugin().registerTables(tables, catalog);
    }

    @Test
    void aTransmissionRequiresTheBandsOfItsName() {
        register(Map.of(
                "sw-intervals.csv", "# Source: Mine\n# Limit: Coarse\nscheme\nsw8",
                "sw-pade.csv", "# Valid: Here\nscheme\nsw8",
                "sw-ozone-exponentials.csv", "scheme\nsw8"));
        assertThat(calls)
                .containsExactly(
                        "bands = sw8",
                        "source Mine",
                        "limit Coarse",
                        "transmission = sw8",
                        "validity Here",
                        "requires sw8");
    }

    @Test
    void aTransmissionStatesItsRangesAndBiases() {
        register(
                Map.of("sw-pade.csv", "# Range of co2: 0 to 2400.5 ppm: Too dark\n# Bias of ch4: Unread\nscheme\nwet"));

        assertThat(calls).contains("validFor Too dark", "biased Unread");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0 to 2400", "9 to 1 ppm: Backwards", "up to 1%: Dark"})
    void aRangeThatCannotBeReadIsRefused(String range) {
        assertThatThrownBy(() -> register(Map.of("sw-pade.csv", "# Range of co2: " + range + "\nscheme\nwet")))
                .hasMessageContainingAll("sw-pade.csv", range, "0 to 2400 ppm");
    }

    @Test
    void aTransmissionMayNameOtherBands() {
        register(Map.of("sw-pade.csv", "# Bands: sw6\nscheme\nwet"));
        assertThat(calls).containsExactly("transmission = wet", "requires sw6");
    }

    @Test
    void opticsAreNamedByTheirSetOrElseByLayoutAndScheme() {
        register(Map.of(
                "cloud-sw-liquid-slingo.csv", "set,scheme\ndark,sw4\ndark,sw6\npale,sw6",
                "cloud-sw-ice-fu.csv", "scheme\nsw6",
                "aerosol-sw-optics.csv", "scheme\nsw4"));
        assertThat(calls)
                .containsExactly(
                        "liquid-optics = dark",
                        "liquid-optics = pale",
                        "ice-optics = fu-sw6",
                        "aerosol-optics = aerosol-sw4");
    }
}
