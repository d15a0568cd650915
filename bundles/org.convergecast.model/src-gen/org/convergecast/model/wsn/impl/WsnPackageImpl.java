/**
 */
package org.convergecast.model.wsn.impl;

import org.convergecast.model.value.Budget;
import org.convergecast.model.value.Polyline;

import org.convergecast.model.wsn.Algorithm;
import org.convergecast.model.wsn.Alpha;
import org.convergecast.model.wsn.Area;
import org.convergecast.model.wsn.Basis;
import org.convergecast.model.wsn.Budgeting;
import org.convergecast.model.wsn.Burst;
import org.convergecast.model.wsn.EnergySettings;
import org.convergecast.model.wsn.Erasure;
import org.convergecast.model.wsn.EventPlan;
import org.convergecast.model.wsn.EventSource;
import org.convergecast.model.wsn.FloorPlan;
import org.convergecast.model.wsn.Keyed;
import org.convergecast.model.wsn.Link;
import org.convergecast.model.wsn.LossModel;
import org.convergecast.model.wsn.Material;
import org.convergecast.model.wsn.Motion;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.NodePlan;
import org.convergecast.model.wsn.Objective;
import org.convergecast.model.wsn.Obstacle;
import org.convergecast.model.wsn.Plan;
import org.convergecast.model.wsn.Predicted;
import org.convergecast.model.wsn.Profile;
import org.convergecast.model.wsn.Propagation;
import org.convergecast.model.wsn.Reading;
import org.convergecast.model.wsn.Reliability;
import org.convergecast.model.wsn.Retransmission;
import org.convergecast.model.wsn.Role;
import org.convergecast.model.wsn.Scenario;
import org.convergecast.model.wsn.SensedEvent;
import org.convergecast.model.wsn.Sensing;
import org.convergecast.model.wsn.Status;
import org.convergecast.model.wsn.Table;
import org.convergecast.model.wsn.Traffic;
import org.convergecast.model.wsn.Varying;
import org.convergecast.model.wsn.Wall;
import org.convergecast.model.wsn.Waypoint;
import org.convergecast.model.wsn.WsnFactory;
import org.convergecast.model.wsn.WsnPackage;

import org.convergecast.model.wsn.util.WsnValidator;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EGenericType;
import org.eclipse.emf.ecore.EOperation;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EValidator;

import org.eclipse.emf.ecore.impl.EPackageImpl;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model <b>Package</b>.
 * <!-- end-user-doc -->
 * @generated
 */
public class WsnPackageImpl extends EPackageImpl implements WsnPackage {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass networkEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass keyedEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass energySettingsEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass readingEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass profileEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass nodeEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass linkEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass reliabilityEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass lossModelEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass retransmissionEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass burstEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass erasureEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass tableEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass sensedEventEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass eventSourceEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass sensingEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass waypointEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass scenarioEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass floorPlanEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass planEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass nodePlanEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass eventPlanEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass trafficEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass varyingEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass predictedEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass propagationEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass materialEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass obstacleEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass wallEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass areaEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum motionEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum alphaEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum objectiveEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum algorithmEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum roleEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum statusEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum budgetingEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum basisEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EDataType budgetEDataType = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EDataType polylineEDataType = null;

	/**
	 * Creates an instance of the model <b>Package</b>, registered with
	 * {@link org.eclipse.emf.ecore.EPackage.Registry EPackage.Registry} by the package
	 * package URI value.
	 * <p>Note: the correct way to create the package is via the static
	 * factory method {@link #init init()}, which also performs
	 * initialization of the package, or returns the registered package,
	 * if one already exists.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.eclipse.emf.ecore.EPackage.Registry
	 * @see org.convergecast.model.wsn.WsnPackage#eNS_URI
	 * @see #init()
	 * @generated
	 */
	private WsnPackageImpl() {
		super(eNS_URI, WsnFactory.eINSTANCE);
	}
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private static boolean isInited = false;

