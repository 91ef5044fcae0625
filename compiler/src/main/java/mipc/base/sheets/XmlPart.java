package mipc.base.sheets;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.ls.DOMImplementationLS;
import org.w3c.dom.ls.LSOutput;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** A small part of a workbook that is to be changed. Its elements are known by their local names. */
record XmlPart(Document document) {
    static XmlPart parse(byte[] bytes) throws SAXException, IOException {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            DocumentBuilder builder = factory.newDocumentBuilder();
            // The default one prints each error besides throwing it.
            builder.setErrorHandler(new DefaultHandler());
            return new XmlPart(builder.parse(new ByteArrayInputStream(bytes)));
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    Element root() {
        return document.getDocumentElement();
    }

    static List<Element> children(Element parent) {
        List<Element> children = new ArrayList<>();
        for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element element) {
                children.add(element);
            }
        }
        return children;
    }

    /** The first child of the root that has a name, or null. */
    @Nullable
    Element find(String name) {
        return children(root()).stream()
                .filter(child -> child.getLocalName().equals(name))
                .findFirst()
                .orElse(null);
    }

    void remove(Predicate<Element> test) {
        children(root()).stream().filter(test).forEach(root()::removeChild);
    }

    /** A new element in the root's namespace, with attributes as pairs of a name and a value. */
    Element create(String name, String... attributes) {
        Element element = document.createElementNS(root().getNamespaceURI(), name);
        element.setPrefix(root().getPrefix());
        for (int k = 0; k < attributes.length; k += 2) {
            element.setAttribute(attributes[k], attributes[k + 1]);
        }
        return element;
    }

    /** The position that an element of another part has in a list of this one. It is added unless an equal one is there. */
    int intern(Element list, Element foreign) {
        List<Element> known = children(list);
        for (int k = 0; k < known.size(); k++) {
            if (known.get(k).isEqualNode(foreign)) {
                return k;
            }
        }
        list.appendChild(document.importNode(foreign, true));
        list.setAttribute("count", Integer.toString(known.size() + 1));
        return known.size();
    }

    byte[] bytes() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        DOMImplementationLS writers = (DOMImplementationLS) document.getImplementation();
        LSOutput output = writers.createLSOutput();
        output.setEncoding("UTF-8");
        output.setByteStream(out);
        writers.createLSSerializer().write(document, output);
        return out.toByteArray();
    }
}
