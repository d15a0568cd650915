/**
 */
package org.convergecast.model.wsn;

import java.math.BigDecimal;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Profile</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A kind of node: a budget and costs that many nodes share.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.convergecast.model.wsn.Profile#getName <em>Name</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Profile#getTransmitCurrent <em>Transmit Current</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Profile#getReceiveCurrent <em>Receive Current</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Profile#getVoltage <em>Voltage</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Profile#getPacketBytes <em>Packet Bytes</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Profile#getBitRate <em>Bit Rate</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Profile#getBattery <em>Battery</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Profile#getSleepCurrent <em>Sleep Current</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Profile#getListening <em>Listening</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Profile#getOrigin <em>Origin</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Profile#getIdle <em>Idle</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Profile#getAvailability <em>Availability</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Profile#getGuardTime <em>Guard Time</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Profile#getAckBytes <em>Ack Bytes</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Profile#getTransmitPower <em>Transmit Power</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Profile#getSensitivity <em>Sensitivity</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Profile#getMaxChildren <em>Max Children</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Profile#getPrice <em>Price</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Profile#getSlotLength <em>Slot Length</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Profile#isEarlyListening <em>Early Listening</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Profile#getWakeUp <em>Wake Up</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Profile#getUsable <em>Usable</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Profile#getSelfDischarge <em>Self Discharge</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.Profile#getShelfLife <em>Shelf Life</em>}</li>
 * </ul>
 *
 * @see org.convergecast.model.wsn.WsnPackage#getProfile()
 * @model
 * @generated
 */
public interface Profile extends Keyed, EnergySettings {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What the product is called; unique among products.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.convergecast.model.wsn.WsnPackage#getProfile_Name()
	 * @model
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Profile#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Transmit Current</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The radio's current while it transmits, in mA. It gives the energy of a try in microjoules, unless that is typed.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Transmit Current</em>' attribute.
	 * @see #setTransmitCurrent(BigDecimal)
	 * @see org.convergecast.model.wsn.WsnPackage#getProfile_TransmitCurrent()
	 * @model
	 * @generated
	 */
	BigDecimal getTransmitCurrent();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Profile#getTransmitCurrent <em>Transmit Current</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Transmit Current</em>' attribute.
	 * @see #getTransmitCurrent()
	 * @generated
	 */
	void setTransmitCurrent(BigDecimal value);

	/**
	 * Returns the value of the '<em><b>Receive Current</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The radio's current while it receives or listens, in mA. It gives the energy of hearing a packet in microjoules, unless that is typed.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Receive Current</em>' attribute.
	 * @see #setReceiveCurrent(BigDecimal)
	 * @see org.convergecast.model.wsn.WsnPackage#getProfile_ReceiveCurrent()
	 * @model
	 * @generated
	 */
	BigDecimal getReceiveCurrent();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Profile#getReceiveCurrent <em>Receive Current</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Receive Current</em>' attribute.
	 * @see #getReceiveCurrent()
	 * @generated
	 */
	void setReceiveCurrent(BigDecimal value);

	/**
	 * Returns the value of the '<em><b>Voltage</b></em>' attribute.
	 * The default value is <code>"3"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The supply, in volts.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Voltage</em>' attribute.
	 * @see #setVoltage(BigDecimal)
	 * @see org.convergecast.model.wsn.WsnPackage#getProfile_Voltage()
	 * @model default="3"
	 * @generated
	 */
	BigDecimal getVoltage();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Profile#getVoltage <em>Voltage</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Voltage</em>' attribute.
	 * @see #getVoltage()
	 * @generated
	 */
	void setVoltage(BigDecimal value);

	/**
	 * Returns the value of the '<em><b>Packet Bytes</b></em>' attribute.
	 * The default value is <code>"127"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The length of a frame. Six bytes of preamble and header go on air with it, as in IEEE 802.15.4.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Packet Bytes</em>' attribute.
	 * @see #setPacketBytes(int)
	 * @see org.convergecast.model.wsn.WsnPackage#getProfile_PacketBytes()
	 * @model default="127"
	 * @generated
	 */
	int getPacketBytes();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Profile#getPacketBytes <em>Packet Bytes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Packet Bytes</em>' attribute.
	 * @see #getPacketBytes()
	 * @generated
	 */
	void setPacketBytes(int value);

	/**
	 * Returns the value of the '<em><b>Bit Rate</b></em>' attribute.
	 * The default value is <code>"250"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * In kbit/s.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Bit Rate</em>' attribute.
	 * @see #setBitRate(BigDecimal)
	 * @see org.convergecast.model.wsn.WsnPackage#getProfile_BitRate()
	 * @model default="250"
	 * @generated
	 */
	BigDecimal getBitRate();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Profile#getBitRate <em>Bit Rate</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Bit Rate</em>' attribute.
	 * @see #getBitRate()
	 * @generated
	 */
	void setBitRate(BigDecimal value);

