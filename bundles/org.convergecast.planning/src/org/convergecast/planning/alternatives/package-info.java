/** Several designs for one site: what each costs and achieves, and what differs between them. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.convergecast.planning.alternatives;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
