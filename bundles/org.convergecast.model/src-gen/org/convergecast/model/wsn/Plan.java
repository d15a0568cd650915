/**
 */
package org.convergecast.model.wsn;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Plan</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * What every node does in a round. A plan holds no reference to its network, so it can be read after the network has changed.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.convergecast.model.wsn.Plan#getSolvedFrom <em>Solved From</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Plan#getObjective <em>Objective</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Plan#getInformation <em>Information</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Plan#getNodes <em>Nodes</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Plan#getAlgorithm <em>Algorithm</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Plan#getFusedVariance <em>Fused Variance</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Plan#getEvents <em>Events</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Plan#getTraffic <em>Traffic</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Plan#getBudgeting <em>Budgeting</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Plan#isThinned <em>Thinned</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Plan#getHops <em>Hops</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Plan#getLargestBranch <em>Largest Branch</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Plan#getWorstFailure <em>Worst Failure</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Plan#getWorstFailureLoss <em>Worst Failure Loss</em>}</li>
 * </ul>
 *
 * @see org.convergecast.model.wsn.WsnPackage#getPlan()
 * @model
 * @generated
 */
public interface Plan extends EObject {
	/**
	 * Returns the value of the '<em><b>Solved From</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A digest of every input that the plan depends on. The plan is current while the network has the same digest.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Solved From</em>' attribute.
	 * @see #setSolvedFrom(String)
	 * @see org.convergecast.model.wsn.WsnPackage#getPlan_SolvedFrom()
	 * @model
	 * @generated
	 */
	String getSolvedFrom();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Plan#getSolvedFrom <em>Solved From</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Solved From</em>' attribute.
	 * @see #getSolvedFrom()
	 * @generated
	 */
	void setSolvedFrom(String value);

	/**
	 * Returns the value of the '<em><b>Objective</b></em>' attribute.
	 * The literals are from the enumeration {@link org.convergecast.model.wsn.Objective}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What was maximised.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Objective</em>' attribute.
	 * @see org.convergecast.model.wsn.Objective
	 * @see #setObjective(Objective)
	 * @see org.convergecast.model.wsn.WsnPackage#getPlan_Objective()
	 * @model
	 * @generated
	 */
	Objective getObjective();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Plan#getObjective <em>Objective</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Objective</em>' attribute.
	 * @see org.convergecast.model.wsn.Objective
	 * @see #getObjective()
	 * @generated
	 */
	void setObjective(Objective value);

	/**
	 * Returns the value of the '<em><b>Information</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The value of the objective.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Information</em>' attribute.
	 * @see #setInformation(double)
	 * @see org.convergecast.model.wsn.WsnPackage#getPlan_Information()
	 * @model
	 * @generated
	 */
	double getInformation();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Plan#getInformation <em>Information</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Information</em>' attribute.
	 * @see #getInformation()
	 * @generated
	 */
	void setInformation(double value);

	/**
	 * Returns the value of the '<em><b>Nodes</b></em>' containment reference list.
	 * The list contents are of type {@link org.convergecast.model.wsn.NodePlan}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * One row for each node, in the order of the network.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Nodes</em>' containment reference list.
	 * @see org.convergecast.model.wsn.WsnPackage#getPlan_Nodes()
	 * @model containment="true"
	 * @generated
	 */
	EList<NodePlan> getNodes();

	/**
	 * Returns the value of the '<em><b>Algorithm</b></em>' attribute.
	 * The literals are from the enumeration {@link org.convergecast.model.wsn.Algorithm}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How the plan was found.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Algorithm</em>' attribute.
	 * @see org.convergecast.model.wsn.Algorithm
	 * @see #setAlgorithm(Algorithm)
	 * @see org.convergecast.model.wsn.WsnPackage#getPlan_Algorithm()
	 * @model
	 * @generated
	 */
	Algorithm getAlgorithm();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Plan#getAlgorithm <em>Algorithm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Algorithm</em>' attribute.
	 * @see org.convergecast.model.wsn.Algorithm
	 * @see #getAlgorithm()
	 * @generated
	 */
	void setAlgorithm(Algorithm value);

	/**
	 * Returns the value of the '<em><b>Fused Variance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * 1 / information, if the readings have variances and the objective is product.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Fused Variance</em>' attribute.
	 * @see #setFusedVariance(Double)
	 * @see org.convergecast.model.wsn.WsnPackage#getPlan_FusedVariance()
	 * @model
	 * @generated
	 */
	Double getFusedVariance();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Plan#getFusedVariance <em>Fused Variance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Fused Variance</em>' attribute.
	 * @see #getFusedVariance()
	 * @generated
	 */
	void setFusedVariance(Double value);