	/**
	 * Returns the value of the '<em><b>Battery</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The rated charge, in mAh. With the network's period and lifetime it gives the budget in microjoules, unless that is typed.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Battery</em>' attribute.
	 * @see #setBattery(BigDecimal)
	 * @see org.convergecast.model.wsn.WsnPackage#getProfile_Battery()
	 * @model
	 * @generated
	 */
	BigDecimal getBattery();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Profile#getBattery <em>Battery</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Battery</em>' attribute.
	 * @see #getBattery()
	 * @generated
	 */
	void setBattery(BigDecimal value);

	/**
	 * Returns the value of the '<em><b>Sleep Current</b></em>' attribute.
	 * The default value is <code>"0"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The current that flows all the time, in mA.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Sleep Current</em>' attribute.
	 * @see #setSleepCurrent(BigDecimal)
	 * @see org.convergecast.model.wsn.WsnPackage#getProfile_SleepCurrent()
	 * @model default="0"
	 * @generated
	 */
	BigDecimal getSleepCurrent();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Profile#getSleepCurrent <em>Sleep Current</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Sleep Current</em>' attribute.
	 * @see #getSleepCurrent()
	 * @generated
	 */
	void setSleepCurrent(BigDecimal value);

	/**
	 * Returns the value of the '<em><b>Listening</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The share of all time that the radio listens idly, from 0 to 1.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Listening</em>' attribute.
	 * @see #setListening(double)
	 * @see org.convergecast.model.wsn.WsnPackage#getProfile_Listening()
	 * @model
	 * @generated
	 */
	double getListening();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Profile#getListening <em>Listening</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Listening</em>' attribute.
	 * @see #getListening()
	 * @generated
	 */
	void setListening(double value);

	/**
	 * Returns the value of the '<em><b>Origin</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Where the figures come from.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Origin</em>' attribute.
	 * @see #setOrigin(String)
	 * @see org.convergecast.model.wsn.WsnPackage#getProfile_Origin()
	 * @model
	 * @generated
	 */
	String getOrigin();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Profile#getOrigin <em>Origin</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Origin</em>' attribute.
	 * @see #getOrigin()
	 * @generated
	 */
	void setOrigin(String value);

	/**
	 * Returns the value of the '<em><b>Idle</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The energy of listening for a try that is allowed and not made.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Idle</em>' attribute.
	 * @see #setIdle(BigDecimal)
	 * @see org.convergecast.model.wsn.WsnPackage#getProfile_Idle()
	 * @model
	 * @generated
	 */
	BigDecimal getIdle();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Profile#getIdle <em>Idle</em>}' attribute.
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
	 * @see org.convergecast.model.wsn.WsnPackage#getProfile_Availability()
	 * @model
	 * @generated
	 */
	Double getAvailability();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Profile#getAvailability <em>Availability</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Availability</em>' attribute.
	 * @see #getAvailability()
	 * @generated
	 */
	void setAvailability(Double value);

	/**
	 * Returns the value of the '<em><b>Guard Time</b></em>' attribute.
	 * The default value is <code>"0"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * For how many milliseconds a receiver listens in a slot in which nothing comes. Before a frame it waits half as long.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Guard Time</em>' attribute.
	 * @see #setGuardTime(BigDecimal)
	 * @see org.convergecast.model.wsn.WsnPackage#getProfile_GuardTime()
	 * @model default="0"
	 * @generated
	 */
	BigDecimal getGuardTime();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Profile#getGuardTime <em>Guard Time</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Guard Time</em>' attribute.
	 * @see #getGuardTime()
	 * @generated
	 */
	void setGuardTime(BigDecimal value);

	/**
	 * Returns the value of the '<em><b>Ack Bytes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The length of an acknowledgement, or 0 to leave it out of the costs.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Ack Bytes</em>' attribute.
	 * @see #setAckBytes(int)
	 * @see org.convergecast.model.wsn.WsnPackage#getProfile_AckBytes()
	 * @model
	 * @generated
	 */
	int getAckBytes();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Profile#getAckBytes <em>Ack Bytes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Ack Bytes</em>' attribute.
	 * @see #getAckBytes()
	 * @generated
	 */
	void setAckBytes(int value);

