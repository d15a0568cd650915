package org.convergecast.exchange.tests;

import java.nio.charset.StandardCharsets;
import org.convergecast.exchange.InputFile;
import org.convergecast.exchange.NetworkFiles;
import org.convergecast.model.io.FileException;
import org.convergecast.model.wsn.Network;
import org.convergecast.planning.Planner;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.solver.Progress;

/** Networks to and from text. */
final class Texts {
    private Texts() {}

    static Network read(byte[] content) throws FileException {
        return NetworkFiles.read(new InputFile("a.json", content), null, note -> {});
    }

    /** Single quotes stand for double ones. */
    static Network json(String text) throws FileException {
        return read(text.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
    }

    static SolvedNetwork solved(Network network) {
        return new SolvedNetwork(network, Planner.plan(network, Progress.NONE).plan());
    }

    static String of(byte[] content) {
        return new String(content, StandardCharsets.UTF_8);
    }
}
