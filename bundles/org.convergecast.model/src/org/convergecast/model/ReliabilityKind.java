package org.convergecast.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.convergecast.model.wsn.Burst;
import org.convergecast.model.wsn.LossModel;
import org.convergecast.model.wsn.Reliability;
import org.convergecast.model.wsn.Table;
import org.convergecast.model.wsn.WsnPackage;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The concrete kinds of reliability function, by the names that files and planners use. */
public enum ReliabilityKind {
    RETRANSMISSION(WsnPackage.Literals.RETRANSMISSION),
    BURST(WsnPackage.Literals.BURST),
    ERASURE(WsnPackage.Literals.ERASURE),
    TABLE(WsnPackage.Literals.TABLE);

    private final EClass type;

    ReliabilityKind(EClass type) {
        this.type = type;
    }

    public static ReliabilityKind of(Reliability reliability) {
        return Stream.of(values())
                .filter(kind -> kind.type == reliability.eClass())
                .findFirst()
                .orElseThrow();
    }

    /** The fields of every kind, each once. */
    public static List<Field> allFields() {
        return Stream.of(values())
                .flatMap(kind -> Field.of(kind.type).stream())
                .distinct()
                .toList();
    }

    public EClass type() {
        return type;
    }

    public Reliability create() {
        return (Reliability) EcoreUtil.create(type);
    }

    /** A function of this kind that loses a first transmission with the given chance. */
    public Reliability withLoss(double loss) {
        Reliability reliability = create();
        if (reliability instanceof LossModel model) {
            model.setLoss(loss);
        }
        if (reliability instanceof Burst burst) {
            burst.setRepeatLoss(loss);
        }
        if (reliability instanceof Table table) {
            table.getValues().add(complement(loss));
        }
        return reliability;
    }

    /** The chance that a first transmission is lost. */
    public static double lossOf(Reliability reliability) {
        if (reliability instanceof Table table) {
            return table.getValues().isEmpty()
                    ? 1
                    : complement(table.getValues().get(0));
        }
        return ((LossModel) reliability).getLoss();
    }

    /** In decimals, so that 0.9 gives 0.1 and not 0.09999999999999998. */
    public static double complement(double chance) {
        return Double.isFinite(chance)
                ? BigDecimal.ONE.subtract(BigDecimal.valueOf(chance)).doubleValue()
                : chance;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
