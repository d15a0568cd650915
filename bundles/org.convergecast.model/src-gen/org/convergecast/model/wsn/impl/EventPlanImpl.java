/**
 */
package org.convergecast.model.wsn.impl;

import org.convergecast.model.wsn.EventPlan;
import org.convergecast.model.wsn.WsnPackage;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Event Plan</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.convergecast.model.wsn.impl.EventPlanImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.impl.EventPlanImpl#getInformation <em>Information</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.impl.EventPlanImpl#getShare <em>Share</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.impl.EventPlanImpl#getFusedVariance <em>Fused Variance</em>}</li>
 * </ul>
 *
 * @generated
 */
public class EventPlanImpl extends MinimalEObjectImpl.Container implements EventPlan {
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
	 * The default value of the '{@link #getInformation() <em>Information</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInformation()
	 * @generated
	 * @ordered
	 */
	protected static final double INFORMATION_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getInformation() <em>Information</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInformation()
	 * @generated
	 * @ordered
	 */
	protected double information = INFORMATION_EDEFAULT;

	/**
	 * The default value of the '{@link #getShare() <em>Share</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getShare()
	 * @generated
	 * @ordered
	 */
	protected static final double SHARE_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getShare() <em>Share</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getShare()
	 * @generated
	 * @ordered
	 */
	protected double share = SHARE_EDEFAULT;

	/**
	 * The default value of the '{@link #getFusedVariance() <em>Fused Variance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFusedVariance()
	 * @generated
	 * @ordered
	 */
	protected static final Double FUSED_VARIANCE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFusedVariance() <em>Fused Variance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFusedVariance()
	 * @generated
	 * @ordered
	 */
	protected Double fusedVariance = FUSED_VARIANCE_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected EventPlanImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return WsnPackage.Literals.EVENT_PLAN;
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
			eNotify(new ENotificationImpl(this, Notification.SET, WsnPackage.EVENT_PLAN__NAME, oldName, name));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getInformation() {
		return information;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setInformation(double newInformation) {
		double oldInformation = information;
		information = newInformation;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WsnPackage.EVENT_PLAN__INFORMATION, oldInformation, information));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getShare() {
		return share;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setShare(double newShare) {
		double oldShare = share;
		share = newShare;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WsnPackage.EVENT_PLAN__SHARE, oldShare, share));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getFusedVariance() {
		return fusedVariance;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFusedVariance(Double newFusedVariance) {
		Double oldFusedVariance = fusedVariance;
		fusedVariance = newFusedVariance;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WsnPackage.EVENT_PLAN__FUSED_VARIANCE, oldFusedVariance, fusedVariance));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case WsnPackage.EVENT_PLAN__NAME:
				return getName();
			case WsnPackage.EVENT_PLAN__INFORMATION:
				return getInformation();
			case WsnPackage.EVENT_PLAN__SHARE:
				return getShare();
			case WsnPackage.EVENT_PLAN__FUSED_VARIANCE:
				return getFusedVariance();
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
			case WsnPackage.EVENT_PLAN__NAME:
				setName((String)newValue);
				return;
			case WsnPackage.EVENT_PLAN__INFORMATION:
				setInformation((Double)newValue);
				return;
			case WsnPackage.EVENT_PLAN__SHARE:
				setShare((Double)newValue);
				return;
			case WsnPackage.EVENT_PLAN__FUSED_VARIANCE:
				setFusedVariance((Double)newValue);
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
			case WsnPackage.EVENT_PLAN__NAME:
				setName(NAME_EDEFAULT);
				return;
			case WsnPackage.EVENT_PLAN__INFORMATION:
				setInformation(INFORMATION_EDEFAULT);
				return;
			case WsnPackage.EVENT_PLAN__SHARE:
				setShare(SHARE_EDEFAULT);
				return;
			case WsnPackage.EVENT_PLAN__FUSED_VARIANCE:
				setFusedVariance(FUSED_VARIANCE_EDEFAULT);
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
			case WsnPackage.EVENT_PLAN__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case WsnPackage.EVENT_PLAN__INFORMATION:
				return information != INFORMATION_EDEFAULT;
			case WsnPackage.EVENT_PLAN__SHARE:
				return share != SHARE_EDEFAULT;
			case WsnPackage.EVENT_PLAN__FUSED_VARIANCE:
				return FUSED_VARIANCE_EDEFAULT == null ? fusedVariance != null : !FUSED_VARIANCE_EDEFAULT.equals(fusedVariance);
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
		result.append(" (name: ");
		result.append(name);
		result.append(", information: ");
		result.append(information);
		result.append(", share: ");
		result.append(share);
		result.append(", fusedVariance: ");
		result.append(fusedVariance);
		result.append(')');
		return result.toString();
	}

} //EventPlanImpl
