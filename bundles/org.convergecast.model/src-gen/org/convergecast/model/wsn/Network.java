/**
 */
package org.convergecast.model.wsn;

import java.math.BigDecimal;

import java.util.Map;

import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Network</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Sensors and the links between them. The lists are flat, so a deep tree makes no deep file.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.convergecast.model.wsn.Network#getDescription <em>Description</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Network#getObjective <em>Objective</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Network#getScale <em>Scale</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Network#getProfiles <em>Profiles</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Network#getNodes <em>Nodes</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Network#getLinks <em>Links</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Network#getEvents <em>Events</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Network#getPeriod <em>Period</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Network#getLifetime <em>Lifetime</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Network#getScenario <em>Scenario</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Network#getFloorPlan <em>Floor Plan</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Network#getBudgeting <em>Budgeting</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Network#getMaxHops <em>Max Hops</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Network#getMaxBranch <em>Max Branch</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Network#getOriginLatitude <em>Origin Latitude</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Network#getOriginLongitude <em>Origin Longitude</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Network#getPropagation <em>Propagation</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Network#getMaterials <em>Materials</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Network#getWalls <em>Walls</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Network#getAreas <em>Areas</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Network#getWantedShare <em>Wanted Share</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Network#getSiteName <em>Site Name</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Network#getCurrency <em>Currency</em>}</li>
 * </ul>
 *
 * @see org.convergecast.model.wsn.WsnPackage#getNetwork()
 * @model
 * @generated
 */
public interface Network extends EObject {
	/**
	 * Returns the value of the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What the network is, in your own words.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Description</em>' attribute.
	 * @see #setDescription(String)
	 * @see org.convergecast.model.wsn.WsnPackage#getNetwork_Description()
	 * @model
	 * @generated
	 */
	String getDescription();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Network#getDescription <em>Description</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Description</em>' attribute.
	 * @see #getDescription()
	 * @generated
	 */
	void setDescription(String value);

	/**
	 * Returns the value of the '<em><b>Objective</b></em>' attribute.
	 * The literals are from the enumeration {@link org.convergecast.model.wsn.Objective}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What the plan makes as large as it can. Product, the usual one, counts the readings that arrive.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Objective</em>' attribute.
	 * @see org.convergecast.model.wsn.Objective
	 * @see #setObjective(Objective)
	 * @see org.convergecast.model.wsn.WsnPackage#getNetwork_Objective()
	 * @model
	 * @generated
	 */
	Objective getObjective();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Network#getObjective <em>Objective</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Objective</em>' attribute.
	 * @see org.convergecast.model.wsn.Objective
	 * @see #getObjective()
	 * @generated
	 */
	void setObjective(Objective value);

	/**
	 * Returns the value of the '<em><b>Scale</b></em>' attribute.
	 * The default value is <code>"40"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Pixels to a metre at 100% zoom. A larger scale spreads the drawing without moving any node.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Scale</em>' attribute.
	 * @see #setScale(double)
	 * @see org.convergecast.model.wsn.WsnPackage#getNetwork_Scale()
	 * @model default="40"
	 * @generated
	 */
	double getScale();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Network#getScale <em>Scale</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Scale</em>' attribute.
	 * @see #getScale()
	 * @generated
	 */
	void setScale(double value);

	/**
	 * Returns the value of the '<em><b>Profiles</b></em>' containment reference list.
	 * The list contents are of type {@link org.convergecast.model.wsn.Profile}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Budgets and costs that nodes share.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Profiles</em>' containment reference list.
	 * @see org.convergecast.model.wsn.WsnPackage#getNetwork_Profiles()
	 * @model containment="true"
	 * @generated
	 */
	EList<Profile> getProfiles();

	/**
	 * Returns the value of the '<em><b>Nodes</b></em>' containment reference list.
	 * The list contents are of type {@link org.convergecast.model.wsn.Node}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Every node, attached or not.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Nodes</em>' containment reference list.
	 * @see org.convergecast.model.wsn.WsnPackage#getNetwork_Nodes()
	 * @model containment="true"
	 * @generated
	 */
	EList<Node> getNodes();

	/**
	 * Returns the value of the '<em><b>Links</b></em>' containment reference list.
	 * The list contents are of type {@link org.convergecast.model.wsn.Link}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Every known link, uplinks and spare links alike.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Links</em>' containment reference list.
	 * @see org.convergecast.model.wsn.WsnPackage#getNetwork_Links()
	 * @model containment="true"
	 * @generated
	 */
	EList<Link> getLinks();

	/**
	 * Returns the value of the '<em><b>Events</b></em>' containment reference list.
	 * The list contents are of type {@link org.convergecast.model.wsn.SensedEvent}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What the network watches. If there are events, a node is worth only what it tells of them.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Events</em>' containment reference list.
	 * @see org.convergecast.model.wsn.WsnPackage#getNetwork_Events()
	 * @model containment="true"
	 * @generated
	 */
	EList<SensedEvent> getEvents();

