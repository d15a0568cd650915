/**
 */
package org.convergecast.model.wsn;

import java.math.BigDecimal;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Node</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A sensor, a relay or the sink.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.convergecast.model.wsn.Node#getName <em>Name</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Node#getRole <em>Role</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Node#getProfile <em>Profile</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Node#getUplink <em>Uplink</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Node#getX <em>X</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Node#getY <em>Y</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Node#isPositionAssumed <em>Position Assumed</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Node#isPinned <em>Pinned</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Node#getLayoutX <em>Layout X</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Node#getLayoutY <em>Layout Y</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Node#getIdle <em>Idle</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Node#getAvailability <em>Availability</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Node#isSurveySent <em>Survey Sent</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Node#isSurveyListened <em>Survey Listened</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Node#getTransmitPower <em>Transmit Power</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Node#getSensitivity <em>Sensitivity</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Node#getMaxChildren <em>Max Children</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Node#getPrice <em>Price</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Node#isOptional <em>Optional</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Node#getMoteNumber <em>Mote Number</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Node#getAddress <em>Address</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Node#getBackup <em>Backup</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Node#getBackupTransmissions <em>Backup Transmissions</em>}</li>
 * </ul>
 *
 * @see org.convergecast.model.wsn.WsnPackage#getNode()
 * @model
 * @generated
 */
public interface Node extends Keyed, EnergySettings, Reading, Sensing {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What the node is called; unique among nodes. JSON and CSV call it id.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.convergecast.model.wsn.WsnPackage#getNode_Name()
	 * @model
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Node#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Role</b></em>' attribute.
	 * The literals are from the enumeration {@link org.convergecast.model.wsn.Role}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A sensor (source) takes readings, an optional one (candidate) only if the plan selects it, a relay only forwards, and a gateway (sink) collects.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Role</em>' attribute.
	 * @see org.convergecast.model.wsn.Role
	 * @see #setRole(Role)
	 * @see org.convergecast.model.wsn.WsnPackage#getNode_Role()
	 * @model
	 * @generated
	 */
	Role getRole();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Node#getRole <em>Role</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Role</em>' attribute.
	 * @see org.convergecast.model.wsn.Role
	 * @see #getRole()
	 * @generated
	 */
	void setRole(Role value);

	/**
	 * Returns the value of the '<em><b>Profile</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The kind of device. It supplies the radio, the energy and the price that the node does not set itself.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Profile</em>' reference.
	 * @see #setProfile(Profile)
	 * @see org.convergecast.model.wsn.WsnPackage#getNode_Profile()
	 * @model resolveProxies="false"
	 * @generated
	 */
	Profile getProfile();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Node#getProfile <em>Profile</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Profile</em>' reference.
	 * @see #getProfile()
	 * @generated
	 */
	void setProfile(Profile value);

	/**
	 * Returns the value of the '<em><b>Uplink</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The link to the parent, which starts at this node. Every other link that starts here is spare.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Uplink</em>' reference.
	 * @see #setUplink(Link)
	 * @see org.convergecast.model.wsn.WsnPackage#getNode_Uplink()
	 * @model resolveProxies="false"
	 * @generated
	 */
	Link getUplink();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Node#getUplink <em>Uplink</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Uplink</em>' reference.
	 * @see #getUplink()
	 * @generated
	 */
	void setUplink(Link value);

	/**
	 * Returns the value of the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The position in metres, to the right.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>X</em>' attribute.
	 * @see #setX(Double)
	 * @see org.convergecast.model.wsn.WsnPackage#getNode_X()
	 * @model
	 * @generated
	 */
	Double getX();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Node#getX <em>X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>X</em>' attribute.
	 * @see #getX()
	 * @generated
	 */
	void setX(Double value);

	/**
	 * Returns the value of the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The position in metres, downwards.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Y</em>' attribute.
	 * @see #setY(Double)
	 * @see org.convergecast.model.wsn.WsnPackage#getNode_Y()
	 * @model
	 * @generated
	 */
	Double getY();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Node#getY <em>Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Y</em>' attribute.
	 * @see #getY()
	 * @generated
	 */
	void setY(Double value);

	/**
	 * Returns the value of the '<em><b>Position Assumed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * True where the tool chose the position, which then says nothing about the site.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Position Assumed</em>' attribute.
	 * @see #setPositionAssumed(boolean)
	 * @see org.convergecast.model.wsn.WsnPackage#getNode_PositionAssumed()
	 * @model
	 * @generated
	 */
	boolean isPositionAssumed();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Node#isPositionAssumed <em>Position Assumed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Position Assumed</em>' attribute.
	 * @see #isPositionAssumed()
	 * @generated
	 */
	void setPositionAssumed(boolean value);

