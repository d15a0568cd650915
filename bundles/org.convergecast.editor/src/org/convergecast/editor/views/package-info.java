/** Other views of the network being edited: its outline, its table and its problems. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.convergecast.editor.views;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
