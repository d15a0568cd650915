package org.convergecast.model.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.convergecast.model.io.FileException;
import org.convergecast.model.io.Xmi;
import org.convergecast.model.wsn.Network;
import org.convergecast.support.Checkout;
import org.convergecast.support.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XmiTest {
    private final String saved = new String(Sketch.chain().bytes(), StandardCharsets.UTF_8);

    private static Network read(byte[] content) throws FileException {
        return Xmi.readNetwork("a.wsn", new ByteArrayInputStream(content));
    }

    private static String failure(String content) {
        return assertThrows(FileException.class, () -> read(content.getBytes(StandardCharsets.UTF_8)))
                .getMessage();
    }

    @Test
    void theSampleOfFormat1ComesBackByteForByte() throws IOException, FileException {
        byte[] sample = Files.readAllBytes(Checkout.file("tests/formats/format-1.wsn"));
        assertEquals(
                new String(sample, StandardCharsets.UTF_8),
                new String(Xmi.write(read(sample)), StandardCharsets.UTF_8));
    }

    @Test
    void aRenameChangesOneLineAndAnyNameSurvives() throws FileException {
        Sketch sketch = Sketch.chain();
        String name = "<b> \"Sü\u00DF\" & #1\n\t\uD83D\uDCE1";
        sketch.node("A").setName(name);
        assertEquals(
                1,
                new String(sketch.bytes(), StandardCharsets.UTF_8)
                        .lines()
                        .filter(line -> !saved.contains(line))
                        .count());
        assertEquals(name, read(sketch.bytes()).getNodes().get(1).getName());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "wsn:1|wsn:2|a.wsn, line 2: has format version 2",
                "urn:convergecast:wsn:1|urn:other|not a Convergecast file",
                "energy=\"4\"|energy=\"four\"|a.wsn, line 4: energy cannot be \"four\"",
                "energy=\"4\"|enrgy=\"4\"|a.wsn, line 4: \"enrgy\" is not known",
                "to=\"n2\"|to=\"n9\"|refers to the key \"n9\"",
                "to=\"n2\"|''|link number 2 (key l2) has no \"to\"",
                "uplink=\"l2\"|uplink=\"l1\"|starts at another node",
                "</wsn:Network>|''|is not well-formed XML"
            })
    void aDamagedFileIsRefusedWithThePlaceAndTheCause(String good, String bad, String expected) {
        String message = failure(saved.replace(good, bad));
        assertTrue(message.contains(expected), message);
    }

    @Test
    void aFileSavedAsUtf16IsReadWhateverItDeclares() throws FileException {
        assertArrayEquals(Sketch.chain().bytes(), Xmi.write(read(saved.getBytes(StandardCharsets.UTF_16))));
    }

    @Test
    void noEntityIsLoaded(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.xml"), "");
        String message = failure(
                saved.replace("<wsn:Network", "<!DOCTYPE n [<!ENTITY e SYSTEM \"" + other.toUri() + "\">]><wsn:Network")
                        .replace("</wsn:Network>", "&e;</wsn:Network>"));
        assertTrue(message.contains("DOCTYPE"), message);
    }
}
