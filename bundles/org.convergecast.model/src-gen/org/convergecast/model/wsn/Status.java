/**
 */
package org.convergecast.model.wsn;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

import org.eclipse.emf.common.util.Enumerator;

/**
 * <!-- begin-user-doc -->
 * A representation of the literals of the enumeration '<em><b>Status</b></em>',
 * and utility methods for working with them.
 * <!-- end-user-doc -->
 * <!-- begin-model-doc -->
 * What a node does under a plan.
 * <!-- end-model-doc -->
 * @see org.convergecast.model.wsn.WsnPackage#getStatus()
 * @model
 * @generated
 */
public enum Status implements Enumerator {
	/**
	 * The '<em><b>Unattached</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * It has no path to the sink.
	 * <!-- end-model-doc -->
	 * @see #UNATTACHED_VALUE
	 * @generated
	 * @ordered
	 */
	UNATTACHED(0, "unattached", "unattached"),

	/**
	 * The '<em><b>Sink</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * It collects.
	 * <!-- end-model-doc -->
	 * @see #SINK_VALUE
	 * @generated
	 * @ordered
	 */
	SINK(1, "sink", "sink"),

	/**
	 * The '<em><b>Sensing</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * It takes a reading that can reach the sink.
	 * <!-- end-model-doc -->
	 * @see #SENSING_VALUE
	 * @generated
	 * @ordered
	 */
	SENSING(2, "sensing", "sensing"),

	/**
	 * The '<em><b>Relaying</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * It transmits but takes no reading.
	 * <!-- end-model-doc -->
	 * @see #RELAYING_VALUE
	 * @generated
	 * @ordered
	 */
	RELAYING(3, "relaying", "relaying"),

	/**
	 * The '<em><b>Asleep</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * It neither takes a reading nor transmits.
	 * <!-- end-model-doc -->
	 * @see #ASLEEP_VALUE
	 * @generated
	 * @ordered
	 */
	ASLEEP(4, "asleep", "asleep"),

	/**
	 * The '<em><b>Unheard</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * It takes a reading that cannot reach the sink.
	 * <!-- end-model-doc -->
	 * @see #UNHEARD_VALUE
	 * @generated
	 * @ordered
	 */
	UNHEARD(5, "unheard", "unheard");

	/**
	 * The '<em><b>Unattached</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * It has no path to the sink.
	 * <!-- end-model-doc -->
	 * @see #UNATTACHED
	 * @model name="unattached"
	 * @generated
	 * @ordered
	 */
	public static final int UNATTACHED_VALUE = 0;

	/**
	 * The '<em><b>Sink</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * It collects.
	 * <!-- end-model-doc -->
	 * @see #SINK
	 * @model name="sink"
	 * @generated
	 * @ordered
	 */
	public static final int SINK_VALUE = 1;

	/**
	 * The '<em><b>Sensing</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * It takes a reading that can reach the sink.
	 * <!-- end-model-doc -->
	 * @see #SENSING
	 * @model name="sensing"
	 * @generated
	 * @ordered
	 */
	public static final int SENSING_VALUE = 2;

	/**
	 * The '<em><b>Relaying</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * It transmits but takes no reading.
	 * <!-- end-model-doc -->
	 * @see #RELAYING
	 * @model name="relaying"
	 * @generated
	 * @ordered
	 */
	public static final int RELAYING_VALUE = 3;

	/**
	 * The '<em><b>Asleep</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * It neither takes a reading nor transmits.
	 * <!-- end-model-doc -->
	 * @see #ASLEEP
	 * @model name="asleep"
	 * @generated
	 * @ordered
	 */
	public static final int ASLEEP_VALUE = 4;

	/**
	 * The '<em><b>Unheard</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * It takes a reading that cannot reach the sink.
	 * <!-- end-model-doc -->
	 * @see #UNHEARD
	 * @model name="unheard"
	 * @generated
	 * @ordered
	 */
	public static final int UNHEARD_VALUE = 5;

	/**
	 * An array of all the '<em><b>Status</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private static final Status[] VALUES_ARRAY =
		new Status[] {
			UNATTACHED,
			SINK,
			SENSING,
			RELAYING,
			ASLEEP,
			UNHEARD,
		};

	/**
	 * A public read-only list of all the '<em><b>Status</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static final List<Status> VALUES = Collections.unmodifiableList(Arrays.asList(VALUES_ARRAY));

	/**
	 * Returns the '<em><b>Status</b></em>' literal with the specified literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param literal the literal.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static Status get(String literal) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			Status result = VALUES_ARRAY[i];
			if (result.toString().equals(literal)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Status</b></em>' literal with the specified name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param name the name.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static Status getByName(String name) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			Status result = VALUES_ARRAY[i];
			if (result.getName().equals(name)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Status</b></em>' literal with the specified integer value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the integer value.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static Status get(int value) {
		switch (value) {
			case UNATTACHED_VALUE: return UNATTACHED;
			case SINK_VALUE: return SINK;
			case SENSING_VALUE: return SENSING;
			case RELAYING_VALUE: return RELAYING;
			case ASLEEP_VALUE: return ASLEEP;
			case UNHEARD_VALUE: return UNHEARD;
		}
		return null;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private final int value;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private final String name;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private final String literal;

	/**
	 * Only this class can construct instances.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private Status(int value, String name, String literal) {
		this.value = value;
		this.name = name;
		this.literal = literal;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getValue() {
	  return value;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getName() {
	  return name;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getLiteral() {
	  return literal;
	}

	/**
	 * Returns the literal value of the enumerator, which is its string representation.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		return literal;
	}
	
} //Status
