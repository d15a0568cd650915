package org.convergecast.presentation.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import org.convergecast.model.wsn.Node;
import org.convergecast.presentation.layout.Detail;
import org.convergecast.presentation.picture.NodeFace;
import org.convergecast.presentation.picture.NodeMark;
import org.convergecast.presentation.picture.Pen;
import org.convergecast.support.Sketch;
import org.junit.jupiter.api.Test;

class NodeMarkTest {
    /** In a mark that has room for about three letters, with a pen whose letters are all 7 pixels wide. */
    private static List<String> written(String name) {
        List<String> texts = new ArrayList<>();
        Pen pen = (Pen) Proxy.newProxyInstance(
                Pen.class.getClassLoader(), new Class<?>[] {Pen.class}, (proxy, method, arguments) -> {
                    if (method.getName().equals("text")) {
                        texts.add((String) arguments[0]);
                    }
                    return method.getName().equals("width") ? 7 * ((String) arguments[0]).length() : null;
                });
        Node node = Sketch.chain().node("A");
        node.setName(name);
        NodeMark.paint(pen, NodeFace.of(node, null, false), Detail.NAME, new Pen.Area(0, 0, 35, 15));
        return texts;
    }

    @Test
    void aNameIsCutOnlyWhereThatSavesRoom() {
        assertEquals(List.of("S 10"), written("S 10"));
        assertEquals(List.of("S\u20261"), written("Sensor 1"));
        assertEquals(List.of("S10"), written("Sensor 10"));
    }
}
