package org.convergecast.support;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;

/** Damages files at random, for readers that must answer anything with a network or a clear error. */
public final class Mutations {
    private static final List<String> INSERTIONS = List.of(
            "\"", "<", ">", "{", "}", "[", "]", ",", ";", "\n", " ", "#", "-", "e999", "NaN", "null", "%", "\t", "/",
            "0", "@", ":");

    private Mutations() {}

    public static byte[] of(byte[] original, Random random) {
        StringBuilder text = new StringBuilder(new String(original, StandardCharsets.ISO_8859_1));
        for (int left = 1 + random.nextInt(3); left > 0 && text.length() > 0; left--) {
            int at = random.nextInt(text.length());
            int end = Math.min(text.length(), at + 1 + random.nextInt(20));
            switch (random.nextInt(6)) {
                case 0 -> text.delete(at, end);
                case 1 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
                case 2 -> text.setCharAt(at, (char) random.nextInt(256));
                case 3 -> text.setCharAt(at, (char) ('0' + random.nextInt(10)));
                default -> text.insert(at, INSERTIONS.get(random.nextInt(INSERTIONS.size())));
            }
        }
        return text.toString().getBytes(StandardCharsets.ISO_8859_1);
    }
}
