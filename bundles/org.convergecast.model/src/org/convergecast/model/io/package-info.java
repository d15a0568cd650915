/** Reads and writes networks and plans as XMI. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.convergecast.model.io;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
