/** Quick fixes for what validation and planning find. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.convergecast.planning.repair;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
