/**
 */
package org.convergecast.model.wsn;

import java.math.BigDecimal;

import org.convergecast.model.value.Budget;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Energy Settings</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A budget and what it is spent on, as exact decimals in any one unit. A node takes a value that it lacks from its profile, and failing that the default.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.convergecast.model.wsn.EnergySettings#getEnergy <em>Energy</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.EnergySettings#getTransmit <em>Transmit</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.EnergySettings#getReceive <em>Receive</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.EnergySettings#getSense <em>Sense</em>}</li>
 * </ul>
 *
 * @see org.convergecast.model.wsn.WsnPackage#getEnergySettings()
 * @model abstract="true"
 * @generated
 */
public interface EnergySettings extends EObject {
	/**
	 * Returns the value of the '<em><b>Energy</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The energy that the node may spend in one period. A battery gives it by itself. The default is unlimited, as on mains power.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Energy</em>' attribute.
	 * @see #setEnergy(Budget)
	 * @see org.convergecast.model.wsn.WsnPackage#getEnergySettings_Energy()
	 * @model dataType="org.convergecast.model.wsn.Budget"
	 * @generated
	 */
	Budget getEnergy();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.EnergySettings#getEnergy <em>Energy</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Energy</em>' attribute.
	 * @see #getEnergy()
	 * @generated
	 */
	void setEnergy(Budget value);

	/**
	 * Returns the value of the '<em><b>Transmit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The energy of one try to send a packet (a transmission), above 0. A radio gives it by itself. The default is 1.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Transmit</em>' attribute.
	 * @see #setTransmit(BigDecimal)
	 * @see org.convergecast.model.wsn.WsnPackage#getEnergySettings_Transmit()
	 * @model
	 * @generated
	 */
	BigDecimal getTransmit();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.EnergySettings#getTransmit <em>Transmit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Transmit</em>' attribute.
	 * @see #getTransmit()
	 * @generated
	 */
	void setTransmit(BigDecimal value);

	/**
	 * Returns the value of the '<em><b>Receive</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The energy of hearing one packet (a reception). A radio gives it by itself. The default is 1.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Receive</em>' attribute.
	 * @see #setReceive(BigDecimal)
	 * @see org.convergecast.model.wsn.WsnPackage#getEnergySettings_Receive()
	 * @model
	 * @generated
	 */
	BigDecimal getReceive();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.EnergySettings#getReceive <em>Receive</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Receive</em>' attribute.
	 * @see #getReceive()
	 * @generated
	 */
	void setReceive(BigDecimal value);

	/**
	 * Returns the value of the '<em><b>Sense</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The energy of taking one reading. The default is 0.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Sense</em>' attribute.
	 * @see #setSense(BigDecimal)
	 * @see org.convergecast.model.wsn.WsnPackage#getEnergySettings_Sense()
	 * @model
	 * @generated
	 */
	BigDecimal getSense();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.EnergySettings#getSense <em>Sense</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Sense</em>' attribute.
	 * @see #getSense()
	 * @generated
	 */
	void setSense(BigDecimal value);

} // EnergySettings
