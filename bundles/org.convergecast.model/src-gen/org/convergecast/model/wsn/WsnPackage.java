/**
 */
package org.convergecast.model.wsn;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EOperation;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;

/**
 * <!-- begin-user-doc -->
 * The <b>Package</b> for the model.
 * It contains accessors for the meta objects to represent
 * <ul>
 *   <li>each class,</li>
 *   <li>each feature of each class,</li>
 *   <li>each operation of each class,</li>
 *   <li>each enum,</li>
 *   <li>and each data type</li>
 * </ul>
 * <!-- end-user-doc -->
 * <!-- begin-model-doc -->
 * Wireless sensor networks and their plans. The number that ends the namespace is the version of the file format.
 * <!-- end-model-doc -->
 * @see org.convergecast.model.wsn.WsnFactory
 * @model kind="package"
 * @generated
 */
public interface WsnPackage extends EPackage {
	/**
	 * The package name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNAME = "wsn";

	/**
	 * The package namespace URI.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNS_URI = "urn:convergecast:wsn:1";

	/**
	 * The package namespace name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNS_PREFIX = "wsn";

	/**
	 * The singleton instance of the package.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	WsnPackage eINSTANCE = org.convergecast.model.wsn.impl.WsnPackageImpl.init();

	/**
	 * The meta object id for the '{@link org.convergecast.model.wsn.impl.NetworkImpl <em>Network</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.convergecast.model.wsn.impl.NetworkImpl
	 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getNetwork()
	 * @generated
	 */
	int NETWORK = 0;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NETWORK__DESCRIPTION = 0;

	/**
	 * The feature id for the '<em><b>Objective</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NETWORK__OBJECTIVE = 1;

	/**
	 * The feature id for the '<em><b>Scale</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NETWORK__SCALE = 2;

	/**
	 * The feature id for the '<em><b>Profiles</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NETWORK__PROFILES = 3;

	/**
	 * The feature id for the '<em><b>Nodes</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NETWORK__NODES = 4;

	/**
	 * The feature id for the '<em><b>Links</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NETWORK__LINKS = 5;

	/**
	 * The feature id for the '<em><b>Events</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NETWORK__EVENTS = 6;

	/**
	 * The feature id for the '<em><b>Period</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NETWORK__PERIOD = 7;

	/**
	 * The feature id for the '<em><b>Lifetime</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NETWORK__LIFETIME = 8;

	/**
	 * The feature id for the '<em><b>Scenario</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NETWORK__SCENARIO = 9;

	/**
	 * The feature id for the '<em><b>Floor Plan</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NETWORK__FLOOR_PLAN = 10;

	/**
	 * The feature id for the '<em><b>Budgeting</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NETWORK__BUDGETING = 11;

	/**
	 * The feature id for the '<em><b>Max Hops</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NETWORK__MAX_HOPS = 12;

	/**
	 * The feature id for the '<em><b>Max Branch</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NETWORK__MAX_BRANCH = 13;

	/**
	 * The feature id for the '<em><b>Origin Latitude</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NETWORK__ORIGIN_LATITUDE = 14;

	/**
	 * The feature id for the '<em><b>Origin Longitude</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NETWORK__ORIGIN_LONGITUDE = 15;

	/**
	 * The feature id for the '<em><b>Propagation</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NETWORK__PROPAGATION = 16;

	/**
	 * The feature id for the '<em><b>Materials</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NETWORK__MATERIALS = 17;

	/**
	 * The feature id for the '<em><b>Walls</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NETWORK__WALLS = 18;

	/**
	 * The feature id for the '<em><b>Areas</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NETWORK__AREAS = 19;

	/**
	 * The feature id for the '<em><b>Wanted Share</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NETWORK__WANTED_SHARE = 20;

	/**
	 * The feature id for the '<em><b>Site Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NETWORK__SITE_NAME = 21;

	/**
	 * The feature id for the '<em><b>Currency</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NETWORK__CURRENCY = 22;

	/**
	 * The number of structural features of the '<em>Network</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NETWORK_FEATURE_COUNT = 23;

	/**
	 * The operation id for the '<em>Is Plannable</em>' operation.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NETWORK___IS_PLANNABLE__DIAGNOSTICCHAIN_MAP = 0;

	/**
	 * The number of operations of the '<em>Network</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NETWORK_OPERATION_COUNT = 1;

	/**
	 * The meta object id for the '{@link org.convergecast.model.wsn.impl.KeyedImpl <em>Keyed</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.convergecast.model.wsn.impl.KeyedImpl
	 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getKeyed()
	 * @generated
	 */
	int KEYED = 1;

	/**
	 * The feature id for the '<em><b>Key</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int KEYED__KEY = 0;

	/**
	 * The number of structural features of the '<em>Keyed</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int KEYED_FEATURE_COUNT = 1;

	/**
	 * The number of operations of the '<em>Keyed</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int KEYED_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.convergecast.model.wsn.impl.EnergySettingsImpl <em>Energy Settings</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.convergecast.model.wsn.impl.EnergySettingsImpl
	 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getEnergySettings()
	 * @generated
	 */
	int ENERGY_SETTINGS = 2;

	/**
	 * The feature id for the '<em><b>Energy</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ENERGY_SETTINGS__ENERGY = 0;

	/**
	 * The feature id for the '<em><b>Transmit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ENERGY_SETTINGS__TRANSMIT = 1;

	/**
	 * The feature id for the '<em><b>Receive</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ENERGY_SETTINGS__RECEIVE = 2;

	/**
	 * The feature id for the '<em><b>Sense</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ENERGY_SETTINGS__SENSE = 3;

	/**
	 * The number of structural features of the '<em>Energy Settings</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ENERGY_SETTINGS_FEATURE_COUNT = 4;

	/**
	 * The number of operations of the '<em>Energy Settings</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ENERGY_SETTINGS_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.convergecast.model.wsn.impl.ReadingImpl <em>Reading</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.convergecast.model.wsn.impl.ReadingImpl
	 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getReading()
	 * @generated
	 */
	int READING = 3;

	/**
	 * The feature id for the '<em><b>Weight</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int READING__WEIGHT = 0;

	/**
	 * The feature id for the '<em><b>Variance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int READING__VARIANCE = 1;

	/**
	 * The number of structural features of the '<em>Reading</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int READING_FEATURE_COUNT = 2;

	/**
	 * The number of operations of the '<em>Reading</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int READING_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.convergecast.model.wsn.impl.ProfileImpl <em>Profile</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.convergecast.model.wsn.impl.ProfileImpl
	 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getProfile()
	 * @generated
	 */
	int PROFILE = 4;

	/**
	 * The feature id for the '<em><b>Key</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROFILE__KEY = KEYED__KEY;

	/**
	 * The feature id for the '<em><b>Energy</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROFILE__ENERGY = KEYED_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Transmit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROFILE__TRANSMIT = KEYED_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Receive</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROFILE__RECEIVE = KEYED_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Sense</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROFILE__SENSE = KEYED_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROFILE__NAME = KEYED_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Transmit Current</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROFILE__TRANSMIT_CURRENT = KEYED_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Receive Current</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROFILE__RECEIVE_CURRENT = KEYED_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Voltage</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROFILE__VOLTAGE = KEYED_FEATURE_COUNT + 7;

	/**
	 * The feature id for the '<em><b>Packet Bytes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROFILE__PACKET_BYTES = KEYED_FEATURE_COUNT + 8;

	/**
	 * The feature id for the '<em><b>Bit Rate</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROFILE__BIT_RATE = KEYED_FEATURE_COUNT + 9;

	/**
	 * The feature id for the '<em><b>Battery</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROFILE__BATTERY = KEYED_FEATURE_COUNT + 10;

	/**
	 * The feature id for the '<em><b>Sleep Current</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROFILE__SLEEP_CURRENT = KEYED_FEATURE_COUNT + 11;

	/**
	 * The feature id for the '<em><b>Listening</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROFILE__LISTENING = KEYED_FEATURE_COUNT + 12;

	/**
	 * The feature id for the '<em><b>Origin</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROFILE__ORIGIN = KEYED_FEATURE_COUNT + 13;

	/**
	 * The feature id for the '<em><b>Idle</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROFILE__IDLE = KEYED_FEATURE_COUNT + 14;

	/**
	 * The feature id for the '<em><b>Availability</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROFILE__AVAILABILITY = KEYED_FEATURE_COUNT + 15;

	/**
	 * The feature id for the '<em><b>Guard Time</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROFILE__GUARD_TIME = KEYED_FEATURE_COUNT + 16;

	/**
	 * The feature id for the '<em><b>Ack Bytes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROFILE__ACK_BYTES = KEYED_FEATURE_COUNT + 17;

	/**
	 * The feature id for the '<em><b>Transmit Power</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROFILE__TRANSMIT_POWER = KEYED_FEATURE_COUNT + 18;

	/**
	 * The feature id for the '<em><b>Sensitivity</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROFILE__SENSITIVITY = KEYED_FEATURE_COUNT + 19;

	/**
	 * The feature id for the '<em><b>Max Children</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROFILE__MAX_CHILDREN = KEYED_FEATURE_COUNT + 20;

	/**
	 * The feature id for the '<em><b>Price</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROFILE__PRICE = KEYED_FEATURE_COUNT + 21;

	/**
	 * The feature id for the '<em><b>Slot Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROFILE__SLOT_LENGTH = KEYED_FEATURE_COUNT + 22;

	/**
	 * The feature id for the '<em><b>Early Listening</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROFILE__EARLY_LISTENING = KEYED_FEATURE_COUNT + 23;

	/**
	 * The feature id for the '<em><b>Wake Up</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROFILE__WAKE_UP = KEYED_FEATURE_COUNT + 24;

	/**
	 * The feature id for the '<em><b>Usable</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROFILE__USABLE = KEYED_FEATURE_COUNT + 25;

	/**
	 * The feature id for the '<em><b>Self Discharge</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROFILE__SELF_DISCHARGE = KEYED_FEATURE_COUNT + 26;

	/**
	 * The feature id for the '<em><b>Shelf Life</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROFILE__SHELF_LIFE = KEYED_FEATURE_COUNT + 27;

	/**
	 * The number of structural features of the '<em>Profile</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROFILE_FEATURE_COUNT = KEYED_FEATURE_COUNT + 28;

	/**
	 * The number of operations of the '<em>Profile</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROFILE_OPERATION_COUNT = KEYED_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.convergecast.model.wsn.impl.NodeImpl <em>Node</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.convergecast.model.wsn.impl.NodeImpl
	 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getNode()
	 * @generated
	 */
	int NODE = 5;

	/**
	 * The feature id for the '<em><b>Key</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE__KEY = KEYED__KEY;

	/**
	 * The feature id for the '<em><b>Energy</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE__ENERGY = KEYED_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Transmit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE__TRANSMIT = KEYED_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Receive</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE__RECEIVE = KEYED_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Sense</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE__SENSE = KEYED_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Weight</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE__WEIGHT = KEYED_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Variance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE__VARIANCE = KEYED_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Range</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE__RANGE = KEYED_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Near Variance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE__NEAR_VARIANCE = KEYED_FEATURE_COUNT + 7;

	/**
	 * The feature id for the '<em><b>Variance Growth</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE__VARIANCE_GROWTH = KEYED_FEATURE_COUNT + 8;

	/**
	 * The feature id for the '<em><b>Charge</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE__CHARGE = KEYED_FEATURE_COUNT + 9;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE__NAME = KEYED_FEATURE_COUNT + 10;

	/**
	 * The feature id for the '<em><b>Role</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE__ROLE = KEYED_FEATURE_COUNT + 11;

	/**
	 * The feature id for the '<em><b>Profile</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE__PROFILE = KEYED_FEATURE_COUNT + 12;

	/**
	 * The feature id for the '<em><b>Uplink</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE__UPLINK = KEYED_FEATURE_COUNT + 13;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE__X = KEYED_FEATURE_COUNT + 14;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE__Y = KEYED_FEATURE_COUNT + 15;

	/**
	 * The feature id for the '<em><b>Position Assumed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE__POSITION_ASSUMED = KEYED_FEATURE_COUNT + 16;

	/**
	 * The feature id for the '<em><b>Pinned</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE__PINNED = KEYED_FEATURE_COUNT + 17;

	/**
	 * The feature id for the '<em><b>Layout X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE__LAYOUT_X = KEYED_FEATURE_COUNT + 18;

	/**
	 * The feature id for the '<em><b>Layout Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE__LAYOUT_Y = KEYED_FEATURE_COUNT + 19;

	/**
	 * The feature id for the '<em><b>Idle</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE__IDLE = KEYED_FEATURE_COUNT + 20;

	/**
	 * The feature id for the '<em><b>Availability</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE__AVAILABILITY = KEYED_FEATURE_COUNT + 21;

	/**
	 * The feature id for the '<em><b>Survey Sent</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE__SURVEY_SENT = KEYED_FEATURE_COUNT + 22;

	/**
	 * The feature id for the '<em><b>Survey Listened</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE__SURVEY_LISTENED = KEYED_FEATURE_COUNT + 23;

	/**
	 * The feature id for the '<em><b>Transmit Power</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE__TRANSMIT_POWER = KEYED_FEATURE_COUNT + 24;

	/**
	 * The feature id for the '<em><b>Sensitivity</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE__SENSITIVITY = KEYED_FEATURE_COUNT + 25;

	/**
	 * The feature id for the '<em><b>Max Children</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE__MAX_CHILDREN = KEYED_FEATURE_COUNT + 26;

	/**
	 * The feature id for the '<em><b>Price</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE__PRICE = KEYED_FEATURE_COUNT + 27;

	/**
	 * The feature id for the '<em><b>Optional</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE__OPTIONAL = KEYED_FEATURE_COUNT + 28;

	/**
	 * The feature id for the '<em><b>Mote Number</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE__MOTE_NUMBER = KEYED_FEATURE_COUNT + 29;

	/**
	 * The feature id for the '<em><b>Address</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE__ADDRESS = KEYED_FEATURE_COUNT + 30;

	/**
	 * The feature id for the '<em><b>Backup</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE__BACKUP = KEYED_FEATURE_COUNT + 31;

	/**
	 * The feature id for the '<em><b>Backup Transmissions</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE__BACKUP_TRANSMISSIONS = KEYED_FEATURE_COUNT + 32;

	/**
	 * The number of structural features of the '<em>Node</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE_FEATURE_COUNT = KEYED_FEATURE_COUNT + 33;

	/**
	 * The number of operations of the '<em>Node</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE_OPERATION_COUNT = KEYED_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.convergecast.model.wsn.impl.LinkImpl <em>Link</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.convergecast.model.wsn.impl.LinkImpl
	 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getLink()
	 * @generated
	 */
	int LINK = 6;

	/**
	 * The feature id for the '<em><b>Key</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINK__KEY = KEYED__KEY;

	/**
	 * The feature id for the '<em><b>From</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINK__FROM = KEYED_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>To</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINK__TO = KEYED_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Reliability</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINK__RELIABILITY = KEYED_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Max Transmissions</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINK__MAX_TRANSMISSIONS = KEYED_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Target Reliability</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINK__TARGET_RELIABILITY = KEYED_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Weight</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINK__WEIGHT = KEYED_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Ack</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINK__ACK = KEYED_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Basis</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINK__BASIS = KEYED_FEATURE_COUNT + 7;

	/**
	 * The feature id for the '<em><b>Rssi</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINK__RSSI = KEYED_FEATURE_COUNT + 8;

	/**
	 * The number of structural features of the '<em>Link</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINK_FEATURE_COUNT = KEYED_FEATURE_COUNT + 9;

	/**
	 * The number of operations of the '<em>Link</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINK_OPERATION_COUNT = KEYED_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.convergecast.model.wsn.impl.ReliabilityImpl <em>Reliability</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.convergecast.model.wsn.impl.ReliabilityImpl
	 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getReliability()
	 * @generated
	 */
	int RELIABILITY = 7;