	/**
	 * Returns the value of the '<em><b>Transmit Power</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * In dBm, the antenna included. The default is 0.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Transmit Power</em>' attribute.
	 * @see #setTransmitPower(Double)
	 * @see org.convergecast.model.wsn.WsnPackage#getProfile_TransmitPower()
	 * @model
	 * @generated
	 */
	Double getTransmitPower();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Profile#getTransmitPower <em>Transmit Power</em>}' attribute.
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
	 * @see org.convergecast.model.wsn.WsnPackage#getProfile_Sensitivity()
	 * @model
	 * @generated
	 */
	Double getSensitivity();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Profile#getSensitivity <em>Sensitivity</em>}' attribute.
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
	 * @see org.convergecast.model.wsn.WsnPackage#getProfile_MaxChildren()
	 * @model
	 * @generated
	 */
	Integer getMaxChildren();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Profile#getMaxChildren <em>Max Children</em>}' attribute.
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
	 * @see org.convergecast.model.wsn.WsnPackage#getProfile_Price()
	 * @model
	 * @generated
	 */
	BigDecimal getPrice();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Profile#getPrice <em>Price</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Price</em>' attribute.
	 * @see #getPrice()
	 * @generated
	 */
	void setPrice(BigDecimal value);

	/**
	 * Returns the value of the '<em><b>Slot Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The milliseconds of a TSCH slot. With it, budgets and lifetimes count what nodes spend on keeping in step, and schedules take their slots from it.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Slot Length</em>' attribute.
	 * @see #setSlotLength(BigDecimal)
	 * @see org.convergecast.model.wsn.WsnPackage#getProfile_SlotLength()
	 * @model
	 * @generated
	 */
	BigDecimal getSlotLength();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Profile#getSlotLength <em>Slot Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Slot Length</em>' attribute.
	 * @see #getSlotLength()
	 * @generated
	 */
	void setSlotLength(BigDecimal value);

	/**
	 * Returns the value of the '<em><b>Early Listening</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether the radio is on from the start of a slot until its work in that slot is done.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Early Listening</em>' attribute.
	 * @see #setEarlyListening(boolean)
	 * @see org.convergecast.model.wsn.WsnPackage#getProfile_EarlyListening()
	 * @model
	 * @generated
	 */
	boolean isEarlyListening();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Profile#isEarlyListening <em>Early Listening</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Early Listening</em>' attribute.
	 * @see #isEarlyListening()
	 * @generated
	 */
	void setEarlyListening(boolean value);

	/**
	 * Returns the value of the '<em><b>Wake Up</b></em>' attribute.
	 * The default value is <code>"0"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The microjoules that starting the clock and the processor adds to each slot in which the radio is on.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Wake Up</em>' attribute.
	 * @see #setWakeUp(BigDecimal)
	 * @see org.convergecast.model.wsn.WsnPackage#getProfile_WakeUp()
	 * @model default="0"
	 * @generated
	 */
	BigDecimal getWakeUp();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Profile#getWakeUp <em>Wake Up</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Wake Up</em>' attribute.
	 * @see #getWakeUp()
	 * @generated
	 */
	void setWakeUp(BigDecimal value);

	/**
	 * Returns the value of the '<em><b>Usable</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The share of the battery's rated charge that can be drawn.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Usable</em>' attribute.
	 * @see #setUsable(double)
	 * @see org.convergecast.model.wsn.WsnPackage#getProfile_Usable()
	 * @model default="1"
	 * @generated
	 */
	double getUsable();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Profile#getUsable <em>Usable</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Usable</em>' attribute.
	 * @see #getUsable()
	 * @generated
	 */
	void setUsable(double value);

	/**
	 * Returns the value of the '<em><b>Self Discharge</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The share of the battery's rated charge that is lost in a year.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Self Discharge</em>' attribute.
	 * @see #setSelfDischarge(double)
	 * @see org.convergecast.model.wsn.WsnPackage#getProfile_SelfDischarge()
	 * @model
	 * @generated
	 */
	double getSelfDischarge();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Profile#getSelfDischarge <em>Self Discharge</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Self Discharge</em>' attribute.
	 * @see #getSelfDischarge()
	 * @generated
	 */
	void setSelfDischarge(double value);

	/**
	 * Returns the value of the '<em><b>Shelf Life</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The years for which the battery's maker vouches. A longer lifetime gets a warning.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Shelf Life</em>' attribute.
	 * @see #setShelfLife(BigDecimal)
	 * @see org.convergecast.model.wsn.WsnPackage#getProfile_ShelfLife()
	 * @model
	 * @generated
	 */
	BigDecimal getShelfLife();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.Profile#getShelfLife <em>Shelf Life</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Shelf Life</em>' attribute.
	 * @see #getShelfLife()
	 * @generated
	 */
	void setShelfLife(BigDecimal value);

} // Profile
