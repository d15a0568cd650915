/** Several designs beside one another, in a planner's words. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.convergecast.presentation.alternatives;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
