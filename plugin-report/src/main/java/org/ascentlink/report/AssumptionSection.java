package org.ascentlink.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.link.Direction;
import org.ascentlink.link.Link;
import org.ascentlink.report.page.Page;
import org.ascentlink.scenario.Effect;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.text.Message;

/** The report's section on what is assumed, what no budget counts, and what its words mean. */
final class AssumptionSection {
    private AssumptionSection() {}

    static void add(AnalysisResult result, Page page) {
        page.section("assumptions", ReportText.ASSUMPTIONS.text());
        List<String> items = Stream.concat(
                        result.assumptions().stream().map(Message::text), uncounted(result.scenario()))
                .toList();
        items.forEach(item -> page.paragraph("item", List.of(), item));
        if (items.isEmpty()) {
            page.text(ReportText.NO_ASSUMPTIONS.text());
        }
        page.table(Term.table(result.scenario()));
    }

    /** Links that leave out the same losses share a sentence. */
    private static Stream<String> uncounted(Scenario scenario) {
        Map<List<ReportText>, List<String>> links = scenario.links().stream()
                .collect(Collectors.groupingBy(
                        link -> uncounted(scenario.atmosphere(), link),
                        LinkedHashMap::new,
                        Collectors.mapping(Link::name, Collectors.toList())));
        return links.entrySet().stream()
                .filter(same -> !same.getKey().isEmpty())
                .map(same -> ReportText.UNCOUNTED.text(
                        same.getValue(),
                        same.getKey().stream().map(ReportText::text).toList()));
    }

    private static List<ReportText> uncounted(Set<Effect> air, Link link) {
        List<ReportText> losses = new ArrayList<>();
        if (link.plume().isEmpty()) {
            losses.add(ReportText.PLUME);
        }
        if (!air.contains(Effect.GAS)) {
            losses.add(ReportText.GAS);
        }
        if (link.availability().isEmpty()) {
            losses.add(ReportText.RAIN);
        }
        if (link.availability().isEmpty() || !air.contains(Effect.SCINTILLATION)) {
            losses.add(ReportText.SCINTILLATION);
        }
        if (link.direction() == Direction.DOWN && !air.contains(Effect.SKY_NOISE)) {
            losses.add(ReportText.SKY_NOISE);
        }
        return losses;
    }
}
