/**
 * What the metamodel leaves unsaid: inherited settings, the tree that uplinks form, and the fields that a planner fills
 * in.
 */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.convergecast.model;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
