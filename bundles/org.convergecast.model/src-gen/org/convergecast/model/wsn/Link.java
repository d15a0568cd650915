/**
 */
package org.convergecast.model.wsn;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Link</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A radio link in one direction. The way back is another link.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.convergecast.model.wsn.Link#getFrom <em>From</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Link#getTo <em>To</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Link#getReliability <em>Reliability</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Link#getMaxTransmissions <em>Max Transmissions</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Link#getTargetReliability <em>Target Reliability</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Link#getWeight <em>Weight</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Link#getAck <em>Ack</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Link#getBasis <em>Basis</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Link#getRssi <em>Rssi</em>}</li>
 * </ul>
 *
 * @see org.convergecast.model.wsn.WsnPackage#getLink()
 * @model
 * @generated
 */
public interface Link extends Keyed {
	/**
	 * Returns the value of the '<em><b>From</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The sender.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>From</em>' reference.
	 * @see #setFrom(Node)
	 * @see org.convergecast.model.wsn.WsnPackage#getLink_From()
	 * @model resolveProxies="false" required="true"
	 * @generated
	 */
	Node getFrom();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Link#getFrom <em>From</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>From</em>' reference.
	 * @see #getFrom()
	 * @generated
	 */
	void setFrom(Node value);

	/**
	 * Returns the value of the '<em><b>To</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The receiver.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>To</em>' reference.
	 * @see #setTo(Node)
	 * @see org.convergecast.model.wsn.WsnPackage#getLink_To()
	 * @model resolveProxies="false" required="true"
	 * @generated
	 */
	Node getTo();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Link#getTo <em>To</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>To</em>' reference.
	 * @see #getTo()
	 * @generated
	 */
	void setTo(Node value);

	/**
	 * Returns the value of the '<em><b>Reliability</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How the chance of delivery grows with the tries: the paper's reliability function.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Reliability</em>' containment reference.
	 * @see #setReliability(Reliability)
	 * @see org.convergecast.model.wsn.WsnPackage#getLink_Reliability()
	 * @model containment="true" required="true"
	 * @generated
	 */
	Reliability getReliability();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Link#getReliability <em>Reliability</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Reliability</em>' containment reference.
	 * @see #getReliability()
	 * @generated
	 */
	void setReliability(Reliability value);

	/**
	 * Returns the value of the '<em><b>Max Transmissions</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The most tries for one packet, the first included. Without it the plan chooses.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Max Transmissions</em>' attribute.
	 * @see #setMaxTransmissions(Integer)
	 * @see org.convergecast.model.wsn.WsnPackage#getLink_MaxTransmissions()
	 * @model
	 * @generated
	 */
	Integer getMaxTransmissions();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Link#getMaxTransmissions <em>Max Transmissions</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Max Transmissions</em>' attribute.
	 * @see #getMaxTransmissions()
	 * @generated
	 */
	void setMaxTransmissions(Integer value);

	/**
	 * Returns the value of the '<em><b>Target Reliability</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The link gets no more tries than it needs to deliver this share.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Target Reliability</em>' attribute.
	 * @see #setTargetReliability(Double)
	 * @see org.convergecast.model.wsn.WsnPackage#getLink_TargetReliability()
	 * @model
	 * @generated
	 */
	Double getTargetReliability();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Link#getTargetReliability <em>Target Reliability</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Target Reliability</em>' attribute.
	 * @see #getTargetReliability()
	 * @generated
	 */
	void setTargetReliability(Double value);

	/**
	 * Returns the value of the '<em><b>Weight</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How much the link's losses count beside those of others; 1 is usual. It is the paper's link weight: an exponent under product, a factor under sum and log-sum.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Weight</em>' attribute.
	 * @see #setWeight(double)
	 * @see org.convergecast.model.wsn.WsnPackage#getLink_Weight()
	 * @model default="1"
	 * @generated
	 */
	double getWeight();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Link#getWeight <em>Weight</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Weight</em>' attribute.
	 * @see #getWeight()
	 * @generated
	 */
	void setWeight(double value);

	/**
	 * Returns the value of the '<em><b>Ack</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The chance that the acknowledgement of a received packet gets back. A lost one costs energy, and no readings.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Ack</em>' attribute.
	 * @see #setAck(double)
	 * @see org.convergecast.model.wsn.WsnPackage#getLink_Ack()
	 * @model default="1"
	 * @generated
	 */
	double getAck();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Link#getAck <em>Ack</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Ack</em>' attribute.
	 * @see #getAck()
	 * @generated
	 */
	void setAck(double value);

	/**
	 * Returns the value of the '<em><b>Basis</b></em>' attribute.
	 * The literals are from the enumeration {@link org.convergecast.model.wsn.Basis}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Where its reliability comes from, unless it is predicted. It changes no plan.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Basis</em>' attribute.
	 * @see org.convergecast.model.wsn.Basis
	 * @see #setBasis(Basis)
	 * @see org.convergecast.model.wsn.WsnPackage#getLink_Basis()
	 * @model
	 * @generated
	 */
	Basis getBasis();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Link#getBasis <em>Basis</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Basis</em>' attribute.
	 * @see org.convergecast.model.wsn.Basis
	 * @see #getBasis()
	 * @generated
	 */
	void setBasis(Basis value);

	/**
	 * Returns the value of the '<em><b>Rssi</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The mean strength with which it was received, in dBm, if that was measured. It changes no plan.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Rssi</em>' attribute.
	 * @see #setRssi(Double)
	 * @see org.convergecast.model.wsn.WsnPackage#getLink_Rssi()
	 * @model
	 * @generated
	 */
	Double getRssi();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Link#getRssi <em>Rssi</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Rssi</em>' attribute.
	 * @see #getRssi()
	 * @generated
	 */
	void setRssi(Double value);

} // Link
