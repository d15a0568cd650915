/**
 */
package org.convergecast.model.wsn.impl;

import org.convergecast.model.value.Budget;

import org.convergecast.model.wsn.Sensing;
import org.convergecast.model.wsn.WsnPackage;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Sensing</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.convergecast.model.wsn.impl.SensingImpl#getRange <em>Range</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.impl.SensingImpl#getNearVariance <em>Near Variance</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.impl.SensingImpl#getVarianceGrowth <em>Variance Growth</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.impl.SensingImpl#getCharge <em>Charge</em>}</li>
 * </ul>
 *
 * @generated
 */
public abstract class SensingImpl extends MinimalEObjectImpl.Container implements Sensing {
	/**
	 * The default value of the '{@link #getRange() <em>Range</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRange()
	 * @generated
	 * @ordered
	 */
	protected static final Double RANGE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getRange() <em>Range</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRange()
	 * @generated
	 * @ordered
	 */
	protected Double range = RANGE_EDEFAULT;

	/**
	 * The default value of the '{@link #getNearVariance() <em>Near Variance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNearVariance()
	 * @generated
	 * @ordered
	 */
	protected static final Double NEAR_VARIANCE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getNearVariance() <em>Near Variance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNearVariance()
	 * @generated
	 * @ordered
	 */
	protected Double nearVariance = NEAR_VARIANCE_EDEFAULT;

	/**
	 * The default value of the '{@link #getVarianceGrowth() <em>Variance Growth</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVarianceGrowth()
	 * @generated
	 * @ordered
	 */
	protected static final Double VARIANCE_GROWTH_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getVarianceGrowth() <em>Variance Growth</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVarianceGrowth()
	 * @generated
	 * @ordered
	 */
	protected Double varianceGrowth = VARIANCE_GROWTH_EDEFAULT;

	/**
	 * The default value of the '{@link #getCharge() <em>Charge</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCharge()
	 * @generated
	 * @ordered
	 */
	protected static final Budget CHARGE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCharge() <em>Charge</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCharge()
	 * @generated
	 * @ordered
	 */
	protected Budget charge = CHARGE_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected SensingImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return WsnPackage.Literals.SENSING;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getRange() {
		return range;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRange(Double newRange) {
		Double oldRange = range;
		range = newRange;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WsnPackage.SENSING__RANGE, oldRange, range));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getNearVariance() {
		return nearVariance;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setNearVariance(Double newNearVariance) {
		Double oldNearVariance = nearVariance;
		nearVariance = newNearVariance;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WsnPackage.SENSING__NEAR_VARIANCE, oldNearVariance, nearVariance));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getVarianceGrowth() {
		return varianceGrowth;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setVarianceGrowth(Double newVarianceGrowth) {
		Double oldVarianceGrowth = varianceGrowth;
		varianceGrowth = newVarianceGrowth;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WsnPackage.SENSING__VARIANCE_GROWTH, oldVarianceGrowth, varianceGrowth));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Budget getCharge() {
		return charge;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCharge(Budget newCharge) {
		Budget oldCharge = charge;
		charge = newCharge;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WsnPackage.SENSING__CHARGE, oldCharge, charge));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case WsnPackage.SENSING__RANGE:
				return getRange();
			case WsnPackage.SENSING__NEAR_VARIANCE:
				return getNearVariance();
			case WsnPackage.SENSING__VARIANCE_GROWTH:
				return getVarianceGrowth();
			case WsnPackage.SENSING__CHARGE:
				return getCharge();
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
			case WsnPackage.SENSING__RANGE:
				setRange((Double)newValue);
				return;
			case WsnPackage.SENSING__NEAR_VARIANCE:
				setNearVariance((Double)newValue);
				return;
			case WsnPackage.SENSING__VARIANCE_GROWTH:
				setVarianceGrowth((Double)newValue);
				return;
			case WsnPackage.SENSING__CHARGE:
				setCharge((Budget)newValue);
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
			case WsnPackage.SENSING__RANGE:
				setRange(RANGE_EDEFAULT);
				return;
			case WsnPackage.SENSING__NEAR_VARIANCE:
				setNearVariance(NEAR_VARIANCE_EDEFAULT);
				return;
			case WsnPackage.SENSING__VARIANCE_GROWTH:
				setVarianceGrowth(VARIANCE_GROWTH_EDEFAULT);
				return;
			case WsnPackage.SENSING__CHARGE:
				setCharge(CHARGE_EDEFAULT);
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
			case WsnPackage.SENSING__RANGE:
				return RANGE_EDEFAULT == null ? range != null : !RANGE_EDEFAULT.equals(range);
			case WsnPackage.SENSING__NEAR_VARIANCE:
				return NEAR_VARIANCE_EDEFAULT == null ? nearVariance != null : !NEAR_VARIANCE_EDEFAULT.equals(nearVariance);
			case WsnPackage.SENSING__VARIANCE_GROWTH:
				return VARIANCE_GROWTH_EDEFAULT == null ? varianceGrowth != null : !VARIANCE_GROWTH_EDEFAULT.equals(varianceGrowth);
			case WsnPackage.SENSING__CHARGE:
				return CHARGE_EDEFAULT == null ? charge != null : !CHARGE_EDEFAULT.equals(charge);
		}
		return super.eIsSet(featureID);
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
		result.append(" (range: ");
		result.append(range);
		result.append(", nearVariance: ");
		result.append(nearVariance);
		result.append(", varianceGrowth: ");
		result.append(varianceGrowth);
		result.append(", charge: ");
		result.append(charge);
		result.append(')');
		return result.toString();
	}

} //SensingImpl