	/**
	 * Returns the value of the '<em><b>Pinned</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether a search for a better tree must leave the node's parent alone.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Pinned</em>' attribute.
	 * @see #setPinned(boolean)
	 * @see org.convergecast.model.wsn.WsnPackage#getNode_Pinned()
	 * @model
	 * @generated
	 */
	boolean isPinned();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Node#isPinned <em>Pinned</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Pinned</em>' attribute.
	 * @see #isPinned()
	 * @generated
	 */
	void setPinned(boolean value);

	/**
	 * Returns the value of the '<em><b>Layout X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Where a tidy layout draws the node in place of its position, in pixels to the right.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Layout X</em>' attribute.
	 * @see #setLayoutX(Double)
	 * @see org.convergecast.model.wsn.WsnPackage#getNode_LayoutX()
	 * @model
	 * @generated
	 */
	Double getLayoutX();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Node#getLayoutX <em>Layout X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Layout X</em>' attribute.
	 * @see #getLayoutX()
	 * @generated
	 */
	void setLayoutX(Double value);

	/**
	 * Returns the value of the '<em><b>Layout Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Likewise, in pixels downwards.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Layout Y</em>' attribute.
	 * @see #setLayoutY(Double)
	 * @see org.convergecast.model.wsn.WsnPackage#getNode_LayoutY()
	 * @model
	 * @generated
	 */
	Double getLayoutY();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Node#getLayoutY <em>Layout Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Layout Y</em>' attribute.
	 * @see #getLayoutY()
	 * @generated
	 */
	void setLayoutY(Double value);

	/**
	 * Returns the value of the '<em><b>Idle</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The energy of listening for a try that is allowed and not made.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Idle</em>' attribute.
	 * @see #setIdle(BigDecimal)
	 * @see org.convergecast.model.wsn.WsnPackage#getNode_Idle()
	 * @model
	 * @generated
	 */
	BigDecimal getIdle();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Node#getIdle <em>Idle</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Idle</em>' attribute.
	 * @see #getIdle()
	 * @generated
	 */
	void setIdle(BigDecimal value);

	/**
	 * Returns the value of the '<em><b>Availability</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The chance that a node works in a given period. A gateway always does.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Availability</em>' attribute.
	 * @see #setAvailability(Double)
	 * @see org.convergecast.model.wsn.WsnPackage#getNode_Availability()
	 * @model
	 * @generated
	 */
	Double getAvailability();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Node#getAvailability <em>Availability</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Availability</em>' attribute.
	 * @see #getAvailability()
	 * @generated
	 */
	void setAvailability(Double value);

	/**
	 * Returns the value of the '<em><b>Survey Sent</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * True where the node sent in a survey of all pairs. A node that listened, and has no link from it, cannot hear it.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Survey Sent</em>' attribute.
	 * @see #setSurveySent(boolean)
	 * @see org.convergecast.model.wsn.WsnPackage#getNode_SurveySent()
	 * @model
	 * @generated
	 */
	boolean isSurveySent();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Node#isSurveySent <em>Survey Sent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Survey Sent</em>' attribute.
	 * @see #isSurveySent()
	 * @generated
	 */
	void setSurveySent(boolean value);

	/**
	 * Returns the value of the '<em><b>Survey Listened</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * True where the node listened in a survey of all pairs. It cannot hear a node that sent and has no link to it.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Survey Listened</em>' attribute.
	 * @see #setSurveyListened(boolean)
	 * @see org.convergecast.model.wsn.WsnPackage#getNode_SurveyListened()
	 * @model
	 * @generated
	 */
	boolean isSurveyListened();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Node#isSurveyListened <em>Survey Listened</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Survey Listened</em>' attribute.
	 * @see #isSurveyListened()
	 * @generated
	 */
	void setSurveyListened(boolean value);

	/**
	 * Returns the value of the '<em><b>Transmit Power</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * In dBm, the antenna included. The default is 0.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Transmit Power</em>' attribute.
	 * @see #setTransmitPower(Double)
	 * @see org.convergecast.model.wsn.WsnPackage#getNode_TransmitPower()
	 * @model
	 * @generated
	 */
	Double getTransmitPower();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Node#getTransmitPower <em>Transmit Power</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Transmit Power</em>' attribute.
	 * @see #getTransmitPower()
	 * @generated
	 */
	void setTransmitPower(Double value);

