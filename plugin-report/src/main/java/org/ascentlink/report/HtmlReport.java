package org.ascentlink.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.report.inputs.InputSection;
import org.ascentlink.report.page.Page;
import org.ascentlink.scenario.Scenario;

/** The analysis as one HTML page that needs no other file and no network. The same result gives the same text. */
public final class HtmlReport {
    private HtmlReport() {}

    /** Writes a page that declares itself UTF-8, and leaves the writer open. */
    public static void write(AnalysisResult result, Writer out) throws IOException {
        Scenario scenario = result.scenario();
        FirstPage first = new FirstPage(result);
        Page page = new Page(scenario.name() + " – " + ReportText.TITLE.text(), first.foot());
        first.add(page);
        page.contents();
        InputSection.add(scenario, page);
        AssumptionSection.add(result, page);
        first.addRest(page);
        FlightSection.add(result, page);
        StationSection.addOverview(result, !first.hasStations(), page);
        NetworkSection.add(result, !first.hasAllLinks(), page);
        RecordSection.add(result, page);
        StationSection.addAppendix(result, page);
        page.paragraph(
                "aside colophon",
                List.of(),
                ReportText.MADE_BY.text(Product.version()) + " " + ReportText.NO_STANDARD.text());
        page.write(out);
    }
}
