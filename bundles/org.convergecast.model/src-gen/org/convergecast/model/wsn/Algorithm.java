/**
 */
package org.convergecast.model.wsn;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

import org.eclipse.emf.common.util.Enumerator;

/**
 * <!-- begin-user-doc -->
 * A representation of the literals of the enumeration '<em><b>Algorithm</b></em>',
 * and utility methods for working with them.
 * <!-- end-user-doc -->
 * <!-- begin-model-doc -->
 * A way to find a plan.
 * <!-- end-model-doc -->
 * @see org.convergecast.model.wsn.WsnPackage#getAlgorithm()
 * @model
 * @generated
 */
public enum Algorithm implements Enumerator {
	/**
	 * The '<em><b>Optimal</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The exact optimum, by tables.
	 * <!-- end-model-doc -->
	 * @see #OPTIMAL_VALUE
	 * @generated
	 * @ordered
	 */
	OPTIMAL(0, "optimal", "optimal"),

	/**
	 * The '<em><b>Mwiis</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The exact optimum, by the paper's Algorithms 1 and 2.
	 * <!-- end-model-doc -->
	 * @see #MWIIS_VALUE
	 * @generated
	 * @ordered
	 */
	MWIIS(1, "mwiis", "mwiis"),

	/**
	 * The '<em><b>Distributed</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The exact optimum, by messages between neighbours, played out in one process.
	 * <!-- end-model-doc -->
	 * @see #DISTRIBUTED_VALUE
	 * @generated
	 * @ordered
	 */
	DISTRIBUTED(2, "distributed", "distributed"),

	/**
	 * The '<em><b>H1</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The best plan with at most one transmission a link.
	 * <!-- end-model-doc -->
	 * @see #H1_VALUE
	 * @generated
	 * @ordered
	 */
	H1(3, "h1", "h1"),

	/**
	 * The '<em><b>H2</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Each node splits its reception budget equally among its children.
	 * <!-- end-model-doc -->
	 * @see #H2_VALUE
	 * @generated
	 * @ordered
	 */
	H2(4, "h2", "h2");

	/**
	 * The '<em><b>Optimal</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The exact optimum, by tables.
	 * <!-- end-model-doc -->
	 * @see #OPTIMAL
	 * @model name="optimal"
	 * @generated
	 * @ordered
	 */
	public static final int OPTIMAL_VALUE = 0;

	/**
	 * The '<em><b>Mwiis</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The exact optimum, by the paper's Algorithms 1 and 2.
	 * <!-- end-model-doc -->
	 * @see #MWIIS
	 * @model name="mwiis"
	 * @generated
	 * @ordered
	 */
	public static final int MWIIS_VALUE = 1;

	/**
	 * The '<em><b>Distributed</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The exact optimum, by messages between neighbours, played out in one process.
	 * <!-- end-model-doc -->
	 * @see #DISTRIBUTED
	 * @model name="distributed"
	 * @generated
	 * @ordered
	 */
	public static final int DISTRIBUTED_VALUE = 2;

	/**
	 * The '<em><b>H1</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The best plan with at most one transmission a link.
	 * <!-- end-model-doc -->
	 * @see #H1
	 * @model name="h1"
	 * @generated
	 * @ordered
	 */
	public static final int H1_VALUE = 3;

	/**
	 * The '<em><b>H2</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Each node splits its reception budget equally among its children.
	 * <!-- end-model-doc -->
	 * @see #H2
	 * @model name="h2"
	 * @generated
	 * @ordered
	 */
	public static final int H2_VALUE = 4;

	/**
	 * An array of all the '<em><b>Algorithm</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private static final Algorithm[] VALUES_ARRAY =
		new Algorithm[] {
			OPTIMAL,
			MWIIS,
			DISTRIBUTED,
			H1,
			H2,
		};

	/**
	 * A public read-only list of all the '<em><b>Algorithm</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static final List<Algorithm> VALUES = Collections.unmodifiableList(Arrays.asList(VALUES_ARRAY));

	/**
	 * Returns the '<em><b>Algorithm</b></em>' literal with the specified literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param literal the literal.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static Algorithm get(String literal) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			Algorithm result = VALUES_ARRAY[i];
			if (result.toString().equals(literal)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Algorithm</b></em>' literal with the specified name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param name the name.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static Algorithm getByName(String name) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			Algorithm result = VALUES_ARRAY[i];
			if (result.getName().equals(name)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Algorithm</b></em>' literal with the specified integer value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the integer value.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static Algorithm get(int value) {
		switch (value) {
			case OPTIMAL_VALUE: return OPTIMAL;
			case MWIIS_VALUE: return MWIIS;
			case DISTRIBUTED_VALUE: return DISTRIBUTED;
			case H1_VALUE: return H1;
			case H2_VALUE: return H2;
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
	private Algorithm(int value, String name, String literal) {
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
	
} //Algorithm