	/**
	 * Returns the value of the '<em><b>Sensitivity</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The weakest signal that the radio is rated to receive, in dBm, the antenna included. The default is -95.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Sensitivity</em>' attribute.
	 * @see #setSensitivity(Double)
	 * @see org.convergecast.model.wsn.WsnPackage#getNode_Sensitivity()
	 * @model
	 * @generated
	 */
	Double getSensitivity();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Node#getSensitivity <em>Sensitivity</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Sensitivity</em>' attribute.
	 * @see #getSensitivity()
	 * @generated
	 */
	void setSensitivity(Double value);

	/**
	 * Returns the value of the '<em><b>Max Children</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The most nodes that may send to it; 0 for an end device. The default is any number.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Max Children</em>' attribute.
	 * @see #setMaxChildren(Integer)
	 * @see org.convergecast.model.wsn.WsnPackage#getNode_MaxChildren()
	 * @model
	 * @generated
	 */
	Integer getMaxChildren();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Node#getMaxChildren <em>Max Children</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Max Children</em>' attribute.
	 * @see #getMaxChildren()
	 * @generated
	 */
	void setMaxChildren(Integer value);

	/**
	 * Returns the value of the '<em><b>Price</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What it costs to install, in any one currency. The default is 1.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Price</em>' attribute.
	 * @see #setPrice(BigDecimal)
	 * @see org.convergecast.model.wsn.WsnPackage#getNode_Price()
	 * @model
	 * @generated
	 */
	BigDecimal getPrice();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Node#getPrice <em>Price</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Price</em>' attribute.
	 * @see #getPrice()
	 * @generated
	 */
	void setPrice(BigDecimal value);

	/**
	 * Returns the value of the '<em><b>Optional</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Marks a spot where a node could be installed. It is in no plan, count or total.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Optional</em>' attribute.
	 * @see #setOptional(boolean)
	 * @see org.convergecast.model.wsn.WsnPackage#getNode_Optional()
	 * @model
	 * @generated
	 */
	boolean isOptional();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Node#isOptional <em>Optional</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Optional</em>' attribute.
	 * @see #isOptional()
	 * @generated
	 */
	void setOptional(boolean value);

	/**
	 * Returns the value of the '<em><b>Mote Number</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The number by which the firmware knows it. The default follows from its name or its place in the network.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Mote Number</em>' attribute.
	 * @see #setMoteNumber(Integer)
	 * @see org.convergecast.model.wsn.WsnPackage#getNode_MoteNumber()
	 * @model
	 * @generated
	 */
	Integer getMoteNumber();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Node#getMoteNumber <em>Mote Number</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Mote Number</em>' attribute.
	 * @see #getMoteNumber()
	 * @generated
	 */
	void setMoteNumber(Integer value);

	/**
	 * Returns the value of the '<em><b>Address</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The EUI-64 of its board, by which the board finds its number.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Address</em>' attribute.
	 * @see #setAddress(String)
	 * @see org.convergecast.model.wsn.WsnPackage#getNode_Address()
	 * @model
	 * @generated
	 */
	String getAddress();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Node#getAddress <em>Address</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Address</em>' attribute.
	 * @see #getAddress()
	 * @generated
	 */
	void setAddress(String value);

	/**
	 * Returns the value of the '<em><b>Backup</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A second parent, which the node tries when its parent has not acknowledged. A link must lead to it.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Backup</em>' reference.
	 * @see #setBackup(Node)
	 * @see org.convergecast.model.wsn.WsnPackage#getNode_Backup()
	 * @model resolveProxies="false"
	 * @generated
	 */
	Node getBackup();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Node#getBackup <em>Backup</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Backup</em>' reference.
	 * @see #getBackup()
	 * @generated
	 */
	void setBackup(Node value);

	/**
	 * Returns the value of the '<em><b>Backup Transmissions</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The most tries to the backup.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Backup Transmissions</em>' attribute.
	 * @see #setBackupTransmissions(int)
	 * @see org.convergecast.model.wsn.WsnPackage#getNode_BackupTransmissions()
	 * @model default="1"
	 * @generated
	 */
	int getBackupTransmissions();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Node#getBackupTransmissions <em>Backup Transmissions</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Backup Transmissions</em>' attribute.
	 * @see #getBackupTransmissions()
	 * @generated
	 */
	void setBackupTransmissions(int value);

} // Node
