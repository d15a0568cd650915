/** The words of a report, for a client and an installer who know nothing of the method. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.convergecast.presentation.handover;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
