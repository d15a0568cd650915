/**
 */
package org.convergecast.model.wsn.impl;

import java.util.Collection;

import org.convergecast.model.wsn.Alpha;
import org.convergecast.model.wsn.Motion;
import org.convergecast.model.wsn.Scenario;
import org.convergecast.model.wsn.Waypoint;
import org.convergecast.model.wsn.WsnPackage;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Scenario</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.convergecast.model.wsn.impl.ScenarioImpl#getMotion <em>Motion</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.impl.ScenarioImpl#getSteps <em>Steps</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.impl.ScenarioImpl#getSeed <em>Seed</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.impl.ScenarioImpl#getGamma <em>Gamma</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.impl.ScenarioImpl#getNoise <em>Noise</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.impl.ScenarioImpl#getStartVariance <em>Start Variance</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.impl.ScenarioImpl#getAlpha <em>Alpha</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.impl.ScenarioImpl#isPacing <em>Pacing</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.impl.ScenarioImpl#getWaypoints <em>Waypoints</em>}</li>
 * </ul>
 *
 * @generated
 */
public class ScenarioImpl extends SensingImpl implements Scenario {
	/**
	 * The default value of the '{@link #getMotion() <em>Motion</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMotion()
	 * @generated
	 * @ordered
	 */
	protected static final Motion MOTION_EDEFAULT = Motion.WAYPOINTS;

	/**
	 * The cached value of the '{@link #getMotion() <em>Motion</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMotion()
	 * @generated
	 * @ordered
	 */
	protected Motion motion = MOTION_EDEFAULT;

	/**
	 * The default value of the '{@link #getSteps() <em>Steps</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSteps()
	 * @generated
	 * @ordered
	 */
	protected static final int STEPS_EDEFAULT = 100;

	/**
	 * The cached value of the '{@link #getSteps() <em>Steps</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSteps()
	 * @generated
	 * @ordered
	 */
	protected int steps = STEPS_EDEFAULT;

	/**
	 * The default value of the '{@link #getSeed() <em>Seed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSeed()
	 * @generated
	 * @ordered
	 */
	protected static final int SEED_EDEFAULT = 1;

	/**
	 * The cached value of the '{@link #getSeed() <em>Seed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSeed()
	 * @generated
	 * @ordered
	 */
	protected int seed = SEED_EDEFAULT;

	/**
	 * The default value of the '{@link #getGamma() <em>Gamma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGamma()
	 * @generated
	 * @ordered
	 */
	protected static final double GAMMA_EDEFAULT = 1.0;

	/**
	 * The cached value of the '{@link #getGamma() <em>Gamma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGamma()
	 * @generated
	 * @ordered
	 */
	protected double gamma = GAMMA_EDEFAULT;

	/**
	 * The default value of the '{@link #getNoise() <em>Noise</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNoise()
	 * @generated
	 * @ordered
	 */
	protected static final Double NOISE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getNoise() <em>Noise</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNoise()
	 * @generated
	 * @ordered
	 */
	protected Double noise = NOISE_EDEFAULT;

	/**
	 * The default value of the '{@link #getStartVariance() <em>Start Variance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStartVariance()
	 * @generated
	 * @ordered
	 */
	protected static final double START_VARIANCE_EDEFAULT = 1.0;

	/**
	 * The cached value of the '{@link #getStartVariance() <em>Start Variance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStartVariance()
	 * @generated
	 * @ordered
	 */
	protected double startVariance = START_VARIANCE_EDEFAULT;

	/**
	 * The default value of the '{@link #getAlpha() <em>Alpha</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAlpha()
	 * @generated
	 * @ordered
	 */
	protected static final Alpha ALPHA_EDEFAULT = Alpha.MEASUREMENT;

	/**
	 * The cached value of the '{@link #getAlpha() <em>Alpha</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAlpha()
	 * @generated
	 * @ordered
	 */
	protected Alpha alpha = ALPHA_EDEFAULT;

	/**
	 * The default value of the '{@link #isPacing() <em>Pacing</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isPacing()
	 * @generated
	 * @ordered
	 */
	protected static final boolean PACING_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isPacing() <em>Pacing</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isPacing()
	 * @generated
	 * @ordered
	 */
	protected boolean pacing = PACING_EDEFAULT;

