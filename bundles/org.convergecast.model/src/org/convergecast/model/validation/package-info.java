/** Finds what keeps a network from being solved. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.convergecast.model.validation;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
