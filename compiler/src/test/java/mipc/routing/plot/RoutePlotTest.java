package mipc.routing.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.StringReader;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import mipc.routing.Routing;
import mipc.routing.plugin.RoutingPlugin;
import mipc.routing.routes.Routes;
import mipc.testing.Models;
import org.junit.jupiter.api.Test;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class RoutePlotTest {
    @Test
    void thePictureIsXmlWithATitleForEachArcAndVertex() throws Exception {
        Routing routing = RoutingPlugin.routingOf(Models.onALine("mtz").plugin());
        String svg = RoutePlot.svg(routing, Routes.check(routing, List.of(List.of(1), List.of(2, 3))), "<a> & b");
        NodeList nodes = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(svg)))
                .getElementsByTagName("title");
        assertEquals(
                List.of(
                        "<a> & b",
                        "depot to a: 1",
                        "depot to b: 1",
                        "a to depot: 1",
                        "b to c: 1",
                        "c to depot: 1",
                        "depot",
                        "a",
                        "b",
                        "c"),
                IntStream.range(0, nodes.getLength())
                        .mapToObj(k -> nodes.item(k).getTextContent())
                        .toList());
    }
}