	/**
	 * Creates, registers, and initializes the <b>Package</b> for this model, and for any others upon which it depends.
	 *
	 * <p>This method is used to initialize {@link WsnPackage#eINSTANCE} when that field is accessed.
	 * Clients should not invoke it directly. Instead, they should simply access that field to obtain the package.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #eNS_URI
	 * @see #createPackageContents()
	 * @see #initializePackageContents()
	 * @generated
	 */
	public static WsnPackage init() {
		if (isInited) return (WsnPackage)EPackage.Registry.INSTANCE.getEPackage(WsnPackage.eNS_URI);

		// Obtain or create and register package
		Object registeredWsnPackage = EPackage.Registry.INSTANCE.get(eNS_URI);
		WsnPackageImpl theWsnPackage = registeredWsnPackage instanceof WsnPackageImpl ? (WsnPackageImpl)registeredWsnPackage : new WsnPackageImpl();

		isInited = true;

		// Create package meta-data objects
		theWsnPackage.createPackageContents();

		// Initialize created meta-data
		theWsnPackage.initializePackageContents();

		// Register package validator
		EValidator.Registry.INSTANCE.put
			(theWsnPackage,
			 new EValidator.Descriptor() {
				 @Override
				 public EValidator getEValidator() {
					 return WsnValidator.INSTANCE;
				 }
			 });

		// Mark meta-data to indicate it can't be changed
		theWsnPackage.freeze();

		// Update the registry and return the package
		EPackage.Registry.INSTANCE.put(WsnPackage.eNS_URI, theWsnPackage);
		return theWsnPackage;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getNetwork() {
		return networkEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getNetwork_Description() {
		return (EAttribute)networkEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getNetwork_Objective() {
		return (EAttribute)networkEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getNetwork_Scale() {
		return (EAttribute)networkEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getNetwork_Profiles() {
		return (EReference)networkEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getNetwork_Nodes() {
		return (EReference)networkEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getNetwork_Links() {
		return (EReference)networkEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getNetwork_Events() {
		return (EReference)networkEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getNetwork_Period() {
		return (EAttribute)networkEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getNetwork_Lifetime() {
		return (EAttribute)networkEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getNetwork_Scenario() {
		return (EReference)networkEClass.getEStructuralFeatures().get(9);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getNetwork_FloorPlan() {
		return (EReference)networkEClass.getEStructuralFeatures().get(10);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getNetwork_Budgeting() {
		return (EAttribute)networkEClass.getEStructuralFeatures().get(11);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getNetwork_MaxHops() {
		return (EAttribute)networkEClass.getEStructuralFeatures().get(12);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getNetwork_MaxBranch() {
		return (EAttribute)networkEClass.getEStructuralFeatures().get(13);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getNetwork_OriginLatitude() {
		return (EAttribute)networkEClass.getEStructuralFeatures().get(14);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getNetwork_OriginLongitude() {
		return (EAttribute)networkEClass.getEStructuralFeatures().get(15);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getNetwork_Propagation() {
		return (EReference)networkEClass.getEStructuralFeatures().get(16);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getNetwork_Materials() {
		return (EReference)networkEClass.getEStructuralFeatures().get(17);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getNetwork_Walls() {
		return (EReference)networkEClass.getEStructuralFeatures().get(18);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getNetwork_Areas() {
		return (EReference)networkEClass.getEStructuralFeatures().get(19);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getNetwork_WantedShare() {
		return (EAttribute)networkEClass.getEStructuralFeatures().get(20);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getNetwork_SiteName() {
		return (EAttribute)networkEClass.getEStructuralFeatures().get(21);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getNetwork_Currency() {
		return (EAttribute)networkEClass.getEStructuralFeatures().get(22);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EOperation getNetwork__IsPlannable__DiagnosticChain_Map() {
		return networkEClass.getEOperations().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getKeyed() {
		return keyedEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getKeyed_Key() {
		return (EAttribute)keyedEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getEnergySettings() {
		return energySettingsEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getEnergySettings_Energy() {
		return (EAttribute)energySettingsEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getEnergySettings_Transmit() {
		return (EAttribute)energySettingsEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getEnergySettings_Receive() {
		return (EAttribute)energySettingsEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getEnergySettings_Sense() {
		return (EAttribute)energySettingsEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getReading() {
		return readingEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getReading_Weight() {
		return (EAttribute)readingEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getReading_Variance() {
		return (EAttribute)readingEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getProfile() {
		return profileEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getProfile_Name() {
		return (EAttribute)profileEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getProfile_TransmitCurrent() {
		return (EAttribute)profileEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getProfile_ReceiveCurrent() {
		return (EAttribute)profileEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getProfile_Voltage() {
		return (EAttribute)profileEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getProfile_PacketBytes() {
		return (EAttribute)profileEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getProfile_BitRate() {
		return (EAttribute)profileEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getProfile_Battery() {
		return (EAttribute)profileEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getProfile_SleepCurrent() {
		return (EAttribute)profileEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getProfile_Listening() {
		return (EAttribute)profileEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getProfile_Origin() {
		return (EAttribute)profileEClass.getEStructuralFeatures().get(9);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getProfile_Idle() {
		return (EAttribute)profileEClass.getEStructuralFeatures().get(10);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getProfile_Availability() {
		return (EAttribute)profileEClass.getEStructuralFeatures().get(11);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getProfile_GuardTime() {
		return (EAttribute)profileEClass.getEStructuralFeatures().get(12);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getProfile_AckBytes() {
		return (EAttribute)profileEClass.getEStructuralFeatures().get(13);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getProfile_TransmitPower() {
		return (EAttribute)profileEClass.getEStructuralFeatures().get(14);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getProfile_Sensitivity() {
		return (EAttribute)profileEClass.getEStructuralFeatures().get(15);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getProfile_MaxChildren() {
		return (EAttribute)profileEClass.getEStructuralFeatures().get(16);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getProfile_Price() {
		return (EAttribute)profileEClass.getEStructuralFeatures().get(17);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getProfile_SlotLength() {
		return (EAttribute)profileEClass.getEStructuralFeatures().get(18);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getProfile_EarlyListening() {
		return (EAttribute)profileEClass.getEStructuralFeatures().get(19);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getProfile_WakeUp() {
		return (EAttribute)profileEClass.getEStructuralFeatures().get(20);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getProfile_Usable() {
		return (EAttribute)profileEClass.getEStructuralFeatures().get(21);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getProfile_SelfDischarge() {
		return (EAttribute)profileEClass.getEStructuralFeatures().get(22);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getProfile_ShelfLife() {
		return (EAttribute)profileEClass.getEStructuralFeatures().get(23);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getNode() {
		return nodeEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getNode_Name() {
		return (EAttribute)nodeEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getNode_Role() {
		return (EAttribute)nodeEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getNode_Profile() {
		return (EReference)nodeEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getNode_Uplink() {
		return (EReference)nodeEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getNode_X() {
		return (EAttribute)nodeEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getNode_Y() {
		return (EAttribute)nodeEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getNode_PositionAssumed() {
		return (EAttribute)nodeEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getNode_Pinned() {
		return (EAttribute)nodeEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getNode_LayoutX() {
		return (EAttribute)nodeEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getNode_LayoutY() {
		return (EAttribute)nodeEClass.getEStructuralFeatures().get(9);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getNode_Idle() {
		return (EAttribute)nodeEClass.getEStructuralFeatures().get(10);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getNode_Availability() {
		return (EAttribute)nodeEClass.getEStructuralFeatures().get(11);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getNode_SurveySent() {
		return (EAttribute)nodeEClass.getEStructuralFeatures().get(12);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getNode_SurveyListened() {
		return (EAttribute)nodeEClass.getEStructuralFeatures().get(13);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getNode_TransmitPower() {
		return (EAttribute)nodeEClass.getEStructuralFeatures().get(14);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getNode_Sensitivity() {
		return (EAttribute)nodeEClass.getEStructuralFeatures().get(15);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getNode_MaxChildren() {
		return (EAttribute)nodeEClass.getEStructuralFeatures().get(16);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getNode_Price() {
		return (EAttribute)nodeEClass.getEStructuralFeatures().get(17);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getNode_Optional() {
		return (EAttribute)nodeEClass.getEStructuralFeatures().get(18);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getNode_MoteNumber() {
		return (EAttribute)nodeEClass.getEStructuralFeatures().get(19);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getNode_Address() {
		return (EAttribute)nodeEClass.getEStructuralFeatures().get(20);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getNode_Backup() {
		return (EReference)nodeEClass.getEStructuralFeatures().get(21);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getNode_BackupTransmissions() {
		return (EAttribute)nodeEClass.getEStructuralFeatures().get(22);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getLink() {
		return linkEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getLink_From() {
		return (EReference)linkEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getLink_To() {
		return (EReference)linkEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getLink_Reliability() {
		return (EReference)linkEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getLink_MaxTransmissions() {
		return (EAttribute)linkEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getLink_TargetReliability() {
		return (EAttribute)linkEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getLink_Weight() {
		return (EAttribute)linkEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getLink_Ack() {
		return (EAttribute)linkEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getLink_Basis() {
		return (EAttribute)linkEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getLink_Rssi() {
		return (EAttribute)linkEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getReliability() {
		return reliabilityEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getLossModel() {
		return lossModelEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getLossModel_Loss() {
		return (EAttribute)lossModelEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getRetransmission() {
		return retransmissionEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getBurst() {
		return burstEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getBurst_RepeatLoss() {
		return (EAttribute)burstEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getErasure() {
		return erasureEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getErasure_Needed() {
		return (EAttribute)erasureEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getTable() {
		return tableEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTable_Values() {
		return (EAttribute)tableEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getSensedEvent() {
		return sensedEventEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSensedEvent_Name() {
		return (EAttribute)sensedEventEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSensedEvent_Weight() {
		return (EAttribute)sensedEventEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getSensedEvent_Sources() {
		return (EReference)sensedEventEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getEventSource() {
		return eventSourceEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getEventSource_Node() {
		return (EReference)eventSourceEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getSensing() {
		return sensingEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSensing_Range() {
		return (EAttribute)sensingEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSensing_NearVariance() {
		return (EAttribute)sensingEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSensing_VarianceGrowth() {
		return (EAttribute)sensingEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSensing_Charge() {
		return (EAttribute)sensingEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getWaypoint() {
		return waypointEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getWaypoint_X() {
		return (EAttribute)waypointEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getWaypoint_Y() {
		return (EAttribute)waypointEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getScenario() {
		return scenarioEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getScenario_Motion() {
		return (EAttribute)scenarioEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getScenario_Steps() {
		return (EAttribute)scenarioEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getScenario_Seed() {
		return (EAttribute)scenarioEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getScenario_Gamma() {
		return (EAttribute)scenarioEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getScenario_Noise() {
		return (EAttribute)scenarioEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getScenario_StartVariance() {
		return (EAttribute)scenarioEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getScenario_Alpha() {
		return (EAttribute)scenarioEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getScenario_Pacing() {
		return (EAttribute)scenarioEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getScenario_Waypoints() {
		return (EReference)scenarioEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getFloorPlan() {
		return floorPlanEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getFloorPlan_Picture() {
		return (EAttribute)floorPlanEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getFloorPlan_Resolution() {
		return (EAttribute)floorPlanEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getFloorPlan_Left() {
		return (EAttribute)floorPlanEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getFloorPlan_Top() {
		return (EAttribute)floorPlanEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getPlan() {
		return planEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPlan_SolvedFrom() {
		return (EAttribute)planEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPlan_Objective() {
		return (EAttribute)planEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPlan_Information() {
		return (EAttribute)planEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getPlan_Nodes() {
		return (EReference)planEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPlan_Algorithm() {
		return (EAttribute)planEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPlan_FusedVariance() {
		return (EAttribute)planEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getPlan_Events() {
		return (EReference)planEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getPlan_Traffic() {
		return (EReference)planEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPlan_Budgeting() {
		return (EAttribute)planEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPlan_Thinned() {
		return (EAttribute)planEClass.getEStructuralFeatures().get(9);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPlan_Hops() {
		return (EAttribute)planEClass.getEStructuralFeatures().get(10);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPlan_LargestBranch() {
		return (EAttribute)planEClass.getEStructuralFeatures().get(11);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPlan_WorstFailure() {
		return (EAttribute)planEClass.getEStructuralFeatures().get(12);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPlan_WorstFailureLoss() {
		return (EAttribute)planEClass.getEStructuralFeatures().get(13);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getNodePlan() {
		return nodePlanEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getNodePlan_NodeKey() {
		return (EAttribute)nodePlanEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getNodePlan_Name() {
		return (EAttribute)nodePlanEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getNodePlan_Parent() {
		return (EAttribute)nodePlanEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getNodePlan_Transmissions() {
		return (EAttribute)nodePlanEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getNodePlan_ReceptionBudget() {
		return (EAttribute)nodePlanEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getNodePlan_Receptions() {
		return (EAttribute)nodePlanEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getNodePlan_Selected() {
		return (EAttribute)nodePlanEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getNodePlan_Status() {
		return (EAttribute)nodePlanEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getNodePlan_EnergyUsed() {
		return (EAttribute)nodePlanEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getNodePlan_EnergyBudget() {
		return (EAttribute)nodePlanEClass.getEStructuralFeatures().get(9);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getNodePlan_LinkReliability() {
		return (EAttribute)nodePlanEClass.getEStructuralFeatures().get(10);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getNodePlan_Delivery() {
		return (EAttribute)nodePlanEClass.getEStructuralFeatures().get(11);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getNodePlan_ExpectedEnergy() {
		return (EAttribute)nodePlanEClass.getEStructuralFeatures().get(12);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getNodePlan_GuaranteedLifetime() {
		return (EAttribute)nodePlanEClass.getEStructuralFeatures().get(13);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getNodePlan_ExpectedLifetime() {
		return (EAttribute)nodePlanEClass.getEStructuralFeatures().get(14);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getNodePlan_DiesFirst() {
		return (EAttribute)nodePlanEClass.getEStructuralFeatures().get(15);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getNodePlan_MeanTransmissions() {
		return (EAttribute)nodePlanEClass.getEStructuralFeatures().get(16);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getNodePlan_MeanReceptions() {
		return (EAttribute)nodePlanEClass.getEStructuralFeatures().get(17);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getNodePlan_MeanReceptionBudget() {
		return (EAttribute)nodePlanEClass.getEStructuralFeatures().get(18);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getEventPlan() {
		return eventPlanEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getEventPlan_Name() {
		return (EAttribute)eventPlanEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getEventPlan_Information() {
		return (EAttribute)eventPlanEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getEventPlan_Share() {
		return (EAttribute)eventPlanEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getEventPlan_FusedVariance() {
		return (EAttribute)eventPlanEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getTraffic() {
		return trafficEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTraffic_Messages() {
		return (EAttribute)trafficEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTraffic_TableEntries() {
		return (EAttribute)trafficEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTraffic_LargestTable() {
		return (EAttribute)trafficEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTraffic_Rounds() {
		return (EAttribute)trafficEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getVarying() {
		return varyingEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getVarying_Losses() {
		return (EAttribute)varyingEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getPredicted() {
		return predictedEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getPropagation() {
		return propagationEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPropagation_LossAtOneMetre() {
		return (EAttribute)propagationEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPropagation_Exponent() {
		return (EAttribute)propagationEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPropagation_Shadowing() {
		return (EAttribute)propagationEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPropagation_BestDelivery() {
		return (EAttribute)propagationEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getMaterial() {
		return materialEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getMaterial_Name() {
		return (EAttribute)materialEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getMaterial_Loss() {
		return (EAttribute)materialEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getMaterial_LossPerMetre() {
		return (EAttribute)materialEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getObstacle() {
		return obstacleEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getObstacle_Material() {
		return (EReference)obstacleEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getObstacle_Points() {
		return (EAttribute)obstacleEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getWall() {
		return wallEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getArea() {
		return areaEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getMotion() {
		return motionEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getAlpha() {
		return alphaEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getObjective() {
		return objectiveEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getAlgorithm() {
		return algorithmEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getRole() {
		return roleEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getStatus() {
		return statusEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getBudgeting() {
		return budgetingEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getBasis() {
		return basisEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EDataType getBudget() {
		return budgetEDataType;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EDataType getPolyline() {
		return polylineEDataType;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public WsnFactory getWsnFactory() {
		return (WsnFactory)getEFactoryInstance();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private boolean isCreated = false;

	/**
	 * Creates the meta-model objects for the package.  This method is
	 * guarded to have no affect on any invocation but its first.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public void createPackageContents() {
		if (isCreated) return;
		isCreated = true;

		// Create classes and their features
		networkEClass = createEClass(NETWORK);
		createEAttribute(networkEClass, NETWORK__DESCRIPTION);
		createEAttribute(networkEClass, NETWORK__OBJECTIVE);
		createEAttribute(networkEClass, NETWORK__SCALE);
		createEReference(networkEClass, NETWORK__PROFILES);
		createEReference(networkEClass, NETWORK__NODES);
		createEReference(networkEClass, NETWORK__LINKS);
		createEReference(networkEClass, NETWORK__EVENTS);
		createEAttribute(networkEClass, NETWORK__PERIOD);
		createEAttribute(networkEClass, NETWORK__LIFETIME);
		createEReference(networkEClass, NETWORK__SCENARIO);
		createEReference(networkEClass, NETWORK__FLOOR_PLAN);
		createEAttribute(networkEClass, NETWORK__BUDGETING);
		createEAttribute(networkEClass, NETWORK__MAX_HOPS);
		createEAttribute(networkEClass, NETWORK__MAX_BRANCH);
		createEAttribute(networkEClass, NETWORK__ORIGIN_LATITUDE);
		createEAttribute(networkEClass, NETWORK__ORIGIN_LONGITUDE);
		createEReference(networkEClass, NETWORK__PROPAGATION);
		createEReference(networkEClass, NETWORK__MATERIALS);
		createEReference(networkEClass, NETWORK__WALLS);
		createEReference(networkEClass, NETWORK__AREAS);
		createEAttribute(networkEClass, NETWORK__WANTED_SHARE);
		createEAttribute(networkEClass, NETWORK__SITE_NAME);
		createEAttribute(networkEClass, NETWORK__CURRENCY);
		createEOperation(networkEClass, NETWORK___IS_PLANNABLE__DIAGNOSTICCHAIN_MAP);

		keyedEClass = createEClass(KEYED);
		createEAttribute(keyedEClass, KEYED__KEY);

		energySettingsEClass = createEClass(ENERGY_SETTINGS);
		createEAttribute(energySettingsEClass, ENERGY_SETTINGS__ENERGY);
		createEAttribute(energySettingsEClass, ENERGY_SETTINGS__TRANSMIT);
		createEAttribute(energySettingsEClass, ENERGY_SETTINGS__RECEIVE);
		createEAttribute(energySettingsEClass, ENERGY_SETTINGS__SENSE);

		readingEClass = createEClass(READING);
		createEAttribute(readingEClass, READING__WEIGHT);
		createEAttribute(readingEClass, READING__VARIANCE);

		profileEClass = createEClass(PROFILE);
		createEAttribute(profileEClass, PROFILE__NAME);
		createEAttribute(profileEClass, PROFILE__TRANSMIT_CURRENT);
		createEAttribute(profileEClass, PROFILE__RECEIVE_CURRENT);
		createEAttribute(profileEClass, PROFILE__VOLTAGE);
		createEAttribute(profileEClass, PROFILE__PACKET_BYTES);
		createEAttribute(profileEClass, PROFILE__BIT_RATE);
		createEAttribute(profileEClass, PROFILE__BATTERY);
		createEAttribute(profileEClass, PROFILE__SLEEP_CURRENT);
		createEAttribute(profileEClass, PROFILE__LISTENING);
		createEAttribute(profileEClass, PROFILE__ORIGIN);
		createEAttribute(profileEClass, PROFILE__IDLE);
		createEAttribute(profileEClass, PROFILE__AVAILABILITY);
		createEAttribute(profileEClass, PROFILE__GUARD_TIME);
		createEAttribute(profileEClass, PROFILE__ACK_BYTES);
		createEAttribute(profileEClass, PROFILE__TRANSMIT_POWER);
		createEAttribute(profileEClass, PROFILE__SENSITIVITY);
		createEAttribute(profileEClass, PROFILE__MAX_CHILDREN);
		createEAttribute(profileEClass, PROFILE__PRICE);
		createEAttribute(profileEClass, PROFILE__SLOT_LENGTH);
		createEAttribute(profileEClass, PROFILE__EARLY_LISTENING);
		createEAttribute(profileEClass, PROFILE__WAKE_UP);
		createEAttribute(profileEClass, PROFILE__USABLE);
		createEAttribute(profileEClass, PROFILE__SELF_DISCHARGE);
		createEAttribute(profileEClass, PROFILE__SHELF_LIFE);

		nodeEClass = createEClass(NODE);
		createEAttribute(nodeEClass, NODE__NAME);
		createEAttribute(nodeEClass, NODE__ROLE);
		createEReference(nodeEClass, NODE__PROFILE);
		createEReference(nodeEClass, NODE__UPLINK);
		createEAttribute(nodeEClass, NODE__X);
		createEAttribute(nodeEClass, NODE__Y);
		createEAttribute(nodeEClass, NODE__POSITION_ASSUMED);
		createEAttribute(nodeEClass, NODE__PINNED);
		createEAttribute(nodeEClass, NODE__LAYOUT_X);
		createEAttribute(nodeEClass, NODE__LAYOUT_Y);
		createEAttribute(nodeEClass, NODE__IDLE);
		createEAttribute(nodeEClass, NODE__AVAILABILITY);
		createEAttribute(nodeEClass, NODE__SURVEY_SENT);
		createEAttribute(nodeEClass, NODE__SURVEY_LISTENED);
		createEAttribute(nodeEClass, NODE__TRANSMIT_POWER);
		createEAttribute(nodeEClass, NODE__SENSITIVITY);
		createEAttribute(nodeEClass, NODE__MAX_CHILDREN);
		createEAttribute(nodeEClass, NODE__PRICE);
		createEAttribute(nodeEClass, NODE__OPTIONAL);
		createEAttribute(nodeEClass, NODE__MOTE_NUMBER);
		createEAttribute(nodeEClass, NODE__ADDRESS);
		createEReference(nodeEClass, NODE__BACKUP);
		createEAttribute(nodeEClass, NODE__BACKUP_TRANSMISSIONS);

		linkEClass = createEClass(LINK);
		createEReference(linkEClass, LINK__FROM);
		createEReference(linkEClass, LINK__TO);
		createEReference(linkEClass, LINK__RELIABILITY);
		createEAttribute(linkEClass, LINK__MAX_TRANSMISSIONS);
		createEAttribute(linkEClass, LINK__TARGET_RELIABILITY);
		createEAttribute(linkEClass, LINK__WEIGHT);
		createEAttribute(linkEClass, LINK__ACK);
		createEAttribute(linkEClass, LINK__BASIS);
		createEAttribute(linkEClass, LINK__RSSI);

		reliabilityEClass = createEClass(RELIABILITY);

		lossModelEClass = createEClass(LOSS_MODEL);
		createEAttribute(lossModelEClass, LOSS_MODEL__LOSS);

		retransmissionEClass = createEClass(RETRANSMISSION);

		burstEClass = createEClass(BURST);
		createEAttribute(burstEClass, BURST__REPEAT_LOSS);

		erasureEClass = createEClass(ERASURE);
		createEAttribute(erasureEClass, ERASURE__NEEDED);

		tableEClass = createEClass(TABLE);
		createEAttribute(tableEClass, TABLE__VALUES);

		sensedEventEClass = createEClass(SENSED_EVENT);
		createEAttribute(sensedEventEClass, SENSED_EVENT__NAME);
		createEAttribute(sensedEventEClass, SENSED_EVENT__WEIGHT);
		createEReference(sensedEventEClass, SENSED_EVENT__SOURCES);

		eventSourceEClass = createEClass(EVENT_SOURCE);
		createEReference(eventSourceEClass, EVENT_SOURCE__NODE);

		sensingEClass = createEClass(SENSING);
		createEAttribute(sensingEClass, SENSING__RANGE);
		createEAttribute(sensingEClass, SENSING__NEAR_VARIANCE);
		createEAttribute(sensingEClass, SENSING__VARIANCE_GROWTH);
		createEAttribute(sensingEClass, SENSING__CHARGE);

		waypointEClass = createEClass(WAYPOINT);
		createEAttribute(waypointEClass, WAYPOINT__X);
		createEAttribute(waypointEClass, WAYPOINT__Y);

		scenarioEClass = createEClass(SCENARIO);
		createEAttribute(scenarioEClass, SCENARIO__MOTION);
		createEAttribute(scenarioEClass, SCENARIO__STEPS);
		createEAttribute(scenarioEClass, SCENARIO__SEED);
		createEAttribute(scenarioEClass, SCENARIO__GAMMA);
		createEAttribute(scenarioEClass, SCENARIO__NOISE);
		createEAttribute(scenarioEClass, SCENARIO__START_VARIANCE);
		createEAttribute(scenarioEClass, SCENARIO__ALPHA);
		createEAttribute(scenarioEClass, SCENARIO__PACING);
		createEReference(scenarioEClass, SCENARIO__WAYPOINTS);

		floorPlanEClass = createEClass(FLOOR_PLAN);
		createEAttribute(floorPlanEClass, FLOOR_PLAN__PICTURE);
		createEAttribute(floorPlanEClass, FLOOR_PLAN__RESOLUTION);
		createEAttribute(floorPlanEClass, FLOOR_PLAN__LEFT);
		createEAttribute(floorPlanEClass, FLOOR_PLAN__TOP);

		planEClass = createEClass(PLAN);
		createEAttribute(planEClass, PLAN__SOLVED_FROM);
		createEAttribute(planEClass, PLAN__OBJECTIVE);
		createEAttribute(planEClass, PLAN__INFORMATION);
		createEReference(planEClass, PLAN__NODES);
		createEAttribute(planEClass, PLAN__ALGORITHM);
		createEAttribute(planEClass, PLAN__FUSED_VARIANCE);
		createEReference(planEClass, PLAN__EVENTS);
		createEReference(planEClass, PLAN__TRAFFIC);
		createEAttribute(planEClass, PLAN__BUDGETING);
		createEAttribute(planEClass, PLAN__THINNED);
		createEAttribute(planEClass, PLAN__HOPS);
		createEAttribute(planEClass, PLAN__LARGEST_BRANCH);
		createEAttribute(planEClass, PLAN__WORST_FAILURE);
		createEAttribute(planEClass, PLAN__WORST_FAILURE_LOSS);

		nodePlanEClass = createEClass(NODE_PLAN);
		createEAttribute(nodePlanEClass, NODE_PLAN__NODE_KEY);
		createEAttribute(nodePlanEClass, NODE_PLAN__NAME);
		createEAttribute(nodePlanEClass, NODE_PLAN__PARENT);
		createEAttribute(nodePlanEClass, NODE_PLAN__TRANSMISSIONS);
		createEAttribute(nodePlanEClass, NODE_PLAN__RECEPTION_BUDGET);
		createEAttribute(nodePlanEClass, NODE_PLAN__RECEPTIONS);
		createEAttribute(nodePlanEClass, NODE_PLAN__SELECTED);
		createEAttribute(nodePlanEClass, NODE_PLAN__STATUS);
		createEAttribute(nodePlanEClass, NODE_PLAN__ENERGY_USED);
		createEAttribute(nodePlanEClass, NODE_PLAN__ENERGY_BUDGET);
		createEAttribute(nodePlanEClass, NODE_PLAN__LINK_RELIABILITY);
		createEAttribute(nodePlanEClass, NODE_PLAN__DELIVERY);
		createEAttribute(nodePlanEClass, NODE_PLAN__EXPECTED_ENERGY);
		createEAttribute(nodePlanEClass, NODE_PLAN__GUARANTEED_LIFETIME);
		createEAttribute(nodePlanEClass, NODE_PLAN__EXPECTED_LIFETIME);
		createEAttribute(nodePlanEClass, NODE_PLAN__DIES_FIRST);
		createEAttribute(nodePlanEClass, NODE_PLAN__MEAN_TRANSMISSIONS);
		createEAttribute(nodePlanEClass, NODE_PLAN__MEAN_RECEPTIONS);
		createEAttribute(nodePlanEClass, NODE_PLAN__MEAN_RECEPTION_BUDGET);

		eventPlanEClass = createEClass(EVENT_PLAN);
		createEAttribute(eventPlanEClass, EVENT_PLAN__NAME);
		createEAttribute(eventPlanEClass, EVENT_PLAN__INFORMATION);
		createEAttribute(eventPlanEClass, EVENT_PLAN__SHARE);
		createEAttribute(eventPlanEClass, EVENT_PLAN__FUSED_VARIANCE);

		trafficEClass = createEClass(TRAFFIC);
		createEAttribute(trafficEClass, TRAFFIC__MESSAGES);
		createEAttribute(trafficEClass, TRAFFIC__TABLE_ENTRIES);
		createEAttribute(trafficEClass, TRAFFIC__LARGEST_TABLE);
		createEAttribute(trafficEClass, TRAFFIC__ROUNDS);

		varyingEClass = createEClass(VARYING);
		createEAttribute(varyingEClass, VARYING__LOSSES);

		predictedEClass = createEClass(PREDICTED);

		propagationEClass = createEClass(PROPAGATION);
		createEAttribute(propagationEClass, PROPAGATION__LOSS_AT_ONE_METRE);
		createEAttribute(propagationEClass, PROPAGATION__EXPONENT);
		createEAttribute(propagationEClass, PROPAGATION__SHADOWING);
		createEAttribute(propagationEClass, PROPAGATION__BEST_DELIVERY);

		materialEClass = createEClass(MATERIAL);
		createEAttribute(materialEClass, MATERIAL__NAME);
		createEAttribute(materialEClass, MATERIAL__LOSS);
		createEAttribute(materialEClass, MATERIAL__LOSS_PER_METRE);

		obstacleEClass = createEClass(OBSTACLE);
		createEReference(obstacleEClass, OBSTACLE__MATERIAL);
		createEAttribute(obstacleEClass, OBSTACLE__POINTS);

		wallEClass = createEClass(WALL);

		areaEClass = createEClass(AREA);

		// Create enums
		motionEEnum = createEEnum(MOTION);
		alphaEEnum = createEEnum(ALPHA);
		objectiveEEnum = createEEnum(OBJECTIVE);
		algorithmEEnum = createEEnum(ALGORITHM);
		roleEEnum = createEEnum(ROLE);
		statusEEnum = createEEnum(STATUS);
		budgetingEEnum = createEEnum(BUDGETING);
		basisEEnum = createEEnum(BASIS);

		// Create data types
		budgetEDataType = createEDataType(BUDGET);
		polylineEDataType = createEDataType(POLYLINE);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private boolean isInitialized = false;

	/**
	 * Complete the initialization of the package and its meta-model.  This
	 * method is guarded to have no affect on any invocation but its first.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public void initializePackageContents() {
		if (isInitialized) return;
		isInitialized = true;

		// Initialize package
		setName(eNAME);
		setNsPrefix(eNS_PREFIX);
		setNsURI(eNS_URI);

		// Create type parameters

		// Set bounds for type parameters

		// Add supertypes to classes
		profileEClass.getESuperTypes().add(this.getKeyed());
		profileEClass.getESuperTypes().add(this.getEnergySettings());
		nodeEClass.getESuperTypes().add(this.getKeyed());
		nodeEClass.getESuperTypes().add(this.getEnergySettings());
		nodeEClass.getESuperTypes().add(this.getReading());
		nodeEClass.getESuperTypes().add(this.getSensing());
		linkEClass.getESuperTypes().add(this.getKeyed());
		lossModelEClass.getESuperTypes().add(this.getReliability());
		retransmissionEClass.getESuperTypes().add(this.getLossModel());
		burstEClass.getESuperTypes().add(this.getLossModel());
		erasureEClass.getESuperTypes().add(this.getLossModel());
		tableEClass.getESuperTypes().add(this.getReliability());
		eventSourceEClass.getESuperTypes().add(this.getReading());
		scenarioEClass.getESuperTypes().add(this.getSensing());
		varyingEClass.getESuperTypes().add(this.getReliability());
		predictedEClass.getESuperTypes().add(this.getReliability());
		materialEClass.getESuperTypes().add(this.getKeyed());
		obstacleEClass.getESuperTypes().add(this.getKeyed());
		wallEClass.getESuperTypes().add(this.getObstacle());
		areaEClass.getESuperTypes().add(this.getObstacle());

		// Initialize classes, features, and operations; add parameters
		initEClass(networkEClass, Network.class, "Network", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getNetwork_Description(), ecorePackage.getEString(), "description", null, 0, 1, Network.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getNetwork_Objective(), this.getObjective(), "objective", null, 0, 1, Network.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getNetwork_Scale(), ecorePackage.getEDouble(), "scale", "40", 0, 1, Network.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getNetwork_Profiles(), this.getProfile(), null, "profiles", null, 0, -1, Network.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getNetwork_Nodes(), this.getNode(), null, "nodes", null, 0, -1, Network.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getNetwork_Links(), this.getLink(), null, "links", null, 0, -1, Network.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getNetwork_Events(), this.getSensedEvent(), null, "events", null, 0, -1, Network.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getNetwork_Period(), ecorePackage.getEBigDecimal(), "period", null, 0, 1, Network.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getNetwork_Lifetime(), ecorePackage.getEBigDecimal(), "lifetime", null, 0, 1, Network.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getNetwork_Scenario(), this.getScenario(), null, "scenario", null, 0, 1, Network.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getNetwork_FloorPlan(), this.getFloorPlan(), null, "floorPlan", null, 0, 1, Network.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getNetwork_Budgeting(), this.getBudgeting(), "budgeting", null, 0, 1, Network.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getNetwork_MaxHops(), ecorePackage.getEIntegerObject(), "maxHops", null, 0, 1, Network.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getNetwork_MaxBranch(), ecorePackage.getEIntegerObject(), "maxBranch", null, 0, 1, Network.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getNetwork_OriginLatitude(), ecorePackage.getEDoubleObject(), "originLatitude", null, 0, 1, Network.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getNetwork_OriginLongitude(), ecorePackage.getEDoubleObject(), "originLongitude", null, 0, 1, Network.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getNetwork_Propagation(), this.getPropagation(), null, "propagation", null, 0, 1, Network.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getNetwork_Materials(), this.getMaterial(), null, "materials", null, 0, -1, Network.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getNetwork_Walls(), this.getWall(), null, "walls", null, 0, -1, Network.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getNetwork_Areas(), this.getArea(), null, "areas", null, 0, -1, Network.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getNetwork_WantedShare(), ecorePackage.getEDoubleObject(), "wantedShare", null, 0, 1, Network.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getNetwork_SiteName(), ecorePackage.getEString(), "siteName", null, 0, 1, Network.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getNetwork_Currency(), ecorePackage.getEString(), "currency", null, 0, 1, Network.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		EOperation op = initEOperation(getNetwork__IsPlannable__DiagnosticChain_Map(), ecorePackage.getEBoolean(), "isPlannable", 0, 1, IS_UNIQUE, IS_ORDERED);
		addEParameter(op, ecorePackage.getEDiagnosticChain(), "diagnostics", 0, 1, IS_UNIQUE, IS_ORDERED);
		EGenericType g1 = createEGenericType(ecorePackage.getEMap());
		EGenericType g2 = createEGenericType(ecorePackage.getEJavaObject());
		g1.getETypeArguments().add(g2);
		g2 = createEGenericType(ecorePackage.getEJavaObject());
		g1.getETypeArguments().add(g2);
		addEParameter(op, g1, "context", 0, 1, IS_UNIQUE, IS_ORDERED);

		initEClass(keyedEClass, Keyed.class, "Keyed", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getKeyed_Key(), ecorePackage.getEString(), "key", null, 0, 1, Keyed.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(energySettingsEClass, EnergySettings.class, "EnergySettings", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getEnergySettings_Energy(), this.getBudget(), "energy", null, 0, 1, EnergySettings.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getEnergySettings_Transmit(), ecorePackage.getEBigDecimal(), "transmit", null, 0, 1, EnergySettings.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getEnergySettings_Receive(), ecorePackage.getEBigDecimal(), "receive", null, 0, 1, EnergySettings.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getEnergySettings_Sense(), ecorePackage.getEBigDecimal(), "sense", null, 0, 1, EnergySettings.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(readingEClass, Reading.class, "Reading", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getReading_Weight(), ecorePackage.getEDoubleObject(), "weight", null, 0, 1, Reading.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getReading_Variance(), ecorePackage.getEDoubleObject(), "variance", null, 0, 1, Reading.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(profileEClass, Profile.class, "Profile", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getProfile_Name(), ecorePackage.getEString(), "name", null, 0, 1, Profile.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getProfile_TransmitCurrent(), ecorePackage.getEBigDecimal(), "transmitCurrent", null, 0, 1, Profile.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getProfile_ReceiveCurrent(), ecorePackage.getEBigDecimal(), "receiveCurrent", null, 0, 1, Profile.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getProfile_Voltage(), ecorePackage.getEBigDecimal(), "voltage", "3", 0, 1, Profile.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getProfile_PacketBytes(), ecorePackage.getEInt(), "packetBytes", "127", 0, 1, Profile.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getProfile_BitRate(), ecorePackage.getEBigDecimal(), "bitRate", "250", 0, 1, Profile.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getProfile_Battery(), ecorePackage.getEBigDecimal(), "battery", null, 0, 1, Profile.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getProfile_SleepCurrent(), ecorePackage.getEBigDecimal(), "sleepCurrent", "0", 0, 1, Profile.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getProfile_Listening(), ecorePackage.getEDouble(), "listening", null, 0, 1, Profile.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getProfile_Origin(), ecorePackage.getEString(), "origin", null, 0, 1, Profile.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getProfile_Idle(), ecorePackage.getEBigDecimal(), "idle", null, 0, 1, Profile.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getProfile_Availability(), ecorePackage.getEDoubleObject(), "availability", null, 0, 1, Profile.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getProfile_GuardTime(), ecorePackage.getEBigDecimal(), "guardTime", "0", 0, 1, Profile.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getProfile_AckBytes(), ecorePackage.getEInt(), "ackBytes", null, 0, 1, Profile.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getProfile_TransmitPower(), ecorePackage.getEDoubleObject(), "transmitPower", null, 0, 1, Profile.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getProfile_Sensitivity(), ecorePackage.getEDoubleObject(), "sensitivity", null, 0, 1, Profile.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getProfile_MaxChildren(), ecorePackage.getEIntegerObject(), "maxChildren", null, 0, 1, Profile.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getProfile_Price(), ecorePackage.getEBigDecimal(), "price", null, 0, 1, Profile.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getProfile_SlotLength(), ecorePackage.getEBigDecimal(), "slotLength", null, 0, 1, Profile.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getProfile_EarlyListening(), ecorePackage.getEBoolean(), "earlyListening", null, 0, 1, Profile.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getProfile_WakeUp(), ecorePackage.getEBigDecimal(), "wakeUp", "0", 0, 1, Profile.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getProfile_Usable(), ecorePackage.getEDouble(), "usable", "1", 0, 1, Profile.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getProfile_SelfDischarge(), ecorePackage.getEDouble(), "selfDischarge", null, 0, 1, Profile.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getProfile_ShelfLife(), ecorePackage.getEBigDecimal(), "shelfLife", null, 0, 1, Profile.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(nodeEClass, Node.class, "Node", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getNode_Name(), ecorePackage.getEString(), "name", null, 0, 1, Node.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getNode_Role(), this.getRole(), "role", null, 0, 1, Node.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getNode_Profile(), this.getProfile(), null, "profile", null, 0, 1, Node.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getNode_Uplink(), this.getLink(), null, "uplink", null, 0, 1, Node.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getNode_X(), ecorePackage.getEDoubleObject(), "x", null, 0, 1, Node.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getNode_Y(), ecorePackage.getEDoubleObject(), "y", null, 0, 1, Node.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getNode_PositionAssumed(), ecorePackage.getEBoolean(), "positionAssumed", null, 0, 1, Node.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getNode_Pinned(), ecorePackage.getEBoolean(), "pinned", null, 0, 1, Node.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getNode_LayoutX(), ecorePackage.getEDoubleObject(), "layoutX", null, 0, 1, Node.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getNode_LayoutY(), ecorePackage.getEDoubleObject(), "layoutY", null, 0, 1, Node.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getNode_Idle(), ecorePackage.getEBigDecimal(), "idle", null, 0, 1, Node.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getNode_Availability(), ecorePackage.getEDoubleObject(), "availability", null, 0, 1, Node.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getNode_SurveySent(), ecorePackage.getEBoolean(), "surveySent", null, 0, 1, Node.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getNode_SurveyListened(), ecorePackage.getEBoolean(), "surveyListened", null, 0, 1, Node.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getNode_TransmitPower(), ecorePackage.getEDoubleObject(), "transmitPower", null, 0, 1, Node.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getNode_Sensitivity(), ecorePackage.getEDoubleObject(), "sensitivity", null, 0, 1, Node.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getNode_MaxChildren(), ecorePackage.getEIntegerObject(), "maxChildren", null, 0, 1, Node.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getNode_Price(), ecorePackage.getEBigDecimal(), "price", null, 0, 1, Node.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getNode_Optional(), ecorePackage.getEBoolean(), "optional", null, 0, 1, Node.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getNode_MoteNumber(), ecorePackage.getEIntegerObject(), "moteNumber", null, 0, 1, Node.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getNode_Address(), ecorePackage.getEString(), "address", null, 0, 1, Node.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getNode_Backup(), this.getNode(), null, "backup", null, 0, 1, Node.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getNode_BackupTransmissions(), ecorePackage.getEInt(), "backupTransmissions", "1", 0, 1, Node.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(linkEClass, Link.class, "Link", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getLink_From(), this.getNode(), null, "from", null, 1, 1, Link.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getLink_To(), this.getNode(), null, "to", null, 1, 1, Link.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getLink_Reliability(), this.getReliability(), null, "reliability", null, 1, 1, Link.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getLink_MaxTransmissions(), ecorePackage.getEIntegerObject(), "maxTransmissions", null, 0, 1, Link.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getLink_TargetReliability(), ecorePackage.getEDoubleObject(), "targetReliability", null, 0, 1, Link.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getLink_Weight(), ecorePackage.getEDouble(), "weight", "1", 0, 1, Link.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getLink_Ack(), ecorePackage.getEDouble(), "ack", "1", 0, 1, Link.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getLink_Basis(), this.getBasis(), "basis", null, 0, 1, Link.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getLink_Rssi(), ecorePackage.getEDoubleObject(), "rssi", null, 0, 1, Link.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(reliabilityEClass, Reliability.class, "Reliability", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);

		initEClass(lossModelEClass, LossModel.class, "LossModel", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getLossModel_Loss(), ecorePackage.getEDouble(), "loss", null, 0, 1, LossModel.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(retransmissionEClass, Retransmission.class, "Retransmission", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);

		initEClass(burstEClass, Burst.class, "Burst", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getBurst_RepeatLoss(), ecorePackage.getEDouble(), "repeatLoss", null, 0, 1, Burst.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(erasureEClass, Erasure.class, "Erasure", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getErasure_Needed(), ecorePackage.getEInt(), "needed", "1", 0, 1, Erasure.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(tableEClass, Table.class, "Table", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getTable_Values(), ecorePackage.getEDouble(), "values", null, 1, -1, Table.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, !IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(sensedEventEClass, SensedEvent.class, "SensedEvent", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getSensedEvent_Name(), ecorePackage.getEString(), "name", null, 0, 1, SensedEvent.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSensedEvent_Weight(), ecorePackage.getEDouble(), "weight", "1", 0, 1, SensedEvent.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getSensedEvent_Sources(), this.getEventSource(), null, "sources", null, 0, -1, SensedEvent.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(eventSourceEClass, EventSource.class, "EventSource", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getEventSource_Node(), this.getNode(), null, "node", null, 1, 1, EventSource.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(sensingEClass, Sensing.class, "Sensing", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getSensing_Range(), ecorePackage.getEDoubleObject(), "range", null, 0, 1, Sensing.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSensing_NearVariance(), ecorePackage.getEDoubleObject(), "nearVariance", null, 0, 1, Sensing.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSensing_VarianceGrowth(), ecorePackage.getEDoubleObject(), "varianceGrowth", null, 0, 1, Sensing.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSensing_Charge(), this.getBudget(), "charge", null, 0, 1, Sensing.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(waypointEClass, Waypoint.class, "Waypoint", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getWaypoint_X(), ecorePackage.getEDouble(), "x", null, 0, 1, Waypoint.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getWaypoint_Y(), ecorePackage.getEDouble(), "y", null, 0, 1, Waypoint.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(scenarioEClass, Scenario.class, "Scenario", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getScenario_Motion(), this.getMotion(), "motion", null, 0, 1, Scenario.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getScenario_Steps(), ecorePackage.getEInt(), "steps", "100", 0, 1, Scenario.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getScenario_Seed(), ecorePackage.getEInt(), "seed", "1", 0, 1, Scenario.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getScenario_Gamma(), ecorePackage.getEDouble(), "gamma", "1.0", 0, 1, Scenario.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getScenario_Noise(), ecorePackage.getEDoubleObject(), "noise", null, 0, 1, Scenario.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getScenario_StartVariance(), ecorePackage.getEDouble(), "startVariance", "1.0", 0, 1, Scenario.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getScenario_Alpha(), this.getAlpha(), "alpha", null, 0, 1, Scenario.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getScenario_Pacing(), ecorePackage.getEBoolean(), "pacing", null, 0, 1, Scenario.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getScenario_Waypoints(), this.getWaypoint(), null, "waypoints", null, 0, -1, Scenario.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(floorPlanEClass, FloorPlan.class, "FloorPlan", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getFloorPlan_Picture(), ecorePackage.getEString(), "picture", null, 0, 1, FloorPlan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getFloorPlan_Resolution(), ecorePackage.getEDouble(), "resolution", "0.05", 0, 1, FloorPlan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getFloorPlan_Left(), ecorePackage.getEDouble(), "left", null, 0, 1, FloorPlan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getFloorPlan_Top(), ecorePackage.getEDouble(), "top", null, 0, 1, FloorPlan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(planEClass, Plan.class, "Plan", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getPlan_SolvedFrom(), ecorePackage.getEString(), "solvedFrom", null, 0, 1, Plan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPlan_Objective(), this.getObjective(), "objective", null, 0, 1, Plan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPlan_Information(), ecorePackage.getEDouble(), "information", null, 0, 1, Plan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getPlan_Nodes(), this.getNodePlan(), null, "nodes", null, 0, -1, Plan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPlan_Algorithm(), this.getAlgorithm(), "algorithm", null, 0, 1, Plan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPlan_FusedVariance(), ecorePackage.getEDoubleObject(), "fusedVariance", null, 0, 1, Plan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getPlan_Events(), this.getEventPlan(), null, "events", null, 0, -1, Plan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getPlan_Traffic(), this.getTraffic(), null, "traffic", null, 0, 1, Plan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPlan_Budgeting(), this.getBudgeting(), "budgeting", null, 0, 1, Plan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPlan_Thinned(), ecorePackage.getEBoolean(), "thinned", null, 0, 1, Plan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPlan_Hops(), ecorePackage.getEInt(), "hops", null, 0, 1, Plan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPlan_LargestBranch(), ecorePackage.getEInt(), "largestBranch", null, 0, 1, Plan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPlan_WorstFailure(), ecorePackage.getEString(), "worstFailure", null, 0, 1, Plan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPlan_WorstFailureLoss(), ecorePackage.getEDouble(), "worstFailureLoss", null, 0, 1, Plan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(nodePlanEClass, NodePlan.class, "NodePlan", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getNodePlan_NodeKey(), ecorePackage.getEString(), "nodeKey", null, 0, 1, NodePlan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getNodePlan_Name(), ecorePackage.getEString(), "name", null, 0, 1, NodePlan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getNodePlan_Parent(), ecorePackage.getEString(), "parent", null, 0, 1, NodePlan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getNodePlan_Transmissions(), ecorePackage.getELong(), "transmissions", null, 0, 1, NodePlan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getNodePlan_ReceptionBudget(), ecorePackage.getEBigInteger(), "receptionBudget", null, 0, 1, NodePlan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getNodePlan_Receptions(), ecorePackage.getELong(), "receptions", null, 0, 1, NodePlan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getNodePlan_Selected(), ecorePackage.getEBoolean(), "selected", null, 0, 1, NodePlan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getNodePlan_Status(), this.getStatus(), "status", null, 0, 1, NodePlan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getNodePlan_EnergyUsed(), ecorePackage.getEBigDecimal(), "energyUsed", null, 0, 1, NodePlan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getNodePlan_EnergyBudget(), ecorePackage.getEBigDecimal(), "energyBudget", null, 0, 1, NodePlan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getNodePlan_LinkReliability(), ecorePackage.getEDouble(), "linkReliability", null, 0, 1, NodePlan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getNodePlan_Delivery(), ecorePackage.getEDouble(), "delivery", null, 0, 1, NodePlan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getNodePlan_ExpectedEnergy(), ecorePackage.getEDoubleObject(), "expectedEnergy", null, 0, 1, NodePlan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getNodePlan_GuaranteedLifetime(), ecorePackage.getEDoubleObject(), "guaranteedLifetime", null, 0, 1, NodePlan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getNodePlan_ExpectedLifetime(), ecorePackage.getEDoubleObject(), "expectedLifetime", null, 0, 1, NodePlan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getNodePlan_DiesFirst(), ecorePackage.getEBoolean(), "diesFirst", null, 0, 1, NodePlan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getNodePlan_MeanTransmissions(), ecorePackage.getEDoubleObject(), "meanTransmissions", null, 0, 1, NodePlan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getNodePlan_MeanReceptions(), ecorePackage.getEDoubleObject(), "meanReceptions", null, 0, 1, NodePlan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getNodePlan_MeanReceptionBudget(), ecorePackage.getEDoubleObject(), "meanReceptionBudget", null, 0, 1, NodePlan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(eventPlanEClass, EventPlan.class, "EventPlan", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getEventPlan_Name(), ecorePackage.getEString(), "name", null, 0, 1, EventPlan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getEventPlan_Information(), ecorePackage.getEDouble(), "information", null, 0, 1, EventPlan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getEventPlan_Share(), ecorePackage.getEDouble(), "share", null, 0, 1, EventPlan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getEventPlan_FusedVariance(), ecorePackage.getEDoubleObject(), "fusedVariance", null, 0, 1, EventPlan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(trafficEClass, Traffic.class, "Traffic", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getTraffic_Messages(), ecorePackage.getELong(), "messages", null, 0, 1, Traffic.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTraffic_TableEntries(), ecorePackage.getELong(), "tableEntries", null, 0, 1, Traffic.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTraffic_LargestTable(), ecorePackage.getELong(), "largestTable", null, 0, 1, Traffic.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTraffic_Rounds(), ecorePackage.getELong(), "rounds", null, 0, 1, Traffic.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(varyingEClass, Varying.class, "Varying", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getVarying_Losses(), ecorePackage.getEDouble(), "losses", null, 1, -1, Varying.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, !IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(predictedEClass, Predicted.class, "Predicted", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);

		initEClass(propagationEClass, Propagation.class, "Propagation", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getPropagation_LossAtOneMetre(), ecorePackage.getEDouble(), "lossAtOneMetre", "40.2", 0, 1, Propagation.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPropagation_Exponent(), ecorePackage.getEDouble(), "exponent", "3", 0, 1, Propagation.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPropagation_Shadowing(), ecorePackage.getEDouble(), "shadowing", "6", 0, 1, Propagation.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPropagation_BestDelivery(), ecorePackage.getEDouble(), "bestDelivery", "0.95", 0, 1, Propagation.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(materialEClass, Material.class, "Material", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getMaterial_Name(), ecorePackage.getEString(), "name", null, 0, 1, Material.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMaterial_Loss(), ecorePackage.getEDoubleObject(), "loss", null, 0, 1, Material.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMaterial_LossPerMetre(), ecorePackage.getEDoubleObject(), "lossPerMetre", null, 0, 1, Material.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(obstacleEClass, Obstacle.class, "Obstacle", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getObstacle_Material(), this.getMaterial(), null, "material", null, 1, 1, Obstacle.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getObstacle_Points(), this.getPolyline(), "points", null, 1, 1, Obstacle.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(wallEClass, Wall.class, "Wall", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);

		initEClass(areaEClass, Area.class, "Area", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);

		// Initialize enums and add enum literals
		initEEnum(motionEEnum, Motion.class, "Motion");
		addEEnumLiteral(motionEEnum, Motion.WAYPOINTS);
		addEEnumLiteral(motionEEnum, Motion.RANDOM);

		initEEnum(alphaEEnum, Alpha.class, "Alpha");
		addEEnumLiteral(alphaEEnum, Alpha.MEASUREMENT);
		addEEnumLiteral(alphaEEnum, Alpha.FILTER);

		initEEnum(objectiveEEnum, Objective.class, "Objective");
		addEEnumLiteral(objectiveEEnum, Objective.PRODUCT);
		addEEnumLiteral(objectiveEEnum, Objective.SUM);
		addEEnumLiteral(objectiveEEnum, Objective.LOG_SUM);

		initEEnum(algorithmEEnum, Algorithm.class, "Algorithm");
		addEEnumLiteral(algorithmEEnum, Algorithm.OPTIMAL);
		addEEnumLiteral(algorithmEEnum, Algorithm.MWIIS);
		addEEnumLiteral(algorithmEEnum, Algorithm.DISTRIBUTED);
		addEEnumLiteral(algorithmEEnum, Algorithm.H1);
		addEEnumLiteral(algorithmEEnum, Algorithm.H2);

		initEEnum(roleEEnum, Role.class, "Role");
		addEEnumLiteral(roleEEnum, Role.SOURCE);
		addEEnumLiteral(roleEEnum, Role.CANDIDATE);
		addEEnumLiteral(roleEEnum, Role.RELAY);
		addEEnumLiteral(roleEEnum, Role.SINK);

		initEEnum(statusEEnum, Status.class, "Status");
		addEEnumLiteral(statusEEnum, Status.UNATTACHED);
		addEEnumLiteral(statusEEnum, Status.SINK);
		addEEnumLiteral(statusEEnum, Status.SENSING);
		addEEnumLiteral(statusEEnum, Status.RELAYING);
		addEEnumLiteral(statusEEnum, Status.ASLEEP);
		addEEnumLiteral(statusEEnum, Status.UNHEARD);

		initEEnum(budgetingEEnum, Budgeting.class, "Budgeting");
		addEEnumLiteral(budgetingEEnum, Budgeting.WORST_CASE);
		addEEnumLiteral(budgetingEEnum, Budgeting.AVERAGE);

		initEEnum(basisEEnum, Basis.class, "Basis");
		addEEnumLiteral(basisEEnum, Basis.GIVEN);
		addEEnumLiteral(basisEEnum, Basis.MEASURED);
		addEEnumLiteral(basisEEnum, Basis.TYPED);
		addEEnumLiteral(basisEEnum, Basis.ASSUMED);

		// Initialize data types
		initEDataType(budgetEDataType, Budget.class, "Budget", IS_SERIALIZABLE, !IS_GENERATED_INSTANCE_CLASS);
		initEDataType(polylineEDataType, Polyline.class, "Polyline", IS_SERIALIZABLE, !IS_GENERATED_INSTANCE_CLASS);

		// Create resource
		createResource(eNS_URI);

		// Create annotations
		// http://www.eclipse.org/emf/2002/GenModel
		createGenModelAnnotations();
	}

	/**
	 * Initializes the annotations for <b>http://www.eclipse.org/emf/2002/GenModel</b>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void createGenModelAnnotations() {
		String source = "http://www.eclipse.org/emf/2002/GenModel";
		addAnnotation
		  (this,
		   source,
		   new String[] {
			   "documentation", "Wireless sensor networks and their plans. The number that ends the namespace is the version of the file format."
		   });
		addAnnotation
		  (networkEClass,
		   source,
		   new String[] {
			   "documentation", "Sensors and the links between them. The lists are flat, so a deep tree makes no deep file."
		   });
		addAnnotation
		  (getNetwork__IsPlannable__DiagnosticChain_Map(),
		   source,
		   new String[] {
			   "documentation", "The invariant through which the EValidator of this package reports what the validator finds.",
			   "body", "return org.convergecast.model.validation.Diagnostics.validate(this, diagnostics);"
		   });
		addAnnotation
		  ((getNetwork__IsPlannable__DiagnosticChain_Map()).getEParameters().get(0),
		   source,
		   new String[] {
			   "documentation", "Where the findings go, or null if only the answer is wanted."
		   });
		addAnnotation
		  ((getNetwork__IsPlannable__DiagnosticChain_Map()).getEParameters().get(1),
		   source,
		   new String[] {
			   "documentation", "What EMF passes between validators. It is not used."
		   });
		addAnnotation
		  (getNetwork_Description(),
		   source,
		   new String[] {
			   "documentation", "What the network is, in your own words."
		   });
		addAnnotation
		  (getNetwork_Objective(),
		   source,
		   new String[] {
			   "documentation", "What the plan makes as large as it can. Product, the usual one, counts the readings that arrive."
		   });
		addAnnotation
		  (getNetwork_Scale(),
		   source,
		   new String[] {
			   "documentation", "Pixels to a metre at 100% zoom. A larger scale spreads the drawing without moving any node."
		   });
		addAnnotation
		  (getNetwork_Profiles(),
		   source,
		   new String[] {
			   "documentation", "Budgets and costs that nodes share."
		   });
		addAnnotation
		  (getNetwork_Nodes(),
		   source,
		   new String[] {
			   "documentation", "Every node, attached or not."
		   });
		addAnnotation
		  (getNetwork_Links(),
		   source,
		   new String[] {
			   "documentation", "Every known link, uplinks and spare links alike."
		   });
		addAnnotation
		  (getNetwork_Events(),
		   source,
		   new String[] {
			   "documentation", "What the network watches. If there are events, a node is worth only what it tells of them."
		   });
		addAnnotation
		  (getNetwork_Period(),
		   source,
		   new String[] {
			   "documentation", "The seconds from one reading of a sensor to its next: one round, in the paper. A battery needs it."
		   });
		addAnnotation
		  (getNetwork_Lifetime(),
		   source,
		   new String[] {
			   "documentation", "The years, of 365.25 days, that batteries must last."
		   });
		addAnnotation
		  (getNetwork_Scenario(),
		   source,
		   new String[] {
			   "documentation", "The target to track, if any."
		   });
		addAnnotation
		  (getNetwork_FloorPlan(),
		   source,
		   new String[] {
			   "documentation", "The picture behind the drawing, if any."
		   });
		addAnnotation
		  (getNetwork_Budgeting(),
		   source,
		   new String[] {
			   "documentation", "Whether a budget must hold even in a period in which every try is used, as in the paper, or on average, which suits a battery."
		   });
		addAnnotation
		  (getNetwork_MaxHops(),
		   source,
		   new String[] {
			   "documentation", "The most links from a node to its gateway."
		   });
		addAnnotation
		  (getNetwork_MaxBranch(),
		   source,
		   new String[] {
			   "documentation", "The most nodes under one child of a gateway, that child included."
		   });
		addAnnotation
		  (getNetwork_OriginLatitude(),
		   source,
		   new String[] {
			   "documentation", "Of the point where x and y are 0, in degrees north. With it, x runs east and y south."
		   });
		addAnnotation
		  (getNetwork_OriginLongitude(),
		   source,
		   new String[] {
			   "documentation", "Of the point where x and y are 0, in degrees east."
		   });
		addAnnotation
		  (getNetwork_Propagation(),
		   source,
		   new String[] {
			   "documentation", "How signals fade on the site. With it, links are predicted between nodes that have real positions."
		   });
		addAnnotation
		  (getNetwork_Materials(),
		   source,
		   new String[] {
			   "documentation", "What walls and areas are made of."
		   });
		addAnnotation
		  (getNetwork_Walls(),
		   source,
		   new String[] {
			   "documentation", "The walls of one floor."
		   });
		addAnnotation
		  (getNetwork_Areas(),
		   source,
		   new String[] {
			   "documentation", "Places that weaken a signal by the metre, such as trees or shelves."
		   });
		addAnnotation
		  (getNetwork_WantedShare(),
		   source,
		   new String[] {
			   "documentation", "The share of all readings that must arrive, as 99% or 0.99. Without it, a design is judged by 99%."
		   });
		addAnnotation
		  (getNetwork_SiteName(),
		   source,
		   new String[] {
			   "documentation", "What a report calls the site. Without it, the name of the file."
		   });
		addAnnotation
		  (getNetwork_Currency(),
		   source,
		   new String[] {
			   "documentation", "The sign or the name of the money that prices are in."
		   });
		addAnnotation
		  (keyedEClass,
		   source,
		   new String[] {
			   "documentation", "Something that other parts of a file refer to."
		   });
		addAnnotation
		  (getKeyed_Key(),
		   source,
		   new String[] {
			   "documentation", "Unique in the file and never shown. It survives renaming, so a new name changes one line."
		   });
		addAnnotation
		  (energySettingsEClass,
		   source,
		   new String[] {
			   "documentation", "A budget and what it is spent on, as exact decimals in any one unit. A node takes a value that it lacks from its profile, and failing that the default."
		   });
		addAnnotation
		  (getEnergySettings_Energy(),
		   source,
		   new String[] {
			   "documentation", "The energy that the node may spend in one period. A battery gives it by itself. The default is unlimited, as on mains power."
		   });
		addAnnotation
		  (getEnergySettings_Transmit(),
		   source,
		   new String[] {
			   "documentation", "The energy of one try to send a packet (a transmission), above 0. A radio gives it by itself. The default is 1."
		   });
		addAnnotation
		  (getEnergySettings_Receive(),
		   source,
		   new String[] {
			   "documentation", "The energy of hearing one packet (a reception). A radio gives it by itself. The default is 1."
		   });
		addAnnotation
		  (getEnergySettings_Sense(),
		   source,
		   new String[] {
			   "documentation", "The energy of taking one reading. The default is 0."
		   });
		addAnnotation
		  (readingEClass,
		   source,
		   new String[] {
			   "documentation", "Something whose measurement carries information."
		   });
		addAnnotation
		  (getReading_Weight(),
		   source,
		   new String[] {
			   "documentation", "How much one reading counts beside others: its information, in the paper. With neither this nor a variance it is 1 for a node, and the node\'s own in an event."
		   });
		addAnnotation
		  (getReading_Variance(),
		   source,
		   new String[] {
			   "documentation", "The error variance of one reading, in place of a weight: the information is its inverse."
		   });
		addAnnotation
		  (profileEClass,
		   source,
		   new String[] {
			   "documentation", "A kind of node: a budget and costs that many nodes share."
		   });
		addAnnotation
		  (getProfile_Name(),
		   source,
		   new String[] {
			   "documentation", "What the product is called; unique among products."
		   });
		addAnnotation
		  (getProfile_TransmitCurrent(),
		   source,
		   new String[] {
			   "documentation", "The radio\'s current while it transmits, in mA. It gives the energy of a try in microjoules, unless that is typed."
		   });
		addAnnotation
		  (getProfile_ReceiveCurrent(),
		   source,
		   new String[] {
			   "documentation", "The radio\'s current while it receives or listens, in mA. It gives the energy of hearing a packet in microjoules, unless that is typed."
		   });
		addAnnotation
		  (getProfile_Voltage(),
		   source,
		   new String[] {
			   "documentation", "The supply, in volts."
		   });
		addAnnotation
		  (getProfile_PacketBytes(),
		   source,
		   new String[] {
			   "documentation", "The length of a frame. Six bytes of preamble and header go on air with it, as in IEEE 802.15.4."
		   });
		addAnnotation
		  (getProfile_BitRate(),
		   source,
		   new String[] {
			   "documentation", "In kbit/s."
		   });
		addAnnotation
		  (getProfile_Battery(),
		   source,
		   new String[] {
			   "documentation", "The rated charge, in mAh. With the network\'s period and lifetime it gives the budget in microjoules, unless that is typed."
		   });
		addAnnotation
		  (getProfile_SleepCurrent(),
		   source,
		   new String[] {
			   "documentation", "The current that flows all the time, in mA."
		   });
		addAnnotation
		  (getProfile_Listening(),
		   source,
		   new String[] {
			   "documentation", "The share of all time that the radio listens idly, from 0 to 1."
		   });
		addAnnotation
		  (getProfile_Origin(),
		   source,
		   new String[] {
			   "documentation", "Where the figures come from."
		   });
		addAnnotation
		  (getProfile_Idle(),
		   source,
		   new String[] {
			   "documentation", "The energy of listening for a try that is allowed and not made."
		   });
		addAnnotation
		  (getProfile_Availability(),
		   source,
		   new String[] {
			   "documentation", "The chance that a node works in a given period. A gateway always does."
		   });
		addAnnotation
		  (getProfile_GuardTime(),
		   source,
		   new String[] {
			   "documentation", "For how many milliseconds a receiver listens in a slot in which nothing comes. Before a frame it waits half as long."
		   });
		addAnnotation
		  (getProfile_AckBytes(),
		   source,
		   new String[] {
			   "documentation", "The length of an acknowledgement, or 0 to leave it out of the costs."
		   });
		addAnnotation
		  (getProfile_TransmitPower(),
		   source,
		   new String[] {
			   "documentation", "In dBm, the antenna included. The default is 0."
		   });
		addAnnotation
		  (getProfile_Sensitivity(),
		   source,
		   new String[] {
			   "documentation", "The weakest signal that the radio is rated to receive, in dBm, the antenna included. The default is -95."
		   });
		addAnnotation
		  (getProfile_MaxChildren(),
		   source,
		   new String[] {
			   "documentation", "The most nodes that may send to it; 0 for an end device. The default is any number."
		   });
		addAnnotation
		  (getProfile_Price(),
		   source,
		   new String[] {
			   "documentation", "What it costs to install, in any one currency. The default is 1."
		   });
		addAnnotation
		  (getProfile_SlotLength(),
		   source,
		   new String[] {
			   "documentation", "The milliseconds of a TSCH slot. With it, budgets and lifetimes count what nodes spend on keeping in step, and schedules take their slots from it."
		   });
		addAnnotation
		  (getProfile_EarlyListening(),
		   source,
		   new String[] {
			   "documentation", "Whether the radio is on from the start of a slot until its work in that slot is done."
		   });
		addAnnotation
		  (getProfile_WakeUp(),
		   source,
		   new String[] {
			   "documentation", "The microjoules that starting the clock and the processor adds to each slot in which the radio is on."
		   });
		addAnnotation
		  (getProfile_Usable(),
		   source,
		   new String[] {
			   "documentation", "The share of the battery\'s rated charge that can be drawn."
		   });
		addAnnotation
		  (getProfile_SelfDischarge(),
		   source,
		   new String[] {
			   "documentation", "The share of the battery\'s rated charge that is lost in a year."
		   });
		addAnnotation
		  (getProfile_ShelfLife(),
		   source,
		   new String[] {
			   "documentation", "The years for which the battery\'s maker vouches. A longer lifetime gets a warning."
		   });
		addAnnotation
		  (nodeEClass,
		   source,
		   new String[] {
			   "documentation", "A sensor, a relay or the sink."
		   });
		addAnnotation
		  (getNode_Name(),
		   source,
		   new String[] {
			   "documentation", "What the node is called; unique among nodes. JSON and CSV call it id."
		   });
		addAnnotation
		  (getNode_Role(),
		   source,
		   new String[] {
			   "documentation", "A sensor (source) takes readings, an optional one (candidate) only if the plan selects it, a relay only forwards, and a gateway (sink) collects."
		   });
		addAnnotation
		  (getNode_Profile(),
		   source,
		   new String[] {
			   "documentation", "The kind of device. It supplies the radio, the energy and the price that the node does not set itself."
		   });
		addAnnotation
		  (getNode_Uplink(),
		   source,
		   new String[] {
			   "documentation", "The link to the parent, which starts at this node. Every other link that starts here is spare."
		   });
		addAnnotation
		  (getNode_X(),
		   source,
		   new String[] {
			   "documentation", "The position in metres, to the right."
		   });
		addAnnotation
		  (getNode_Y(),
		   source,
		   new String[] {
			   "documentation", "The position in metres, downwards."
		   });
		addAnnotation
		  (getNode_PositionAssumed(),
		   source,
		   new String[] {
			   "documentation", "True where the tool chose the position, which then says nothing about the site."
		   });
		addAnnotation
		  (getNode_Pinned(),
		   source,
		   new String[] {
			   "documentation", "Whether a search for a better tree must leave the node\'s parent alone."
		   });
		addAnnotation
		  (getNode_LayoutX(),
		   source,
		   new String[] {
			   "documentation", "Where a tidy layout draws the node in place of its position, in pixels to the right."
		   });
		addAnnotation
		  (getNode_LayoutY(),
		   source,
		   new String[] {
			   "documentation", "Likewise, in pixels downwards."
		   });
		addAnnotation
		  (getNode_Idle(),
		   source,
		   new String[] {
			   "documentation", "The energy of listening for a try that is allowed and not made."
		   });
		addAnnotation
		  (getNode_Availability(),
		   source,
		   new String[] {
			   "documentation", "The chance that a node works in a given period. A gateway always does."
		   });
		addAnnotation
		  (getNode_SurveySent(),
		   source,
		   new String[] {
			   "documentation", "True where the node sent in a survey of all pairs. A node that listened, and has no link from it, cannot hear it."
		   });
		addAnnotation
		  (getNode_SurveyListened(),
		   source,
		   new String[] {
			   "documentation", "True where the node listened in a survey of all pairs. It cannot hear a node that sent and has no link to it."
		   });
		addAnnotation
		  (getNode_TransmitPower(),
		   source,
		   new String[] {
			   "documentation", "In dBm, the antenna included. The default is 0."
		   });
		addAnnotation
		  (getNode_Sensitivity(),
		   source,
		   new String[] {
			   "documentation", "The weakest signal that the radio is rated to receive, in dBm, the antenna included. The default is -95."
		   });
		addAnnotation
		  (getNode_MaxChildren(),
		   source,
		   new String[] {
			   "documentation", "The most nodes that may send to it; 0 for an end device. The default is any number."
		   });
		addAnnotation
		  (getNode_Price(),
		   source,
		   new String[] {
			   "documentation", "What it costs to install, in any one currency. The default is 1."
		   });
		addAnnotation
		  (getNode_Optional(),
		   source,
		   new String[] {
			   "documentation", "Marks a spot where a node could be installed. It is in no plan, count or total."
		   });
		addAnnotation
		  (getNode_MoteNumber(),
		   source,
		   new String[] {
			   "documentation", "The number by which the firmware knows it. The default follows from its name or its place in the network."
		   });
		addAnnotation
		  (getNode_Address(),
		   source,
		   new String[] {
			   "documentation", "The EUI-64 of its board, by which the board finds its number."
		   });
		addAnnotation
		  (getNode_Backup(),
		   source,
		   new String[] {
			   "documentation", "A second parent, which the node tries when its parent has not acknowledged. A link must lead to it."
		   });
		addAnnotation
		  (getNode_BackupTransmissions(),
		   source,
		   new String[] {
			   "documentation", "The most tries to the backup."
		   });
		addAnnotation
		  (linkEClass,
		   source,
		   new String[] {
			   "documentation", "A radio link in one direction. The way back is another link."
		   });
		addAnnotation
		  (getLink_From(),
		   source,
		   new String[] {
			   "documentation", "The sender."
		   });
		addAnnotation
		  (getLink_To(),
		   source,
		   new String[] {
			   "documentation", "The receiver."
		   });
		addAnnotation
		  (getLink_Reliability(),
		   source,
		   new String[] {
			   "documentation", "How the chance of delivery grows with the tries: the paper\'s reliability function."
		   });
		addAnnotation
		  (getLink_MaxTransmissions(),
		   source,
		   new String[] {
			   "documentation", "The most tries for one packet, the first included. Without it the plan chooses."
		   });
		addAnnotation
		  (getLink_TargetReliability(),
		   source,
		   new String[] {
			   "documentation", "The link gets no more tries than it needs to deliver this share."
		   });
		addAnnotation
		  (getLink_Weight(),
		   source,
		   new String[] {
			   "documentation", "How much the link\'s losses count beside those of others; 1 is usual. It is the paper\'s link weight: an exponent under product, a factor under sum and log-sum."
		   });
		addAnnotation
		  (getLink_Ack(),
		   source,
		   new String[] {
			   "documentation", "The chance that the acknowledgement of a received packet gets back. A lost one costs energy, and no readings."
		   });
		addAnnotation
		  (getLink_Basis(),
		   source,
		   new String[] {
			   "documentation", "Where its reliability comes from, unless it is predicted. It changes no plan."
		   });
		addAnnotation
		  (getLink_Rssi(),
		   source,
		   new String[] {
			   "documentation", "The mean strength with which it was received, in dBm, if that was measured. It changes no plan."
		   });
		addAnnotation
		  (reliabilityEClass,
		   source,
		   new String[] {
			   "documentation", "f(t): the chance that a packet crosses a link in at most t transmissions. f(0) is 0, and f never falls."
		   });
		addAnnotation
		  (lossModelEClass,
		   source,
		   new String[] {
			   "documentation", "A reliability that follows from the chance of losing one transmission."
		   });
		addAnnotation
		  (getLossModel_Loss(),
		   source,
		   new String[] {
			   "documentation", "The chance that one try is lost, as 20% or 0.2."
		   });
		addAnnotation
		  (retransmissionEClass,
		   source,
		   new String[] {
			   "documentation", "Repeats that are lost independently: f(t) = 1 - loss^t."
		   });
		addAnnotation
		  (burstEClass,
		   source,
		   new String[] {
			   "documentation", "Repeats whose losses come in runs: f(t) = 1 - loss * repeatLoss^(t-1)."
		   });
		addAnnotation
		  (getBurst_RepeatLoss(),
		   source,
		   new String[] {
			   "documentation", "The chance of a loss right after a loss."
		   });
		addAnnotation
		  (erasureEClass,
		   source,
		   new String[] {
			   "documentation", "Erasure coding: f(t) is the chance that enough of t coded packets arrive."
		   });
		addAnnotation
		  (getErasure_Needed(),
		   source,
		   new String[] {
			   "documentation", "How many coded packets must arrive."
		   });
		addAnnotation
		  (tableEClass,
		   source,
		   new String[] {
			   "documentation", "Measured reliabilities."
		   });
		addAnnotation
		  (getTable_Values(),
		   source,
		   new String[] {
			   "documentation", "The share that arrives with 1, 2, 3 ... tries, never falling. The last value holds beyond the table."
		   });
		addAnnotation
		  (sensedEventEClass,
		   source,
		   new String[] {
			   "documentation", "One of several things that a network watches. One plan serves them all, and maximises the weighted sum of their information."
		   });
		addAnnotation
		  (getSensedEvent_Name(),
		   source,
		   new String[] {
			   "documentation", "What the event is called; unique among events."
		   });
		addAnnotation
		  (getSensedEvent_Weight(),
		   source,
		   new String[] {
			   "documentation", "How much its information counts in the total."
		   });
		addAnnotation
		  (getSensedEvent_Sources(),
		   source,
		   new String[] {
			   "documentation", "The nodes that sense it."
		   });
		addAnnotation
		  (eventSourceEClass,
		   source,
		   new String[] {
			   "documentation", "What one node\'s reading tells of one event."
		   });
		addAnnotation
		  (getEventSource_Node(),
		   source,
		   new String[] {
			   "documentation", "The node that senses the event."
		   });
		addAnnotation
		  (motionEEnum,
		   source,
		   new String[] {
			   "documentation", "How a tracked target moves."
		   });
		addAnnotation
		  (motionEEnum.getELiterals().get(0),
		   source,
		   new String[] {
			   "documentation", "Along the waypoints at a steady speed, from the first to the last."
		   });
		addAnnotation
		  (motionEEnum.getELiterals().get(1),
		   source,
		   new String[] {
			   "documentation", "By x(t+1) = gamma x(t) + v on each axis, from the first waypoint or the middle of the field."
		   });
		addAnnotation
		  (alphaEEnum,
		   source,
		   new String[] {
			   "documentation", "What a sensor in range of the predicted position is worth to the plan of a step."
		   });
		addAnnotation
		  (alphaEEnum.getELiterals().get(0),
		   source,
		   new String[] {
			   "documentation", "The inverse of its measurement variance at that position."
		   });
		addAnnotation
		  (alphaEEnum.getELiterals().get(1),
		   source,
		   new String[] {
			   "documentation", "1 / (gamma^2 P + Q), where P is the variance of its own Kalman filter."
		   });
		addAnnotation
		  (sensingEClass,
		   source,
		   new String[] {
			   "documentation", "What tracking needs to know of a node. A node takes what it leaves out from the scenario."
		   });
		addAnnotation
		  (getSensing_Range(),
		   source,
		   new String[] {
			   "documentation", "How far away, in metres, it detects the target. Empty for any distance."
		   });
		addAnnotation
		  (getSensing_NearVariance(),
		   source,
		   new String[] {
			   "documentation", "The variance of a measurement on each axis, in square metres, with the target at the sensor. Empty for 1."
		   });
		addAnnotation
		  (getSensing_VarianceGrowth(),
		   source,
		   new String[] {
			   "documentation", "The variance grows by this times the square of the distance. Empty for 0.01."
		   });
		addAnnotation
		  (getSensing_Charge(),
		   source,
		   new String[] {
			   "documentation", "The energy that its battery holds for the whole run. Empty for unlimited. A gateway has only its own."
		   });
		addAnnotation
		  (waypointEClass,
		   source,
		   new String[] {
			   "documentation", "A corner of the path of the target."
		   });
		addAnnotation
		  (getWaypoint_X(),
		   source,
		   new String[] {
			   "documentation", "In metres, to the right."
		   });
		addAnnotation
		  (getWaypoint_Y(),
		   source,
		   new String[] {
			   "documentation", "In metres, downwards."
		   });
		addAnnotation
		  (scenarioEClass,
		   source,
		   new String[] {
			   "documentation", "A target that moves through the network, to be tracked."
		   });
		addAnnotation
		  (getScenario_Motion(),
		   source,
		   new String[] {
			   "documentation", "How the target moves."
		   });
		addAnnotation
		  (getScenario_Steps(),
		   source,
		   new String[] {
			   "documentation", "The number of sampling instants. Each is one round of the network."
		   });
		addAnnotation
		  (getScenario_Seed(),
		   source,
		   new String[] {
			   "documentation", "The same seed gives the same run."
		   });
		addAnnotation
		  (getScenario_Gamma(),
		   source,
		   new String[] {
			   "documentation", "For random motion, the factor on the position at each step. Below 1 it pulls the target towards x = y = 0."
		   });
		addAnnotation
		  (getScenario_Noise(),
		   source,
		   new String[] {
			   "documentation", "Q, the variance of the motion in one step on each axis. Empty for 1, or with waypoints for the square of the distance covered in a step."
		   });
		addAnnotation
		  (getScenario_StartVariance(),
		   source,
		   new String[] {
			   "documentation", "The variance of the first estimate on each axis."
		   });
		addAnnotation
		  (getScenario_Alpha(),
		   source,
		   new String[] {
			   "documentation", "What a sensor is worth to the plan of a step."
		   });
		addAnnotation
		  (getScenario_Pacing(),
		   source,
		   new String[] {
			   "documentation", "Whether a node must hold back an equal share of its battery for each step that is left."
		   });
		addAnnotation
		  (getScenario_Waypoints(),
		   source,
		   new String[] {
			   "documentation", "The path of the target, in order."
		   });
		addAnnotation
		  (floorPlanEClass,
		   source,
		   new String[] {
			   "documentation", "A picture to draw the network on. It stays a file of its own."
		   });
		addAnnotation
		  (getFloorPlan_Picture(),
		   source,
		   new String[] {
			   "documentation", "The name of a PNG, JPEG, GIF or BMP file in the folder of the network."
		   });
		addAnnotation
		  (getFloorPlan_Resolution(),
		   source,
		   new String[] {
			   "documentation", "The metres that one pixel of the picture covers."
		   });
		addAnnotation
		  (getFloorPlan_Left(),
		   source,
		   new String[] {
			   "documentation", "Where the left edge of the picture is, in metres."
		   });
		addAnnotation
		  (getFloorPlan_Top(),
		   source,
		   new String[] {
			   "documentation", "Where the top edge of the picture is, in metres."
		   });
		addAnnotation
		  (planEClass,
		   source,
		   new String[] {
			   "documentation", "What every node does in a round. A plan holds no reference to its network, so it can be read after the network has changed."
		   });
		addAnnotation
		  (getPlan_SolvedFrom(),
		   source,
		   new String[] {
			   "documentation", "A digest of every input that the plan depends on. The plan is current while the network has the same digest."
		   });
		addAnnotation
		  (getPlan_Objective(),
		   source,
		   new String[] {
			   "documentation", "What was maximised."
		   });
		addAnnotation
		  (getPlan_Information(),
		   source,
		   new String[] {
			   "documentation", "The value of the objective."
		   });
		addAnnotation
		  (getPlan_Nodes(),
		   source,
		   new String[] {
			   "documentation", "One row for each node, in the order of the network."
		   });
		addAnnotation
		  (getPlan_Algorithm(),
		   source,
		   new String[] {
			   "documentation", "How the plan was found."
		   });
		addAnnotation
		  (getPlan_FusedVariance(),
		   source,
		   new String[] {
			   "documentation", "1 / information, if the readings have variances and the objective is product."
		   });
		addAnnotation
		  (getPlan_Events(),
		   source,
		   new String[] {
			   "documentation", "One row for each event, in the order of the network."
		   });
		addAnnotation
		  (getPlan_Traffic(),
		   source,
		   new String[] {
			   "documentation", "What the distributed algorithm had to send."
		   });
		addAnnotation
		  (getPlan_Budgeting(),
		   source,
		   new String[] {
			   "documentation", "What the budgets covered."
		   });
		addAnnotation
		  (getPlan_Thinned(),
		   source,
		   new String[] {
			   "documentation", "Whether the search left out choices that lay very close together. The plan is then within 0.01% of the optimum."
		   });
		addAnnotation
		  (getPlan_Hops(),
		   source,
		   new String[] {
			   "documentation", "The most links from a node to its gateway."
		   });
		addAnnotation
		  (getPlan_LargestBranch(),
		   source,
		   new String[] {
			   "documentation", "The most nodes under one child of a gateway, that child included."
		   });
		addAnnotation
		  (getPlan_WorstFailure(),
		   source,
		   new String[] {
			   "documentation", "The name of the node, other than the sink, whose failure would cost this plan the most."
		   });
		addAnnotation
		  (getPlan_WorstFailureLoss(),
		   source,
		   new String[] {
			   "documentation", "The information that passes through that node."
		   });
		addAnnotation
		  (nodePlanEClass,
		   source,
		   new String[] {
			   "documentation", "The part of a plan for one node."
		   });
		addAnnotation
		  (getNodePlan_NodeKey(),
		   source,
		   new String[] {
			   "documentation", "The key of the node."
		   });
		addAnnotation
		  (getNodePlan_Name(),
		   source,
		   new String[] {
			   "documentation", "The name of the node."
		   });
		addAnnotation
		  (getNodePlan_Parent(),
		   source,
		   new String[] {
			   "documentation", "The name of its parent, if it has one."
		   });
		addAnnotation
		  (getNodePlan_Transmissions(),
		   source,
		   new String[] {
			   "documentation", "The most times that the node sends its packet."
		   });
		addAnnotation
		  (getNodePlan_ReceptionBudget(),
		   source,
		   new String[] {
			   "documentation", "The receptions that it can pay for after its reading and its transmissions; absent if unlimited."
		   });
		addAnnotation
		  (getNodePlan_Receptions(),
		   source,
		   new String[] {
			   "documentation", "The part of the reception budget that its children use."
		   });
		addAnnotation
		  (getNodePlan_Selected(),
		   source,
		   new String[] {
			   "documentation", "Whether it takes a reading."
		   });
		addAnnotation
		  (getNodePlan_Status(),
		   source,
		   new String[] {
			   "documentation", "What it does, in a word."
		   });
		addAnnotation
		  (getNodePlan_EnergyUsed(),
		   source,
		   new String[] {
			   "documentation", "What it spends if every allowed transmission and reception takes place."
		   });
		addAnnotation
		  (getNodePlan_EnergyBudget(),
		   source,
		   new String[] {
			   "documentation", "What it may spend; absent if unlimited."
		   });
		addAnnotation
		  (getNodePlan_LinkReliability(),
		   source,
		   new String[] {
			   "documentation", "The chance that its packet reaches its parent."
		   });
		addAnnotation
		  (getNodePlan_Delivery(),
		   source,
		   new String[] {
			   "documentation", "The chance that its packet reaches the sink."
		   });
		addAnnotation
		  (getNodePlan_ExpectedEnergy(),
		   source,
		   new String[] {
			   "documentation", "The mean that it spends in a round if senders stop at success; only for a node with a battery."
		   });
		addAnnotation
		  (getNodePlan_GuaranteedLifetime(),
		   source,
		   new String[] {
			   "documentation", "The years that its battery lasts if it spends its whole allowance in every round."
		   });
		addAnnotation
		  (getNodePlan_ExpectedLifetime(),
		   source,
		   new String[] {
			   "documentation", "The years that its battery lasts at the expected energy."
		   });
		addAnnotation
		  (getNodePlan_DiesFirst(),
		   source,
		   new String[] {
			   "documentation", "Whether no other node has a shorter expected lifetime."
		   });
		addAnnotation
		  (getNodePlan_MeanTransmissions(),
		   source,
		   new String[] {
			   "documentation", "Under average budgets: the mean transmissions of a packet."
		   });
		addAnnotation
		  (getNodePlan_MeanReceptions(),
		   source,
		   new String[] {
			   "documentation", "Under average budgets: the mean transmissions of its children."
		   });
		addAnnotation
		  (getNodePlan_MeanReceptionBudget(),
		   source,
		   new String[] {
			   "documentation", "Under average budgets: the mean receptions that it can pay for."
		   });
		addAnnotation
		  (eventPlanEClass,
		   source,
		   new String[] {
			   "documentation", "What a plan does for one event."
		   });
		addAnnotation
		  (getEventPlan_Name(),
		   source,
		   new String[] {
			   "documentation", "The name of the event."
		   });
		addAnnotation
		  (getEventPlan_Information(),
		   source,
		   new String[] {
			   "documentation", "The objective for this event\'s sources alone, before the event\'s weight."
		   });
		addAnnotation
		  (getEventPlan_Share(),
		   source,
		   new String[] {
			   "documentation", "The part of the total that it makes up, after its weight."
		   });
		addAnnotation
		  (getEventPlan_FusedVariance(),
		   source,
		   new String[] {
			   "documentation", "1 / information, if its readings have variances and the objective is product."
		   });
		addAnnotation
		  (trafficEClass,
		   source,
		   new String[] {
			   "documentation", "The cost of finding a plan by messages between neighbours."
		   });
		addAnnotation
		  (getTraffic_Messages(),
		   source,
		   new String[] {
			   "documentation", "Tables sent up and allocations sent down."
		   });
		addAnnotation
		  (getTraffic_TableEntries(),
		   source,
		   new String[] {
			   "documentation", "The numbers in all tables together."
		   });
		addAnnotation
		  (getTraffic_LargestTable(),
		   source,
		   new String[] {
			   "documentation", "The numbers in the largest table."
		   });
		addAnnotation
		  (getTraffic_Rounds(),
		   source,
		   new String[] {
			   "documentation", "The steps taken, if every message takes one."
		   });
		addAnnotation
		  (objectiveEEnum,
		   source,
		   new String[] {
			   "documentation", "The sum, over the nodes that take a reading, of their information times the value of their path to the sink."
		   });
		addAnnotation
		  (objectiveEEnum.getELiterals().get(0),
		   source,
		   new String[] {
			   "documentation", "A reading counts by its chance of reaching the sink: the product of its links\' chances, each raised to the link\'s weight."
		   });
		addAnnotation
		  (objectiveEEnum.getELiterals().get(1),
		   source,
		   new String[] {
			   "documentation", "A path is worth the sum of weight * f over its links."
		   });
		addAnnotation
		  (objectiveEEnum.getELiterals().get(2),
		   source,
		   new String[] {
			   "documentation", "A path is worth the sum of weight * ln f over its links: proportional fairness."
		   });
		addAnnotation
		  (algorithmEEnum,
		   source,
		   new String[] {
			   "documentation", "A way to find a plan."
		   });
		addAnnotation
		  (algorithmEEnum.getELiterals().get(0),
		   source,
		   new String[] {
			   "documentation", "The exact optimum, by tables."
		   });
		addAnnotation
		  (algorithmEEnum.getELiterals().get(1),
		   source,
		   new String[] {
			   "documentation", "The exact optimum, by the paper\'s Algorithms 1 and 2."
		   });
		addAnnotation
		  (algorithmEEnum.getELiterals().get(2),
		   source,
		   new String[] {
			   "documentation", "The exact optimum, by messages between neighbours, played out in one process."
		   });
		addAnnotation
		  (algorithmEEnum.getELiterals().get(3),
		   source,
		   new String[] {
			   "documentation", "The best plan with at most one transmission a link."
		   });
		addAnnotation
		  (algorithmEEnum.getELiterals().get(4),
		   source,
		   new String[] {
			   "documentation", "Each node splits its reception budget equally among its children."
		   });
		addAnnotation
		  (roleEEnum,
		   source,
		   new String[] {
			   "documentation", "What a node is for."
		   });
		addAnnotation
		  (roleEEnum.getELiterals().get(0),
		   source,
		   new String[] {
			   "documentation", "Always takes a reading."
		   });
		addAnnotation
		  (roleEEnum.getELiterals().get(1),
		   source,
		   new String[] {
			   "documentation", "Takes a reading if the plan selects it."
		   });
		addAnnotation
		  (roleEEnum.getELiterals().get(2),
		   source,
		   new String[] {
			   "documentation", "Only forwards."
		   });
		addAnnotation
		  (roleEEnum.getELiterals().get(3),
		   source,
		   new String[] {
			   "documentation", "The root of the tree, which only receives."
		   });
		addAnnotation
		  (statusEEnum,
		   source,
		   new String[] {
			   "documentation", "What a node does under a plan."
		   });
		addAnnotation
		  (statusEEnum.getELiterals().get(0),
		   source,
		   new String[] {
			   "documentation", "It has no path to the sink."
		   });
		addAnnotation
		  (statusEEnum.getELiterals().get(1),
		   source,
		   new String[] {
			   "documentation", "It collects."
		   });
		addAnnotation
		  (statusEEnum.getELiterals().get(2),
		   source,
		   new String[] {
			   "documentation", "It takes a reading that can reach the sink."
		   });
		addAnnotation
		  (statusEEnum.getELiterals().get(3),
		   source,
		   new String[] {
			   "documentation", "It transmits but takes no reading."
		   });
		addAnnotation
		  (statusEEnum.getELiterals().get(4),
		   source,
		   new String[] {
			   "documentation", "It neither takes a reading nor transmits."
		   });
		addAnnotation
		  (statusEEnum.getELiterals().get(5),
		   source,
		   new String[] {
			   "documentation", "It takes a reading that cannot reach the sink."
		   });
		addAnnotation
		  (budgetEDataType,
		   source,
		   new String[] {
			   "documentation", "An exact decimal amount of energy, or the word unlimited.",
			   "create", "return it == null ? null : Budget.parse(it);",
			   "convert", "return it == null ? null : it.toString();"
		   });
		addAnnotation
		  (varyingEClass,
		   source,
		   new String[] {
			   "documentation", "Repeats over a link whose loss changes from one period to the next."
		   });
		addAnnotation
		  (getVarying_Losses(),
		   source,
		   new String[] {
			   "documentation", "The chance that a try is lost, in each of several equally likely periods."
		   });
		addAnnotation
		  (budgetingEEnum,
		   source,
		   new String[] {
			   "documentation", "What a budget has to cover."
		   });
		addAnnotation
		  (budgetingEEnum.getELiterals().get(0),
		   source,
		   new String[] {
			   "documentation", "A budget covers every allowed transmission and reception in every round, as in the paper."
		   });
		addAnnotation
		  (budgetingEEnum.getELiterals().get(1),
		   source,
		   new String[] {
			   "documentation", "A budget covers what is spent on average, by senders that stop when they are acknowledged."
		   });
		addAnnotation
		  (predictedEClass,
		   source,
		   new String[] {
			   "documentation", "A link whose reliability follows from the positions of its ends, their radios, and the site between them."
		   });
		addAnnotation
		  (propagationEClass,
		   source,
		   new String[] {
			   "documentation", "The log-distance model of a site."
		   });
		addAnnotation
		  (getPropagation_LossAtOneMetre(),
		   source,
		   new String[] {
			   "documentation", "In dB. Free space has 40.2 at 2.4 GHz, and 31.2 at 868 MHz."
		   });
		addAnnotation
		  (getPropagation_Exponent(),
		   source,
		   new String[] {
			   "documentation", "The path-loss exponent: ten times the distance loses ten times this many dB. Free space has 2."
		   });
		addAnnotation
		  (getPropagation_Shadowing(),
		   source,
		   new String[] {
			   "documentation", "The standard deviation of real links from their prediction, in dB."
		   });
		addAnnotation
		  (getPropagation_BestDelivery(),
		   source,
		   new String[] {
			   "documentation", "The chance that one try arrives on the strongest link."
		   });
		addAnnotation
		  (materialEClass,
		   source,
		   new String[] {
			   "documentation", "What a wall or an area is made of. It has either a loss or a loss for each metre."
		   });
		addAnnotation
		  (getMaterial_Name(),
		   source,
		   new String[] {
			   "documentation", "What the material is called; unique among materials."
		   });
		addAnnotation
		  (getMaterial_Loss(),
		   source,
		   new String[] {
			   "documentation", "The dB that a signal loses in crossing a wall of it."
		   });
		addAnnotation
		  (getMaterial_LossPerMetre(),
		   source,
		   new String[] {
			   "documentation", "The dB that a signal loses in each metre within an area of it."
		   });
		addAnnotation
		  (obstacleEClass,
		   source,
		   new String[] {
			   "documentation", "Something drawn on the site that weakens signals."
		   });
		addAnnotation
		  (getObstacle_Material(),
		   source,
		   new String[] {
			   "documentation", "What it is made of."
		   });
		addAnnotation
		  (getObstacle_Points(),
		   source,
		   new String[] {
			   "documentation", "Its corners, in metres."
		   });
		addAnnotation
		  (wallEClass,
		   source,
		   new String[] {
			   "documentation", "An open line. The last corner of a room is its first again."
		   });
		addAnnotation
		  (areaEClass,
		   source,
		   new String[] {
			   "documentation", "An outline, which closes by itself."
		   });
		addAnnotation
		  (basisEEnum,
		   source,
		   new String[] {
			   "documentation", "Where the reliability of a link comes from."
		   });
		addAnnotation
		  (basisEEnum.getELiterals().get(0),
		   source,
		   new String[] {
			   "documentation", "It was measured or typed; the file does not say which."
		   });
		addAnnotation
		  (basisEEnum.getELiterals().get(1),
		   source,
		   new String[] {
			   "documentation", "It was imported from measurements."
		   });
		addAnnotation
		  (basisEEnum.getELiterals().get(2),
		   source,
		   new String[] {
			   "documentation", "A planner typed it."
		   });
		addAnnotation
		  (basisEEnum.getELiterals().get(3),
		   source,
		   new String[] {
			   "documentation", "It follows from a radio range, or is the loss that a new link starts with."
		   });
		addAnnotation
		  (polylineEDataType,
		   source,
		   new String[] {
			   "documentation", "Corners, as pairs of x and y such as 6,-10 6,10.",
			   "create", "return it == null ? null : Polyline.valueOf(it);",
			   "convert", "return it == null ? null : it.toString();"
		   });
	}

} //WsnPackageImpl
