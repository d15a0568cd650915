/**
 */
package org.convergecast.model.wsn.impl;

import java.math.BigDecimal;

import org.convergecast.model.value.Budget;

import org.convergecast.model.wsn.EnergySettings;
import org.convergecast.model.wsn.Profile;
import org.convergecast.model.wsn.WsnPackage;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Profile</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.convergecast.model.wsn.impl.ProfileImpl#getEnergy <em>Energy</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.impl.ProfileImpl#getTransmit <em>Transmit</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.impl.ProfileImpl#getReceive <em>Receive</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.impl.ProfileImpl#getSense <em>Sense</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.impl.ProfileImpl#getName <em>Name</em>}</li>
 * </ul>
 *
 * @generated
 */
public class ProfileImpl extends KeyedImpl implements Profile {
	/**
	 * The default value of the '{@link #getEnergy() <em>Energy</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEnergy()
	 * @generated
	 * @ordered
	 */
	protected static final Budget ENERGY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getEnergy() <em>Energy</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEnergy()
	 * @generated
	 * @ordered
	 */
	protected Budget energy = ENERGY_EDEFAULT;

	/**
	 * The default value of the '{@link #getTransmit() <em>Transmit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTransmit()
	 * @generated
	 * @ordered
	 */
	protected static final BigDecimal TRANSMIT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getTransmit() <em>Transmit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTransmit()
	 * @generated
	 * @ordered
	 */
	protected BigDecimal transmit = TRANSMIT_EDEFAULT;

	/**
	 * The default value of the '{@link #getReceive() <em>Receive</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReceive()
	 * @generated
	 * @ordered
	 */
	protected static final BigDecimal RECEIVE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getReceive() <em>Receive</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReceive()
	 * @generated
	 * @ordered
	 */
	protected BigDecimal receive = RECEIVE_EDEFAULT;

	/**
	 * The default value of the '{@link #getSense() <em>Sense</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSense()
	 * @generated
	 * @ordered
	 */
	protected static final BigDecimal SENSE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSense() <em>Sense</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSense()
	 * @generated
	 * @ordered
	 */
	protected BigDecimal sense = SENSE_EDEFAULT;

	/**
	 * The default value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected static final String NAME_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected String name = NAME_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ProfileImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return WsnPackage.Literals.PROFILE;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Budget getEnergy() {
		return energy;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setEnergy(Budget newEnergy) {
		Budget oldEnergy = energy;
		energy = newEnergy;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WsnPackage.PROFILE__ENERGY, oldEnergy, energy));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public BigDecimal getTransmit() {
		return transmit;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTransmit(BigDecimal newTransmit) {
		BigDecimal oldTransmit = transmit;
		transmit = newTransmit;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WsnPackage.PROFILE__TRANSMIT, oldTransmit, transmit));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public BigDecimal getReceive() {
		return receive;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setReceive(BigDecimal newReceive) {
		BigDecimal oldReceive = receive;
		receive = newReceive;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WsnPackage.PROFILE__RECEIVE, oldReceive, receive));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public BigDecimal getSense() {
		return sense;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSense(BigDecimal newSense) {
		BigDecimal oldSense = sense;
		sense = newSense;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WsnPackage.PROFILE__SENSE, oldSense, sense));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getName() {
		return name;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setName(String newName) {
		String oldName = name;
		name = newName;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WsnPackage.PROFILE__NAME, oldName, name));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case WsnPackage.PROFILE__ENERGY:
				return getEnergy();
			case WsnPackage.PROFILE__TRANSMIT:
				return getTransmit();
			case WsnPackage.PROFILE__RECEIVE:
				return getReceive();
			case WsnPackage.PROFILE__SENSE:
				return getSense();
			case WsnPackage.PROFILE__NAME:
				return getName();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case WsnPackage.PROFILE__ENERGY:
				setEnergy((Budget)newValue);
				return;
			case WsnPackage.PROFILE__TRANSMIT:
				setTransmit((BigDecimal)newValue);
				return;
			case WsnPackage.PROFILE__RECEIVE:
				setReceive((BigDecimal)newValue);
				return;
			case WsnPackage.PROFILE__SENSE:
				setSense((BigDecimal)newValue);
				return;
			case WsnPackage.PROFILE__NAME:
				setName((String)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case WsnPackage.PROFILE__ENERGY:
				setEnergy(ENERGY_EDEFAULT);
				return;
			case WsnPackage.PROFILE__TRANSMIT:
				setTransmit(TRANSMIT_EDEFAULT);
				return;
			case WsnPackage.PROFILE__RECEIVE:
				setReceive(RECEIVE_EDEFAULT);
				return;
			case WsnPackage.PROFILE__SENSE:
				setSense(SENSE_EDEFAULT);
				return;
			case WsnPackage.PROFILE__NAME:
				setName(NAME_EDEFAULT);
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case WsnPackage.PROFILE__ENERGY:
				return ENERGY_EDEFAULT == null ? energy != null : !ENERGY_EDEFAULT.equals(energy);
			case WsnPackage.PROFILE__TRANSMIT:
				return TRANSMIT_EDEFAULT == null ? transmit != null : !TRANSMIT_EDEFAULT.equals(transmit);
			case WsnPackage.PROFILE__RECEIVE:
				return RECEIVE_EDEFAULT == null ? receive != null : !RECEIVE_EDEFAULT.equals(receive);
			case WsnPackage.PROFILE__SENSE:
				return SENSE_EDEFAULT == null ? sense != null : !SENSE_EDEFAULT.equals(sense);
			case WsnPackage.PROFILE__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int eBaseStructuralFeatureID(int derivedFeatureID, Class<?> baseClass) {
		if (baseClass == EnergySettings.class) {
			switch (derivedFeatureID) {
				case WsnPackage.PROFILE__ENERGY: return WsnPackage.ENERGY_SETTINGS__ENERGY;
				case WsnPackage.PROFILE__TRANSMIT: return WsnPackage.ENERGY_SETTINGS__TRANSMIT;
				case WsnPackage.PROFILE__RECEIVE: return WsnPackage.ENERGY_SETTINGS__RECEIVE;
				case WsnPackage.PROFILE__SENSE: return WsnPackage.ENERGY_SETTINGS__SENSE;
				default: return -1;
			}
		}
		return super.eBaseStructuralFeatureID(derivedFeatureID, baseClass);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int eDerivedStructuralFeatureID(int baseFeatureID, Class<?> baseClass) {
		if (baseClass == EnergySettings.class) {
			switch (baseFeatureID) {
				case WsnPackage.ENERGY_SETTINGS__ENERGY: return WsnPackage.PROFILE__ENERGY;
				case WsnPackage.ENERGY_SETTINGS__TRANSMIT: return WsnPackage.PROFILE__TRANSMIT;
				case WsnPackage.ENERGY_SETTINGS__RECEIVE: return WsnPackage.PROFILE__RECEIVE;
				case WsnPackage.ENERGY_SETTINGS__SENSE: return WsnPackage.PROFILE__SENSE;
				default: return -1;
			}
		}
		return super.eDerivedStructuralFeatureID(baseFeatureID, baseClass);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (energy: ");
		result.append(energy);
		result.append(", transmit: ");
		result.append(transmit);
		result.append(", receive: ");
		result.append(receive);
		result.append(", sense: ");
		result.append(sense);
		result.append(", name: ");
		result.append(name);
		result.append(')');
		return result.toString();
	}

} //ProfileImpl
