/** Follows a moving target, choosing the sensors anew at each step. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.convergecast.planning.tracking;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