	/**
	 * The number of structural features of the '<em>Reliability</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RELIABILITY_FEATURE_COUNT = 0;

	/**
	 * The number of operations of the '<em>Reliability</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RELIABILITY_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.convergecast.model.wsn.impl.LossModelImpl <em>Loss Model</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.convergecast.model.wsn.impl.LossModelImpl
	 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getLossModel()
	 * @generated
	 */
	int LOSS_MODEL = 8;

	/**
	 * The feature id for the '<em><b>Loss</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LOSS_MODEL__LOSS = RELIABILITY_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Loss Model</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LOSS_MODEL_FEATURE_COUNT = RELIABILITY_FEATURE_COUNT + 1;

	/**
	 * The number of operations of the '<em>Loss Model</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LOSS_MODEL_OPERATION_COUNT = RELIABILITY_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.convergecast.model.wsn.impl.RetransmissionImpl <em>Retransmission</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.convergecast.model.wsn.impl.RetransmissionImpl
	 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getRetransmission()
	 * @generated
	 */
	int RETRANSMISSION = 9;

	/**
	 * The feature id for the '<em><b>Loss</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RETRANSMISSION__LOSS = LOSS_MODEL__LOSS;

	/**
	 * The number of structural features of the '<em>Retransmission</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RETRANSMISSION_FEATURE_COUNT = LOSS_MODEL_FEATURE_COUNT + 0;

	/**
	 * The number of operations of the '<em>Retransmission</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RETRANSMISSION_OPERATION_COUNT = LOSS_MODEL_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.convergecast.model.wsn.impl.BurstImpl <em>Burst</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.convergecast.model.wsn.impl.BurstImpl
	 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getBurst()
	 * @generated
	 */
	int BURST = 10;

	/**
	 * The feature id for the '<em><b>Loss</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BURST__LOSS = LOSS_MODEL__LOSS;

	/**
	 * The feature id for the '<em><b>Repeat Loss</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BURST__REPEAT_LOSS = LOSS_MODEL_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Burst</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BURST_FEATURE_COUNT = LOSS_MODEL_FEATURE_COUNT + 1;

	/**
	 * The number of operations of the '<em>Burst</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BURST_OPERATION_COUNT = LOSS_MODEL_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.convergecast.model.wsn.impl.ErasureImpl <em>Erasure</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.convergecast.model.wsn.impl.ErasureImpl
	 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getErasure()
	 * @generated
	 */
	int ERASURE = 11;

	/**
	 * The feature id for the '<em><b>Loss</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ERASURE__LOSS = LOSS_MODEL__LOSS;

	/**
	 * The feature id for the '<em><b>Needed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ERASURE__NEEDED = LOSS_MODEL_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Erasure</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ERASURE_FEATURE_COUNT = LOSS_MODEL_FEATURE_COUNT + 1;

	/**
	 * The number of operations of the '<em>Erasure</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ERASURE_OPERATION_COUNT = LOSS_MODEL_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.convergecast.model.wsn.impl.TableImpl <em>Table</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.convergecast.model.wsn.impl.TableImpl
	 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getTable()
	 * @generated
	 */
	int TABLE = 12;

	/**
	 * The feature id for the '<em><b>Values</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TABLE__VALUES = RELIABILITY_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Table</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TABLE_FEATURE_COUNT = RELIABILITY_FEATURE_COUNT + 1;

	/**
	 * The number of operations of the '<em>Table</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TABLE_OPERATION_COUNT = RELIABILITY_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.convergecast.model.wsn.impl.SensedEventImpl <em>Sensed Event</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.convergecast.model.wsn.impl.SensedEventImpl
	 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getSensedEvent()
	 * @generated
	 */
	int SENSED_EVENT = 13;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSED_EVENT__NAME = 0;

	/**
	 * The feature id for the '<em><b>Weight</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSED_EVENT__WEIGHT = 1;

	/**
	 * The feature id for the '<em><b>Sources</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSED_EVENT__SOURCES = 2;

	/**
	 * The number of structural features of the '<em>Sensed Event</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSED_EVENT_FEATURE_COUNT = 3;

	/**
	 * The number of operations of the '<em>Sensed Event</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSED_EVENT_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.convergecast.model.wsn.impl.EventSourceImpl <em>Event Source</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.convergecast.model.wsn.impl.EventSourceImpl
	 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getEventSource()
	 * @generated
	 */
	int EVENT_SOURCE = 14;

	/**
	 * The feature id for the '<em><b>Weight</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EVENT_SOURCE__WEIGHT = READING__WEIGHT;

	/**
	 * The feature id for the '<em><b>Variance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EVENT_SOURCE__VARIANCE = READING__VARIANCE;

	/**
	 * The feature id for the '<em><b>Node</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EVENT_SOURCE__NODE = READING_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Event Source</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EVENT_SOURCE_FEATURE_COUNT = READING_FEATURE_COUNT + 1;

	/**
	 * The number of operations of the '<em>Event Source</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EVENT_SOURCE_OPERATION_COUNT = READING_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.convergecast.model.wsn.impl.SensingImpl <em>Sensing</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.convergecast.model.wsn.impl.SensingImpl
	 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getSensing()
	 * @generated
	 */
	int SENSING = 15;

	/**
	 * The feature id for the '<em><b>Range</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSING__RANGE = 0;

	/**
	 * The feature id for the '<em><b>Near Variance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSING__NEAR_VARIANCE = 1;

	/**
	 * The feature id for the '<em><b>Variance Growth</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSING__VARIANCE_GROWTH = 2;

	/**
	 * The feature id for the '<em><b>Charge</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSING__CHARGE = 3;

	/**
	 * The number of structural features of the '<em>Sensing</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSING_FEATURE_COUNT = 4;

	/**
	 * The number of operations of the '<em>Sensing</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSING_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.convergecast.model.wsn.impl.WaypointImpl <em>Waypoint</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.convergecast.model.wsn.impl.WaypointImpl
	 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getWaypoint()
	 * @generated
	 */
	int WAYPOINT = 16;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WAYPOINT__X = 0;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WAYPOINT__Y = 1;

	/**
	 * The number of structural features of the '<em>Waypoint</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WAYPOINT_FEATURE_COUNT = 2;

	/**
	 * The number of operations of the '<em>Waypoint</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WAYPOINT_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.convergecast.model.wsn.impl.ScenarioImpl <em>Scenario</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.convergecast.model.wsn.impl.ScenarioImpl
	 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getScenario()
	 * @generated
	 */
	int SCENARIO = 17;

	/**
	 * The feature id for the '<em><b>Range</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SCENARIO__RANGE = SENSING__RANGE;

	/**
	 * The feature id for the '<em><b>Near Variance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SCENARIO__NEAR_VARIANCE = SENSING__NEAR_VARIANCE;

	/**
	 * The feature id for the '<em><b>Variance Growth</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SCENARIO__VARIANCE_GROWTH = SENSING__VARIANCE_GROWTH;

	/**
	 * The feature id for the '<em><b>Charge</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SCENARIO__CHARGE = SENSING__CHARGE;

	/**
	 * The feature id for the '<em><b>Motion</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SCENARIO__MOTION = SENSING_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Steps</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SCENARIO__STEPS = SENSING_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Seed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SCENARIO__SEED = SENSING_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Gamma</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SCENARIO__GAMMA = SENSING_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Noise</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SCENARIO__NOISE = SENSING_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Start Variance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SCENARIO__START_VARIANCE = SENSING_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Alpha</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SCENARIO__ALPHA = SENSING_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Pacing</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SCENARIO__PACING = SENSING_FEATURE_COUNT + 7;

	/**
	 * The feature id for the '<em><b>Waypoints</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SCENARIO__WAYPOINTS = SENSING_FEATURE_COUNT + 8;

	/**
	 * The number of structural features of the '<em>Scenario</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SCENARIO_FEATURE_COUNT = SENSING_FEATURE_COUNT + 9;

	/**
	 * The number of operations of the '<em>Scenario</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SCENARIO_OPERATION_COUNT = SENSING_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.convergecast.model.wsn.impl.FloorPlanImpl <em>Floor Plan</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.convergecast.model.wsn.impl.FloorPlanImpl
	 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getFloorPlan()
	 * @generated
	 */
	int FLOOR_PLAN = 18;

	/**
	 * The feature id for the '<em><b>Picture</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FLOOR_PLAN__PICTURE = 0;

	/**
	 * The feature id for the '<em><b>Resolution</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FLOOR_PLAN__RESOLUTION = 1;

	/**
	 * The feature id for the '<em><b>Left</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FLOOR_PLAN__LEFT = 2;

	/**
	 * The feature id for the '<em><b>Top</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FLOOR_PLAN__TOP = 3;

	/**
	 * The number of structural features of the '<em>Floor Plan</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FLOOR_PLAN_FEATURE_COUNT = 4;

	/**
	 * The number of operations of the '<em>Floor Plan</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FLOOR_PLAN_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.convergecast.model.wsn.impl.PlanImpl <em>Plan</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.convergecast.model.wsn.impl.PlanImpl
	 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getPlan()
	 * @generated
	 */
	int PLAN = 19;

	/**
	 * The feature id for the '<em><b>Solved From</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLAN__SOLVED_FROM = 0;

	/**
	 * The feature id for the '<em><b>Objective</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLAN__OBJECTIVE = 1;

	/**
	 * The feature id for the '<em><b>Information</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLAN__INFORMATION = 2;

	/**
	 * The feature id for the '<em><b>Nodes</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLAN__NODES = 3;

	/**
	 * The feature id for the '<em><b>Algorithm</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLAN__ALGORITHM = 4;

	/**
	 * The feature id for the '<em><b>Fused Variance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLAN__FUSED_VARIANCE = 5;

	/**
	 * The feature id for the '<em><b>Events</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLAN__EVENTS = 6;

	/**
	 * The feature id for the '<em><b>Traffic</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLAN__TRAFFIC = 7;

	/**
	 * The feature id for the '<em><b>Budgeting</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLAN__BUDGETING = 8;

	/**
	 * The feature id for the '<em><b>Thinned</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLAN__THINNED = 9;

	/**
	 * The feature id for the '<em><b>Hops</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLAN__HOPS = 10;

	/**
	 * The feature id for the '<em><b>Largest Branch</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLAN__LARGEST_BRANCH = 11;

	/**
	 * The feature id for the '<em><b>Worst Failure</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLAN__WORST_FAILURE = 12;

	/**
	 * The feature id for the '<em><b>Worst Failure Loss</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLAN__WORST_FAILURE_LOSS = 13;

	/**
	 * The number of structural features of the '<em>Plan</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLAN_FEATURE_COUNT = 14;

	/**
	 * The number of operations of the '<em>Plan</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLAN_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.convergecast.model.wsn.impl.NodePlanImpl <em>Node Plan</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.convergecast.model.wsn.impl.NodePlanImpl
	 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getNodePlan()
	 * @generated
	 */
	int NODE_PLAN = 20;

	/**
	 * The feature id for the '<em><b>Node Key</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE_PLAN__NODE_KEY = 0;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE_PLAN__NAME = 1;

	/**
	 * The feature id for the '<em><b>Parent</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE_PLAN__PARENT = 2;

	/**
	 * The feature id for the '<em><b>Transmissions</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE_PLAN__TRANSMISSIONS = 3;

	/**
	 * The feature id for the '<em><b>Reception Budget</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE_PLAN__RECEPTION_BUDGET = 4;

	/**
	 * The feature id for the '<em><b>Receptions</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE_PLAN__RECEPTIONS = 5;

	/**
	 * The feature id for the '<em><b>Selected</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE_PLAN__SELECTED = 6;

	/**
	 * The feature id for the '<em><b>Status</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE_PLAN__STATUS = 7;

	/**
	 * The feature id for the '<em><b>Energy Used</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE_PLAN__ENERGY_USED = 8;

	/**
	 * The feature id for the '<em><b>Energy Budget</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE_PLAN__ENERGY_BUDGET = 9;

	/**
	 * The feature id for the '<em><b>Link Reliability</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE_PLAN__LINK_RELIABILITY = 10;

	/**
	 * The feature id for the '<em><b>Delivery</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE_PLAN__DELIVERY = 11;

	/**
	 * The feature id for the '<em><b>Expected Energy</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE_PLAN__EXPECTED_ENERGY = 12;

	/**
	 * The feature id for the '<em><b>Guaranteed Lifetime</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE_PLAN__GUARANTEED_LIFETIME = 13;

	/**
	 * The feature id for the '<em><b>Expected Lifetime</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE_PLAN__EXPECTED_LIFETIME = 14;

	/**
	 * The feature id for the '<em><b>Dies First</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE_PLAN__DIES_FIRST = 15;

	/**
	 * The feature id for the '<em><b>Mean Transmissions</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE_PLAN__MEAN_TRANSMISSIONS = 16;

	/**
	 * The feature id for the '<em><b>Mean Receptions</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE_PLAN__MEAN_RECEPTIONS = 17;

	/**
	 * The feature id for the '<em><b>Mean Reception Budget</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE_PLAN__MEAN_RECEPTION_BUDGET = 18;

	/**
	 * The number of structural features of the '<em>Node Plan</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE_PLAN_FEATURE_COUNT = 19;

	/**
	 * The number of operations of the '<em>Node Plan</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE_PLAN_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.convergecast.model.wsn.impl.EventPlanImpl <em>Event Plan</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.convergecast.model.wsn.impl.EventPlanImpl
	 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getEventPlan()
	 * @generated
	 */
	int EVENT_PLAN = 21;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EVENT_PLAN__NAME = 0;

	/**
	 * The feature id for the '<em><b>Information</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EVENT_PLAN__INFORMATION = 1;

	/**
	 * The feature id for the '<em><b>Share</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EVENT_PLAN__SHARE = 2;

	/**
	 * The feature id for the '<em><b>Fused Variance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EVENT_PLAN__FUSED_VARIANCE = 3;

	/**
	 * The number of structural features of the '<em>Event Plan</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EVENT_PLAN_FEATURE_COUNT = 4;

	/**
	 * The number of operations of the '<em>Event Plan</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EVENT_PLAN_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.convergecast.model.wsn.impl.TrafficImpl <em>Traffic</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.convergecast.model.wsn.impl.TrafficImpl
	 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getTraffic()
	 * @generated
	 */
	int TRAFFIC = 22;

	/**
	 * The feature id for the '<em><b>Messages</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRAFFIC__MESSAGES = 0;

	/**
	 * The feature id for the '<em><b>Table Entries</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRAFFIC__TABLE_ENTRIES = 1;

	/**
	 * The feature id for the '<em><b>Largest Table</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRAFFIC__LARGEST_TABLE = 2;

	/**
	 * The feature id for the '<em><b>Rounds</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRAFFIC__ROUNDS = 3;

	/**
	 * The number of structural features of the '<em>Traffic</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRAFFIC_FEATURE_COUNT = 4;

	/**
	 * The number of operations of the '<em>Traffic</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRAFFIC_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.convergecast.model.wsn.impl.VaryingImpl <em>Varying</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.convergecast.model.wsn.impl.VaryingImpl
	 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getVarying()
	 * @generated
	 */
	int VARYING = 23;

	/**
	 * The feature id for the '<em><b>Losses</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int VARYING__LOSSES = RELIABILITY_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Varying</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int VARYING_FEATURE_COUNT = RELIABILITY_FEATURE_COUNT + 1;

	/**
	 * The number of operations of the '<em>Varying</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int VARYING_OPERATION_COUNT = RELIABILITY_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.convergecast.model.wsn.impl.PredictedImpl <em>Predicted</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.convergecast.model.wsn.impl.PredictedImpl
	 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getPredicted()
	 * @generated
	 */
	int PREDICTED = 24;

	/**
	 * The number of structural features of the '<em>Predicted</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PREDICTED_FEATURE_COUNT = RELIABILITY_FEATURE_COUNT + 0;

	/**
	 * The number of operations of the '<em>Predicted</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PREDICTED_OPERATION_COUNT = RELIABILITY_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.convergecast.model.wsn.impl.PropagationImpl <em>Propagation</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.convergecast.model.wsn.impl.PropagationImpl
	 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getPropagation()
	 * @generated
	 */
	int PROPAGATION = 25;

