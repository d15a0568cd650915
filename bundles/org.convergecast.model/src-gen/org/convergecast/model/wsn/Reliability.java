/**
 */
package org.convergecast.model.wsn;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Reliability</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * f(t): the chance that a packet crosses a link in at most t transmissions. f(0) is 0, and f never falls.
 * <!-- end-model-doc -->
 *
 *
 * @see org.convergecast.model.wsn.WsnPackage#getReliability()
 * @model abstract="true"
 * @generated
 */
public interface Reliability extends EObject {
} // Reliability