	/**
	 * The cached value of the '{@link #getWaypoints() <em>Waypoints</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWaypoints()
	 * @generated
	 * @ordered
	 */
	protected EList<Waypoint> waypoints;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ScenarioImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return WsnPackage.Literals.SCENARIO;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Motion getMotion() {
		return motion;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMotion(Motion newMotion) {
		Motion oldMotion = motion;
		motion = newMotion == null ? MOTION_EDEFAULT : newMotion;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WsnPackage.SCENARIO__MOTION, oldMotion, motion));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getSteps() {
		return steps;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSteps(int newSteps) {
		int oldSteps = steps;
		steps = newSteps;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WsnPackage.SCENARIO__STEPS, oldSteps, steps));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getSeed() {
		return seed;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSeed(int newSeed) {
		int oldSeed = seed;
		seed = newSeed;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WsnPackage.SCENARIO__SEED, oldSeed, seed));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getGamma() {
		return gamma;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setGamma(double newGamma) {
		double oldGamma = gamma;
		gamma = newGamma;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WsnPackage.SCENARIO__GAMMA, oldGamma, gamma));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getNoise() {
		return noise;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setNoise(Double newNoise) {
		Double oldNoise = noise;
		noise = newNoise;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WsnPackage.SCENARIO__NOISE, oldNoise, noise));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getStartVariance() {
		return startVariance;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStartVariance(double newStartVariance) {
		double oldStartVariance = startVariance;
		startVariance = newStartVariance;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WsnPackage.SCENARIO__START_VARIANCE, oldStartVariance, startVariance));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Alpha getAlpha() {
		return alpha;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAlpha(Alpha newAlpha) {
		Alpha oldAlpha = alpha;
		alpha = newAlpha == null ? ALPHA_EDEFAULT : newAlpha;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WsnPackage.SCENARIO__ALPHA, oldAlpha, alpha));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isPacing() {
		return pacing;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPacing(boolean newPacing) {
		boolean oldPacing = pacing;
		pacing = newPacing;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WsnPackage.SCENARIO__PACING, oldPacing, pacing));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Waypoint> getWaypoints() {
		if (waypoints == null) {
			waypoints = new EObjectContainmentEList<Waypoint>(Waypoint.class, this, WsnPackage.SCENARIO__WAYPOINTS);
		}
		return waypoints;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case WsnPackage.SCENARIO__WAYPOINTS:
				return ((InternalEList<?>)getWaypoints()).basicRemove(otherEnd, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case WsnPackage.SCENARIO__MOTION:
				return getMotion();
			case WsnPackage.SCENARIO__STEPS:
				return getSteps();
			case WsnPackage.SCENARIO__SEED:
				return getSeed();
			case WsnPackage.SCENARIO__GAMMA:
				return getGamma();
			case WsnPackage.SCENARIO__NOISE:
				return getNoise();
			case WsnPackage.SCENARIO__START_VARIANCE:
				return getStartVariance();
			case WsnPackage.SCENARIO__ALPHA:
				return getAlpha();
			case WsnPackage.SCENARIO__PACING:
				return isPacing();
			case WsnPackage.SCENARIO__WAYPOINTS:
				return getWaypoints();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case WsnPackage.SCENARIO__MOTION:
				setMotion((Motion)newValue);
				return;
			case WsnPackage.SCENARIO__STEPS:
				setSteps((Integer)newValue);
				return;
			case WsnPackage.SCENARIO__SEED:
				setSeed((Integer)newValue);
				return;
			case WsnPackage.SCENARIO__GAMMA:
				setGamma((Double)newValue);
				return;
			case WsnPackage.SCENARIO__NOISE:
				setNoise((Double)newValue);
				return;
			case WsnPackage.SCENARIO__START_VARIANCE:
				setStartVariance((Double)newValue);
				return;
			case WsnPackage.SCENARIO__ALPHA:
				setAlpha((Alpha)newValue);
				return;
			case WsnPackage.SCENARIO__PACING:
				setPacing((Boolean)newValue);
				return;
			case WsnPackage.SCENARIO__WAYPOINTS:
				getWaypoints().clear();
				getWaypoints().addAll((Collection<? extends Waypoint>)newValue);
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
			case WsnPackage.SCENARIO__MOTION:
				setMotion(MOTION_EDEFAULT);
				return;
			case WsnPackage.SCENARIO__STEPS:
				setSteps(STEPS_EDEFAULT);
				return;
			case WsnPackage.SCENARIO__SEED:
				setSeed(SEED_EDEFAULT);
				return;
			case WsnPackage.SCENARIO__GAMMA:
				setGamma(GAMMA_EDEFAULT);
				return;
			case WsnPackage.SCENARIO__NOISE:
				setNoise(NOISE_EDEFAULT);
				return;
			case WsnPackage.SCENARIO__START_VARIANCE:
				setStartVariance(START_VARIANCE_EDEFAULT);
				return;
			case WsnPackage.SCENARIO__ALPHA:
				setAlpha(ALPHA_EDEFAULT);
				return;
			case WsnPackage.SCENARIO__PACING:
				setPacing(PACING_EDEFAULT);
				return;
			case WsnPackage.SCENARIO__WAYPOINTS:
				getWaypoints().clear();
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
			case WsnPackage.SCENARIO__MOTION:
				return motion != MOTION_EDEFAULT;
			case WsnPackage.SCENARIO__STEPS:
				return steps != STEPS_EDEFAULT;
			case WsnPackage.SCENARIO__SEED:
				return seed != SEED_EDEFAULT;
			case WsnPackage.SCENARIO__GAMMA:
				return gamma != GAMMA_EDEFAULT;
			case WsnPackage.SCENARIO__NOISE:
				return NOISE_EDEFAULT == null ? noise != null : !NOISE_EDEFAULT.equals(noise);
			case WsnPackage.SCENARIO__START_VARIANCE:
				return startVariance != START_VARIANCE_EDEFAULT;
			case WsnPackage.SCENARIO__ALPHA:
				return alpha != ALPHA_EDEFAULT;
			case WsnPackage.SCENARIO__PACING:
				return pacing != PACING_EDEFAULT;
			case WsnPackage.SCENARIO__WAYPOINTS:
				return waypoints != null && !waypoints.isEmpty();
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
		result.append(" (motion: ");
		result.append(motion);
		result.append(", steps: ");
		result.append(steps);
		result.append(", seed: ");
		result.append(seed);
		result.append(", gamma: ");
		result.append(gamma);
		result.append(", noise: ");
		result.append(noise);
		result.append(", startVariance: ");
		result.append(startVariance);
		result.append(", alpha: ");
		result.append(alpha);
		result.append(", pacing: ");
		result.append(pacing);
		result.append(')');
		return result.toString();
	}

} //ScenarioImpl