	/**
	 * Returns the value of the '<em><b>Events</b></em>' containment reference list.
	 * The list contents are of type {@link org.convergecast.model.wsn.EventPlan}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * One row for each event, in the order of the network.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Events</em>' containment reference list.
	 * @see org.convergecast.model.wsn.WsnPackage#getPlan_Events()
	 * @model containment="true"
	 * @generated
	 */
	EList<EventPlan> getEvents();

	/**
	 * Returns the value of the '<em><b>Traffic</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What the distributed algorithm had to send.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Traffic</em>' containment reference.
	 * @see #setTraffic(Traffic)
	 * @see org.convergecast.model.wsn.WsnPackage#getPlan_Traffic()
	 * @model containment="true"
	 * @generated
	 */
	Traffic getTraffic();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Plan#getTraffic <em>Traffic</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Traffic</em>' containment reference.
	 * @see #getTraffic()
	 * @generated
	 */
	void setTraffic(Traffic value);

	/**
	 * Returns the value of the '<em><b>Budgeting</b></em>' attribute.
	 * The literals are from the enumeration {@link org.convergecast.model.wsn.Budgeting}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What the budgets covered.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Budgeting</em>' attribute.
	 * @see org.convergecast.model.wsn.Budgeting
	 * @see #setBudgeting(Budgeting)
	 * @see org.convergecast.model.wsn.WsnPackage#getPlan_Budgeting()
	 * @model
	 * @generated
	 */
	Budgeting getBudgeting();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Plan#getBudgeting <em>Budgeting</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Budgeting</em>' attribute.
	 * @see org.convergecast.model.wsn.Budgeting
	 * @see #getBudgeting()
	 * @generated
	 */
	void setBudgeting(Budgeting value);

	/**
	 * Returns the value of the '<em><b>Thinned</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether the search left out choices that lay very close together. The plan is then within 0.01% of the optimum.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Thinned</em>' attribute.
	 * @see #setThinned(boolean)
	 * @see org.convergecast.model.wsn.WsnPackage#getPlan_Thinned()
	 * @model
	 * @generated
	 */
	boolean isThinned();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Plan#isThinned <em>Thinned</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Thinned</em>' attribute.
	 * @see #isThinned()
	 * @generated
	 */
	void setThinned(boolean value);

	/**
	 * Returns the value of the '<em><b>Hops</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The most links from a node to its gateway.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Hops</em>' attribute.
	 * @see #setHops(int)
	 * @see org.convergecast.model.wsn.WsnPackage#getPlan_Hops()
	 * @model
	 * @generated
	 */
	int getHops();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Plan#getHops <em>Hops</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Hops</em>' attribute.
	 * @see #getHops()
	 * @generated
	 */
	void setHops(int value);

	/**
	 * Returns the value of the '<em><b>Largest Branch</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The most nodes under one child of a gateway, that child included.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Largest Branch</em>' attribute.
	 * @see #setLargestBranch(int)
	 * @see org.convergecast.model.wsn.WsnPackage#getPlan_LargestBranch()
	 * @model
	 * @generated
	 */
	int getLargestBranch();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Plan#getLargestBranch <em>Largest Branch</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Largest Branch</em>' attribute.
	 * @see #getLargestBranch()
	 * @generated
	 */
	void setLargestBranch(int value);

	/**
	 * Returns the value of the '<em><b>Worst Failure</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The name of the node, other than the sink, whose failure would cost this plan the most.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Worst Failure</em>' attribute.
	 * @see #setWorstFailure(String)
	 * @see org.convergecast.model.wsn.WsnPackage#getPlan_WorstFailure()
	 * @model
	 * @generated
	 */
	String getWorstFailure();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Plan#getWorstFailure <em>Worst Failure</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Worst Failure</em>' attribute.
	 * @see #getWorstFailure()
	 * @generated
	 */
	void setWorstFailure(String value);

	/**
	 * Returns the value of the '<em><b>Worst Failure Loss</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The information that passes through that node.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Worst Failure Loss</em>' attribute.
	 * @see #setWorstFailureLoss(double)
	 * @see org.convergecast.model.wsn.WsnPackage#getPlan_WorstFailureLoss()
	 * @model
	 * @generated
	 */
	double getWorstFailureLoss();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Plan#getWorstFailureLoss <em>Worst Failure Loss</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Worst Failure Loss</em>' attribute.
	 * @see #getWorstFailureLoss()
	 * @generated
	 */
	void setWorstFailureLoss(double value);

} // Plan
