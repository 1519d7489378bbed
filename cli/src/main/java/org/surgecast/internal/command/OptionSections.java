package org.surgecast.internal.command;

import java.lang.reflect.Member;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import picocli.CommandLine.Help;
import picocli.CommandLine.IHelpSectionRenderer;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** Lists a command's required and own options first in its help, and then each shared group under a heading. */
final class OptionSections {
    /** In the order in which they are shown. */
    private enum Section {
        REQUIRED("Required"),
        OWN("Options"),
        SIMULATION("Simulation"),
        MODEL("The model"),
        DISPLACEMENT("Displacement by the climate"),
        RULE("What counts as a wave"),
        PANEL("Columns and rows, where detection is not enough"),
        FORMAT("File format and limits");

        private final String heading;

        Section(String heading) {
            this.heading = heading;
        }
    }

    private static final Map<Class<?>, Section> SHARED = Map.of(
            EngineOptions.class, Section.SIMULATION,
            FitOptions.class, Section.MODEL,
            CorridorFitOptions.class, Section.MODEL,
            DisplacementOptions.class, Section.DISPLACEMENT,
            RuleOptions.class, Section.RULE,
            PanelOptions.class, Section.PANEL,
            LayoutOptions.class, Section.PANEL,
            FormatOptions.class, Section.FORMAT);

    private OptionSections() {}

    static Map<String, IHelpSectionRenderer> replaceListIn(Map<String, IHelpSectionRenderer> renderers) {
        Map<String, IHelpSectionRenderer> changed = new LinkedHashMap<>(renderers);
        changed.put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, OptionSections::render);
        return changed;
    }

    private static String render(Help help) {
        Map<Section, List<OptionSpec>> sections = help.commandSpec().options().stream()
                .collect(Collectors.groupingBy(OptionSections::sectionOf, TreeMap::new, Collectors.toList()));
        StringBuilder text = new StringBuilder();
        sections.forEach((section, options) -> text.append(help.createHeading("%n%s:%n", section.heading))
                .append(help.optionListExcludingGroups(options)));
        return text.toString();
    }

    private static Section sectionOf(OptionSpec option) {
        if (option.required()) {
            return Section.REQUIRED;
        }
        return option.userObject() instanceof Member field
                ? SHARED.getOrDefault(field.getDeclaringClass(), Section.OWN)
                : Section.OWN;
    }
}
