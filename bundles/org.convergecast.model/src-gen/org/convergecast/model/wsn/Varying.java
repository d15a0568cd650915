/**
 */
package org.convergecast.model.wsn;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Varying</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Repeats over a link whose loss changes from one period to the next.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.convergecast.model.wsn.Varying#getLosses <em>Losses</em>}</li>
 * </ul>
 *
 * @see org.convergecast.model.wsn.WsnPackage#getVarying()
 * @model
 * @generated
 */
public interface Varying extends Reliability {
	/**
	 * Returns the value of the '<em><b>Losses</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.Double}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The chance that a try is lost, in each of several equally likely periods.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Losses</em>' attribute list.
	 * @see org.convergecast.model.wsn.WsnPackage#getVarying_Losses()
	 * @model unique="false" required="true"
	 * @generated
	 */
	EList<Double> getLosses();

} // Varying
