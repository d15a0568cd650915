/**
 */
package org.convergecast.model.wsn.impl;

import org.convergecast.model.wsn.Reliability;
import org.convergecast.model.wsn.WsnPackage;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Reliability</b></em>'.
 * <!-- end-user-doc -->
 *
 * @generated
 */
public abstract class ReliabilityImpl extends MinimalEObjectImpl.Container implements Reliability {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ReliabilityImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return WsnPackage.Literals.RELIABILITY;
	}

} //ReliabilityImpl
