package org.convergecast.presentation.picture;

import org.convergecast.model.wsn.Status;

/** The drawing's colours, as RGB. No meaning rests on a colour alone. */
public final class Palette {
    public static final int CANVAS = 0xFFFFFF;
    public static final int LINK = 0x54647A;
    public static final int SILENT_LINK = 0xA8AFBA;
    public static final int SELECTED = 0x146EE6;

    public static final int TEXT = 0x18202C;
    public static final int FADED = 0x767C86;
    public static final int TRACK = 0xD4D9E0;
    public static final int ESTIMATE = 0xC2188C;
    public static final int GRID = 0xE6E9EE;
    public static final int POOR_LINK = 0xC8400A;
    public static final int BETTER_LINK = 0x0A6B2E;
    public static final int BACKUP_LINK = 0x1FA3B0;
    static final int REAL_PLACE = 0x8A3FE0;
    static final int WARNING = 0xC77700;

    /** Each is darker than the last, so their order needs no sense of hue. */
    private static final int[] RAMP = {0xFFFBE6, 0xFDDF8E, 0xF7A547, 0xC2500F, 0x70230C};

    /** A strong colour for lines and text, and a pale one to fill with. */
    public record Tint(int strong, int pale) {}

    static final Tint UNSOLVED = new Tint(FADED, CANVAS);

    private Palette() {}

    /** The colour of a scale at a depth from 0 to 1. */
    public static int ramp(double depth) {
        return RAMP[(int) Math.round(depth * (RAMP.length - 1))];
    }

    static int battery(double shareLeft) {
        return tint(shareLeft < 0.2 ? Status.UNATTACHED : Status.SENSING).strong();
    }

    /** Whether text on a colour must be light. */
    static boolean isDeep(int colour) {
        return 0.3 * (colour >> 16) + 0.59 * (colour >> 8 & 0xFF) + 0.11 * (colour & 0xFF) < 128;
    }

    /** From white to a purple on which text can still be read. */
    static int shade(double depth) {
        return (int) (255 - 65 * depth) << 16 | (int) (255 - 125 * depth) << 8 | (int) (255 - 20 * depth);
    }

    public static Tint tint(Status status) {
        return switch (status) {
            case SINK -> new Tint(0x34388C, 0xE4E6FC);
            case SENSING -> new Tint(0x127042, 0xE4F6EB);
            case RELAYING -> new Tint(0x1062A0, 0xE2F1FC);
            case ASLEEP -> new Tint(0x5C636E, 0xF2F3F5);
            case UNHEARD -> new Tint(0xA05200, 0xFFF4E0);
            case UNATTACHED -> new Tint(0xB82228, 0xFEEBEB);
        };
    }
}
