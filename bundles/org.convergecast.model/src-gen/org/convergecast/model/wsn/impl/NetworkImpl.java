/**
 */
package org.convergecast.model.wsn.impl;

import java.lang.reflect.InvocationTargetException;

import java.math.BigDecimal;

import java.util.Collection;
import java.util.Map;

import org.convergecast.model.wsn.Area;
import org.convergecast.model.wsn.Budgeting;
import org.convergecast.model.wsn.FloorPlan;
import org.convergecast.model.wsn.Link;
import org.convergecast.model.wsn.Material;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.Objective;
import org.convergecast.model.wsn.Profile;
import org.convergecast.model.wsn.Propagation;
import org.convergecast.model.wsn.Scenario;
import org.convergecast.model.wsn.SensedEvent;
import org.convergecast.model.wsn.Wall;
import org.convergecast.model.wsn.WsnPackage;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Network</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.convergecast.model.wsn.impl.NetworkImpl#getDescription <em>Description</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.impl.NetworkImpl#getObjective <em>Objective</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.impl.NetworkImpl#getScale <em>Scale</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.impl.NetworkImpl#getProfiles <em>Profiles</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.impl.NetworkImpl#getNodes <em>Nodes</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.impl.NetworkImpl#getLinks <em>Links</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.impl.NetworkImpl#getEvents <em>Events</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.impl.NetworkImpl#getPeriod <em>Period</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.impl.NetworkImpl#getLifetime <em>Lifetime</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.impl.NetworkImpl#getScenario <em>Scenario</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.impl.NetworkImpl#getFloorPlan <em>Floor Plan</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.impl.NetworkImpl#getBudgeting <em>Budgeting</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.impl.NetworkImpl#getMaxHops <em>Max Hops</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.impl.NetworkImpl#getMaxBranch <em>Max Branch</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.impl.NetworkImpl#getOriginLatitude <em>Origin Latitude</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.impl.NetworkImpl#getOriginLongitude <em>Origin Longitude</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.impl.NetworkImpl#getPropagation <em>Propagation</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.impl.NetworkImpl#getMaterials <em>Materials</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.impl.NetworkImpl#getWalls <em>Walls</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.impl.NetworkImpl#getAreas <em>Areas</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.impl.NetworkImpl#getWantedShare <em>Wanted Share</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.impl.NetworkImpl#getSiteName <em>Site Name</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.impl.NetworkImpl#getCurrency <em>Currency</em>}</li>
 * </ul>
 *
 * @generated
 */
public class NetworkImpl extends MinimalEObjectImpl.Container implements Network {
	/**
	 * The default value of the '{@link #getDescription() <em>Description</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDescription()
	 * @generated
	 * @ordered
	 */
	protected static final String DESCRIPTION_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getDescription() <em>Description</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDescription()
	 * @generated
	 * @ordered
	 */
	protected String description = DESCRIPTION_EDEFAULT;

	/**
	 * The default value of the '{@link #getObjective() <em>Objective</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getObjective()
	 * @generated
	 * @ordered
	 */
	protected static final Objective OBJECTIVE_EDEFAULT = Objective.PRODUCT;

	/**
	 * The cached value of the '{@link #getObjective() <em>Objective</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getObjective()
	 * @generated
	 * @ordered
	 */
	protected Objective objective = OBJECTIVE_EDEFAULT;

	/**
	 * The default value of the '{@link #getScale() <em>Scale</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getScale()
	 * @generated
	 * @ordered
	 */
	protected static final double SCALE_EDEFAULT = 40.0;

	/**
	 * The cached value of the '{@link #getScale() <em>Scale</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getScale()
	 * @generated
	 * @ordered
	 */
	protected double scale = SCALE_EDEFAULT;

	/**
	 * The cached value of the '{@link #getProfiles() <em>Profiles</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getProfiles()
	 * @generated
	 * @ordered
	 */
	protected EList<Profile> profiles;

	/**
	 * The cached value of the '{@link #getNodes() <em>Nodes</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNodes()
	 * @generated
	 * @ordered
	 */
	protected EList<Node> nodes;

	/**
	 * The cached value of the '{@link #getLinks() <em>Links</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLinks()
	 * @generated
	 * @ordered
	 */
	protected EList<Link> links;

	/**
	 * The cached value of the '{@link #getEvents() <em>Events</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEvents()
	 * @generated
	 * @ordered
	 */
	protected EList<SensedEvent> events;

