/**
 */
package org.convergecast.model.wsn;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Burst</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Repeats whose losses come in runs: f(t) = 1 - loss * repeatLoss^(t-1).
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.convergecast.model.wsn.Burst#getRepeatLoss <em>Repeat Loss</em>}</li>
 * </ul>
 *
 * @see org.convergecast.model.wsn.WsnPackage#getBurst()
 * @model
 * @generated
 */
public interface Burst extends LossModel {
	/**
	 * Returns the value of the '<em><b>Repeat Loss</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The chance of a loss right after a loss.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Repeat Loss</em>' attribute.
	 * @see #setRepeatLoss(double)
	 * @see org.convergecast.model.wsn.WsnPackage#getBurst_RepeatLoss()
	 * @model
	 * @generated
	 */
	double getRepeatLoss();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Burst#getRepeatLoss <em>Repeat Loss</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Repeat Loss</em>' attribute.
	 * @see #getRepeatLoss()
	 * @generated
	 */
	void setRepeatLoss(double value);

} // Burst
