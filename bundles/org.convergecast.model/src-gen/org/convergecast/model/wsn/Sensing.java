/**
 */
package org.convergecast.model.wsn;

import org.convergecast.model.value.Budget;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Sensing</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * What tracking needs to know of a node. A node takes what it leaves out from the scenario.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.convergecast.model.wsn.Sensing#getRange <em>Range</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Sensing#getNearVariance <em>Near Variance</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Sensing#getVarianceGrowth <em>Variance Growth</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Sensing#getCharge <em>Charge</em>}</li>
 * </ul>
 *
 * @see org.convergecast.model.wsn.WsnPackage#getSensing()
 * @model abstract="true"
 * @generated
 */
public interface Sensing extends EObject {
	/**
	 * Returns the value of the '<em><b>Range</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How far away, in metres, it detects the target. Empty for any distance.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Range</em>' attribute.
	 * @see #setRange(Double)
	 * @see org.convergecast.model.wsn.WsnPackage#getSensing_Range()
	 * @model
	 * @generated
	 */
	Double getRange();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Sensing#getRange <em>Range</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Range</em>' attribute.
	 * @see #getRange()
	 * @generated
	 */
	void setRange(Double value);

	/**
	 * Returns the value of the '<em><b>Near Variance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The variance of a measurement on each axis, in square metres, with the target at the sensor. Empty for 1.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Near Variance</em>' attribute.
	 * @see #setNearVariance(Double)
	 * @see org.convergecast.model.wsn.WsnPackage#getSensing_NearVariance()
	 * @model
	 * @generated
	 */
	Double getNearVariance();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Sensing#getNearVariance <em>Near Variance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Near Variance</em>' attribute.
	 * @see #getNearVariance()
	 * @generated
	 */
	void setNearVariance(Double value);

	/**
	 * Returns the value of the '<em><b>Variance Growth</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The variance grows by this times the square of the distance. Empty for 0.01.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Variance Growth</em>' attribute.
	 * @see #setVarianceGrowth(Double)
	 * @see org.convergecast.model.wsn.WsnPackage#getSensing_VarianceGrowth()
	 * @model
	 * @generated
	 */
	Double getVarianceGrowth();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Sensing#getVarianceGrowth <em>Variance Growth</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Variance Growth</em>' attribute.
	 * @see #getVarianceGrowth()
	 * @generated
	 */
	void setVarianceGrowth(Double value);

	/**
	 * Returns the value of the '<em><b>Charge</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The energy that its battery holds for the whole run. Empty for unlimited. A gateway has only its own.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Charge</em>' attribute.
	 * @see #setCharge(Budget)
	 * @see org.convergecast.model.wsn.WsnPackage#getSensing_Charge()
	 * @model dataType="org.convergecast.model.wsn.Budget"
	 * @generated
	 */
	Budget getCharge();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Sensing#getCharge <em>Charge</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Charge</em>' attribute.
	 * @see #getCharge()
	 * @generated
	 */
	void setCharge(Budget value);

} // Sensing
