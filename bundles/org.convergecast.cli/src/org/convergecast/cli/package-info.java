/** The command line. It runs on a plain class path, with no OSGi and no display. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.convergecast.cli;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
