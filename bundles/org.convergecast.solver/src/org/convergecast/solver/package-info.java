/** Finds the plan that brings the most information to the sink of a tree of sensors. Needs only the JDK. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.convergecast.solver;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