	/**
	 * The feature id for the '<em><b>Loss At One Metre</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROPAGATION__LOSS_AT_ONE_METRE = 0;

	/**
	 * The feature id for the '<em><b>Exponent</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROPAGATION__EXPONENT = 1;

	/**
	 * The feature id for the '<em><b>Shadowing</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROPAGATION__SHADOWING = 2;

	/**
	 * The feature id for the '<em><b>Best Delivery</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROPAGATION__BEST_DELIVERY = 3;

	/**
	 * The number of structural features of the '<em>Propagation</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROPAGATION_FEATURE_COUNT = 4;

	/**
	 * The number of operations of the '<em>Propagation</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROPAGATION_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.convergecast.model.wsn.impl.MaterialImpl <em>Material</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.convergecast.model.wsn.impl.MaterialImpl
	 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getMaterial()
	 * @generated
	 */
	int MATERIAL = 26;

	/**
	 * The feature id for the '<em><b>Key</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MATERIAL__KEY = KEYED__KEY;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MATERIAL__NAME = KEYED_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Loss</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MATERIAL__LOSS = KEYED_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Loss Per Metre</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MATERIAL__LOSS_PER_METRE = KEYED_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Material</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MATERIAL_FEATURE_COUNT = KEYED_FEATURE_COUNT + 3;

	/**
	 * The number of operations of the '<em>Material</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MATERIAL_OPERATION_COUNT = KEYED_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.convergecast.model.wsn.impl.ObstacleImpl <em>Obstacle</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.convergecast.model.wsn.impl.ObstacleImpl
	 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getObstacle()
	 * @generated
	 */
	int OBSTACLE = 27;

	/**
	 * The feature id for the '<em><b>Key</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OBSTACLE__KEY = KEYED__KEY;

	/**
	 * The feature id for the '<em><b>Material</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OBSTACLE__MATERIAL = KEYED_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Points</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OBSTACLE__POINTS = KEYED_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Obstacle</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OBSTACLE_FEATURE_COUNT = KEYED_FEATURE_COUNT + 2;

	/**
	 * The number of operations of the '<em>Obstacle</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OBSTACLE_OPERATION_COUNT = KEYED_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.convergecast.model.wsn.impl.WallImpl <em>Wall</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.convergecast.model.wsn.impl.WallImpl
	 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getWall()
	 * @generated
	 */
	int WALL = 28;

	/**
	 * The feature id for the '<em><b>Key</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WALL__KEY = OBSTACLE__KEY;

	/**
	 * The feature id for the '<em><b>Material</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WALL__MATERIAL = OBSTACLE__MATERIAL;

	/**
	 * The feature id for the '<em><b>Points</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WALL__POINTS = OBSTACLE__POINTS;

	/**
	 * The number of structural features of the '<em>Wall</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WALL_FEATURE_COUNT = OBSTACLE_FEATURE_COUNT + 0;

	/**
	 * The number of operations of the '<em>Wall</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WALL_OPERATION_COUNT = OBSTACLE_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.convergecast.model.wsn.impl.AreaImpl <em>Area</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.convergecast.model.wsn.impl.AreaImpl
	 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getArea()
	 * @generated
	 */
	int AREA = 29;

	/**
	 * The feature id for the '<em><b>Key</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int AREA__KEY = OBSTACLE__KEY;

	/**
	 * The feature id for the '<em><b>Material</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int AREA__MATERIAL = OBSTACLE__MATERIAL;

	/**
	 * The feature id for the '<em><b>Points</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int AREA__POINTS = OBSTACLE__POINTS;

	/**
	 * The number of structural features of the '<em>Area</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int AREA_FEATURE_COUNT = OBSTACLE_FEATURE_COUNT + 0;

	/**
	 * The number of operations of the '<em>Area</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int AREA_OPERATION_COUNT = OBSTACLE_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.convergecast.model.wsn.Motion <em>Motion</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.convergecast.model.wsn.Motion
	 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getMotion()
	 * @generated
	 */
	int MOTION = 30;

	/**
	 * The meta object id for the '{@link org.convergecast.model.wsn.Alpha <em>Alpha</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.convergecast.model.wsn.Alpha
	 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getAlpha()
	 * @generated
	 */
	int ALPHA = 31;

	/**
	 * The meta object id for the '{@link org.convergecast.model.wsn.Objective <em>Objective</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.convergecast.model.wsn.Objective
	 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getObjective()
	 * @generated
	 */
	int OBJECTIVE = 32;

	/**
	 * The meta object id for the '{@link org.convergecast.model.wsn.Algorithm <em>Algorithm</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.convergecast.model.wsn.Algorithm
	 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getAlgorithm()
	 * @generated
	 */
	int ALGORITHM = 33;

	/**
	 * The meta object id for the '{@link org.convergecast.model.wsn.Role <em>Role</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.convergecast.model.wsn.Role
	 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getRole()
	 * @generated
	 */
	int ROLE = 34;

	/**
	 * The meta object id for the '{@link org.convergecast.model.wsn.Status <em>Status</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.convergecast.model.wsn.Status
	 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getStatus()
	 * @generated
	 */
	int STATUS = 35;

	/**
	 * The meta object id for the '{@link org.convergecast.model.wsn.Budgeting <em>Budgeting</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.convergecast.model.wsn.Budgeting
	 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getBudgeting()
	 * @generated
	 */
	int BUDGETING = 36;

	/**
	 * The meta object id for the '{@link org.convergecast.model.wsn.Basis <em>Basis</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.convergecast.model.wsn.Basis
	 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getBasis()
	 * @generated
	 */
	int BASIS = 37;

	/**
	 * The meta object id for the '<em>Budget</em>' data type.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.convergecast.model.value.Budget
	 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getBudget()
	 * @generated
	 */
	int BUDGET = 38;

	/**
	 * The meta object id for the '<em>Polyline</em>' data type.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.convergecast.model.value.Polyline
	 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getPolyline()
	 * @generated
	 */
	int POLYLINE = 39;


	/**
	 * Returns the meta object for class '{@link org.convergecast.model.wsn.Network <em>Network</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Network</em>'.
	 * @see org.convergecast.model.wsn.Network
	 * @generated
	 */
	EClass getNetwork();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Network#getDescription <em>Description</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Description</em>'.
	 * @see org.convergecast.model.wsn.Network#getDescription()
	 * @see #getNetwork()
	 * @generated
	 */
	EAttribute getNetwork_Description();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Network#getObjective <em>Objective</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Objective</em>'.
	 * @see org.convergecast.model.wsn.Network#getObjective()
	 * @see #getNetwork()
	 * @generated
	 */
	EAttribute getNetwork_Objective();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Network#getScale <em>Scale</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Scale</em>'.
	 * @see org.convergecast.model.wsn.Network#getScale()
	 * @see #getNetwork()
	 * @generated
	 */
	EAttribute getNetwork_Scale();

	/**
	 * Returns the meta object for the containment reference list '{@link org.convergecast.model.wsn.Network#getProfiles <em>Profiles</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Profiles</em>'.
	 * @see org.convergecast.model.wsn.Network#getProfiles()
	 * @see #getNetwork()
	 * @generated
	 */
	EReference getNetwork_Profiles();

	/**
	 * Returns the meta object for the containment reference list '{@link org.convergecast.model.wsn.Network#getNodes <em>Nodes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Nodes</em>'.
	 * @see org.convergecast.model.wsn.Network#getNodes()
	 * @see #getNetwork()
	 * @generated
	 */
	EReference getNetwork_Nodes();

	/**
	 * Returns the meta object for the containment reference list '{@link org.convergecast.model.wsn.Network#getLinks <em>Links</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Links</em>'.
	 * @see org.convergecast.model.wsn.Network#getLinks()
	 * @see #getNetwork()
	 * @generated
	 */
	EReference getNetwork_Links();

	/**
	 * Returns the meta object for the containment reference list '{@link org.convergecast.model.wsn.Network#getEvents <em>Events</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Events</em>'.
	 * @see org.convergecast.model.wsn.Network#getEvents()
	 * @see #getNetwork()
	 * @generated
	 */
	EReference getNetwork_Events();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Network#getPeriod <em>Period</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Period</em>'.
	 * @see org.convergecast.model.wsn.Network#getPeriod()
	 * @see #getNetwork()
	 * @generated
	 */
	EAttribute getNetwork_Period();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Network#getLifetime <em>Lifetime</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Lifetime</em>'.
	 * @see org.convergecast.model.wsn.Network#getLifetime()
	 * @see #getNetwork()
	 * @generated
	 */
	EAttribute getNetwork_Lifetime();

	/**
	 * Returns the meta object for the containment reference '{@link org.convergecast.model.wsn.Network#getScenario <em>Scenario</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Scenario</em>'.
	 * @see org.convergecast.model.wsn.Network#getScenario()
	 * @see #getNetwork()
	 * @generated
	 */
	EReference getNetwork_Scenario();

	/**
	 * Returns the meta object for the containment reference '{@link org.convergecast.model.wsn.Network#getFloorPlan <em>Floor Plan</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Floor Plan</em>'.
	 * @see org.convergecast.model.wsn.Network#getFloorPlan()
	 * @see #getNetwork()
	 * @generated
	 */
	EReference getNetwork_FloorPlan();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Network#getBudgeting <em>Budgeting</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Budgeting</em>'.
	 * @see org.convergecast.model.wsn.Network#getBudgeting()
	 * @see #getNetwork()
	 * @generated
	 */
	EAttribute getNetwork_Budgeting();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Network#getMaxHops <em>Max Hops</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Max Hops</em>'.
	 * @see org.convergecast.model.wsn.Network#getMaxHops()
	 * @see #getNetwork()
	 * @generated
	 */
	EAttribute getNetwork_MaxHops();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Network#getMaxBranch <em>Max Branch</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Max Branch</em>'.
	 * @see org.convergecast.model.wsn.Network#getMaxBranch()
	 * @see #getNetwork()
	 * @generated
	 */
	EAttribute getNetwork_MaxBranch();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Network#getOriginLatitude <em>Origin Latitude</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Origin Latitude</em>'.
	 * @see org.convergecast.model.wsn.Network#getOriginLatitude()
	 * @see #getNetwork()
	 * @generated
	 */
	EAttribute getNetwork_OriginLatitude();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Network#getOriginLongitude <em>Origin Longitude</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Origin Longitude</em>'.
	 * @see org.convergecast.model.wsn.Network#getOriginLongitude()
	 * @see #getNetwork()
	 * @generated
	 */
	EAttribute getNetwork_OriginLongitude();

	/**
	 * Returns the meta object for the containment reference '{@link org.convergecast.model.wsn.Network#getPropagation <em>Propagation</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Propagation</em>'.
	 * @see org.convergecast.model.wsn.Network#getPropagation()
	 * @see #getNetwork()
	 * @generated
	 */
	EReference getNetwork_Propagation();

	/**
	 * Returns the meta object for the containment reference list '{@link org.convergecast.model.wsn.Network#getMaterials <em>Materials</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Materials</em>'.
	 * @see org.convergecast.model.wsn.Network#getMaterials()
	 * @see #getNetwork()
	 * @generated
	 */
	EReference getNetwork_Materials();

	/**
	 * Returns the meta object for the containment reference list '{@link org.convergecast.model.wsn.Network#getWalls <em>Walls</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Walls</em>'.
	 * @see org.convergecast.model.wsn.Network#getWalls()
	 * @see #getNetwork()
	 * @generated
	 */
	EReference getNetwork_Walls();

	/**
	 * Returns the meta object for the containment reference list '{@link org.convergecast.model.wsn.Network#getAreas <em>Areas</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Areas</em>'.
	 * @see org.convergecast.model.wsn.Network#getAreas()
	 * @see #getNetwork()
	 * @generated
	 */
	EReference getNetwork_Areas();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Network#getWantedShare <em>Wanted Share</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Wanted Share</em>'.
	 * @see org.convergecast.model.wsn.Network#getWantedShare()
	 * @see #getNetwork()
	 * @generated
	 */
	EAttribute getNetwork_WantedShare();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Network#getSiteName <em>Site Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Site Name</em>'.
	 * @see org.convergecast.model.wsn.Network#getSiteName()
	 * @see #getNetwork()
	 * @generated
	 */
	EAttribute getNetwork_SiteName();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Network#getCurrency <em>Currency</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Currency</em>'.
	 * @see org.convergecast.model.wsn.Network#getCurrency()
	 * @see #getNetwork()
	 * @generated
	 */
	EAttribute getNetwork_Currency();

	/**
	 * Returns the meta object for the '{@link org.convergecast.model.wsn.Network#isPlannable(org.eclipse.emf.common.util.DiagnosticChain, java.util.Map) <em>Is Plannable</em>}' operation.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the '<em>Is Plannable</em>' operation.
	 * @see org.convergecast.model.wsn.Network#isPlannable(org.eclipse.emf.common.util.DiagnosticChain, java.util.Map)
	 * @generated
	 */
	EOperation getNetwork__IsPlannable__DiagnosticChain_Map();

	/**
	 * Returns the meta object for class '{@link org.convergecast.model.wsn.Keyed <em>Keyed</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Keyed</em>'.
	 * @see org.convergecast.model.wsn.Keyed
	 * @generated
	 */
	EClass getKeyed();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Keyed#getKey <em>Key</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Key</em>'.
	 * @see org.convergecast.model.wsn.Keyed#getKey()
	 * @see #getKeyed()
	 * @generated
	 */
	EAttribute getKeyed_Key();

	/**
	 * Returns the meta object for class '{@link org.convergecast.model.wsn.EnergySettings <em>Energy Settings</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Energy Settings</em>'.
	 * @see org.convergecast.model.wsn.EnergySettings
	 * @generated
	 */
	EClass getEnergySettings();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.EnergySettings#getEnergy <em>Energy</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Energy</em>'.
	 * @see org.convergecast.model.wsn.EnergySettings#getEnergy()
	 * @see #getEnergySettings()
	 * @generated
	 */
	EAttribute getEnergySettings_Energy();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.EnergySettings#getTransmit <em>Transmit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Transmit</em>'.
	 * @see org.convergecast.model.wsn.EnergySettings#getTransmit()
	 * @see #getEnergySettings()
	 * @generated
	 */
	EAttribute getEnergySettings_Transmit();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.EnergySettings#getReceive <em>Receive</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Receive</em>'.
	 * @see org.convergecast.model.wsn.EnergySettings#getReceive()
	 * @see #getEnergySettings()
	 * @generated
	 */
	EAttribute getEnergySettings_Receive();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.EnergySettings#getSense <em>Sense</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Sense</em>'.
	 * @see org.convergecast.model.wsn.EnergySettings#getSense()
	 * @see #getEnergySettings()
	 * @generated
	 */
	EAttribute getEnergySettings_Sense();

	/**
	 * Returns the meta object for class '{@link org.convergecast.model.wsn.Reading <em>Reading</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Reading</em>'.
	 * @see org.convergecast.model.wsn.Reading
	 * @generated
	 */
	EClass getReading();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Reading#getWeight <em>Weight</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Weight</em>'.
	 * @see org.convergecast.model.wsn.Reading#getWeight()
	 * @see #getReading()
	 * @generated
	 */
	EAttribute getReading_Weight();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Reading#getVariance <em>Variance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Variance</em>'.
	 * @see org.convergecast.model.wsn.Reading#getVariance()
	 * @see #getReading()
	 * @generated
	 */
	EAttribute getReading_Variance();