	/**
	 * Returns the value of the '<em><b>Period</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The seconds from one reading of a sensor to its next: one round, in the paper. A battery needs it.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Period</em>' attribute.
	 * @see #setPeriod(BigDecimal)
	 * @see org.convergecast.model.wsn.WsnPackage#getNetwork_Period()
	 * @model
	 * @generated
	 */
	BigDecimal getPeriod();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Network#getPeriod <em>Period</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Period</em>' attribute.
	 * @see #getPeriod()
	 * @generated
	 */
	void setPeriod(BigDecimal value);

	/**
	 * Returns the value of the '<em><b>Lifetime</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The years, of 365.25 days, that batteries must last.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Lifetime</em>' attribute.
	 * @see #setLifetime(BigDecimal)
	 * @see org.convergecast.model.wsn.WsnPackage#getNetwork_Lifetime()
	 * @model
	 * @generated
	 */
	BigDecimal getLifetime();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Network#getLifetime <em>Lifetime</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Lifetime</em>' attribute.
	 * @see #getLifetime()
	 * @generated
	 */
	void setLifetime(BigDecimal value);

	/**
	 * Returns the value of the '<em><b>Scenario</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The target to track, if any.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Scenario</em>' containment reference.
	 * @see #setScenario(Scenario)
	 * @see org.convergecast.model.wsn.WsnPackage#getNetwork_Scenario()
	 * @model containment="true"
	 * @generated
	 */
	Scenario getScenario();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Network#getScenario <em>Scenario</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Scenario</em>' containment reference.
	 * @see #getScenario()
	 * @generated
	 */
	void setScenario(Scenario value);

	/**
	 * Returns the value of the '<em><b>Floor Plan</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The picture behind the drawing, if any.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Floor Plan</em>' containment reference.
	 * @see #setFloorPlan(FloorPlan)
	 * @see org.convergecast.model.wsn.WsnPackage#getNetwork_FloorPlan()
	 * @model containment="true"
	 * @generated
	 */
	FloorPlan getFloorPlan();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Network#getFloorPlan <em>Floor Plan</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Floor Plan</em>' containment reference.
	 * @see #getFloorPlan()
	 * @generated
	 */
	void setFloorPlan(FloorPlan value);

	/**
	 * Returns the value of the '<em><b>Budgeting</b></em>' attribute.
	 * The literals are from the enumeration {@link org.convergecast.model.wsn.Budgeting}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether a budget must hold even in a period in which every try is used, as in the paper, or on average, which suits a battery.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Budgeting</em>' attribute.
	 * @see org.convergecast.model.wsn.Budgeting
	 * @see #setBudgeting(Budgeting)
	 * @see org.convergecast.model.wsn.WsnPackage#getNetwork_Budgeting()
	 * @model
	 * @generated
	 */
	Budgeting getBudgeting();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Network#getBudgeting <em>Budgeting</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Budgeting</em>' attribute.
	 * @see org.convergecast.model.wsn.Budgeting
	 * @see #getBudgeting()
	 * @generated
	 */
	void setBudgeting(Budgeting value);

	/**
	 * Returns the value of the '<em><b>Max Hops</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The most links from a node to its gateway.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Max Hops</em>' attribute.
	 * @see #setMaxHops(Integer)
	 * @see org.convergecast.model.wsn.WsnPackage#getNetwork_MaxHops()
	 * @model
	 * @generated
	 */
	Integer getMaxHops();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Network#getMaxHops <em>Max Hops</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Max Hops</em>' attribute.
	 * @see #getMaxHops()
	 * @generated
	 */
	void setMaxHops(Integer value);

	/**
	 * Returns the value of the '<em><b>Max Branch</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The most nodes under one child of a gateway, that child included.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Max Branch</em>' attribute.
	 * @see #setMaxBranch(Integer)
	 * @see org.convergecast.model.wsn.WsnPackage#getNetwork_MaxBranch()
	 * @model
	 * @generated
	 */
	Integer getMaxBranch();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Network#getMaxBranch <em>Max Branch</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Max Branch</em>' attribute.
	 * @see #getMaxBranch()
	 * @generated
	 */
	void setMaxBranch(Integer value);

	/**
	 * Returns the value of the '<em><b>Origin Latitude</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Of the point where x and y are 0, in degrees north. With it, x runs east and y south.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Origin Latitude</em>' attribute.
	 * @see #setOriginLatitude(Double)
	 * @see org.convergecast.model.wsn.WsnPackage#getNetwork_OriginLatitude()
	 * @model
	 * @generated
	 */
	Double getOriginLatitude();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Network#getOriginLatitude <em>Origin Latitude</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Origin Latitude</em>' attribute.
	 * @see #getOriginLatitude()
	 * @generated
	 */
	void setOriginLatitude(Double value);

