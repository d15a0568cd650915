package org.convergecast.cli;

import org.convergecast.model.Field;
import org.convergecast.model.Radio;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Profile;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Option;

/** The options of import that give a network real units. */
final class PowerOptions {
    @Option(
            names = "--radio",
            paramLabel = "NAME",
            description = "Costs in microjoules, for one of: ${COMPLETION-CANDIDATES}.")
    private @Nullable Radio radio;

    @Option(
            names = "--battery",
            paramLabel = "MAH",
            description = "The budget follows from this, the period and the lifetime.")
    private @Nullable String battery;

    @Option(names = "--period", paramLabel = "SECONDS", description = "From one round to the next.")
    private @Nullable String period;

    @Option(names = "--lifetime", paramLabel = "YEARS", description = "How long batteries must last.")
    private @Nullable String lifetime;

    boolean hasBattery() {
        return battery != null;
    }

    /**
     * Every profile gets the radio and the battery. A sink with no profile gets the radio's costs and stays on mains.
     */
    void applyTo(Network network, Subcommand command) {
        set(network, Field.PERIOD, period, command);
        set(network, Field.LIFETIME, lifetime, command);
        Radio chosen = radio;
        for (Profile profile : network.getProfiles()) {
            if (chosen != null) {
                chosen.applyTo(profile);
            }
            if (battery != null) {
                set(profile, Field.BATTERY, battery, command);
                profile.setEnergy(null);
            }
        }
    }

    private static void set(EObject owner, Field field, @Nullable String text, Subcommand command) {
        if (text != null) {
            owner.eSet(field.attribute(), command.optional("--" + field.key(), text, field.kind()));
        }
    }
}
