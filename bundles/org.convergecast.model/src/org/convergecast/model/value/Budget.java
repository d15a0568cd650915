package org.convergecast.model.value;

import java.math.BigDecimal;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The energy that a node may spend in a round.
 *
 * @param amount null for unlimited
 */
public record Budget(@Nullable BigDecimal amount) {
    public static final Budget UNLIMITED = new Budget(null);

    private static final String UNLIMITED_WORD = "unlimited";

    /** Reads a decimal or the word "unlimited", and throws {@link BadValueException} for anything else. */
    public static Budget parse(String text) {
        return text.strip().equalsIgnoreCase(UNLIMITED_WORD) ? UNLIMITED : new Budget(Numbers.parse(text));
    }

    @Override
    public String toString() {
        BigDecimal limit = amount;
        return limit == null ? UNLIMITED_WORD : Numbers.format(limit);
    }
}
