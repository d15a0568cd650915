/**
 */
package org.convergecast.model.wsn;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Loss Model</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A reliability that follows from the chance of losing one transmission.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.convergecast.model.wsn.LossModel#getLoss <em>Loss</em>}</li>
 * </ul>
 *
 * @see org.convergecast.model.wsn.WsnPackage#getLossModel()
 * @model abstract="true"
 * @generated
 */
public interface LossModel extends Reliability {
	/**
	 * Returns the value of the '<em><b>Loss</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The chance that one try is lost, as 20% or 0.2.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Loss</em>' attribute.
	 * @see #setLoss(double)
	 * @see org.convergecast.model.wsn.WsnPackage#getLossModel_Loss()
	 * @model
	 * @generated
	 */
	double getLoss();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.LossModel#getLoss <em>Loss</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Loss</em>' attribute.
	 * @see #getLoss()
	 * @generated
	 */
	void setLoss(double value);

} // LossModel
