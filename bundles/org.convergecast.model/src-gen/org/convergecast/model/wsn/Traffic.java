/**
 */
package org.convergecast.model.wsn;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Traffic</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The cost of finding a plan by messages between neighbours.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.convergecast.model.wsn.Traffic#getMessages <em>Messages</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Traffic#getTableEntries <em>Table Entries</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Traffic#getLargestTable <em>Largest Table</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Traffic#getRounds <em>Rounds</em>}</li>
 * </ul>
 *
 * @see org.convergecast.model.wsn.WsnPackage#getTraffic()
 * @model
 * @generated
 */
public interface Traffic extends EObject {
	/**
	 * Returns the value of the '<em><b>Messages</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Tables sent up and allocations sent down.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Messages</em>' attribute.
	 * @see #setMessages(long)
	 * @see org.convergecast.model.wsn.WsnPackage#getTraffic_Messages()
	 * @model
	 * @generated
	 */
	long getMessages();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Traffic#getMessages <em>Messages</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Messages</em>' attribute.
	 * @see #getMessages()
	 * @generated
	 */
	void setMessages(long value);

	/**
	 * Returns the value of the '<em><b>Table Entries</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The numbers in all tables together.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Table Entries</em>' attribute.
	 * @see #setTableEntries(long)
	 * @see org.convergecast.model.wsn.WsnPackage#getTraffic_TableEntries()
	 * @model
	 * @generated
	 */
	long getTableEntries();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Traffic#getTableEntries <em>Table Entries</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Table Entries</em>' attribute.
	 * @see #getTableEntries()
	 * @generated
	 */
	void setTableEntries(long value);

	/**
	 * Returns the value of the '<em><b>Largest Table</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The numbers in the largest table.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Largest Table</em>' attribute.
	 * @see #setLargestTable(long)
	 * @see org.convergecast.model.wsn.WsnPackage#getTraffic_LargestTable()
	 * @model
	 * @generated
	 */
	long getLargestTable();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Traffic#getLargestTable <em>Largest Table</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Largest Table</em>' attribute.
	 * @see #getLargestTable()
	 * @generated
	 */
	void setLargestTable(long value);

	/**
	 * Returns the value of the '<em><b>Rounds</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The steps taken, if every message takes one.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Rounds</em>' attribute.
	 * @see #setRounds(long)
	 * @see org.convergecast.model.wsn.WsnPackage#getTraffic_Rounds()
	 * @model
	 * @generated
	 */
	long getRounds();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Traffic#getRounds <em>Rounds</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Rounds</em>' attribute.
	 * @see #getRounds()
	 * @generated
	 */
	void setRounds(long value);

} // Traffic
