/** The network editor and its place in the workbench. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.convergecast.editor;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