	/**
	 * The default value of the '{@link #getPeriod() <em>Period</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPeriod()
	 * @generated
	 * @ordered
	 */
	protected static final BigDecimal PERIOD_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPeriod() <em>Period</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPeriod()
	 * @generated
	 * @ordered
	 */
	protected BigDecimal period = PERIOD_EDEFAULT;

	/**
	 * The default value of the '{@link #getLifetime() <em>Lifetime</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLifetime()
	 * @generated
	 * @ordered
	 */
	protected static final BigDecimal LIFETIME_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getLifetime() <em>Lifetime</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLifetime()
	 * @generated
	 * @ordered
	 */
	protected BigDecimal lifetime = LIFETIME_EDEFAULT;

	/**
	 * The cached value of the '{@link #getScenario() <em>Scenario</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getScenario()
	 * @generated
	 * @ordered
	 */
	protected Scenario scenario;

	/**
	 * The cached value of the '{@link #getFloorPlan() <em>Floor Plan</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFloorPlan()
	 * @generated
	 * @ordered
	 */
	protected FloorPlan floorPlan;

	/**
	 * The default value of the '{@link #getBudgeting() <em>Budgeting</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBudgeting()
	 * @generated
	 * @ordered
	 */
	protected static final Budgeting BUDGETING_EDEFAULT = Budgeting.WORST_CASE;

	/**
	 * The cached value of the '{@link #getBudgeting() <em>Budgeting</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBudgeting()
	 * @generated
	 * @ordered
	 */
	protected Budgeting budgeting = BUDGETING_EDEFAULT;

	/**
	 * The default value of the '{@link #getMaxHops() <em>Max Hops</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMaxHops()
	 * @generated
	 * @ordered
	 */
	protected static final Integer MAX_HOPS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getMaxHops() <em>Max Hops</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMaxHops()
	 * @generated
	 * @ordered
	 */
	protected Integer maxHops = MAX_HOPS_EDEFAULT;

	/**
	 * The default value of the '{@link #getMaxBranch() <em>Max Branch</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMaxBranch()
	 * @generated
	 * @ordered
	 */
	protected static final Integer MAX_BRANCH_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getMaxBranch() <em>Max Branch</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMaxBranch()
	 * @generated
	 * @ordered
	 */
	protected Integer maxBranch = MAX_BRANCH_EDEFAULT;

	/**
	 * The default value of the '{@link #getOriginLatitude() <em>Origin Latitude</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOriginLatitude()
	 * @generated
	 * @ordered
	 */
	protected static final Double ORIGIN_LATITUDE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getOriginLatitude() <em>Origin Latitude</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOriginLatitude()
	 * @generated
	 * @ordered
	 */
	protected Double originLatitude = ORIGIN_LATITUDE_EDEFAULT;

	/**
	 * The default value of the '{@link #getOriginLongitude() <em>Origin Longitude</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOriginLongitude()
	 * @generated
	 * @ordered
	 */
	protected static final Double ORIGIN_LONGITUDE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getOriginLongitude() <em>Origin Longitude</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOriginLongitude()
	 * @generated
	 * @ordered
	 */
	protected Double originLongitude = ORIGIN_LONGITUDE_EDEFAULT;

	/**
	 * The cached value of the '{@link #getPropagation() <em>Propagation</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPropagation()
	 * @generated
	 * @ordered
	 */
	protected Propagation propagation;

	/**
	 * The cached value of the '{@link #getMaterials() <em>Materials</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMaterials()
	 * @generated
	 * @ordered
	 */
	protected EList<Material> materials;

	/**
	 * The cached value of the '{@link #getWalls() <em>Walls</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWalls()
	 * @generated
	 * @ordered
	 */
	protected EList<Wall> walls;

	/**
	 * The cached value of the '{@link #getAreas() <em>Areas</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAreas()
	 * @generated
	 * @ordered
	 */
	protected EList<Area> areas;

	/**
	 * The default value of the '{@link #getWantedShare() <em>Wanted Share</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWantedShare()
	 * @generated
	 * @ordered
	 */
	protected static final Double WANTED_SHARE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getWantedShare() <em>Wanted Share</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWantedShare()
	 * @generated
	 * @ordered
	 */
	protected Double wantedShare = WANTED_SHARE_EDEFAULT;