	/**
	 * Returns the meta object for class '{@link org.convergecast.model.wsn.Profile <em>Profile</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Profile</em>'.
	 * @see org.convergecast.model.wsn.Profile
	 * @generated
	 */
	EClass getProfile();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Profile#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.convergecast.model.wsn.Profile#getName()
	 * @see #getProfile()
	 * @generated
	 */
	EAttribute getProfile_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Profile#getTransmitCurrent <em>Transmit Current</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Transmit Current</em>'.
	 * @see org.convergecast.model.wsn.Profile#getTransmitCurrent()
	 * @see #getProfile()
	 * @generated
	 */
	EAttribute getProfile_TransmitCurrent();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Profile#getReceiveCurrent <em>Receive Current</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Receive Current</em>'.
	 * @see org.convergecast.model.wsn.Profile#getReceiveCurrent()
	 * @see #getProfile()
	 * @generated
	 */
	EAttribute getProfile_ReceiveCurrent();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Profile#getVoltage <em>Voltage</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Voltage</em>'.
	 * @see org.convergecast.model.wsn.Profile#getVoltage()
	 * @see #getProfile()
	 * @generated
	 */
	EAttribute getProfile_Voltage();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Profile#getPacketBytes <em>Packet Bytes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Packet Bytes</em>'.
	 * @see org.convergecast.model.wsn.Profile#getPacketBytes()
	 * @see #getProfile()
	 * @generated
	 */
	EAttribute getProfile_PacketBytes();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Profile#getBitRate <em>Bit Rate</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Bit Rate</em>'.
	 * @see org.convergecast.model.wsn.Profile#getBitRate()
	 * @see #getProfile()
	 * @generated
	 */
	EAttribute getProfile_BitRate();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Profile#getBattery <em>Battery</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Battery</em>'.
	 * @see org.convergecast.model.wsn.Profile#getBattery()
	 * @see #getProfile()
	 * @generated
	 */
	EAttribute getProfile_Battery();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Profile#getSleepCurrent <em>Sleep Current</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Sleep Current</em>'.
	 * @see org.convergecast.model.wsn.Profile#getSleepCurrent()
	 * @see #getProfile()
	 * @generated
	 */
	EAttribute getProfile_SleepCurrent();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Profile#getListening <em>Listening</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Listening</em>'.
	 * @see org.convergecast.model.wsn.Profile#getListening()
	 * @see #getProfile()
	 * @generated
	 */
	EAttribute getProfile_Listening();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Profile#getOrigin <em>Origin</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Origin</em>'.
	 * @see org.convergecast.model.wsn.Profile#getOrigin()
	 * @see #getProfile()
	 * @generated
	 */
	EAttribute getProfile_Origin();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Profile#getIdle <em>Idle</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Idle</em>'.
	 * @see org.convergecast.model.wsn.Profile#getIdle()
	 * @see #getProfile()
	 * @generated
	 */
	EAttribute getProfile_Idle();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Profile#getAvailability <em>Availability</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Availability</em>'.
	 * @see org.convergecast.model.wsn.Profile#getAvailability()
	 * @see #getProfile()
	 * @generated
	 */
	EAttribute getProfile_Availability();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Profile#getGuardTime <em>Guard Time</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Guard Time</em>'.
	 * @see org.convergecast.model.wsn.Profile#getGuardTime()
	 * @see #getProfile()
	 * @generated
	 */
	EAttribute getProfile_GuardTime();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Profile#getAckBytes <em>Ack Bytes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Ack Bytes</em>'.
	 * @see org.convergecast.model.wsn.Profile#getAckBytes()
	 * @see #getProfile()
	 * @generated
	 */
	EAttribute getProfile_AckBytes();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Profile#getTransmitPower <em>Transmit Power</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Transmit Power</em>'.
	 * @see org.convergecast.model.wsn.Profile#getTransmitPower()
	 * @see #getProfile()
	 * @generated
	 */
	EAttribute getProfile_TransmitPower();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Profile#getSensitivity <em>Sensitivity</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Sensitivity</em>'.
	 * @see org.convergecast.model.wsn.Profile#getSensitivity()
	 * @see #getProfile()
	 * @generated
	 */
	EAttribute getProfile_Sensitivity();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Profile#getMaxChildren <em>Max Children</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Max Children</em>'.
	 * @see org.convergecast.model.wsn.Profile#getMaxChildren()
	 * @see #getProfile()
	 * @generated
	 */
	EAttribute getProfile_MaxChildren();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Profile#getPrice <em>Price</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Price</em>'.
	 * @see org.convergecast.model.wsn.Profile#getPrice()
	 * @see #getProfile()
	 * @generated
	 */
	EAttribute getProfile_Price();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Profile#getSlotLength <em>Slot Length</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Slot Length</em>'.
	 * @see org.convergecast.model.wsn.Profile#getSlotLength()
	 * @see #getProfile()
	 * @generated
	 */
	EAttribute getProfile_SlotLength();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Profile#isEarlyListening <em>Early Listening</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Early Listening</em>'.
	 * @see org.convergecast.model.wsn.Profile#isEarlyListening()
	 * @see #getProfile()
	 * @generated
	 */
	EAttribute getProfile_EarlyListening();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Profile#getWakeUp <em>Wake Up</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Wake Up</em>'.
	 * @see org.convergecast.model.wsn.Profile#getWakeUp()
	 * @see #getProfile()
	 * @generated
	 */
	EAttribute getProfile_WakeUp();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Profile#getUsable <em>Usable</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Usable</em>'.
	 * @see org.convergecast.model.wsn.Profile#getUsable()
	 * @see #getProfile()
	 * @generated
	 */
	EAttribute getProfile_Usable();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Profile#getSelfDischarge <em>Self Discharge</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Self Discharge</em>'.
	 * @see org.convergecast.model.wsn.Profile#getSelfDischarge()
	 * @see #getProfile()
	 * @generated
	 */
	EAttribute getProfile_SelfDischarge();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Profile#getShelfLife <em>Shelf Life</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Shelf Life</em>'.
	 * @see org.convergecast.model.wsn.Profile#getShelfLife()
	 * @see #getProfile()
	 * @generated
	 */
	EAttribute getProfile_ShelfLife();

	/**
	 * Returns the meta object for class '{@link org.convergecast.model.wsn.Node <em>Node</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Node</em>'.
	 * @see org.convergecast.model.wsn.Node
	 * @generated
	 */
	EClass getNode();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Node#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.convergecast.model.wsn.Node#getName()
	 * @see #getNode()
	 * @generated
	 */
	EAttribute getNode_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Node#getRole <em>Role</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Role</em>'.
	 * @see org.convergecast.model.wsn.Node#getRole()
	 * @see #getNode()
	 * @generated
	 */
	EAttribute getNode_Role();

	/**
	 * Returns the meta object for the reference '{@link org.convergecast.model.wsn.Node#getProfile <em>Profile</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Profile</em>'.
	 * @see org.convergecast.model.wsn.Node#getProfile()
	 * @see #getNode()
	 * @generated
	 */
	EReference getNode_Profile();

	/**
	 * Returns the meta object for the reference '{@link org.convergecast.model.wsn.Node#getUplink <em>Uplink</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Uplink</em>'.
	 * @see org.convergecast.model.wsn.Node#getUplink()
	 * @see #getNode()
	 * @generated
	 */
	EReference getNode_Uplink();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Node#getX <em>X</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>X</em>'.
	 * @see org.convergecast.model.wsn.Node#getX()
	 * @see #getNode()
	 * @generated
	 */
	EAttribute getNode_X();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Node#getY <em>Y</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Y</em>'.
	 * @see org.convergecast.model.wsn.Node#getY()
	 * @see #getNode()
	 * @generated
	 */
	EAttribute getNode_Y();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Node#isPositionAssumed <em>Position Assumed</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Position Assumed</em>'.
	 * @see org.convergecast.model.wsn.Node#isPositionAssumed()
	 * @see #getNode()
	 * @generated
	 */
	EAttribute getNode_PositionAssumed();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Node#isPinned <em>Pinned</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Pinned</em>'.
	 * @see org.convergecast.model.wsn.Node#isPinned()
	 * @see #getNode()
	 * @generated
	 */
	EAttribute getNode_Pinned();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Node#getLayoutX <em>Layout X</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Layout X</em>'.
	 * @see org.convergecast.model.wsn.Node#getLayoutX()
	 * @see #getNode()
	 * @generated
	 */
	EAttribute getNode_LayoutX();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Node#getLayoutY <em>Layout Y</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Layout Y</em>'.
	 * @see org.convergecast.model.wsn.Node#getLayoutY()
	 * @see #getNode()
	 * @generated
	 */
	EAttribute getNode_LayoutY();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Node#getIdle <em>Idle</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Idle</em>'.
	 * @see org.convergecast.model.wsn.Node#getIdle()
	 * @see #getNode()
	 * @generated
	 */
	EAttribute getNode_Idle();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Node#getAvailability <em>Availability</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Availability</em>'.
	 * @see org.convergecast.model.wsn.Node#getAvailability()
	 * @see #getNode()
	 * @generated
	 */
	EAttribute getNode_Availability();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Node#isSurveySent <em>Survey Sent</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Survey Sent</em>'.
	 * @see org.convergecast.model.wsn.Node#isSurveySent()
	 * @see #getNode()
	 * @generated
	 */
	EAttribute getNode_SurveySent();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Node#isSurveyListened <em>Survey Listened</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Survey Listened</em>'.
	 * @see org.convergecast.model.wsn.Node#isSurveyListened()
	 * @see #getNode()
	 * @generated
	 */
	EAttribute getNode_SurveyListened();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Node#getTransmitPower <em>Transmit Power</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Transmit Power</em>'.
	 * @see org.convergecast.model.wsn.Node#getTransmitPower()
	 * @see #getNode()
	 * @generated
	 */
	EAttribute getNode_TransmitPower();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Node#getSensitivity <em>Sensitivity</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Sensitivity</em>'.
	 * @see org.convergecast.model.wsn.Node#getSensitivity()
	 * @see #getNode()
	 * @generated
	 */
	EAttribute getNode_Sensitivity();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Node#getMaxChildren <em>Max Children</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Max Children</em>'.
	 * @see org.convergecast.model.wsn.Node#getMaxChildren()
	 * @see #getNode()
	 * @generated
	 */
	EAttribute getNode_MaxChildren();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Node#getPrice <em>Price</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Price</em>'.
	 * @see org.convergecast.model.wsn.Node#getPrice()
	 * @see #getNode()
	 * @generated
	 */
	EAttribute getNode_Price();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Node#isOptional <em>Optional</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Optional</em>'.
	 * @see org.convergecast.model.wsn.Node#isOptional()
	 * @see #getNode()
	 * @generated
	 */
	EAttribute getNode_Optional();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Node#getMoteNumber <em>Mote Number</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Mote Number</em>'.
	 * @see org.convergecast.model.wsn.Node#getMoteNumber()
	 * @see #getNode()
	 * @generated
	 */
	EAttribute getNode_MoteNumber();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Node#getAddress <em>Address</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Address</em>'.
	 * @see org.convergecast.model.wsn.Node#getAddress()
	 * @see #getNode()
	 * @generated
	 */
	EAttribute getNode_Address();

	/**
	 * Returns the meta object for the reference '{@link org.convergecast.model.wsn.Node#getBackup <em>Backup</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Backup</em>'.
	 * @see org.convergecast.model.wsn.Node#getBackup()
	 * @see #getNode()
	 * @generated
	 */
	EReference getNode_Backup();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Node#getBackupTransmissions <em>Backup Transmissions</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Backup Transmissions</em>'.
	 * @see org.convergecast.model.wsn.Node#getBackupTransmissions()
	 * @see #getNode()
	 * @generated
	 */
	EAttribute getNode_BackupTransmissions();

	/**
	 * Returns the meta object for class '{@link org.convergecast.model.wsn.Link <em>Link</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Link</em>'.
	 * @see org.convergecast.model.wsn.Link
	 * @generated
	 */
	EClass getLink();

	/**
	 * Returns the meta object for the reference '{@link org.convergecast.model.wsn.Link#getFrom <em>From</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>From</em>'.
	 * @see org.convergecast.model.wsn.Link#getFrom()
	 * @see #getLink()
	 * @generated
	 */
	EReference getLink_From();

	/**
	 * Returns the meta object for the reference '{@link org.convergecast.model.wsn.Link#getTo <em>To</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>To</em>'.
	 * @see org.convergecast.model.wsn.Link#getTo()
	 * @see #getLink()
	 * @generated
	 */
	EReference getLink_To();

	/**
	 * Returns the meta object for the containment reference '{@link org.convergecast.model.wsn.Link#getReliability <em>Reliability</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Reliability</em>'.
	 * @see org.convergecast.model.wsn.Link#getReliability()
	 * @see #getLink()
	 * @generated
	 */
	EReference getLink_Reliability();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Link#getMaxTransmissions <em>Max Transmissions</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Max Transmissions</em>'.
	 * @see org.convergecast.model.wsn.Link#getMaxTransmissions()
	 * @see #getLink()
	 * @generated
	 */
	EAttribute getLink_MaxTransmissions();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Link#getTargetReliability <em>Target Reliability</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Target Reliability</em>'.
	 * @see org.convergecast.model.wsn.Link#getTargetReliability()
	 * @see #getLink()
	 * @generated
	 */
	EAttribute getLink_TargetReliability();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Link#getWeight <em>Weight</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Weight</em>'.
	 * @see org.convergecast.model.wsn.Link#getWeight()
	 * @see #getLink()
	 * @generated
	 */
	EAttribute getLink_Weight();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Link#getAck <em>Ack</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Ack</em>'.
	 * @see org.convergecast.model.wsn.Link#getAck()
	 * @see #getLink()
	 * @generated
	 */
	EAttribute getLink_Ack();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Link#getBasis <em>Basis</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Basis</em>'.
	 * @see org.convergecast.model.wsn.Link#getBasis()
	 * @see #getLink()
	 * @generated
	 */
	EAttribute getLink_Basis();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Link#getRssi <em>Rssi</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Rssi</em>'.
	 * @see org.convergecast.model.wsn.Link#getRssi()
	 * @see #getLink()
	 * @generated
	 */
	EAttribute getLink_Rssi();

	/**
	 * Returns the meta object for class '{@link org.convergecast.model.wsn.Reliability <em>Reliability</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Reliability</em>'.
	 * @see org.convergecast.model.wsn.Reliability
	 * @generated
	 */
	EClass getReliability();

	/**
	 * Returns the meta object for class '{@link org.convergecast.model.wsn.LossModel <em>Loss Model</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Loss Model</em>'.
	 * @see org.convergecast.model.wsn.LossModel
	 * @generated
	 */
	EClass getLossModel();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.LossModel#getLoss <em>Loss</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Loss</em>'.
	 * @see org.convergecast.model.wsn.LossModel#getLoss()
	 * @see #getLossModel()
	 * @generated
	 */
	EAttribute getLossModel_Loss();

	/**
	 * Returns the meta object for class '{@link org.convergecast.model.wsn.Retransmission <em>Retransmission</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Retransmission</em>'.
	 * @see org.convergecast.model.wsn.Retransmission
	 * @generated
	 */
	EClass getRetransmission();

	/**
	 * Returns the meta object for class '{@link org.convergecast.model.wsn.Burst <em>Burst</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Burst</em>'.
	 * @see org.convergecast.model.wsn.Burst
	 * @generated
	 */
	EClass getBurst();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Burst#getRepeatLoss <em>Repeat Loss</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Repeat Loss</em>'.
	 * @see org.convergecast.model.wsn.Burst#getRepeatLoss()
	 * @see #getBurst()
	 * @generated
	 */
	EAttribute getBurst_RepeatLoss();

	/**
	 * Returns the meta object for class '{@link org.convergecast.model.wsn.Erasure <em>Erasure</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Erasure</em>'.
	 * @see org.convergecast.model.wsn.Erasure
	 * @generated
	 */
	EClass getErasure();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Erasure#getNeeded <em>Needed</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Needed</em>'.
	 * @see org.convergecast.model.wsn.Erasure#getNeeded()
	 * @see #getErasure()
	 * @generated
	 */
	EAttribute getErasure_Needed();

	/**
	 * Returns the meta object for class '{@link org.convergecast.model.wsn.Table <em>Table</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Table</em>'.
	 * @see org.convergecast.model.wsn.Table
	 * @generated
	 */
	EClass getTable();

