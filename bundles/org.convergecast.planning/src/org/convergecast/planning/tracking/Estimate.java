package org.convergecast.planning.tracking;

/**
 * What a Kalman filter, or one reading, says of the target.
 *
 * @param variance on each axis; the two are independent and alike
 */
public record Estimate(Position position, double variance) {
    Estimate predicted(double gamma, double noise) {
        return new Estimate(position.times(gamma), gamma * gamma * variance + noise);
    }

    Estimate fusedWith(Estimate reading) {
        double gain = variance / (variance + reading.variance);
        return new Estimate(position.towards(reading.position, gain), gain * reading.variance);
    }
}
