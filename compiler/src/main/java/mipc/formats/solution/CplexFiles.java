package mipc.formats.solution;

import static java.util.Objects.requireNonNullElse;

import java.io.StringReader;
import java.util.List;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import mipc.base.source.Problem;
import mipc.base.source.Source;
import mipc.base.source.Span;
import mipc.base.support.Numerals;
import org.jspecify.annotations.Nullable;

/** The XML solution files of CPLEX, and its MIP starts, which have the same form. Of several solutions the first is read. */
final class CplexFiles {
    private static final int DIGITS = 15;

    private final SolutionBuilder reading;
    private final Source source;
    private final int start;
    private final XMLStreamReader xml;
    private boolean hasVariables;

    private CplexFiles(SolutionBuilder reading, Source source, int start, XMLStreamReader xml) {
        this.reading = reading;
        this.source = source;
        this.start = start;
        this.xml = xml;
    }

    static Solution read(SolutionBuilder reading, Source source) {
        // Java's own parser, whichever others are on the class path. Nothing outside the file is read.
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // XML allows nothing before its declaration.
        int start = reading.lines.line().start();
        try {
            StringReader text = new StringReader(source.text().substring(start));
            return new CplexFiles(reading, source, start, factory.createXMLStreamReader(text)).solution();
        } catch (XMLStreamException e) {
            String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
            throw source.text().contains("</CPLEXSolution>")
                    ? SolverProblem.BAD_XML.at(place(source, start, e.getLocation()), cause)
                    : source.text().contains("<CPLEXSolution")
                            ? reading.lines.truncated("</CPLEXSolution>")
                            : SolverProblem.UNRECOGNISED.at(reading.lines.line());
        }
    }

    private static Span place(Source source, int start, @Nullable Location location) {
        List<Span> lines = source.lines();
        int line =
                source.span(start, start).line() + (location == null ? 0 : Math.max(0, location.getLineNumber() - 1));
        return lines.get(Math.min(line, lines.size()) - 1);
    }

    private Span place() {
        return place(source, start, xml.getLocation());
    }

    /** "CPLEXSolution" [header] {constraint} {variable}. CPLEX may leave out the variables that are 0. */
    private Solution solution() throws XMLStreamException {
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.DTD) {
                throw SolverProblem.BAD_XML.at(place(), "A DOCTYPE is not allowed.");
            }
            if (event == XMLStreamConstants.END_ELEMENT && xml.getLocalName().equals("CPLEXSolution")) {
                return reading.finish("CPLEX", hasVariables, false);
            }
            switch (event == XMLStreamConstants.START_ELEMENT ? xml.getLocalName() : "") {
                case "header" -> header();
                case "constraint" -> dualSide(true, reading.wantsDuals() ? reading.row(text("name")) : -1, "dual");
                case "variables" -> hasVariables = true;
                case "variable" -> variable();
                default -> {}
            }
        }
        throw SolverProblem.UNRECOGNISED.at(reading.lines.line());
    }

    private String text(String attribute) {
        return requireNonNullElse(xml.getAttributeValue(null, attribute), "").strip();
    }

    private void header() {
        reading.claim(text("solutionStatusString"));
        double objective = Numerals.parse(text("objectiveValue"));
        reading.objective(objective, SolutionBuilder.error(objective, DIGITS));
    }

    private void variable() {
        int column = reading.column(text("name"), this::place);
        double value = Numerals.parse(text("value"));
        if (!Double.isFinite(value)) {
            throw Problem.EXPECTED.at(place(), "a number as the value", "'" + text("value") + "'");
        }
        if (reading.hasValue(column)) {
            throw Problem.GIVEN_TWICE.at(place(), text("name"));
        }
        reading.value(column, value, DIGITS);
        dualSide(false, column, "reducedCost");
    }

    private void dualSide(boolean ofRow, int index, String attribute) {
        reading.dual(ofRow, index, Numerals.parse(text(attribute)));
        if (!text("status").isEmpty()) {
            reading.basic(ofRow, index, text("status").equals("BS"));
        }
    }
}
