/**
 */
package org.convergecast.model.wsn;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Retransmission</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Repeats that are lost independently: f(t) = 1 - loss^t.
 * <!-- end-model-doc -->
 *
 *
 * @see org.convergecast.model.wsn.WsnPackage#getRetransmission()
 * @model
 * @generated
 */
public interface Retransmission extends LossModel {
} // Retransmission