	/**
	 * Returns the meta object for the attribute list '{@link org.convergecast.model.wsn.Table#getValues <em>Values</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Values</em>'.
	 * @see org.convergecast.model.wsn.Table#getValues()
	 * @see #getTable()
	 * @generated
	 */
	EAttribute getTable_Values();

	/**
	 * Returns the meta object for class '{@link org.convergecast.model.wsn.SensedEvent <em>Sensed Event</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Sensed Event</em>'.
	 * @see org.convergecast.model.wsn.SensedEvent
	 * @generated
	 */
	EClass getSensedEvent();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.SensedEvent#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.convergecast.model.wsn.SensedEvent#getName()
	 * @see #getSensedEvent()
	 * @generated
	 */
	EAttribute getSensedEvent_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.SensedEvent#getWeight <em>Weight</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Weight</em>'.
	 * @see org.convergecast.model.wsn.SensedEvent#getWeight()
	 * @see #getSensedEvent()
	 * @generated
	 */
	EAttribute getSensedEvent_Weight();

	/**
	 * Returns the meta object for the containment reference list '{@link org.convergecast.model.wsn.SensedEvent#getSources <em>Sources</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Sources</em>'.
	 * @see org.convergecast.model.wsn.SensedEvent#getSources()
	 * @see #getSensedEvent()
	 * @generated
	 */
	EReference getSensedEvent_Sources();

	/**
	 * Returns the meta object for class '{@link org.convergecast.model.wsn.EventSource <em>Event Source</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Event Source</em>'.
	 * @see org.convergecast.model.wsn.EventSource
	 * @generated
	 */
	EClass getEventSource();

	/**
	 * Returns the meta object for the reference '{@link org.convergecast.model.wsn.EventSource#getNode <em>Node</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Node</em>'.
	 * @see org.convergecast.model.wsn.EventSource#getNode()
	 * @see #getEventSource()
	 * @generated
	 */
	EReference getEventSource_Node();

	/**
	 * Returns the meta object for class '{@link org.convergecast.model.wsn.Sensing <em>Sensing</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Sensing</em>'.
	 * @see org.convergecast.model.wsn.Sensing
	 * @generated
	 */
	EClass getSensing();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Sensing#getRange <em>Range</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Range</em>'.
	 * @see org.convergecast.model.wsn.Sensing#getRange()
	 * @see #getSensing()
	 * @generated
	 */
	EAttribute getSensing_Range();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Sensing#getNearVariance <em>Near Variance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Near Variance</em>'.
	 * @see org.convergecast.model.wsn.Sensing#getNearVariance()
	 * @see #getSensing()
	 * @generated
	 */
	EAttribute getSensing_NearVariance();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Sensing#getVarianceGrowth <em>Variance Growth</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Variance Growth</em>'.
	 * @see org.convergecast.model.wsn.Sensing#getVarianceGrowth()
	 * @see #getSensing()
	 * @generated
	 */
	EAttribute getSensing_VarianceGrowth();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Sensing#getCharge <em>Charge</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Charge</em>'.
	 * @see org.convergecast.model.wsn.Sensing#getCharge()
	 * @see #getSensing()
	 * @generated
	 */
	EAttribute getSensing_Charge();

	/**
	 * Returns the meta object for class '{@link org.convergecast.model.wsn.Waypoint <em>Waypoint</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Waypoint</em>'.
	 * @see org.convergecast.model.wsn.Waypoint
	 * @generated
	 */
	EClass getWaypoint();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Waypoint#getX <em>X</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>X</em>'.
	 * @see org.convergecast.model.wsn.Waypoint#getX()
	 * @see #getWaypoint()
	 * @generated
	 */
	EAttribute getWaypoint_X();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Waypoint#getY <em>Y</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Y</em>'.
	 * @see org.convergecast.model.wsn.Waypoint#getY()
	 * @see #getWaypoint()
	 * @generated
	 */
	EAttribute getWaypoint_Y();

	/**
	 * Returns the meta object for class '{@link org.convergecast.model.wsn.Scenario <em>Scenario</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Scenario</em>'.
	 * @see org.convergecast.model.wsn.Scenario
	 * @generated
	 */
	EClass getScenario();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Scenario#getMotion <em>Motion</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Motion</em>'.
	 * @see org.convergecast.model.wsn.Scenario#getMotion()
	 * @see #getScenario()
	 * @generated
	 */
	EAttribute getScenario_Motion();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Scenario#getSteps <em>Steps</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Steps</em>'.
	 * @see org.convergecast.model.wsn.Scenario#getSteps()
	 * @see #getScenario()
	 * @generated
	 */
	EAttribute getScenario_Steps();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Scenario#getSeed <em>Seed</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Seed</em>'.
	 * @see org.convergecast.model.wsn.Scenario#getSeed()
	 * @see #getScenario()
	 * @generated
	 */
	EAttribute getScenario_Seed();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Scenario#getGamma <em>Gamma</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Gamma</em>'.
	 * @see org.convergecast.model.wsn.Scenario#getGamma()
	 * @see #getScenario()
	 * @generated
	 */
	EAttribute getScenario_Gamma();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Scenario#getNoise <em>Noise</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Noise</em>'.
	 * @see org.convergecast.model.wsn.Scenario#getNoise()
	 * @see #getScenario()
	 * @generated
	 */
	EAttribute getScenario_Noise();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Scenario#getStartVariance <em>Start Variance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Start Variance</em>'.
	 * @see org.convergecast.model.wsn.Scenario#getStartVariance()
	 * @see #getScenario()
	 * @generated
	 */
	EAttribute getScenario_StartVariance();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Scenario#getAlpha <em>Alpha</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Alpha</em>'.
	 * @see org.convergecast.model.wsn.Scenario#getAlpha()
	 * @see #getScenario()
	 * @generated
	 */
	EAttribute getScenario_Alpha();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Scenario#isPacing <em>Pacing</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Pacing</em>'.
	 * @see org.convergecast.model.wsn.Scenario#isPacing()
	 * @see #getScenario()
	 * @generated
	 */
	EAttribute getScenario_Pacing();

	/**
	 * Returns the meta object for the containment reference list '{@link org.convergecast.model.wsn.Scenario#getWaypoints <em>Waypoints</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Waypoints</em>'.
	 * @see org.convergecast.model.wsn.Scenario#getWaypoints()
	 * @see #getScenario()
	 * @generated
	 */
	EReference getScenario_Waypoints();

	/**
	 * Returns the meta object for class '{@link org.convergecast.model.wsn.FloorPlan <em>Floor Plan</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Floor Plan</em>'.
	 * @see org.convergecast.model.wsn.FloorPlan
	 * @generated
	 */
	EClass getFloorPlan();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.FloorPlan#getPicture <em>Picture</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Picture</em>'.
	 * @see org.convergecast.model.wsn.FloorPlan#getPicture()
	 * @see #getFloorPlan()
	 * @generated
	 */
	EAttribute getFloorPlan_Picture();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.FloorPlan#getResolution <em>Resolution</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Resolution</em>'.
	 * @see org.convergecast.model.wsn.FloorPlan#getResolution()
	 * @see #getFloorPlan()
	 * @generated
	 */
	EAttribute getFloorPlan_Resolution();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.FloorPlan#getLeft <em>Left</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Left</em>'.
	 * @see org.convergecast.model.wsn.FloorPlan#getLeft()
	 * @see #getFloorPlan()
	 * @generated
	 */
	EAttribute getFloorPlan_Left();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.FloorPlan#getTop <em>Top</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Top</em>'.
	 * @see org.convergecast.model.wsn.FloorPlan#getTop()
	 * @see #getFloorPlan()
	 * @generated
	 */
	EAttribute getFloorPlan_Top();

	/**
	 * Returns the meta object for class '{@link org.convergecast.model.wsn.Plan <em>Plan</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Plan</em>'.
	 * @see org.convergecast.model.wsn.Plan
	 * @generated
	 */
	EClass getPlan();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Plan#getSolvedFrom <em>Solved From</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Solved From</em>'.
	 * @see org.convergecast.model.wsn.Plan#getSolvedFrom()
	 * @see #getPlan()
	 * @generated
	 */
	EAttribute getPlan_SolvedFrom();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Plan#getObjective <em>Objective</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Objective</em>'.
	 * @see org.convergecast.model.wsn.Plan#getObjective()
	 * @see #getPlan()
	 * @generated
	 */
	EAttribute getPlan_Objective();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Plan#getInformation <em>Information</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Information</em>'.
	 * @see org.convergecast.model.wsn.Plan#getInformation()
	 * @see #getPlan()
	 * @generated
	 */
	EAttribute getPlan_Information();

	/**
	 * Returns the meta object for the containment reference list '{@link org.convergecast.model.wsn.Plan#getNodes <em>Nodes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Nodes</em>'.
	 * @see org.convergecast.model.wsn.Plan#getNodes()
	 * @see #getPlan()
	 * @generated
	 */
	EReference getPlan_Nodes();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Plan#getAlgorithm <em>Algorithm</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Algorithm</em>'.
	 * @see org.convergecast.model.wsn.Plan#getAlgorithm()
	 * @see #getPlan()
	 * @generated
	 */
	EAttribute getPlan_Algorithm();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Plan#getFusedVariance <em>Fused Variance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Fused Variance</em>'.
	 * @see org.convergecast.model.wsn.Plan#getFusedVariance()
	 * @see #getPlan()
	 * @generated
	 */
	EAttribute getPlan_FusedVariance();

	/**
	 * Returns the meta object for the containment reference list '{@link org.convergecast.model.wsn.Plan#getEvents <em>Events</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Events</em>'.
	 * @see org.convergecast.model.wsn.Plan#getEvents()
	 * @see #getPlan()
	 * @generated
	 */
	EReference getPlan_Events();

	/**
	 * Returns the meta object for the containment reference '{@link org.convergecast.model.wsn.Plan#getTraffic <em>Traffic</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Traffic</em>'.
	 * @see org.convergecast.model.wsn.Plan#getTraffic()
	 * @see #getPlan()
	 * @generated
	 */
	EReference getPlan_Traffic();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Plan#getBudgeting <em>Budgeting</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Budgeting</em>'.
	 * @see org.convergecast.model.wsn.Plan#getBudgeting()
	 * @see #getPlan()
	 * @generated
	 */
	EAttribute getPlan_Budgeting();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Plan#isThinned <em>Thinned</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Thinned</em>'.
	 * @see org.convergecast.model.wsn.Plan#isThinned()
	 * @see #getPlan()
	 * @generated
	 */
	EAttribute getPlan_Thinned();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Plan#getHops <em>Hops</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Hops</em>'.
	 * @see org.convergecast.model.wsn.Plan#getHops()
	 * @see #getPlan()
	 * @generated
	 */
	EAttribute getPlan_Hops();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Plan#getLargestBranch <em>Largest Branch</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Largest Branch</em>'.
	 * @see org.convergecast.model.wsn.Plan#getLargestBranch()
	 * @see #getPlan()
	 * @generated
	 */
	EAttribute getPlan_LargestBranch();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Plan#getWorstFailure <em>Worst Failure</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Worst Failure</em>'.
	 * @see org.convergecast.model.wsn.Plan#getWorstFailure()
	 * @see #getPlan()
	 * @generated
	 */
	EAttribute getPlan_WorstFailure();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Plan#getWorstFailureLoss <em>Worst Failure Loss</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Worst Failure Loss</em>'.
	 * @see org.convergecast.model.wsn.Plan#getWorstFailureLoss()
	 * @see #getPlan()
	 * @generated
	 */
	EAttribute getPlan_WorstFailureLoss();

	/**
	 * Returns the meta object for class '{@link org.convergecast.model.wsn.NodePlan <em>Node Plan</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Node Plan</em>'.
	 * @see org.convergecast.model.wsn.NodePlan
	 * @generated
	 */
	EClass getNodePlan();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.NodePlan#getNodeKey <em>Node Key</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Node Key</em>'.
	 * @see org.convergecast.model.wsn.NodePlan#getNodeKey()
	 * @see #getNodePlan()
	 * @generated
	 */
	EAttribute getNodePlan_NodeKey();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.NodePlan#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.convergecast.model.wsn.NodePlan#getName()
	 * @see #getNodePlan()
	 * @generated
	 */
	EAttribute getNodePlan_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.NodePlan#getParent <em>Parent</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Parent</em>'.
	 * @see org.convergecast.model.wsn.NodePlan#getParent()
	 * @see #getNodePlan()
	 * @generated
	 */
	EAttribute getNodePlan_Parent();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.NodePlan#getTransmissions <em>Transmissions</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Transmissions</em>'.
	 * @see org.convergecast.model.wsn.NodePlan#getTransmissions()
	 * @see #getNodePlan()
	 * @generated
	 */
	EAttribute getNodePlan_Transmissions();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.NodePlan#getReceptionBudget <em>Reception Budget</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Reception Budget</em>'.
	 * @see org.convergecast.model.wsn.NodePlan#getReceptionBudget()
	 * @see #getNodePlan()
	 * @generated
	 */
	EAttribute getNodePlan_ReceptionBudget();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.NodePlan#getReceptions <em>Receptions</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Receptions</em>'.
	 * @see org.convergecast.model.wsn.NodePlan#getReceptions()
	 * @see #getNodePlan()
	 * @generated
	 */
	EAttribute getNodePlan_Receptions();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.NodePlan#isSelected <em>Selected</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Selected</em>'.
	 * @see org.convergecast.model.wsn.NodePlan#isSelected()
	 * @see #getNodePlan()
	 * @generated
	 */
	EAttribute getNodePlan_Selected();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.NodePlan#getStatus <em>Status</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Status</em>'.
	 * @see org.convergecast.model.wsn.NodePlan#getStatus()
	 * @see #getNodePlan()
	 * @generated
	 */
	EAttribute getNodePlan_Status();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.NodePlan#getEnergyUsed <em>Energy Used</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Energy Used</em>'.
	 * @see org.convergecast.model.wsn.NodePlan#getEnergyUsed()
	 * @see #getNodePlan()
	 * @generated
	 */
	EAttribute getNodePlan_EnergyUsed();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.NodePlan#getEnergyBudget <em>Energy Budget</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Energy Budget</em>'.
	 * @see org.convergecast.model.wsn.NodePlan#getEnergyBudget()
	 * @see #getNodePlan()
	 * @generated
	 */
	EAttribute getNodePlan_EnergyBudget();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.NodePlan#getLinkReliability <em>Link Reliability</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Link Reliability</em>'.
	 * @see org.convergecast.model.wsn.NodePlan#getLinkReliability()
	 * @see #getNodePlan()
	 * @generated
	 */
	EAttribute getNodePlan_LinkReliability();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.NodePlan#getDelivery <em>Delivery</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Delivery</em>'.
	 * @see org.convergecast.model.wsn.NodePlan#getDelivery()
	 * @see #getNodePlan()
	 * @generated
	 */
	EAttribute getNodePlan_Delivery();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.NodePlan#getExpectedEnergy <em>Expected Energy</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Expected Energy</em>'.
	 * @see org.convergecast.model.wsn.NodePlan#getExpectedEnergy()
	 * @see #getNodePlan()
	 * @generated
	 */
	EAttribute getNodePlan_ExpectedEnergy();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.NodePlan#getGuaranteedLifetime <em>Guaranteed Lifetime</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Guaranteed Lifetime</em>'.
	 * @see org.convergecast.model.wsn.NodePlan#getGuaranteedLifetime()
	 * @see #getNodePlan()
	 * @generated
	 */
	EAttribute getNodePlan_GuaranteedLifetime();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.NodePlan#getExpectedLifetime <em>Expected Lifetime</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Expected Lifetime</em>'.
	 * @see org.convergecast.model.wsn.NodePlan#getExpectedLifetime()
	 * @see #getNodePlan()
	 * @generated
	 */
	EAttribute getNodePlan_ExpectedLifetime();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.NodePlan#isDiesFirst <em>Dies First</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Dies First</em>'.
	 * @see org.convergecast.model.wsn.NodePlan#isDiesFirst()
	 * @see #getNodePlan()
	 * @generated
	 */
	EAttribute getNodePlan_DiesFirst();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.NodePlan#getMeanTransmissions <em>Mean Transmissions</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Mean Transmissions</em>'.
	 * @see org.convergecast.model.wsn.NodePlan#getMeanTransmissions()
	 * @see #getNodePlan()
	 * @generated
	 */
	EAttribute getNodePlan_MeanTransmissions();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.NodePlan#getMeanReceptions <em>Mean Receptions</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Mean Receptions</em>'.
	 * @see org.convergecast.model.wsn.NodePlan#getMeanReceptions()
	 * @see #getNodePlan()
	 * @generated
	 */
	EAttribute getNodePlan_MeanReceptions();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.NodePlan#getMeanReceptionBudget <em>Mean Reception Budget</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Mean Reception Budget</em>'.
	 * @see org.convergecast.model.wsn.NodePlan#getMeanReceptionBudget()
	 * @see #getNodePlan()
	 * @generated
	 */
	EAttribute getNodePlan_MeanReceptionBudget();

