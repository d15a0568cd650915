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

} // Plan
