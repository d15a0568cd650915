/** What a client and an installer need to know of a plan: what to buy, when batteries are due, and the risks. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.convergecast.planning.handover;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