	/**
	 * Returns the meta object for class '{@link org.convergecast.model.wsn.EventPlan <em>Event Plan</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Event Plan</em>'.
	 * @see org.convergecast.model.wsn.EventPlan
	 * @generated
	 */
	EClass getEventPlan();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.EventPlan#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.convergecast.model.wsn.EventPlan#getName()
	 * @see #getEventPlan()
	 * @generated
	 */
	EAttribute getEventPlan_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.EventPlan#getInformation <em>Information</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Information</em>'.
	 * @see org.convergecast.model.wsn.EventPlan#getInformation()
	 * @see #getEventPlan()
	 * @generated
	 */
	EAttribute getEventPlan_Information();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.EventPlan#getShare <em>Share</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Share</em>'.
	 * @see org.convergecast.model.wsn.EventPlan#getShare()
	 * @see #getEventPlan()
	 * @generated
	 */
	EAttribute getEventPlan_Share();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.EventPlan#getFusedVariance <em>Fused Variance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Fused Variance</em>'.
	 * @see org.convergecast.model.wsn.EventPlan#getFusedVariance()
	 * @see #getEventPlan()
	 * @generated
	 */
	EAttribute getEventPlan_FusedVariance();

	/**
	 * Returns the meta object for class '{@link org.convergecast.model.wsn.Traffic <em>Traffic</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Traffic</em>'.
	 * @see org.convergecast.model.wsn.Traffic
	 * @generated
	 */
	EClass getTraffic();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Traffic#getMessages <em>Messages</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Messages</em>'.
	 * @see org.convergecast.model.wsn.Traffic#getMessages()
	 * @see #getTraffic()
	 * @generated
	 */
	EAttribute getTraffic_Messages();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Traffic#getTableEntries <em>Table Entries</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Table Entries</em>'.
	 * @see org.convergecast.model.wsn.Traffic#getTableEntries()
	 * @see #getTraffic()
	 * @generated
	 */
	EAttribute getTraffic_TableEntries();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Traffic#getLargestTable <em>Largest Table</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Largest Table</em>'.
	 * @see org.convergecast.model.wsn.Traffic#getLargestTable()
	 * @see #getTraffic()
	 * @generated
	 */
	EAttribute getTraffic_LargestTable();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Traffic#getRounds <em>Rounds</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Rounds</em>'.
	 * @see org.convergecast.model.wsn.Traffic#getRounds()
	 * @see #getTraffic()
	 * @generated
	 */
	EAttribute getTraffic_Rounds();

	/**
	 * Returns the meta object for class '{@link org.convergecast.model.wsn.Varying <em>Varying</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Varying</em>'.
	 * @see org.convergecast.model.wsn.Varying
	 * @generated
	 */
	EClass getVarying();

	/**
	 * Returns the meta object for the attribute list '{@link org.convergecast.model.wsn.Varying#getLosses <em>Losses</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Losses</em>'.
	 * @see org.convergecast.model.wsn.Varying#getLosses()
	 * @see #getVarying()
	 * @generated
	 */
	EAttribute getVarying_Losses();

	/**
	 * Returns the meta object for class '{@link org.convergecast.model.wsn.Predicted <em>Predicted</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Predicted</em>'.
	 * @see org.convergecast.model.wsn.Predicted
	 * @generated
	 */
	EClass getPredicted();

	/**
	 * Returns the meta object for class '{@link org.convergecast.model.wsn.Propagation <em>Propagation</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Propagation</em>'.
	 * @see org.convergecast.model.wsn.Propagation
	 * @generated
	 */
	EClass getPropagation();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Propagation#getLossAtOneMetre <em>Loss At One Metre</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Loss At One Metre</em>'.
	 * @see org.convergecast.model.wsn.Propagation#getLossAtOneMetre()
	 * @see #getPropagation()
	 * @generated
	 */
	EAttribute getPropagation_LossAtOneMetre();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Propagation#getExponent <em>Exponent</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Exponent</em>'.
	 * @see org.convergecast.model.wsn.Propagation#getExponent()
	 * @see #getPropagation()
	 * @generated
	 */
	EAttribute getPropagation_Exponent();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Propagation#getShadowing <em>Shadowing</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Shadowing</em>'.
	 * @see org.convergecast.model.wsn.Propagation#getShadowing()
	 * @see #getPropagation()
	 * @generated
	 */
	EAttribute getPropagation_Shadowing();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Propagation#getBestDelivery <em>Best Delivery</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Best Delivery</em>'.
	 * @see org.convergecast.model.wsn.Propagation#getBestDelivery()
	 * @see #getPropagation()
	 * @generated
	 */
	EAttribute getPropagation_BestDelivery();

	/**
	 * Returns the meta object for class '{@link org.convergecast.model.wsn.Material <em>Material</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Material</em>'.
	 * @see org.convergecast.model.wsn.Material
	 * @generated
	 */
	EClass getMaterial();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Material#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.convergecast.model.wsn.Material#getName()
	 * @see #getMaterial()
	 * @generated
	 */
	EAttribute getMaterial_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Material#getLoss <em>Loss</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Loss</em>'.
	 * @see org.convergecast.model.wsn.Material#getLoss()
	 * @see #getMaterial()
	 * @generated
	 */
	EAttribute getMaterial_Loss();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Material#getLossPerMetre <em>Loss Per Metre</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Loss Per Metre</em>'.
	 * @see org.convergecast.model.wsn.Material#getLossPerMetre()
	 * @see #getMaterial()
	 * @generated
	 */
	EAttribute getMaterial_LossPerMetre();

	/**
	 * Returns the meta object for class '{@link org.convergecast.model.wsn.Obstacle <em>Obstacle</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Obstacle</em>'.
	 * @see org.convergecast.model.wsn.Obstacle
	 * @generated
	 */
	EClass getObstacle();

	/**
	 * Returns the meta object for the reference '{@link org.convergecast.model.wsn.Obstacle#getMaterial <em>Material</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Material</em>'.
	 * @see org.convergecast.model.wsn.Obstacle#getMaterial()
	 * @see #getObstacle()
	 * @generated
	 */
	EReference getObstacle_Material();

	/**
	 * Returns the meta object for the attribute '{@link org.convergecast.model.wsn.Obstacle#getPoints <em>Points</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Points</em>'.
	 * @see org.convergecast.model.wsn.Obstacle#getPoints()
	 * @see #getObstacle()
	 * @generated
	 */
	EAttribute getObstacle_Points();

	/**
	 * Returns the meta object for class '{@link org.convergecast.model.wsn.Wall <em>Wall</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Wall</em>'.
	 * @see org.convergecast.model.wsn.Wall
	 * @generated
	 */
	EClass getWall();

	/**
	 * Returns the meta object for class '{@link org.convergecast.model.wsn.Area <em>Area</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Area</em>'.
	 * @see org.convergecast.model.wsn.Area
	 * @generated
	 */
	EClass getArea();

	/**
	 * Returns the meta object for enum '{@link org.convergecast.model.wsn.Motion <em>Motion</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Motion</em>'.
	 * @see org.convergecast.model.wsn.Motion
	 * @generated
	 */
	EEnum getMotion();

	/**
	 * Returns the meta object for enum '{@link org.convergecast.model.wsn.Alpha <em>Alpha</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Alpha</em>'.
	 * @see org.convergecast.model.wsn.Alpha
	 * @generated
	 */
	EEnum getAlpha();

	/**
	 * Returns the meta object for enum '{@link org.convergecast.model.wsn.Objective <em>Objective</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Objective</em>'.
	 * @see org.convergecast.model.wsn.Objective
	 * @generated
	 */
	EEnum getObjective();

	/**
	 * Returns the meta object for enum '{@link org.convergecast.model.wsn.Algorithm <em>Algorithm</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Algorithm</em>'.
	 * @see org.convergecast.model.wsn.Algorithm
	 * @generated
	 */
	EEnum getAlgorithm();

	/**
	 * Returns the meta object for enum '{@link org.convergecast.model.wsn.Role <em>Role</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Role</em>'.
	 * @see org.convergecast.model.wsn.Role
	 * @generated
	 */
	EEnum getRole();

	/**
	 * Returns the meta object for enum '{@link org.convergecast.model.wsn.Status <em>Status</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Status</em>'.
	 * @see org.convergecast.model.wsn.Status
	 * @generated
	 */
	EEnum getStatus();

	/**
	 * Returns the meta object for enum '{@link org.convergecast.model.wsn.Budgeting <em>Budgeting</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Budgeting</em>'.
	 * @see org.convergecast.model.wsn.Budgeting
	 * @generated
	 */
	EEnum getBudgeting();

	/**
	 * Returns the meta object for enum '{@link org.convergecast.model.wsn.Basis <em>Basis</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Basis</em>'.
	 * @see org.convergecast.model.wsn.Basis
	 * @generated
	 */
	EEnum getBasis();

	/**
	 * Returns the meta object for data type '{@link org.convergecast.model.value.Budget <em>Budget</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
     * <!-- begin-model-doc -->
     * An exact decimal amount of energy, or the word unlimited.
     * <!-- end-model-doc -->
	 * @return the meta object for data type '<em>Budget</em>'.
	 * @see org.convergecast.model.value.Budget
	 * @model instanceClass="org.convergecast.model.value.Budget"
	 *        annotation="http://www.eclipse.org/emf/2002/GenModel create='return it == null ? null : Budget.parse(it);' convert='return it == null ? null : it.toString();'"
	 * @generated
	 */
	EDataType getBudget();

	/**
	 * Returns the meta object for data type '{@link org.convergecast.model.value.Polyline <em>Polyline</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
     * <!-- begin-model-doc -->
     * Corners, as pairs of x and y such as 6,-10 6,10.
     * <!-- end-model-doc -->
	 * @return the meta object for data type '<em>Polyline</em>'.
	 * @see org.convergecast.model.value.Polyline
	 * @model instanceClass="org.convergecast.model.value.Polyline"
	 *        annotation="http://www.eclipse.org/emf/2002/GenModel create='return it == null ? null : Polyline.valueOf(it);' convert='return it == null ? null : it.toString();'"
	 * @generated
	 */
	EDataType getPolyline();

	/**
	 * Returns the factory that creates the instances of the model.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the factory that creates the instances of the model.
	 * @generated
	 */
	WsnFactory getWsnFactory();

	/**
	 * <!-- begin-user-doc -->
	 * Defines literals for the meta objects that represent
	 * <ul>
	 *   <li>each class,</li>
	 *   <li>each feature of each class,</li>
	 *   <li>each operation of each class,</li>
	 *   <li>each enum,</li>
	 *   <li>and each data type</li>
	 * </ul>
	 * <!-- end-user-doc -->
	 * @generated
	 */
	interface Literals {
		/**
		 * The meta object literal for the '{@link org.convergecast.model.wsn.impl.NetworkImpl <em>Network</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.convergecast.model.wsn.impl.NetworkImpl
		 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getNetwork()
		 * @generated
		 */
		EClass NETWORK = eINSTANCE.getNetwork();

		/**
		 * The meta object literal for the '<em><b>Description</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NETWORK__DESCRIPTION = eINSTANCE.getNetwork_Description();

		/**
		 * The meta object literal for the '<em><b>Objective</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NETWORK__OBJECTIVE = eINSTANCE.getNetwork_Objective();

		/**
		 * The meta object literal for the '<em><b>Scale</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NETWORK__SCALE = eINSTANCE.getNetwork_Scale();

		/**
		 * The meta object literal for the '<em><b>Profiles</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference NETWORK__PROFILES = eINSTANCE.getNetwork_Profiles();

		/**
		 * The meta object literal for the '<em><b>Nodes</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference NETWORK__NODES = eINSTANCE.getNetwork_Nodes();

		/**
		 * The meta object literal for the '<em><b>Links</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference NETWORK__LINKS = eINSTANCE.getNetwork_Links();

		/**
		 * The meta object literal for the '<em><b>Events</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference NETWORK__EVENTS = eINSTANCE.getNetwork_Events();

		/**
		 * The meta object literal for the '<em><b>Period</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NETWORK__PERIOD = eINSTANCE.getNetwork_Period();

		/**
		 * The meta object literal for the '<em><b>Lifetime</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NETWORK__LIFETIME = eINSTANCE.getNetwork_Lifetime();

		/**
		 * The meta object literal for the '<em><b>Scenario</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference NETWORK__SCENARIO = eINSTANCE.getNetwork_Scenario();

		/**
		 * The meta object literal for the '<em><b>Floor Plan</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference NETWORK__FLOOR_PLAN = eINSTANCE.getNetwork_FloorPlan();

		/**
		 * The meta object literal for the '<em><b>Budgeting</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NETWORK__BUDGETING = eINSTANCE.getNetwork_Budgeting();

		/**
		 * The meta object literal for the '<em><b>Max Hops</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NETWORK__MAX_HOPS = eINSTANCE.getNetwork_MaxHops();

		/**
		 * The meta object literal for the '<em><b>Max Branch</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NETWORK__MAX_BRANCH = eINSTANCE.getNetwork_MaxBranch();

		/**
		 * The meta object literal for the '<em><b>Origin Latitude</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NETWORK__ORIGIN_LATITUDE = eINSTANCE.getNetwork_OriginLatitude();

		/**
		 * The meta object literal for the '<em><b>Origin Longitude</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NETWORK__ORIGIN_LONGITUDE = eINSTANCE.getNetwork_OriginLongitude();

		/**
		 * The meta object literal for the '<em><b>Propagation</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference NETWORK__PROPAGATION = eINSTANCE.getNetwork_Propagation();

		/**
		 * The meta object literal for the '<em><b>Materials</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference NETWORK__MATERIALS = eINSTANCE.getNetwork_Materials();

		/**
		 * The meta object literal for the '<em><b>Walls</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference NETWORK__WALLS = eINSTANCE.getNetwork_Walls();

		/**
		 * The meta object literal for the '<em><b>Areas</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference NETWORK__AREAS = eINSTANCE.getNetwork_Areas();

		/**
		 * The meta object literal for the '<em><b>Wanted Share</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NETWORK__WANTED_SHARE = eINSTANCE.getNetwork_WantedShare();

		/**
		 * The meta object literal for the '<em><b>Site Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NETWORK__SITE_NAME = eINSTANCE.getNetwork_SiteName();

		/**
		 * The meta object literal for the '<em><b>Currency</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NETWORK__CURRENCY = eINSTANCE.getNetwork_Currency();

		/**
		 * The meta object literal for the '<em><b>Is Plannable</b></em>' operation.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EOperation NETWORK___IS_PLANNABLE__DIAGNOSTICCHAIN_MAP = eINSTANCE.getNetwork__IsPlannable__DiagnosticChain_Map();

		/**
		 * The meta object literal for the '{@link org.convergecast.model.wsn.impl.KeyedImpl <em>Keyed</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.convergecast.model.wsn.impl.KeyedImpl
		 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getKeyed()
		 * @generated
		 */
		EClass KEYED = eINSTANCE.getKeyed();

