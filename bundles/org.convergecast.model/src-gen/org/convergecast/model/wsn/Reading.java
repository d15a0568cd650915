/**
 */
package org.convergecast.model.wsn;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Reading</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Something whose measurement carries information.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.convergecast.model.wsn.Reading#getWeight <em>Weight</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Reading#getVariance <em>Variance</em>}</li>
 * </ul>
 *
 * @see org.convergecast.model.wsn.WsnPackage#getReading()
 * @model abstract="true"
 * @generated
 */
public interface Reading extends EObject {
	/**
	 * Returns the value of the '<em><b>Weight</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How much one reading counts beside others: its information, in the paper. With neither this nor a variance it is 1 for a node, and the node's own in an event.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Weight</em>' attribute.
	 * @see #setWeight(Double)
	 * @see org.convergecast.model.wsn.WsnPackage#getReading_Weight()
	 * @model
	 * @generated
	 */
	Double getWeight();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Reading#getWeight <em>Weight</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Weight</em>' attribute.
	 * @see #getWeight()
	 * @generated
	 */
	void setWeight(Double value);

	/**
	 * Returns the value of the '<em><b>Variance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The error variance of one reading, in place of a weight: the information is its inverse.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Variance</em>' attribute.
	 * @see #setVariance(Double)
	 * @see org.convergecast.model.wsn.WsnPackage#getReading_Variance()
	 * @model
	 * @generated
	 */
	Double getVariance();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Reading#getVariance <em>Variance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Variance</em>' attribute.
	 * @see #getVariance()
	 * @generated
	 */
	void setVariance(Double value);

} // Reading
