/** Turns a network into a problem for the solver, and the solver's answer into a plan. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.convergecast.planning;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
