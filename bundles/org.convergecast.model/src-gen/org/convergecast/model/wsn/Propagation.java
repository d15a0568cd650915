/**
 */
package org.convergecast.model.wsn;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Propagation</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The log-distance model of a site.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.convergecast.model.wsn.Propagation#getLossAtOneMetre <em>Loss At One Metre</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Propagation#getExponent <em>Exponent</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Propagation#getShadowing <em>Shadowing</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Propagation#getBestDelivery <em>Best Delivery</em>}</li>
 * </ul>
 *
 * @see org.convergecast.model.wsn.WsnPackage#getPropagation()
 * @model
 * @generated
 */
public interface Propagation extends EObject {
	/**
	 * Returns the value of the '<em><b>Loss At One Metre</b></em>' attribute.
	 * The default value is <code>"40.2"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * In dB. Free space has 40.2 at 2.4 GHz, and 31.2 at 868 MHz.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Loss At One Metre</em>' attribute.
	 * @see #setLossAtOneMetre(double)
	 * @see org.convergecast.model.wsn.WsnPackage#getPropagation_LossAtOneMetre()
	 * @model default="40.2"
	 * @generated
	 */
	double getLossAtOneMetre();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Propagation#getLossAtOneMetre <em>Loss At One Metre</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Loss At One Metre</em>' attribute.
	 * @see #getLossAtOneMetre()
	 * @generated
	 */
	void setLossAtOneMetre(double value);

	/**
	 * Returns the value of the '<em><b>Exponent</b></em>' attribute.
	 * The default value is <code>"3"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The path-loss exponent: ten times the distance loses ten times this many dB. Free space has 2.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Exponent</em>' attribute.
	 * @see #setExponent(double)
	 * @see org.convergecast.model.wsn.WsnPackage#getPropagation_Exponent()
	 * @model default="3"
	 * @generated
	 */
	double getExponent();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Propagation#getExponent <em>Exponent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Exponent</em>' attribute.
	 * @see #getExponent()
	 * @generated
	 */
	void setExponent(double value);

	/**
	 * Returns the value of the '<em><b>Shadowing</b></em>' attribute.
	 * The default value is <code>"6"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The standard deviation of real links from their prediction, in dB.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Shadowing</em>' attribute.
	 * @see #setShadowing(double)
	 * @see org.convergecast.model.wsn.WsnPackage#getPropagation_Shadowing()
	 * @model default="6"
	 * @generated
	 */
	double getShadowing();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Propagation#getShadowing <em>Shadowing</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Shadowing</em>' attribute.
	 * @see #getShadowing()
	 * @generated
	 */
	void setShadowing(double value);

	/**
	 * Returns the value of the '<em><b>Best Delivery</b></em>' attribute.
	 * The default value is <code>"0.95"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The chance that one try arrives on the strongest link.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Best Delivery</em>' attribute.
	 * @see #setBestDelivery(double)
	 * @see org.convergecast.model.wsn.WsnPackage#getPropagation_BestDelivery()
	 * @model default="0.95"
	 * @generated
	 */
	double getBestDelivery();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Propagation#getBestDelivery <em>Best Delivery</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Best Delivery</em>' attribute.
	 * @see #getBestDelivery()
	 * @generated
	 */
	void setBestDelivery(double value);

} // Propagation
