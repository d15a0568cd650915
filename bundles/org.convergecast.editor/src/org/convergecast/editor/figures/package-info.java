/** How nodes and links look. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.convergecast.editor.figures;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