	/**
	 * The default value of the '{@link #getSiteName() <em>Site Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSiteName()
	 * @generated
	 * @ordered
	 */
	protected static final String SITE_NAME_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSiteName() <em>Site Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSiteName()
	 * @generated
	 * @ordered
	 */
	protected String siteName = SITE_NAME_EDEFAULT;

	/**
	 * The default value of the '{@link #getCurrency() <em>Currency</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCurrency()
	 * @generated
	 * @ordered
	 */
	protected static final String CURRENCY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCurrency() <em>Currency</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCurrency()
	 * @generated
	 * @ordered
	 */
	protected String currency = CURRENCY_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected NetworkImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return WsnPackage.Literals.NETWORK;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getDescription() {
		return description;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDescription(String newDescription) {
		String oldDescription = description;
		description = newDescription;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WsnPackage.NETWORK__DESCRIPTION, oldDescription, description));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Objective getObjective() {
		return objective;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setObjective(Objective newObjective) {
		Objective oldObjective = objective;
		objective = newObjective == null ? OBJECTIVE_EDEFAULT : newObjective;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WsnPackage.NETWORK__OBJECTIVE, oldObjective, objective));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getScale() {
		return scale;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setScale(double newScale) {
		double oldScale = scale;
		scale = newScale;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WsnPackage.NETWORK__SCALE, oldScale, scale));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Profile> getProfiles() {
		if (profiles == null) {
			profiles = new EObjectContainmentEList<Profile>(Profile.class, this, WsnPackage.NETWORK__PROFILES);
		}
		return profiles;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Node> getNodes() {
		if (nodes == null) {
			nodes = new EObjectContainmentEList<Node>(Node.class, this, WsnPackage.NETWORK__NODES);
		}
		return nodes;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Link> getLinks() {
		if (links == null) {
			links = new EObjectContainmentEList<Link>(Link.class, this, WsnPackage.NETWORK__LINKS);
		}
		return links;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<SensedEvent> getEvents() {
		if (events == null) {
			events = new EObjectContainmentEList<SensedEvent>(SensedEvent.class, this, WsnPackage.NETWORK__EVENTS);
		}
		return events;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public BigDecimal getPeriod() {
		return period;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPeriod(BigDecimal newPeriod) {
		BigDecimal oldPeriod = period;
		period = newPeriod;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WsnPackage.NETWORK__PERIOD, oldPeriod, period));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public BigDecimal getLifetime() {
		return lifetime;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLifetime(BigDecimal newLifetime) {
		BigDecimal oldLifetime = lifetime;
		lifetime = newLifetime;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WsnPackage.NETWORK__LIFETIME, oldLifetime, lifetime));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Scenario getScenario() {
		return scenario;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetScenario(Scenario newScenario, NotificationChain msgs) {
		Scenario oldScenario = scenario;
		scenario = newScenario;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, WsnPackage.NETWORK__SCENARIO, oldScenario, newScenario);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setScenario(Scenario newScenario) {
		if (newScenario != scenario) {
			NotificationChain msgs = null;
			if (scenario != null)
				msgs = ((InternalEObject)scenario).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - WsnPackage.NETWORK__SCENARIO, null, msgs);
			if (newScenario != null)
				msgs = ((InternalEObject)newScenario).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - WsnPackage.NETWORK__SCENARIO, null, msgs);
			msgs = basicSetScenario(newScenario, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WsnPackage.NETWORK__SCENARIO, newScenario, newScenario));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public FloorPlan getFloorPlan() {
		return floorPlan;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetFloorPlan(FloorPlan newFloorPlan, NotificationChain msgs) {
		FloorPlan oldFloorPlan = floorPlan;
		floorPlan = newFloorPlan;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, WsnPackage.NETWORK__FLOOR_PLAN, oldFloorPlan, newFloorPlan);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFloorPlan(FloorPlan newFloorPlan) {
		if (newFloorPlan != floorPlan) {
			NotificationChain msgs = null;
			if (floorPlan != null)
				msgs = ((InternalEObject)floorPlan).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - WsnPackage.NETWORK__FLOOR_PLAN, null, msgs);
			if (newFloorPlan != null)
				msgs = ((InternalEObject)newFloorPlan).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - WsnPackage.NETWORK__FLOOR_PLAN, null, msgs);
			msgs = basicSetFloorPlan(newFloorPlan, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WsnPackage.NETWORK__FLOOR_PLAN, newFloorPlan, newFloorPlan));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Budgeting getBudgeting() {
		return budgeting;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBudgeting(Budgeting newBudgeting) {
		Budgeting oldBudgeting = budgeting;
		budgeting = newBudgeting == null ? BUDGETING_EDEFAULT : newBudgeting;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WsnPackage.NETWORK__BUDGETING, oldBudgeting, budgeting));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Integer getMaxHops() {
		return maxHops;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMaxHops(Integer newMaxHops) {
		Integer oldMaxHops = maxHops;
		maxHops = newMaxHops;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WsnPackage.NETWORK__MAX_HOPS, oldMaxHops, maxHops));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Integer getMaxBranch() {
		return maxBranch;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMaxBranch(Integer newMaxBranch) {
		Integer oldMaxBranch = maxBranch;
		maxBranch = newMaxBranch;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WsnPackage.NETWORK__MAX_BRANCH, oldMaxBranch, maxBranch));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getOriginLatitude() {
		return originLatitude;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setOriginLatitude(Double newOriginLatitude) {
		Double oldOriginLatitude = originLatitude;
		originLatitude = newOriginLatitude;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WsnPackage.NETWORK__ORIGIN_LATITUDE, oldOriginLatitude, originLatitude));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getOriginLongitude() {
		return originLongitude;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setOriginLongitude(Double newOriginLongitude) {
		Double oldOriginLongitude = originLongitude;
		originLongitude = newOriginLongitude;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WsnPackage.NETWORK__ORIGIN_LONGITUDE, oldOriginLongitude, originLongitude));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Propagation getPropagation() {
		return propagation;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetPropagation(Propagation newPropagation, NotificationChain msgs) {
		Propagation oldPropagation = propagation;
		propagation = newPropagation;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, WsnPackage.NETWORK__PROPAGATION, oldPropagation, newPropagation);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPropagation(Propagation newPropagation) {
		if (newPropagation != propagation) {
			NotificationChain msgs = null;
			if (propagation != null)
				msgs = ((InternalEObject)propagation).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - WsnPackage.NETWORK__PROPAGATION, null, msgs);
			if (newPropagation != null)
				msgs = ((InternalEObject)newPropagation).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - WsnPackage.NETWORK__PROPAGATION, null, msgs);
			msgs = basicSetPropagation(newPropagation, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WsnPackage.NETWORK__PROPAGATION, newPropagation, newPropagation));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Material> getMaterials() {
		if (materials == null) {
			materials = new EObjectContainmentEList<Material>(Material.class, this, WsnPackage.NETWORK__MATERIALS);
		}
		return materials;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Wall> getWalls() {
		if (walls == null) {
			walls = new EObjectContainmentEList<Wall>(Wall.class, this, WsnPackage.NETWORK__WALLS);
		}
		return walls;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Area> getAreas() {
		if (areas == null) {
			areas = new EObjectContainmentEList<Area>(Area.class, this, WsnPackage.NETWORK__AREAS);
		}
		return areas;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getWantedShare() {
		return wantedShare;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setWantedShare(Double newWantedShare) {
		Double oldWantedShare = wantedShare;
		wantedShare = newWantedShare;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WsnPackage.NETWORK__WANTED_SHARE, oldWantedShare, wantedShare));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getSiteName() {
		return siteName;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSiteName(String newSiteName) {
		String oldSiteName = siteName;
		siteName = newSiteName;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WsnPackage.NETWORK__SITE_NAME, oldSiteName, siteName));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getCurrency() {
		return currency;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCurrency(String newCurrency) {
		String oldCurrency = currency;
		currency = newCurrency;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WsnPackage.NETWORK__CURRENCY, oldCurrency, currency));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isPlannable(final DiagnosticChain diagnostics, final Map<Object, Object> context) {
		return org.convergecast.model.validation.Diagnostics.validate(this, diagnostics);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case WsnPackage.NETWORK__PROFILES:
				return ((InternalEList<?>)getProfiles()).basicRemove(otherEnd, msgs);
			case WsnPackage.NETWORK__NODES:
				return ((InternalEList<?>)getNodes()).basicRemove(otherEnd, msgs);
			case WsnPackage.NETWORK__LINKS:
				return ((InternalEList<?>)getLinks()).basicRemove(otherEnd, msgs);
			case WsnPackage.NETWORK__EVENTS:
				return ((InternalEList<?>)getEvents()).basicRemove(otherEnd, msgs);
			case WsnPackage.NETWORK__SCENARIO:
				return basicSetScenario(null, msgs);
			case WsnPackage.NETWORK__FLOOR_PLAN:
				return basicSetFloorPlan(null, msgs);
			case WsnPackage.NETWORK__PROPAGATION:
				return basicSetPropagation(null, msgs);
			case WsnPackage.NETWORK__MATERIALS:
				return ((InternalEList<?>)getMaterials()).basicRemove(otherEnd, msgs);
			case WsnPackage.NETWORK__WALLS:
				return ((InternalEList<?>)getWalls()).basicRemove(otherEnd, msgs);
			case WsnPackage.NETWORK__AREAS:
				return ((InternalEList<?>)getAreas()).basicRemove(otherEnd, msgs);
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
			case WsnPackage.NETWORK__DESCRIPTION:
				return getDescription();
			case WsnPackage.NETWORK__OBJECTIVE:
				return getObjective();
			case WsnPackage.NETWORK__SCALE:
				return getScale();
			case WsnPackage.NETWORK__PROFILES:
				return getProfiles();
			case WsnPackage.NETWORK__NODES:
				return getNodes();
			case WsnPackage.NETWORK__LINKS:
				return getLinks();
			case WsnPackage.NETWORK__EVENTS:
				return getEvents();
			case WsnPackage.NETWORK__PERIOD:
				return getPeriod();
			case WsnPackage.NETWORK__LIFETIME:
				return getLifetime();
			case WsnPackage.NETWORK__SCENARIO:
				return getScenario();
			case WsnPackage.NETWORK__FLOOR_PLAN:
				return getFloorPlan();
			case WsnPackage.NETWORK__BUDGETING:
				return getBudgeting();
			case WsnPackage.NETWORK__MAX_HOPS:
				return getMaxHops();
			case WsnPackage.NETWORK__MAX_BRANCH:
				return getMaxBranch();
			case WsnPackage.NETWORK__ORIGIN_LATITUDE:
				return getOriginLatitude();
			case WsnPackage.NETWORK__ORIGIN_LONGITUDE:
				return getOriginLongitude();
			case WsnPackage.NETWORK__PROPAGATION:
				return getPropagation();
			case WsnPackage.NETWORK__MATERIALS:
				return getMaterials();
			case WsnPackage.NETWORK__WALLS:
				return getWalls();
			case WsnPackage.NETWORK__AREAS:
				return getAreas();
			case WsnPackage.NETWORK__WANTED_SHARE:
				return getWantedShare();
			case WsnPackage.NETWORK__SITE_NAME:
				return getSiteName();
			case WsnPackage.NETWORK__CURRENCY:
				return getCurrency();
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
			case WsnPackage.NETWORK__DESCRIPTION:
				setDescription((String)newValue);
				return;
			case WsnPackage.NETWORK__OBJECTIVE:
				setObjective((Objective)newValue);
				return;
			case WsnPackage.NETWORK__SCALE:
				setScale((Double)newValue);
				return;
			case WsnPackage.NETWORK__PROFILES:
				getProfiles().clear();
				getProfiles().addAll((Collection<? extends Profile>)newValue);
				return;
			case WsnPackage.NETWORK__NODES:
				getNodes().clear();
				getNodes().addAll((Collection<? extends Node>)newValue);
				return;
			case WsnPackage.NETWORK__LINKS:
				getLinks().clear();
				getLinks().addAll((Collection<? extends Link>)newValue);
				return;
			case WsnPackage.NETWORK__EVENTS:
				getEvents().clear();
				getEvents().addAll((Collection<? extends SensedEvent>)newValue);
				return;
			case WsnPackage.NETWORK__PERIOD:
				setPeriod((BigDecimal)newValue);
				return;
			case WsnPackage.NETWORK__LIFETIME:
				setLifetime((BigDecimal)newValue);
				return;
			case WsnPackage.NETWORK__SCENARIO:
				setScenario((Scenario)newValue);
				return;
			case WsnPackage.NETWORK__FLOOR_PLAN:
				setFloorPlan((FloorPlan)newValue);
				return;
			case WsnPackage.NETWORK__BUDGETING:
				setBudgeting((Budgeting)newValue);
				return;
			case WsnPackage.NETWORK__MAX_HOPS:
				setMaxHops((Integer)newValue);
				return;
			case WsnPackage.NETWORK__MAX_BRANCH:
				setMaxBranch((Integer)newValue);
				return;
			case WsnPackage.NETWORK__ORIGIN_LATITUDE:
				setOriginLatitude((Double)newValue);
				return;
			case WsnPackage.NETWORK__ORIGIN_LONGITUDE:
				setOriginLongitude((Double)newValue);
				return;
			case WsnPackage.NETWORK__PROPAGATION:
				setPropagation((Propagation)newValue);
				return;
			case WsnPackage.NETWORK__MATERIALS:
				getMaterials().clear();
				getMaterials().addAll((Collection<? extends Material>)newValue);
				return;
			case WsnPackage.NETWORK__WALLS:
				getWalls().clear();
				getWalls().addAll((Collection<? extends Wall>)newValue);
				return;
			case WsnPackage.NETWORK__AREAS:
				getAreas().clear();
				getAreas().addAll((Collection<? extends Area>)newValue);
				return;
			case WsnPackage.NETWORK__WANTED_SHARE:
				setWantedShare((Double)newValue);
				return;
			case WsnPackage.NETWORK__SITE_NAME:
				setSiteName((String)newValue);
				return;
			case WsnPackage.NETWORK__CURRENCY:
				setCurrency((String)newValue);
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
			case WsnPackage.NETWORK__DESCRIPTION:
				setDescription(DESCRIPTION_EDEFAULT);
				return;
			case WsnPackage.NETWORK__OBJECTIVE:
				setObjective(OBJECTIVE_EDEFAULT);
				return;
			case WsnPackage.NETWORK__SCALE:
				setScale(SCALE_EDEFAULT);
				return;
			case WsnPackage.NETWORK__PROFILES:
				getProfiles().clear();
				return;
			case WsnPackage.NETWORK__NODES:
				getNodes().clear();
				return;
			case WsnPackage.NETWORK__LINKS:
				getLinks().clear();
				return;
			case WsnPackage.NETWORK__EVENTS:
				getEvents().clear();
				return;
			case WsnPackage.NETWORK__PERIOD:
				setPeriod(PERIOD_EDEFAULT);
				return;
			case WsnPackage.NETWORK__LIFETIME:
				setLifetime(LIFETIME_EDEFAULT);
				return;
			case WsnPackage.NETWORK__SCENARIO:
				setScenario((Scenario)null);
				return;
			case WsnPackage.NETWORK__FLOOR_PLAN:
				setFloorPlan((FloorPlan)null);
				return;
			case WsnPackage.NETWORK__BUDGETING:
				setBudgeting(BUDGETING_EDEFAULT);
				return;
			case WsnPackage.NETWORK__MAX_HOPS:
				setMaxHops(MAX_HOPS_EDEFAULT);
				return;
			case WsnPackage.NETWORK__MAX_BRANCH:
				setMaxBranch(MAX_BRANCH_EDEFAULT);
				return;
			case WsnPackage.NETWORK__ORIGIN_LATITUDE:
				setOriginLatitude(ORIGIN_LATITUDE_EDEFAULT);
				return;
			case WsnPackage.NETWORK__ORIGIN_LONGITUDE:
				setOriginLongitude(ORIGIN_LONGITUDE_EDEFAULT);
				return;
			case WsnPackage.NETWORK__PROPAGATION:
				setPropagation((Propagation)null);
				return;
			case WsnPackage.NETWORK__MATERIALS:
				getMaterials().clear();
				return;
			case WsnPackage.NETWORK__WALLS:
				getWalls().clear();
				return;
			case WsnPackage.NETWORK__AREAS:
				getAreas().clear();
				return;
			case WsnPackage.NETWORK__WANTED_SHARE:
				setWantedShare(WANTED_SHARE_EDEFAULT);
				return;
			case WsnPackage.NETWORK__SITE_NAME:
				setSiteName(SITE_NAME_EDEFAULT);
				return;
			case WsnPackage.NETWORK__CURRENCY:
				setCurrency(CURRENCY_EDEFAULT);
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
			case WsnPackage.NETWORK__DESCRIPTION:
				return DESCRIPTION_EDEFAULT == null ? description != null : !DESCRIPTION_EDEFAULT.equals(description);
			case WsnPackage.NETWORK__OBJECTIVE:
				return objective != OBJECTIVE_EDEFAULT;
			case WsnPackage.NETWORK__SCALE:
				return scale != SCALE_EDEFAULT;
			case WsnPackage.NETWORK__PROFILES:
				return profiles != null && !profiles.isEmpty();
			case WsnPackage.NETWORK__NODES:
				return nodes != null && !nodes.isEmpty();
			case WsnPackage.NETWORK__LINKS:
				return links != null && !links.isEmpty();
			case WsnPackage.NETWORK__EVENTS:
				return events != null && !events.isEmpty();
			case WsnPackage.NETWORK__PERIOD:
				return PERIOD_EDEFAULT == null ? period != null : !PERIOD_EDEFAULT.equals(period);
			case WsnPackage.NETWORK__LIFETIME:
				return LIFETIME_EDEFAULT == null ? lifetime != null : !LIFETIME_EDEFAULT.equals(lifetime);
			case WsnPackage.NETWORK__SCENARIO:
				return scenario != null;
			case WsnPackage.NETWORK__FLOOR_PLAN:
				return floorPlan != null;
			case WsnPackage.NETWORK__BUDGETING:
				return budgeting != BUDGETING_EDEFAULT;
			case WsnPackage.NETWORK__MAX_HOPS:
				return MAX_HOPS_EDEFAULT == null ? maxHops != null : !MAX_HOPS_EDEFAULT.equals(maxHops);
			case WsnPackage.NETWORK__MAX_BRANCH:
				return MAX_BRANCH_EDEFAULT == null ? maxBranch != null : !MAX_BRANCH_EDEFAULT.equals(maxBranch);
			case WsnPackage.NETWORK__ORIGIN_LATITUDE:
				return ORIGIN_LATITUDE_EDEFAULT == null ? originLatitude != null : !ORIGIN_LATITUDE_EDEFAULT.equals(originLatitude);
			case WsnPackage.NETWORK__ORIGIN_LONGITUDE:
				return ORIGIN_LONGITUDE_EDEFAULT == null ? originLongitude != null : !ORIGIN_LONGITUDE_EDEFAULT.equals(originLongitude);
			case WsnPackage.NETWORK__PROPAGATION:
				return propagation != null;
			case WsnPackage.NETWORK__MATERIALS:
				return materials != null && !materials.isEmpty();
			case WsnPackage.NETWORK__WALLS:
				return walls != null && !walls.isEmpty();
			case WsnPackage.NETWORK__AREAS:
				return areas != null && !areas.isEmpty();
			case WsnPackage.NETWORK__WANTED_SHARE:
				return WANTED_SHARE_EDEFAULT == null ? wantedShare != null : !WANTED_SHARE_EDEFAULT.equals(wantedShare);
			case WsnPackage.NETWORK__SITE_NAME:
				return SITE_NAME_EDEFAULT == null ? siteName != null : !SITE_NAME_EDEFAULT.equals(siteName);
			case WsnPackage.NETWORK__CURRENCY:
				return CURRENCY_EDEFAULT == null ? currency != null : !CURRENCY_EDEFAULT.equals(currency);
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	@SuppressWarnings("unchecked")
	public Object eInvoke(int operationID, EList<?> arguments) throws InvocationTargetException {
		switch (operationID) {
			case WsnPackage.NETWORK___IS_PLANNABLE__DIAGNOSTICCHAIN_MAP:
				return isPlannable((DiagnosticChain)arguments.get(0), (Map<Object, Object>)arguments.get(1));
		}
		return super.eInvoke(operationID, arguments);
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
		result.append(" (description: ");
		result.append(description);
		result.append(", objective: ");
		result.append(objective);
		result.append(", scale: ");
		result.append(scale);
		result.append(", period: ");
		result.append(period);
		result.append(", lifetime: ");
		result.append(lifetime);
		result.append(", budgeting: ");
		result.append(budgeting);
		result.append(", maxHops: ");
		result.append(maxHops);
		result.append(", maxBranch: ");
		result.append(maxBranch);
		result.append(", originLatitude: ");
		result.append(originLatitude);
		result.append(", originLongitude: ");
		result.append(originLongitude);
		result.append(", wantedShare: ");
		result.append(wantedShare);
		result.append(", siteName: ");
		result.append(siteName);
		result.append(", currency: ");
		result.append(currency);
		result.append(')');
		return result.toString();
	}

} //NetworkImpl