		/**
		 * The meta object literal for the '<em><b>Key</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute KEYED__KEY = eINSTANCE.getKeyed_Key();

		/**
		 * The meta object literal for the '{@link org.convergecast.model.wsn.impl.EnergySettingsImpl <em>Energy Settings</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.convergecast.model.wsn.impl.EnergySettingsImpl
		 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getEnergySettings()
		 * @generated
		 */
		EClass ENERGY_SETTINGS = eINSTANCE.getEnergySettings();

		/**
		 * The meta object literal for the '<em><b>Energy</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ENERGY_SETTINGS__ENERGY = eINSTANCE.getEnergySettings_Energy();

		/**
		 * The meta object literal for the '<em><b>Transmit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ENERGY_SETTINGS__TRANSMIT = eINSTANCE.getEnergySettings_Transmit();

		/**
		 * The meta object literal for the '<em><b>Receive</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ENERGY_SETTINGS__RECEIVE = eINSTANCE.getEnergySettings_Receive();

		/**
		 * The meta object literal for the '<em><b>Sense</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ENERGY_SETTINGS__SENSE = eINSTANCE.getEnergySettings_Sense();

		/**
		 * The meta object literal for the '{@link org.convergecast.model.wsn.impl.ReadingImpl <em>Reading</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.convergecast.model.wsn.impl.ReadingImpl
		 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getReading()
		 * @generated
		 */
		EClass READING = eINSTANCE.getReading();

		/**
		 * The meta object literal for the '<em><b>Weight</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute READING__WEIGHT = eINSTANCE.getReading_Weight();

		/**
		 * The meta object literal for the '<em><b>Variance</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute READING__VARIANCE = eINSTANCE.getReading_Variance();

		/**
		 * The meta object literal for the '{@link org.convergecast.model.wsn.impl.ProfileImpl <em>Profile</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.convergecast.model.wsn.impl.ProfileImpl
		 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getProfile()
		 * @generated
		 */
		EClass PROFILE = eINSTANCE.getProfile();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PROFILE__NAME = eINSTANCE.getProfile_Name();

		/**
		 * The meta object literal for the '<em><b>Transmit Current</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PROFILE__TRANSMIT_CURRENT = eINSTANCE.getProfile_TransmitCurrent();

		/**
		 * The meta object literal for the '<em><b>Receive Current</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PROFILE__RECEIVE_CURRENT = eINSTANCE.getProfile_ReceiveCurrent();

		/**
		 * The meta object literal for the '<em><b>Voltage</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PROFILE__VOLTAGE = eINSTANCE.getProfile_Voltage();

		/**
		 * The meta object literal for the '<em><b>Packet Bytes</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PROFILE__PACKET_BYTES = eINSTANCE.getProfile_PacketBytes();

		/**
		 * The meta object literal for the '<em><b>Bit Rate</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PROFILE__BIT_RATE = eINSTANCE.getProfile_BitRate();

		/**
		 * The meta object literal for the '<em><b>Battery</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PROFILE__BATTERY = eINSTANCE.getProfile_Battery();

		/**
		 * The meta object literal for the '<em><b>Sleep Current</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PROFILE__SLEEP_CURRENT = eINSTANCE.getProfile_SleepCurrent();

		/**
		 * The meta object literal for the '<em><b>Listening</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PROFILE__LISTENING = eINSTANCE.getProfile_Listening();

		/**
		 * The meta object literal for the '<em><b>Origin</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PROFILE__ORIGIN = eINSTANCE.getProfile_Origin();

		/**
		 * The meta object literal for the '<em><b>Idle</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PROFILE__IDLE = eINSTANCE.getProfile_Idle();

		/**
		 * The meta object literal for the '<em><b>Availability</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PROFILE__AVAILABILITY = eINSTANCE.getProfile_Availability();

		/**
		 * The meta object literal for the '<em><b>Guard Time</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PROFILE__GUARD_TIME = eINSTANCE.getProfile_GuardTime();

		/**
		 * The meta object literal for the '<em><b>Ack Bytes</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PROFILE__ACK_BYTES = eINSTANCE.getProfile_AckBytes();

		/**
		 * The meta object literal for the '<em><b>Transmit Power</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PROFILE__TRANSMIT_POWER = eINSTANCE.getProfile_TransmitPower();

		/**
		 * The meta object literal for the '<em><b>Sensitivity</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PROFILE__SENSITIVITY = eINSTANCE.getProfile_Sensitivity();

		/**
		 * The meta object literal for the '<em><b>Max Children</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PROFILE__MAX_CHILDREN = eINSTANCE.getProfile_MaxChildren();

		/**
		 * The meta object literal for the '<em><b>Price</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PROFILE__PRICE = eINSTANCE.getProfile_Price();

		/**
		 * The meta object literal for the '<em><b>Slot Length</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PROFILE__SLOT_LENGTH = eINSTANCE.getProfile_SlotLength();

		/**
		 * The meta object literal for the '<em><b>Early Listening</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PROFILE__EARLY_LISTENING = eINSTANCE.getProfile_EarlyListening();

		/**
		 * The meta object literal for the '<em><b>Wake Up</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PROFILE__WAKE_UP = eINSTANCE.getProfile_WakeUp();

		/**
		 * The meta object literal for the '<em><b>Usable</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PROFILE__USABLE = eINSTANCE.getProfile_Usable();

		/**
		 * The meta object literal for the '<em><b>Self Discharge</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PROFILE__SELF_DISCHARGE = eINSTANCE.getProfile_SelfDischarge();

		/**
		 * The meta object literal for the '<em><b>Shelf Life</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PROFILE__SHELF_LIFE = eINSTANCE.getProfile_ShelfLife();

		/**
		 * The meta object literal for the '{@link org.convergecast.model.wsn.impl.NodeImpl <em>Node</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.convergecast.model.wsn.impl.NodeImpl
		 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getNode()
		 * @generated
		 */
		EClass NODE = eINSTANCE.getNode();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NODE__NAME = eINSTANCE.getNode_Name();

		/**
		 * The meta object literal for the '<em><b>Role</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NODE__ROLE = eINSTANCE.getNode_Role();

		/**
		 * The meta object literal for the '<em><b>Profile</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference NODE__PROFILE = eINSTANCE.getNode_Profile();

		/**
		 * The meta object literal for the '<em><b>Uplink</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference NODE__UPLINK = eINSTANCE.getNode_Uplink();

		/**
		 * The meta object literal for the '<em><b>X</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NODE__X = eINSTANCE.getNode_X();

		/**
		 * The meta object literal for the '<em><b>Y</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NODE__Y = eINSTANCE.getNode_Y();

		/**
		 * The meta object literal for the '<em><b>Position Assumed</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NODE__POSITION_ASSUMED = eINSTANCE.getNode_PositionAssumed();

		/**
		 * The meta object literal for the '<em><b>Pinned</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NODE__PINNED = eINSTANCE.getNode_Pinned();

		/**
		 * The meta object literal for the '<em><b>Layout X</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NODE__LAYOUT_X = eINSTANCE.getNode_LayoutX();

		/**
		 * The meta object literal for the '<em><b>Layout Y</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NODE__LAYOUT_Y = eINSTANCE.getNode_LayoutY();

		/**
		 * The meta object literal for the '<em><b>Idle</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NODE__IDLE = eINSTANCE.getNode_Idle();

		/**
		 * The meta object literal for the '<em><b>Availability</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NODE__AVAILABILITY = eINSTANCE.getNode_Availability();

		/**
		 * The meta object literal for the '<em><b>Survey Sent</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NODE__SURVEY_SENT = eINSTANCE.getNode_SurveySent();

		/**
		 * The meta object literal for the '<em><b>Survey Listened</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NODE__SURVEY_LISTENED = eINSTANCE.getNode_SurveyListened();

		/**
		 * The meta object literal for the '<em><b>Transmit Power</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NODE__TRANSMIT_POWER = eINSTANCE.getNode_TransmitPower();

		/**
		 * The meta object literal for the '<em><b>Sensitivity</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NODE__SENSITIVITY = eINSTANCE.getNode_Sensitivity();

		/**
		 * The meta object literal for the '<em><b>Max Children</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NODE__MAX_CHILDREN = eINSTANCE.getNode_MaxChildren();

		/**
		 * The meta object literal for the '<em><b>Price</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NODE__PRICE = eINSTANCE.getNode_Price();

		/**
		 * The meta object literal for the '<em><b>Optional</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NODE__OPTIONAL = eINSTANCE.getNode_Optional();

		/**
		 * The meta object literal for the '<em><b>Mote Number</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NODE__MOTE_NUMBER = eINSTANCE.getNode_MoteNumber();

		/**
		 * The meta object literal for the '<em><b>Address</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NODE__ADDRESS = eINSTANCE.getNode_Address();

		/**
		 * The meta object literal for the '<em><b>Backup</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference NODE__BACKUP = eINSTANCE.getNode_Backup();

		/**
		 * The meta object literal for the '<em><b>Backup Transmissions</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NODE__BACKUP_TRANSMISSIONS = eINSTANCE.getNode_BackupTransmissions();

		/**
		 * The meta object literal for the '{@link org.convergecast.model.wsn.impl.LinkImpl <em>Link</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.convergecast.model.wsn.impl.LinkImpl
		 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getLink()
		 * @generated
		 */
		EClass LINK = eINSTANCE.getLink();

		/**
		 * The meta object literal for the '<em><b>From</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference LINK__FROM = eINSTANCE.getLink_From();

		/**
		 * The meta object literal for the '<em><b>To</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference LINK__TO = eINSTANCE.getLink_To();

		/**
		 * The meta object literal for the '<em><b>Reliability</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference LINK__RELIABILITY = eINSTANCE.getLink_Reliability();

		/**
		 * The meta object literal for the '<em><b>Max Transmissions</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LINK__MAX_TRANSMISSIONS = eINSTANCE.getLink_MaxTransmissions();

		/**
		 * The meta object literal for the '<em><b>Target Reliability</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LINK__TARGET_RELIABILITY = eINSTANCE.getLink_TargetReliability();

		/**
		 * The meta object literal for the '<em><b>Weight</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LINK__WEIGHT = eINSTANCE.getLink_Weight();

		/**
		 * The meta object literal for the '<em><b>Ack</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LINK__ACK = eINSTANCE.getLink_Ack();

		/**
		 * The meta object literal for the '<em><b>Basis</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LINK__BASIS = eINSTANCE.getLink_Basis();

		/**
		 * The meta object literal for the '<em><b>Rssi</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LINK__RSSI = eINSTANCE.getLink_Rssi();

		/**
		 * The meta object literal for the '{@link org.convergecast.model.wsn.impl.ReliabilityImpl <em>Reliability</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.convergecast.model.wsn.impl.ReliabilityImpl
		 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getReliability()
		 * @generated
		 */
		EClass RELIABILITY = eINSTANCE.getReliability();

		/**
		 * The meta object literal for the '{@link org.convergecast.model.wsn.impl.LossModelImpl <em>Loss Model</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.convergecast.model.wsn.impl.LossModelImpl
		 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getLossModel()
		 * @generated
		 */
		EClass LOSS_MODEL = eINSTANCE.getLossModel();

		/**
		 * The meta object literal for the '<em><b>Loss</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LOSS_MODEL__LOSS = eINSTANCE.getLossModel_Loss();

		/**
		 * The meta object literal for the '{@link org.convergecast.model.wsn.impl.RetransmissionImpl <em>Retransmission</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.convergecast.model.wsn.impl.RetransmissionImpl
		 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getRetransmission()
		 * @generated
		 */
		EClass RETRANSMISSION = eINSTANCE.getRetransmission();

		/**
		 * The meta object literal for the '{@link org.convergecast.model.wsn.impl.BurstImpl <em>Burst</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.convergecast.model.wsn.impl.BurstImpl
		 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getBurst()
		 * @generated
		 */
		EClass BURST = eINSTANCE.getBurst();

		/**
		 * The meta object literal for the '<em><b>Repeat Loss</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BURST__REPEAT_LOSS = eINSTANCE.getBurst_RepeatLoss();

		/**
		 * The meta object literal for the '{@link org.convergecast.model.wsn.impl.ErasureImpl <em>Erasure</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.convergecast.model.wsn.impl.ErasureImpl
		 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getErasure()
		 * @generated
		 */
		EClass ERASURE = eINSTANCE.getErasure();

		/**
		 * The meta object literal for the '<em><b>Needed</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ERASURE__NEEDED = eINSTANCE.getErasure_Needed();

		/**
		 * The meta object literal for the '{@link org.convergecast.model.wsn.impl.TableImpl <em>Table</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.convergecast.model.wsn.impl.TableImpl
		 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getTable()
		 * @generated
		 */
		EClass TABLE = eINSTANCE.getTable();

		/**
		 * The meta object literal for the '<em><b>Values</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TABLE__VALUES = eINSTANCE.getTable_Values();

		/**
		 * The meta object literal for the '{@link org.convergecast.model.wsn.impl.SensedEventImpl <em>Sensed Event</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.convergecast.model.wsn.impl.SensedEventImpl
		 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getSensedEvent()
		 * @generated
		 */
		EClass SENSED_EVENT = eINSTANCE.getSensedEvent();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SENSED_EVENT__NAME = eINSTANCE.getSensedEvent_Name();

		/**
		 * The meta object literal for the '<em><b>Weight</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SENSED_EVENT__WEIGHT = eINSTANCE.getSensedEvent_Weight();

		/**
		 * The meta object literal for the '<em><b>Sources</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference SENSED_EVENT__SOURCES = eINSTANCE.getSensedEvent_Sources();

		/**
		 * The meta object literal for the '{@link org.convergecast.model.wsn.impl.EventSourceImpl <em>Event Source</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.convergecast.model.wsn.impl.EventSourceImpl
		 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getEventSource()
		 * @generated
		 */
		EClass EVENT_SOURCE = eINSTANCE.getEventSource();

		/**
		 * The meta object literal for the '<em><b>Node</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference EVENT_SOURCE__NODE = eINSTANCE.getEventSource_Node();

		/**
		 * The meta object literal for the '{@link org.convergecast.model.wsn.impl.SensingImpl <em>Sensing</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.convergecast.model.wsn.impl.SensingImpl
		 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getSensing()
		 * @generated
		 */
		EClass SENSING = eINSTANCE.getSensing();

		/**
		 * The meta object literal for the '<em><b>Range</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SENSING__RANGE = eINSTANCE.getSensing_Range();

		/**
		 * The meta object literal for the '<em><b>Near Variance</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SENSING__NEAR_VARIANCE = eINSTANCE.getSensing_NearVariance();

		/**
		 * The meta object literal for the '<em><b>Variance Growth</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SENSING__VARIANCE_GROWTH = eINSTANCE.getSensing_VarianceGrowth();

		/**
		 * The meta object literal for the '<em><b>Charge</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SENSING__CHARGE = eINSTANCE.getSensing_Charge();

		/**
		 * The meta object literal for the '{@link org.convergecast.model.wsn.impl.WaypointImpl <em>Waypoint</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.convergecast.model.wsn.impl.WaypointImpl
		 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getWaypoint()
		 * @generated
		 */
		EClass WAYPOINT = eINSTANCE.getWaypoint();

		/**
		 * The meta object literal for the '<em><b>X</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WAYPOINT__X = eINSTANCE.getWaypoint_X();

		/**
		 * The meta object literal for the '<em><b>Y</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WAYPOINT__Y = eINSTANCE.getWaypoint_Y();

		/**
		 * The meta object literal for the '{@link org.convergecast.model.wsn.impl.ScenarioImpl <em>Scenario</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.convergecast.model.wsn.impl.ScenarioImpl
		 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getScenario()
		 * @generated
		 */
		EClass SCENARIO = eINSTANCE.getScenario();

