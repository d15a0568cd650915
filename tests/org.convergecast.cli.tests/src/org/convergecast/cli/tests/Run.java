package org.convergecast.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.convergecast.cli.Main;
import org.convergecast.support.Checkout;

/** One run of the command line. */
record Run(int status, String out, String err) {
    static Run of(Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(Stream.of(arguments).map(String::valueOf).toArray(String[]::new), out, err);
        return new Run(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    static Path known(String name) {
        return Checkout.file("tests/cases/" + name + ".json");
    }

    /** Fails unless the run ended with the given status. */
    Run expect(int expected) {
        assertEquals(expected, status, err);
        return this;
    }

    JsonObject json() {
        return JsonParser.parseString(expect(0).out).getAsJsonObject();
    }

    double information() {
        return json().get("information").getAsDouble();
    }
}
