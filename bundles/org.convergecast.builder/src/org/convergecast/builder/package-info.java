/** Solves the networks of a workspace as they are saved. Has no user interface. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.convergecast.builder;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
