/**
 */
package org.convergecast.model.wsn;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Scenario</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A target that moves through the network, to be tracked.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.convergecast.model.wsn.Scenario#getMotion <em>Motion</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Scenario#getSteps <em>Steps</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Scenario#getSeed <em>Seed</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Scenario#getGamma <em>Gamma</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Scenario#getNoise <em>Noise</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Scenario#getStartVariance <em>Start Variance</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Scenario#getAlpha <em>Alpha</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Scenario#isPacing <em>Pacing</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Scenario#getWaypoints <em>Waypoints</em>}</li>
 * </ul>
 *
 * @see org.convergecast.model.wsn.WsnPackage#getScenario()
 * @model
 * @generated
 */
public interface Scenario extends Sensing {
	/**
	 * Returns the value of the '<em><b>Motion</b></em>' attribute.
	 * The literals are from the enumeration {@link org.convergecast.model.wsn.Motion}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How the target moves.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Motion</em>' attribute.
	 * @see org.convergecast.model.wsn.Motion
	 * @see #setMotion(Motion)
	 * @see org.convergecast.model.wsn.WsnPackage#getScenario_Motion()
	 * @model
	 * @generated
	 */
	Motion getMotion();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Scenario#getMotion <em>Motion</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Motion</em>' attribute.
	 * @see org.convergecast.model.wsn.Motion
	 * @see #getMotion()
	 * @generated
	 */
	void setMotion(Motion value);

	/**
	 * Returns the value of the '<em><b>Steps</b></em>' attribute.
	 * The default value is <code>"100"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The number of sampling instants. Each is one round of the network.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Steps</em>' attribute.
	 * @see #setSteps(int)
	 * @see org.convergecast.model.wsn.WsnPackage#getScenario_Steps()
	 * @model default="100"
	 * @generated
	 */
	int getSteps();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Scenario#getSteps <em>Steps</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Steps</em>' attribute.
	 * @see #getSteps()
	 * @generated
	 */
	void setSteps(int value);

	/**
	 * Returns the value of the '<em><b>Seed</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The same seed gives the same run.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Seed</em>' attribute.
	 * @see #setSeed(int)
	 * @see org.convergecast.model.wsn.WsnPackage#getScenario_Seed()
	 * @model default="1"
	 * @generated
	 */
	int getSeed();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Scenario#getSeed <em>Seed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Seed</em>' attribute.
	 * @see #getSeed()
	 * @generated
	 */
	void setSeed(int value);

	/**
	 * Returns the value of the '<em><b>Gamma</b></em>' attribute.
	 * The default value is <code>"1.0"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * For random motion, the factor on the position at each step. Below 1 it pulls the target towards x = y = 0.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Gamma</em>' attribute.
	 * @see #setGamma(double)
	 * @see org.convergecast.model.wsn.WsnPackage#getScenario_Gamma()
	 * @model default="1.0"
	 * @generated
	 */
	double getGamma();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Scenario#getGamma <em>Gamma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Gamma</em>' attribute.
	 * @see #getGamma()
	 * @generated
	 */
	void setGamma(double value);

	/**
	 * Returns the value of the '<em><b>Noise</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Q, the variance of the motion in one step on each axis. Empty for 1, or with waypoints for the square of the distance covered in a step.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Noise</em>' attribute.
	 * @see #setNoise(Double)
	 * @see org.convergecast.model.wsn.WsnPackage#getScenario_Noise()
	 * @model
	 * @generated
	 */
	Double getNoise();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Scenario#getNoise <em>Noise</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Noise</em>' attribute.
	 * @see #getNoise()
	 * @generated
	 */
	void setNoise(Double value);

	/**
	 * Returns the value of the '<em><b>Start Variance</b></em>' attribute.
	 * The default value is <code>"1.0"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The variance of the first estimate on each axis.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Start Variance</em>' attribute.
	 * @see #setStartVariance(double)
	 * @see org.convergecast.model.wsn.WsnPackage#getScenario_StartVariance()
	 * @model default="1.0"
	 * @generated
	 */
	double getStartVariance();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Scenario#getStartVariance <em>Start Variance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Start Variance</em>' attribute.
	 * @see #getStartVariance()
	 * @generated
	 */
	void setStartVariance(double value);

	/**
	 * Returns the value of the '<em><b>Alpha</b></em>' attribute.
	 * The literals are from the enumeration {@link org.convergecast.model.wsn.Alpha}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What a sensor is worth to the plan of a step.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Alpha</em>' attribute.
	 * @see org.convergecast.model.wsn.Alpha
	 * @see #setAlpha(Alpha)
	 * @see org.convergecast.model.wsn.WsnPackage#getScenario_Alpha()
	 * @model
	 * @generated
	 */
	Alpha getAlpha();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Scenario#getAlpha <em>Alpha</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Alpha</em>' attribute.
	 * @see org.convergecast.model.wsn.Alpha
	 * @see #getAlpha()
	 * @generated
	 */
	void setAlpha(Alpha value);

	/**
	 * Returns the value of the '<em><b>Pacing</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether a node must hold back an equal share of its battery for each step that is left.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Pacing</em>' attribute.
	 * @see #setPacing(boolean)
	 * @see org.convergecast.model.wsn.WsnPackage#getScenario_Pacing()
	 * @model
	 * @generated
	 */
	boolean isPacing();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Scenario#isPacing <em>Pacing</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Pacing</em>' attribute.
	 * @see #isPacing()
	 * @generated
	 */
	void setPacing(boolean value);

	/**
	 * Returns the value of the '<em><b>Waypoints</b></em>' containment reference list.
	 * The list contents are of type {@link org.convergecast.model.wsn.Waypoint}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The path of the target, in order.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Waypoints</em>' containment reference list.
	 * @see org.convergecast.model.wsn.WsnPackage#getScenario_Waypoints()
	 * @model containment="true"
	 * @generated
	 */
	EList<Waypoint> getWaypoints();

} // Scenario
