/**
 */
package org.convergecast.model.wsn.impl;

import org.convergecast.model.wsn.Traffic;
import org.convergecast.model.wsn.WsnPackage;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Traffic</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.convergecast.model.wsn.impl.TrafficImpl#getMessages <em>Messages</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.impl.TrafficImpl#getTableEntries <em>Table Entries</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.impl.TrafficImpl#getLargestTable <em>Largest Table</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.impl.TrafficImpl#getRounds <em>Rounds</em>}</li>
 * </ul>
 *
 * @generated
 */
public class TrafficImpl extends MinimalEObjectImpl.Container implements Traffic {
	/**
	 * The default value of the '{@link #getMessages() <em>Messages</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMessages()
	 * @generated
	 * @ordered
	 */
	protected static final long MESSAGES_EDEFAULT = 0L;

	/**
	 * The cached value of the '{@link #getMessages() <em>Messages</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMessages()
	 * @generated
	 * @ordered
	 */
	protected long messages = MESSAGES_EDEFAULT;

	/**
	 * The default value of the '{@link #getTableEntries() <em>Table Entries</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTableEntries()
	 * @generated
	 * @ordered
	 */
	protected static final long TABLE_ENTRIES_EDEFAULT = 0L;

	/**
	 * The cached value of the '{@link #getTableEntries() <em>Table Entries</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTableEntries()
	 * @generated
	 * @ordered
	 */
	protected long tableEntries = TABLE_ENTRIES_EDEFAULT;

	/**
	 * The default value of the '{@link #getLargestTable() <em>Largest Table</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLargestTable()
	 * @generated
	 * @ordered
	 */
	protected static final long LARGEST_TABLE_EDEFAULT = 0L;

	/**
	 * The cached value of the '{@link #getLargestTable() <em>Largest Table</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLargestTable()
	 * @generated
	 * @ordered
	 */
	protected long largestTable = LARGEST_TABLE_EDEFAULT;

	/**
	 * The default value of the '{@link #getRounds() <em>Rounds</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRounds()
	 * @generated
	 * @ordered
	 */
	protected static final long ROUNDS_EDEFAULT = 0L;

	/**
	 * The cached value of the '{@link #getRounds() <em>Rounds</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRounds()
	 * @generated
	 * @ordered
	 */
	protected long rounds = ROUNDS_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected TrafficImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return WsnPackage.Literals.TRAFFIC;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public long getMessages() {
		return messages;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMessages(long newMessages) {
		long oldMessages = messages;
		messages = newMessages;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WsnPackage.TRAFFIC__MESSAGES, oldMessages, messages));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public long getTableEntries() {
		return tableEntries;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTableEntries(long newTableEntries) {
		long oldTableEntries = tableEntries;
		tableEntries = newTableEntries;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WsnPackage.TRAFFIC__TABLE_ENTRIES, oldTableEntries, tableEntries));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public long getLargestTable() {
		return largestTable;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLargestTable(long newLargestTable) {
		long oldLargestTable = largestTable;
		largestTable = newLargestTable;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WsnPackage.TRAFFIC__LARGEST_TABLE, oldLargestTable, largestTable));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public long getRounds() {
		return rounds;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRounds(long newRounds) {
		long oldRounds = rounds;
		rounds = newRounds;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, WsnPackage.TRAFFIC__ROUNDS, oldRounds, rounds));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case WsnPackage.TRAFFIC__MESSAGES:
				return getMessages();
			case WsnPackage.TRAFFIC__TABLE_ENTRIES:
				return getTableEntries();
			case WsnPackage.TRAFFIC__LARGEST_TABLE:
				return getLargestTable();
			case WsnPackage.TRAFFIC__ROUNDS:
				return getRounds();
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
			case WsnPackage.TRAFFIC__MESSAGES:
				setMessages((Long)newValue);
				return;
			case WsnPackage.TRAFFIC__TABLE_ENTRIES:
				setTableEntries((Long)newValue);
				return;
			case WsnPackage.TRAFFIC__LARGEST_TABLE:
				setLargestTable((Long)newValue);
				return;
			case WsnPackage.TRAFFIC__ROUNDS:
				setRounds((Long)newValue);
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
			case WsnPackage.TRAFFIC__MESSAGES:
				setMessages(MESSAGES_EDEFAULT);
				return;
			case WsnPackage.TRAFFIC__TABLE_ENTRIES:
				setTableEntries(TABLE_ENTRIES_EDEFAULT);
				return;
			case WsnPackage.TRAFFIC__LARGEST_TABLE:
				setLargestTable(LARGEST_TABLE_EDEFAULT);
				return;
			case WsnPackage.TRAFFIC__ROUNDS:
				setRounds(ROUNDS_EDEFAULT);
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
			case WsnPackage.TRAFFIC__MESSAGES:
				return messages != MESSAGES_EDEFAULT;
			case WsnPackage.TRAFFIC__TABLE_ENTRIES:
				return tableEntries != TABLE_ENTRIES_EDEFAULT;
			case WsnPackage.TRAFFIC__LARGEST_TABLE:
				return largestTable != LARGEST_TABLE_EDEFAULT;
			case WsnPackage.TRAFFIC__ROUNDS:
				return rounds != ROUNDS_EDEFAULT;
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
		result.append(" (messages: ");
		result.append(messages);
		result.append(", tableEntries: ");
		result.append(tableEntries);
		result.append(", largestTable: ");
		result.append(largestTable);
		result.append(", rounds: ");
		result.append(rounds);
		result.append(')');
		return result.toString();
	}

} //TrafficImpl
