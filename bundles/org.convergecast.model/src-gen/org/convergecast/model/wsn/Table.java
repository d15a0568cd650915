/**
 */
package org.convergecast.model.wsn;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Table</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Measured reliabilities.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.convergecast.model.wsn.Table#getValues <em>Values</em>}</li>
 * </ul>
 *
 * @see org.convergecast.model.wsn.WsnPackage#getTable()
 * @model
 * @generated
 */
public interface Table extends Reliability {
	/**
	 * Returns the value of the '<em><b>Values</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.Double}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The share that arrives with 1, 2, 3 ... tries, never falling. The last value holds beyond the table.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Values</em>' attribute list.
	 * @see org.convergecast.model.wsn.WsnPackage#getTable_Values()
	 * @model unique="false" required="true"
	 * @generated
	 */
	EList<Double> getValues();

} // Table
