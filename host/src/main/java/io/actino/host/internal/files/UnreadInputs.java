package io.actino.host.internal.files;

import io.actino.api.Place;
import io.actino.api.Quantity;
import io.actino.host.internal.config.Spelling;
import io.actino.host.internal.engine.UsualQuantities;
import io.actino.host.internal.plugins.PartInfo;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Finds the unread variables of an input that were probably meant for a part. */
final class UnreadInputs {
    private final List<Quantity> own;
    private final List<PartInfo> installed;

    UnreadInputs(Set<Quantity> wanted, List<PartInfo> installed) {
        this.own = wanted.stream()
                .filter(input -> UsualQuantities.all().noneMatch(input::equals))
                .toList();
        this.installed = installed;
    }

    /** Returns the warning that an unread variable deserves, if any. */
    Optional<String> warning(String variable) {
        String name = plain(variable.replaceFirst("\\s*[(\\[].*", ""));
        return own.stream()
                .filter(input -> plain(input.name()).equals(name))
                .findFirst()
                .map(UnreadInputs::misfit)
                .or(() -> family(name))
                .or(() -> unchosen(name))
                .or(() -> Spelling.question(
                                name, own.stream().map(Quantity::name).toList())
                        .map(question -> "; " + question))
                .map(cause -> variable + " is not read" + cause);
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[-. ]", "_");
    }

    private static String misfit(Quantity input) {
        boolean depth =
                input.group() == Quantity.Group.AEROSOL && input.unit().equals("1") && input.place() == Place.LAYER;
        return depth
                ? ", so that aerosol is left out. A layer's optical depth has no meaning on levels, from which Actino"
                        + " makes layers of its own. Give the whole column's optical depth or a mixing ratio instead, if"
                        + " the part reads one, or use a file on layers, such as ecRad's"
                : ", though a chosen part asks for it: this format cannot give it in the shape that the file has";
    }

    /** A name that starts with that of a part, as snow_depth does, was meant for one of the inputs that start so. */
    private Optional<String> family(String name) {
        if (installed.stream().noneMatch(part -> name.startsWith(plain(part.name()) + "_"))) {
            return Optional.empty();
        }
        for (int end = name.lastIndexOf('_'); end > 0; end = name.lastIndexOf('_', end - 1)) {
            String start = name.substring(0, end + 1);
            List<String> kin = own.stream()
                    .map(Quantity::name)
                    .filter(input -> input.startsWith(start) && !input.matches(".*_\\d"))
                    .sorted()
                    .toList();
            if (!kin.isEmpty()) {
                return Optional.of(
                        ", so it has no effect. The inputs of this kind that are read are " + String.join(", ", kin));
            }
        }
        return Optional.empty();
    }

    /** A part's inputs are known only once it is built, but those that stand in for its settings share their names. */
    private Optional<String> unchosen(String name) {
        return installed.stream()
                .filter(part -> name.startsWith(plain(part.name()) + "_")
                        && part.settings().stream()
                                .anyMatch(setting -> plain(setting.key()).equals(name)))
                .findFirst()
                .map(part -> ", so it has no effect. It belongs to " + part + ", which is not chosen");
    }
}