	/**
	 * Returns the value of the '<em><b>Origin Longitude</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Of the point where x and y are 0, in degrees east.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Origin Longitude</em>' attribute.
	 * @see #setOriginLongitude(Double)
	 * @see org.convergecast.model.wsn.WsnPackage#getNetwork_OriginLongitude()
	 * @model
	 * @generated
	 */
	Double getOriginLongitude();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Network#getOriginLongitude <em>Origin Longitude</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Origin Longitude</em>' attribute.
	 * @see #getOriginLongitude()
	 * @generated
	 */
	void setOriginLongitude(Double value);

	/**
	 * Returns the value of the '<em><b>Propagation</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How signals fade on the site. With it, links are predicted between nodes that have real positions.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Propagation</em>' containment reference.
	 * @see #setPropagation(Propagation)
	 * @see org.convergecast.model.wsn.WsnPackage#getNetwork_Propagation()
	 * @model containment="true"
	 * @generated
	 */
	Propagation getPropagation();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Network#getPropagation <em>Propagation</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Propagation</em>' containment reference.
	 * @see #getPropagation()
	 * @generated
	 */
	void setPropagation(Propagation value);

	/**
	 * Returns the value of the '<em><b>Materials</b></em>' containment reference list.
	 * The list contents are of type {@link org.convergecast.model.wsn.Material}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What walls and areas are made of.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Materials</em>' containment reference list.
	 * @see org.convergecast.model.wsn.WsnPackage#getNetwork_Materials()
	 * @model containment="true"
	 * @generated
	 */
	EList<Material> getMaterials();

	/**
	 * Returns the value of the '<em><b>Walls</b></em>' containment reference list.
	 * The list contents are of type {@link org.convergecast.model.wsn.Wall}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The walls of one floor.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Walls</em>' containment reference list.
	 * @see org.convergecast.model.wsn.WsnPackage#getNetwork_Walls()
	 * @model containment="true"
	 * @generated
	 */
	EList<Wall> getWalls();

	/**
	 * Returns the value of the '<em><b>Areas</b></em>' containment reference list.
	 * The list contents are of type {@link org.convergecast.model.wsn.Area}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Places that weaken a signal by the metre, such as trees or shelves.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Areas</em>' containment reference list.
	 * @see org.convergecast.model.wsn.WsnPackage#getNetwork_Areas()
	 * @model containment="true"
	 * @generated
	 */
	EList<Area> getAreas();

	/**
	 * Returns the value of the '<em><b>Wanted Share</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The share of all readings that must arrive, as 99% or 0.99. Without it, a design is judged by 99%.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Wanted Share</em>' attribute.
	 * @see #setWantedShare(Double)
	 * @see org.convergecast.model.wsn.WsnPackage#getNetwork_WantedShare()
	 * @model
	 * @generated
	 */
	Double getWantedShare();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Network#getWantedShare <em>Wanted Share</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Wanted Share</em>' attribute.
	 * @see #getWantedShare()
	 * @generated
	 */
	void setWantedShare(Double value);

	/**
	 * Returns the value of the '<em><b>Site Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What a report calls the site. Without it, the name of the file.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Site Name</em>' attribute.
	 * @see #setSiteName(String)
	 * @see org.convergecast.model.wsn.WsnPackage#getNetwork_SiteName()
	 * @model
	 * @generated
	 */
	String getSiteName();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Network#getSiteName <em>Site Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Site Name</em>' attribute.
	 * @see #getSiteName()
	 * @generated
	 */
	void setSiteName(String value);

	/**
	 * Returns the value of the '<em><b>Currency</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The sign or the name of the money that prices are in.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Currency</em>' attribute.
	 * @see #setCurrency(String)
	 * @see org.convergecast.model.wsn.WsnPackage#getNetwork_Currency()
	 * @model
	 * @generated
	 */
	String getCurrency();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Network#getCurrency <em>Currency</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Currency</em>' attribute.
	 * @see #getCurrency()
	 * @generated
	 */
	void setCurrency(String value);

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The invariant through which the EValidator of this package reports what the validator finds.
	 * @param diagnostics Where the findings go, or null if only the answer is wanted.
	 * @param context What EMF passes between validators. It is not used.
	 * <!-- end-model-doc -->
	 * @model annotation="http://www.eclipse.org/emf/2002/GenModel body='return org.convergecast.model.validation.Diagnostics.validate(this, diagnostics);'"
	 * @generated
	 */
	boolean isPlannable(DiagnosticChain diagnostics, Map<Object, Object> context);

} // Network
