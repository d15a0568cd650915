/**
 */
package org.convergecast.model.wsn;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Event Plan</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * What a plan does for one event.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.convergecast.model.wsn.EventPlan#getName <em>Name</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.EventPlan#getInformation <em>Information</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.EventPlan#getShare <em>Share</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.EventPlan#getFusedVariance <em>Fused Variance</em>}</li>
 * </ul>
 *
 * @see org.convergecast.model.wsn.WsnPackage#getEventPlan()
 * @model
 * @generated
 */
public interface EventPlan extends EObject {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The name of the event.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.convergecast.model.wsn.WsnPackage#getEventPlan_Name()
	 * @model
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.EventPlan#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Information</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The objective for this event's sources alone, before the event's weight.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Information</em>' attribute.
	 * @see #setInformation(double)
	 * @see org.convergecast.model.wsn.WsnPackage#getEventPlan_Information()
	 * @model
	 * @generated
	 */
	double getInformation();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.EventPlan#getInformation <em>Information</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Information</em>' attribute.
	 * @see #getInformation()
	 * @generated
	 */
	void setInformation(double value);

	/**
	 * Returns the value of the '<em><b>Share</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The part of the total that it makes up, after its weight.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Share</em>' attribute.
	 * @see #setShare(double)
	 * @see org.convergecast.model.wsn.WsnPackage#getEventPlan_Share()
	 * @model
	 * @generated
	 */
	double getShare();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.EventPlan#getShare <em>Share</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Share</em>' attribute.
	 * @see #getShare()
	 * @generated
	 */
	void setShare(double value);

	/**
	 * Returns the value of the '<em><b>Fused Variance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * 1 / information, if its readings have variances and the objective is product.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Fused Variance</em>' attribute.
	 * @see #setFusedVariance(Double)
	 * @see org.convergecast.model.wsn.WsnPackage#getEventPlan_FusedVariance()
	 * @model
	 * @generated
	 */
	Double getFusedVariance();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.EventPlan#getFusedVariance <em>Fused Variance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Fused Variance</em>' attribute.
	 * @see #getFusedVariance()
	 * @generated
	 */
	void setFusedVariance(Double value);

} // EventPlan
