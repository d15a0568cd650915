package org.convergecast.planning;

import java.math.BigDecimal;
import org.convergecast.model.Field;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.Sensors;
import org.convergecast.model.value.BadValueException;
import org.convergecast.model.value.Numbers;
import org.convergecast.model.value.ValueKind;

/** What a planner asks to arrive: a total such as 51, or a share such as 99% of the {@link Sensors#whole whole}. */
public record WantedTotal(double figure, boolean isShare) {
    /** What a network is judged by if it names no share. */
    public static final double USUAL_SHARE = 0.99;

    /** The network's wanted share, or the usual one. */
    public static WantedTotal of(NetworkSnapshot network) {
        return new WantedTotal(
                network.settings().has(Field.WANTED_SHARE)
                        ? network.settings().number(Field.WANTED_SHARE)
                        : USUAL_SHARE,
                true);
    }

    /** @throws BadValueException if the text is neither */
    public static WantedTotal read(String text) {
        String typed = Numbers.trim(text);
        if (typed.isEmpty()) {
            throw new BadValueException("must be a total, or a share of all readings such as 99%");
        }
        boolean isShare = typed.endsWith("%");
        double figure = (Double) (isShare ? ValueKind.PROBABILITY : ValueKind.INFORMATION).parse(typed);
        if (isShare && (figure < 0 || figure > 1)) {
            throw new BadValueException("must be from 0% to 100%, not " + typed);
        }
        return new WantedTotal(isShare ? figure : (Double) ValueKind.INFORMATION.read(typed), isShare);
    }

    /** The total that this asks of a network, whatever its tree and its budgets. */
    public double in(NetworkSnapshot network) throws PlanningException {
        if (!isShare) {
            return figure;
        }
        Double whole = network.sensors().whole();
        if (whole == null) {
            throw new PlanningException("a percentage needs a total that adds up readings, as the product objective "
                    + "does where links have no weights. Give the total itself instead.");
        }
        return shareOf(whole);
    }

    double shareOf(double whole) {
        // In decimals, so that 99% of 53 is the 52.47 that a planner would type.
        return BigDecimal.valueOf(figure).multiply(BigDecimal.valueOf(whole)).doubleValue();
    }
}
