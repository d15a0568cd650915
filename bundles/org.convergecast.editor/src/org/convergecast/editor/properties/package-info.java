/** The tabbed property pages. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.convergecast.editor.properties;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
