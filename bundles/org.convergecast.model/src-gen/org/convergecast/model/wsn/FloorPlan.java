/**
 */
package org.convergecast.model.wsn;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Floor Plan</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A picture to draw the network on. It stays a file of its own.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.convergecast.model.wsn.FloorPlan#getPicture <em>Picture</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.FloorPlan#getResolution <em>Resolution</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.FloorPlan#getLeft <em>Left</em>}</li>
 *   <li>{@link org.convergecast.model.wsn.FloorPlan#getTop <em>Top</em>}</li>
 * </ul>
 *
 * @see org.convergecast.model.wsn.WsnPackage#getFloorPlan()
 * @model
 * @generated
 */
public interface FloorPlan extends EObject {
	/**
	 * Returns the value of the '<em><b>Picture</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The name of a PNG, JPEG, GIF or BMP file in the folder of the network.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Picture</em>' attribute.
	 * @see #setPicture(String)
	 * @see org.convergecast.model.wsn.WsnPackage#getFloorPlan_Picture()
	 * @model
	 * @generated
	 */
	String getPicture();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.FloorPlan#getPicture <em>Picture</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Picture</em>' attribute.
	 * @see #getPicture()
	 * @generated
	 */
	void setPicture(String value);

	/**
	 * Returns the value of the '<em><b>Resolution</b></em>' attribute.
	 * The default value is <code>"0.05"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The metres that one pixel of the picture covers.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Resolution</em>' attribute.
	 * @see #setResolution(double)
	 * @see org.convergecast.model.wsn.WsnPackage#getFloorPlan_Resolution()
	 * @model default="0.05"
	 * @generated
	 */
	double getResolution();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.FloorPlan#getResolution <em>Resolution</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Resolution</em>' attribute.
	 * @see #getResolution()
	 * @generated
	 */
	void setResolution(double value);

	/**
	 * Returns the value of the '<em><b>Left</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Where the left edge of the picture is, in metres.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Left</em>' attribute.
	 * @see #setLeft(double)
	 * @see org.convergecast.model.wsn.WsnPackage#getFloorPlan_Left()
	 * @model
	 * @generated
	 */
	double getLeft();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.FloorPlan#getLeft <em>Left</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Left</em>' attribute.
	 * @see #getLeft()
	 * @generated
	 */
	void setLeft(double value);

	/**
	 * Returns the value of the '<em><b>Top</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Where the top edge of the picture is, in metres.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Top</em>' attribute.
	 * @see #setTop(double)
	 * @see org.convergecast.model.wsn.WsnPackage#getFloorPlan_Top()
	 * @model
	 * @generated
	 */
	double getTop();

	/**
	 * Sets the value of the '{@link org.convergecast.model.wsn.FloorPlan#getTop <em>Top</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Top</em>' attribute.
	 * @see #getTop()
	 * @generated
	 */
	void setTop(double value);

} // FloorPlan