		/**
		 * The meta object literal for the '<em><b>Motion</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SCENARIO__MOTION = eINSTANCE.getScenario_Motion();

		/**
		 * The meta object literal for the '<em><b>Steps</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SCENARIO__STEPS = eINSTANCE.getScenario_Steps();

		/**
		 * The meta object literal for the '<em><b>Seed</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SCENARIO__SEED = eINSTANCE.getScenario_Seed();

		/**
		 * The meta object literal for the '<em><b>Gamma</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SCENARIO__GAMMA = eINSTANCE.getScenario_Gamma();

		/**
		 * The meta object literal for the '<em><b>Noise</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SCENARIO__NOISE = eINSTANCE.getScenario_Noise();

		/**
		 * The meta object literal for the '<em><b>Start Variance</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SCENARIO__START_VARIANCE = eINSTANCE.getScenario_StartVariance();

		/**
		 * The meta object literal for the '<em><b>Alpha</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SCENARIO__ALPHA = eINSTANCE.getScenario_Alpha();

		/**
		 * The meta object literal for the '<em><b>Pacing</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SCENARIO__PACING = eINSTANCE.getScenario_Pacing();

		/**
		 * The meta object literal for the '<em><b>Waypoints</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference SCENARIO__WAYPOINTS = eINSTANCE.getScenario_Waypoints();

		/**
		 * The meta object literal for the '{@link org.convergecast.model.wsn.impl.FloorPlanImpl <em>Floor Plan</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.convergecast.model.wsn.impl.FloorPlanImpl
		 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getFloorPlan()
		 * @generated
		 */
		EClass FLOOR_PLAN = eINSTANCE.getFloorPlan();

		/**
		 * The meta object literal for the '<em><b>Picture</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FLOOR_PLAN__PICTURE = eINSTANCE.getFloorPlan_Picture();

		/**
		 * The meta object literal for the '<em><b>Resolution</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FLOOR_PLAN__RESOLUTION = eINSTANCE.getFloorPlan_Resolution();

		/**
		 * The meta object literal for the '<em><b>Left</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FLOOR_PLAN__LEFT = eINSTANCE.getFloorPlan_Left();

		/**
		 * The meta object literal for the '<em><b>Top</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FLOOR_PLAN__TOP = eINSTANCE.getFloorPlan_Top();

		/**
		 * The meta object literal for the '{@link org.convergecast.model.wsn.impl.PlanImpl <em>Plan</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.convergecast.model.wsn.impl.PlanImpl
		 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getPlan()
		 * @generated
		 */
		EClass PLAN = eINSTANCE.getPlan();

		/**
		 * The meta object literal for the '<em><b>Solved From</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PLAN__SOLVED_FROM = eINSTANCE.getPlan_SolvedFrom();

		/**
		 * The meta object literal for the '<em><b>Objective</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PLAN__OBJECTIVE = eINSTANCE.getPlan_Objective();

		/**
		 * The meta object literal for the '<em><b>Information</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PLAN__INFORMATION = eINSTANCE.getPlan_Information();

		/**
		 * The meta object literal for the '<em><b>Nodes</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PLAN__NODES = eINSTANCE.getPlan_Nodes();

		/**
		 * The meta object literal for the '<em><b>Algorithm</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PLAN__ALGORITHM = eINSTANCE.getPlan_Algorithm();

		/**
		 * The meta object literal for the '<em><b>Fused Variance</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PLAN__FUSED_VARIANCE = eINSTANCE.getPlan_FusedVariance();

		/**
		 * The meta object literal for the '<em><b>Events</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PLAN__EVENTS = eINSTANCE.getPlan_Events();

		/**
		 * The meta object literal for the '<em><b>Traffic</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PLAN__TRAFFIC = eINSTANCE.getPlan_Traffic();

		/**
		 * The meta object literal for the '<em><b>Budgeting</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PLAN__BUDGETING = eINSTANCE.getPlan_Budgeting();

		/**
		 * The meta object literal for the '<em><b>Thinned</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PLAN__THINNED = eINSTANCE.getPlan_Thinned();

		/**
		 * The meta object literal for the '<em><b>Hops</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PLAN__HOPS = eINSTANCE.getPlan_Hops();

		/**
		 * The meta object literal for the '<em><b>Largest Branch</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PLAN__LARGEST_BRANCH = eINSTANCE.getPlan_LargestBranch();

		/**
		 * The meta object literal for the '<em><b>Worst Failure</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PLAN__WORST_FAILURE = eINSTANCE.getPlan_WorstFailure();

		/**
		 * The meta object literal for the '<em><b>Worst Failure Loss</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PLAN__WORST_FAILURE_LOSS = eINSTANCE.getPlan_WorstFailureLoss();

		/**
		 * The meta object literal for the '{@link org.convergecast.model.wsn.impl.NodePlanImpl <em>Node Plan</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.convergecast.model.wsn.impl.NodePlanImpl
		 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getNodePlan()
		 * @generated
		 */
		EClass NODE_PLAN = eINSTANCE.getNodePlan();

		/**
		 * The meta object literal for the '<em><b>Node Key</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NODE_PLAN__NODE_KEY = eINSTANCE.getNodePlan_NodeKey();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NODE_PLAN__NAME = eINSTANCE.getNodePlan_Name();

		/**
		 * The meta object literal for the '<em><b>Parent</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NODE_PLAN__PARENT = eINSTANCE.getNodePlan_Parent();

		/**
		 * The meta object literal for the '<em><b>Transmissions</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NODE_PLAN__TRANSMISSIONS = eINSTANCE.getNodePlan_Transmissions();

		/**
		 * The meta object literal for the '<em><b>Reception Budget</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NODE_PLAN__RECEPTION_BUDGET = eINSTANCE.getNodePlan_ReceptionBudget();

		/**
		 * The meta object literal for the '<em><b>Receptions</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NODE_PLAN__RECEPTIONS = eINSTANCE.getNodePlan_Receptions();

		/**
		 * The meta object literal for the '<em><b>Selected</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NODE_PLAN__SELECTED = eINSTANCE.getNodePlan_Selected();

		/**
		 * The meta object literal for the '<em><b>Status</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NODE_PLAN__STATUS = eINSTANCE.getNodePlan_Status();

		/**
		 * The meta object literal for the '<em><b>Energy Used</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NODE_PLAN__ENERGY_USED = eINSTANCE.getNodePlan_EnergyUsed();

		/**
		 * The meta object literal for the '<em><b>Energy Budget</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NODE_PLAN__ENERGY_BUDGET = eINSTANCE.getNodePlan_EnergyBudget();

		/**
		 * The meta object literal for the '<em><b>Link Reliability</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NODE_PLAN__LINK_RELIABILITY = eINSTANCE.getNodePlan_LinkReliability();

		/**
		 * The meta object literal for the '<em><b>Delivery</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NODE_PLAN__DELIVERY = eINSTANCE.getNodePlan_Delivery();

		/**
		 * The meta object literal for the '<em><b>Expected Energy</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NODE_PLAN__EXPECTED_ENERGY = eINSTANCE.getNodePlan_ExpectedEnergy();

		/**
		 * The meta object literal for the '<em><b>Guaranteed Lifetime</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NODE_PLAN__GUARANTEED_LIFETIME = eINSTANCE.getNodePlan_GuaranteedLifetime();

		/**
		 * The meta object literal for the '<em><b>Expected Lifetime</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NODE_PLAN__EXPECTED_LIFETIME = eINSTANCE.getNodePlan_ExpectedLifetime();

		/**
		 * The meta object literal for the '<em><b>Dies First</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NODE_PLAN__DIES_FIRST = eINSTANCE.getNodePlan_DiesFirst();

		/**
		 * The meta object literal for the '<em><b>Mean Transmissions</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NODE_PLAN__MEAN_TRANSMISSIONS = eINSTANCE.getNodePlan_MeanTransmissions();

		/**
		 * The meta object literal for the '<em><b>Mean Receptions</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NODE_PLAN__MEAN_RECEPTIONS = eINSTANCE.getNodePlan_MeanReceptions();

		/**
		 * The meta object literal for the '<em><b>Mean Reception Budget</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NODE_PLAN__MEAN_RECEPTION_BUDGET = eINSTANCE.getNodePlan_MeanReceptionBudget();

		/**
		 * The meta object literal for the '{@link org.convergecast.model.wsn.impl.EventPlanImpl <em>Event Plan</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.convergecast.model.wsn.impl.EventPlanImpl
		 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getEventPlan()
		 * @generated
		 */
		EClass EVENT_PLAN = eINSTANCE.getEventPlan();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EVENT_PLAN__NAME = eINSTANCE.getEventPlan_Name();

		/**
		 * The meta object literal for the '<em><b>Information</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EVENT_PLAN__INFORMATION = eINSTANCE.getEventPlan_Information();

		/**
		 * The meta object literal for the '<em><b>Share</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EVENT_PLAN__SHARE = eINSTANCE.getEventPlan_Share();

		/**
		 * The meta object literal for the '<em><b>Fused Variance</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EVENT_PLAN__FUSED_VARIANCE = eINSTANCE.getEventPlan_FusedVariance();

		/**
		 * The meta object literal for the '{@link org.convergecast.model.wsn.impl.TrafficImpl <em>Traffic</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.convergecast.model.wsn.impl.TrafficImpl
		 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getTraffic()
		 * @generated
		 */
		EClass TRAFFIC = eINSTANCE.getTraffic();

		/**
		 * The meta object literal for the '<em><b>Messages</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRAFFIC__MESSAGES = eINSTANCE.getTraffic_Messages();

		/**
		 * The meta object literal for the '<em><b>Table Entries</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRAFFIC__TABLE_ENTRIES = eINSTANCE.getTraffic_TableEntries();

		/**
		 * The meta object literal for the '<em><b>Largest Table</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRAFFIC__LARGEST_TABLE = eINSTANCE.getTraffic_LargestTable();

		/**
		 * The meta object literal for the '<em><b>Rounds</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRAFFIC__ROUNDS = eINSTANCE.getTraffic_Rounds();

		/**
		 * The meta object literal for the '{@link org.convergecast.model.wsn.impl.VaryingImpl <em>Varying</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.convergecast.model.wsn.impl.VaryingImpl
		 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getVarying()
		 * @generated
		 */
		EClass VARYING = eINSTANCE.getVarying();

		/**
		 * The meta object literal for the '<em><b>Losses</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute VARYING__LOSSES = eINSTANCE.getVarying_Losses();

		/**
		 * The meta object literal for the '{@link org.convergecast.model.wsn.impl.PredictedImpl <em>Predicted</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.convergecast.model.wsn.impl.PredictedImpl
		 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getPredicted()
		 * @generated
		 */
		EClass PREDICTED = eINSTANCE.getPredicted();

		/**
		 * The meta object literal for the '{@link org.convergecast.model.wsn.impl.PropagationImpl <em>Propagation</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.convergecast.model.wsn.impl.PropagationImpl
		 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getPropagation()
		 * @generated
		 */
		EClass PROPAGATION = eINSTANCE.getPropagation();

		/**
		 * The meta object literal for the '<em><b>Loss At One Metre</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PROPAGATION__LOSS_AT_ONE_METRE = eINSTANCE.getPropagation_LossAtOneMetre();

		/**
		 * The meta object literal for the '<em><b>Exponent</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PROPAGATION__EXPONENT = eINSTANCE.getPropagation_Exponent();

		/**
		 * The meta object literal for the '<em><b>Shadowing</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PROPAGATION__SHADOWING = eINSTANCE.getPropagation_Shadowing();

		/**
		 * The meta object literal for the '<em><b>Best Delivery</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PROPAGATION__BEST_DELIVERY = eINSTANCE.getPropagation_BestDelivery();

		/**
		 * The meta object literal for the '{@link org.convergecast.model.wsn.impl.MaterialImpl <em>Material</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.convergecast.model.wsn.impl.MaterialImpl
		 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getMaterial()
		 * @generated
		 */
		EClass MATERIAL = eINSTANCE.getMaterial();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MATERIAL__NAME = eINSTANCE.getMaterial_Name();

		/**
		 * The meta object literal for the '<em><b>Loss</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MATERIAL__LOSS = eINSTANCE.getMaterial_Loss();

		/**
		 * The meta object literal for the '<em><b>Loss Per Metre</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MATERIAL__LOSS_PER_METRE = eINSTANCE.getMaterial_LossPerMetre();

		/**
		 * The meta object literal for the '{@link org.convergecast.model.wsn.impl.ObstacleImpl <em>Obstacle</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.convergecast.model.wsn.impl.ObstacleImpl
		 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getObstacle()
		 * @generated
		 */
		EClass OBSTACLE = eINSTANCE.getObstacle();

		/**
		 * The meta object literal for the '<em><b>Material</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference OBSTACLE__MATERIAL = eINSTANCE.getObstacle_Material();

		/**
		 * The meta object literal for the '<em><b>Points</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute OBSTACLE__POINTS = eINSTANCE.getObstacle_Points();

		/**
		 * The meta object literal for the '{@link org.convergecast.model.wsn.impl.WallImpl <em>Wall</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.convergecast.model.wsn.impl.WallImpl
		 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getWall()
		 * @generated
		 */
		EClass WALL = eINSTANCE.getWall();

		/**
		 * The meta object literal for the '{@link org.convergecast.model.wsn.impl.AreaImpl <em>Area</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.convergecast.model.wsn.impl.AreaImpl
		 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getArea()
		 * @generated
		 */
		EClass AREA = eINSTANCE.getArea();

		/**
		 * The meta object literal for the '{@link org.convergecast.model.wsn.Motion <em>Motion</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.convergecast.model.wsn.Motion
		 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getMotion()
		 * @generated
		 */
		EEnum MOTION = eINSTANCE.getMotion();

		/**
		 * The meta object literal for the '{@link org.convergecast.model.wsn.Alpha <em>Alpha</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.convergecast.model.wsn.Alpha
		 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getAlpha()
		 * @generated
		 */
		EEnum ALPHA = eINSTANCE.getAlpha();

		/**
		 * The meta object literal for the '{@link org.convergecast.model.wsn.Objective <em>Objective</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.convergecast.model.wsn.Objective
		 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getObjective()
		 * @generated
		 */
		EEnum OBJECTIVE = eINSTANCE.getObjective();

		/**
		 * The meta object literal for the '{@link org.convergecast.model.wsn.Algorithm <em>Algorithm</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.convergecast.model.wsn.Algorithm
		 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getAlgorithm()
		 * @generated
		 */
		EEnum ALGORITHM = eINSTANCE.getAlgorithm();

		/**
		 * The meta object literal for the '{@link org.convergecast.model.wsn.Role <em>Role</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.convergecast.model.wsn.Role
		 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getRole()
		 * @generated
		 */
		EEnum ROLE = eINSTANCE.getRole();

		/**
		 * The meta object literal for the '{@link org.convergecast.model.wsn.Status <em>Status</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.convergecast.model.wsn.Status
		 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getStatus()
		 * @generated
		 */
		EEnum STATUS = eINSTANCE.getStatus();

		/**
		 * The meta object literal for the '{@link org.convergecast.model.wsn.Budgeting <em>Budgeting</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.convergecast.model.wsn.Budgeting
		 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getBudgeting()
		 * @generated
		 */
		EEnum BUDGETING = eINSTANCE.getBudgeting();

		/**
		 * The meta object literal for the '{@link org.convergecast.model.wsn.Basis <em>Basis</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.convergecast.model.wsn.Basis
		 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getBasis()
		 * @generated
		 */
		EEnum BASIS = eINSTANCE.getBasis();

		/**
		 * The meta object literal for the '<em>Budget</em>' data type.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.convergecast.model.value.Budget
		 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getBudget()
		 * @generated
		 */
		EDataType BUDGET = eINSTANCE.getBudget();

		/**
		 * The meta object literal for the '<em>Polyline</em>' data type.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.convergecast.model.value.Polyline
		 * @see org.convergecast.model.wsn.impl.WsnPackageImpl#getPolyline()
		 * @generated
		 */
		EDataType POLYLINE = eINSTANCE.getPolyline();

	}

} //WsnPackage
