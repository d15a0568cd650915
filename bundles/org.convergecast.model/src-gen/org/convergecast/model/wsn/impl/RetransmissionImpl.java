/**
 */
package org.convergecast.model.wsn.impl;

import org.convergecast.model.wsn.Retransmission;
import org.convergecast.model.wsn.WsnPackage;

import org.eclipse.emf.ecore.EClass;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Retransmission</b></em>'.
 * <!-- end-user-doc -->
 *
 * @generated
 */
public class RetransmissionImpl extends LossModelImpl implements Retransmission {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected RetransmissionImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return WsnPackage.Literals.RETRANSMISSION;
	}

} //RetransmissionImpl
