package org.convergecast.model.message;

/** Something that the planner can set, and that a {@link Message} may therefore advise. */
public enum Setting {
    COLUMNS("Columns"),
    LINK_VALUE("Link value"),
    LINKS_FILE("Links"),
    POSITIONS_FILE("Nodes or positions"),
    ENCODING("Encoding"),
    SITE("Kind of site"),
    RANGE("Radio range"),
    SENSITIVITY("Sensitivity"),
    NOISE_FLOOR("Noise floor"),
    TRANSMIT_POWER("Transmit power"),
    ACKS("Acknowledgements"),
    ALL_PAIRS("Survey of all pairs"),
    SINK("Gateway"),
    ENERGY("Energy budget"),
    SINK_ENERGY("Energy budget of the gateway"),
    BUDGETING("Plan energy for"),
    BOARD("Board"),
    MAX_TRANSMISSIONS("Most tries on a link"),
    MAX_BRANCH("Most in a branch"),
    PACKET_BYTES("Packet (bytes)");

    /**
     * A setting within a message.
     *
     * @param value what to set it to, as it is typed; empty if that is left to the planner
     */
    public record Advice(Setting setting, String value) {
        /** For a reader who is at no front end, such as that of a report. */
        @Override
        public String toString() {
            return "\"" + setting.label + "\"" + (value.isEmpty() ? "" : " set to " + value);
        }
    }

    private final String label;

    Setting(String label) {
        this.label = label;
    }

    /** Its name in words, which its control in the workbench bears. */
    public String label() {
        return label;
    }

    public Advice to(Object value) {
        return new Advice(this, value.toString());
    }
}
