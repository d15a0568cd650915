/**
 */
package org.convergecast.model.wsn;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Erasure</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Erasure coding: f(t) is the chance that enough of t coded packets arrive.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.convergecast.model.wsn.Erasure#getNeeded <em>Needed</em>}</li>
 * </ul>
 *
 * @see org.convergecast.model.wsn.WsnPackage#getErasure()
 * @model
 * @generated
 */
public interface Erasure extends LossModel {
	/**
	 * Returns the value of the '<em><b>Needed</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How many coded packets must arrive.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Needed</em>' attribute.
	 * @see #setNeeded(int)
	 * @see org.convergecast.model.wsn.WsnPackage#getErasure_Needed()
	 * @model default="1"
	 * @generated
	 */
	int getNeeded();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Erasure#getNeeded <em>Needed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Needed</em>' attribute.
	 * @see #getNeeded()
	 * @generated
	 */
	void setNeeded(int value);

} // Erasure
